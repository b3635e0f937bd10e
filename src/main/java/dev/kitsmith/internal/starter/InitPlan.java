package dev.kitsmith.internal.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that one run of {@code init} offers to a folder. Making a plan writes nothing. */
public final class InitPlan {
  private final TargetFolder folder;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** What became of each file. A file that could not be written is in neither list. */
  public record Result(List<String> written, List<String> kept) {}

  private InitPlan(Path folder) {
    this.folder = new TargetFolder(folder);
  }

  /** A starter kit, with this brand in place of its own. */
  public static InitPlan kit(Path folder, boolean full, @Nullable Brand brand) {
    InitPlan plan = new InitPlan(folder);
    plan.addStarter(full);
    if (brand != null) {
      plan.setBrand(brand);
    }
    plan.keepDefaultProject();
    return plan;
  }

  /** One more project for the kit in the folder, and a starter kit too if there is none. */
  public static InitPlan project(Path folder, boolean full, NewProject project) {
    InitPlan plan = new InitPlan(folder);
    if (full || !plan.folder.isKit()) {
      plan.addStarter(full);
    } else if (project.brand() != null && plan.folder.lacksToken(Brand.TOKEN)) {
      throw new Fault(
          Code.UNKNOWN_TOKEN
              .error("this kit has no token " + Brand.TOKEN + ", so --brand would change nothing")
              .withNote("leave out --brand, and override the kit's own tokens in the project"));
    }
    plan.requireFreeName(project.name());
    if (!project.name().equalsIgnoreCase(NewProject.DEFAULT.name())) {
      plan.keepDefaultProject();
    }
    plan.add(project);
    return plan;
  }

  private void addStarter(boolean full) {
    files.putAll(full ? Starter.full() : Starter.small());
    if (!full && folder.has(Settings.FILE)) {
      // These need the starter's own settings and colours, and would break a kit that has others.
      List<String> unfit = new ArrayList<>(Starter.SAMPLE_PAGE);
      if (folder.has(Brand.FILE)) {
        unfit.add(Starter.DARK_THEME);
      }
      unfit.stream().filter(path -> !folder.has(path)).forEach(files::remove);
    }
  }

  private void setBrand(Brand brand) {
    if (folder.has(Brand.FILE)) {
      throw new Fault(
          Code.ALREADY_EXISTS
              .error("--brand would have to change this file, and init overwrites none")
              .in(folder.resolve(Brand.FILE))
              .withNote("set " + Brand.TOKEN + " there, or add --project NAME for another site"));
    }
    files.computeIfPresent(
        Brand.FILE, (path, yaml) -> brand.replaceIn(new String(yaml, UTF_8)).getBytes(UTF_8));
  }

  /** Names that differ only in letter case would share a folder on some systems. */
  private void requireFreeName(String name) {
    for (String taken : projects()) {
      if (taken.equalsIgnoreCase(name)) {
        throw new Fault(
            Code.ALREADY_EXISTS
                .error("the kit already has a project '" + taken + "'")
                .withNote("choose another name, or edit the files in projects/" + taken));
      }
    }
  }

  /** A kit is built as {@code default} only until it has a project of another name. */
  private void keepDefaultProject() {
    if (projects().isEmpty()) {
      add(NewProject.DEFAULT);
    }
  }

  private void add(NewProject project) {
    files.put(project.path(), project.text().getBytes(UTF_8));
  }

  /** The projects in the folder, and those in the plan so far. */
  private List<String> projects() {
    List<String> names = new ArrayList<>(folder.projects());
    for (String path : files.keySet()) {
      if (path.startsWith("projects/")) {
        names.add(path.split("/", -1)[1]);
      }
    }
    return names;
  }

  /** Writes the files that the folder lacks, and leaves alone whatever is there. */
  public Result write(Diagnostics diagnostics) {
    List<String> written = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      diagnostics
          .attempt(() -> create(folder.resolve(file.getKey()), file.getValue()))
          .ifPresent(isNew -> (isNew ? written : kept).add(file.getKey()));
    }
    return new Result(List.copyOf(written), List.copyOf(kept));
  }

  /**
   * Creates a file, or returns false if the name is taken. The check is atomic, so neither a race
   * nor a symbolic link can overwrite a file.
   */
  private static boolean create(Path file, byte[] bytes) {
    createFolder(file.resolveSibling("").toAbsolutePath());
    try {
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw Fault.io("write this file", file, e);
    }
  }

  private static void createFolder(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.getParent();
    if (parent != null) {
      // One at a time, so that the fault names the folder that is really in the way.
      createFolder(parent);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Fault.io("create this folder", folder, e);
    }
  }
}
