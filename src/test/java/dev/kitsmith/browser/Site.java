package dev.kitsmith.browser;

import dev.kitsmith.testing.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One project's built files, and pages that link them. */
record Site(Path folder) {
  /** The sample kit is the repository's top, where tests run. */
  static final Path SAMPLE_KIT = Path.of("").toAbsolutePath();

  /** Builds a project of a kit into {@code out}, allowing no warning. */
  static Site build(Path kit, String project, Path out, String... options) {
    var arguments =
        new ArrayList<>(
            List.of("build", "--strict", "--project", project, "--out", out.toString()));
    arguments.addAll(List.of(options));
    Cli.run(kit, arguments.toArray(String[]::new)).ok();
    return new Site(out.resolve(project));
  }

  /** Builds a kit that has no projects. */
  static Site build(Path kit) {
    return build(kit, "default", kit.resolve("out"));
  }

  /** A new page with {@code styles.css}. */
  Path page(String body) {
    return page(List.of("styles.css"), body);
  }

  /** A new page with these stylesheets. */
  Path page(List<String> stylesheets, String body) {
    var html = new StringBuilder("<!doctype html><meta charset=utf-8>");
    stylesheets.forEach(
        name -> html.append("<link rel=stylesheet href='").append(name).append("'>"));
    html.append("<body style='margin: 0'>").append(body);
    try {
      return Files.writeString(Files.createTempFile(folder, "page", ".html"), html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
