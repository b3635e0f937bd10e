package dev.kitsmith.compatibility;

import dev.kitsmith.KitManifest;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.yaml.snakeyaml.Yaml;

/** What the commands in a kit's {@code calls.txt} answer, and what they leave in {@code out}. */
final class KitFacts {
  /** The members of {@code --json} output whose values are promised, and not only their names. */
  private static final Set<String> STABLE_MEMBERS = Set.of("ok", "code", "severity");

  private final Facts facts = new Facts();

  private KitFacts() {}

  /** The arguments of each command. The first is the one that builds the kit. */
  static List<String[]> calls(Path kit) {
    return Kits.read(kit, "calls.txt").lines().map(line -> line.split(" ", -1)).toList();
  }

  static Facts of(Path kit) throws IOException {
    KitFacts reader = new KitFacts();
    for (String[] call : calls(kit)) {
      reader.run(kit, call);
    }
    Path out = kit.resolve("out");
    Set<String> paths = Kits.snapshot(out).keySet();
    paths.forEach(path -> reader.facts.add("files", withoutHashes(path)));
    for (String path : paths) {
      reader.read(out, path);
    }
    return reader.facts;
  }

  private void run(Path kit, String[] call) {
    String subject = "kitsmith " + String.join(" ", call);
    Cli.Result result = Cli.run(kit, call);
    facts.add(subject, "exit " + result.exit());
    if (List.of(call).contains("--json")) {
      members(subject, "", new Yaml().load(result.out()), false);
    }
  }

  /** Of images, fonts, scripts, source maps and HTML, only the file's name is promised. */
  private void read(Path out, String path) throws IOException {
    String file = withoutHashes(path);
    if (path.endsWith(".css")) {
      CssFacts.read(file, withoutHashes(Kits.read(out, path)), facts);
    } else if (path.endsWith("manifest.json")) {
      KitManifest manifest = KitManifest.read(out.resolve(path));
      for (String name : manifest.names().stream().sorted().toList()) {
        facts.add(file, name + " is " + withoutHashes(manifest.asset(name).file()));
      }
    } else if (path.endsWith(".json")) {
      members(file, "", new Yaml().load(Kits.read(out, path)), true);
    } else if (path.endsWith(".svg")) {
      for (Element symbol :
          Jsoup.parse(Kits.read(out, path), Parser.xmlParser()).select("symbol")) {
        facts.add(file, "#" + symbol.id() + " viewBox " + symbol.attr("viewBox"));
      }
    } else if (path.matches("(?i).*/_?tokens\\.[a-z.]+")) {
      // The lines of an export that declare something.
      Kits.read(out, path)
          .lines()
          .filter(line -> line.matches("\\s*([$@]\\w|export |package |public |<\\w+ name=).*"))
          .forEach(line -> facts.add(file, line));
    }
  }

  private void members(String subject, String path, Object json, boolean allValues) {
    if (json instanceof Map<?, ?> object) {
      object.forEach((key, value) -> members(subject, path + "." + key, value, allValues));
    } else if (json instanceof List<?> array && allValues) {
      facts.add(subject, path + " = " + array);
    } else if (json instanceof List<?> array) {
      facts.add(subject, path + "[]");
      array.forEach(item -> members(subject, path + "[]", item, false));
    } else if (allValues || STABLE_MEMBERS.contains(path.substring(path.lastIndexOf('.') + 1))) {
      facts.add(subject, path + " = " + json);
    } else {
      facts.add(subject, path);
    }
  }

  /** A content hash changes with any addition to the file, so only its place is promised. */
  private static String withoutHashes(String text) {
    return text.replaceAll("(?<=\\.)[0-9a-f]{10}(?=\\.)|(?<=glyphs-)[0-9a-f]{8}", "HASH");
  }
}
