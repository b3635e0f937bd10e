package dev.kitsmith.internal.icons.gm;

import dev.kitsmith.internal.icons.png.PngEncoder;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures, decodes and composes sprite images with gm. Each step starts one process, however many
 * images there are.
 */
public final class GraphicsMagick {

  private final Program program;

  public GraphicsMagick() {
    this(Program.INSTALLED);
  }

  GraphicsMagick(Program program) {
    this.program = program;
  }

  /** Finds the sizes of pictures from their headers. */
  public void measure(List<Picture> pictures) {
    List<Picture> pending = pictures.stream().filter(Picture::needsMeasuring).toList();
    try (Workspace workspace = new Workspace(program.tempRoot())) {
      List<Program.Job> jobs = new ArrayList<>();
      for (Picture picture : pending) {
        jobs.add(picture.measureJob(workspace));
      }
      List<Program.Result> results = program.run(jobs, workspace);
      for (int i = 0; i < pending.size(); i++) {
        pending.get(i).measured(results.get(i));
      }
    } catch (IOException e) {
      throw tempFolderFault(e);
    }
  }

  /** Decodes those of the measured pictures that are not decoded yet. */
  public void decode(List<Picture> pictures) {
    List<Picture> pending = pictures.stream().filter(Picture::needsDecoding).distinct().toList();
    try (Workspace workspace = new Workspace(program.tempRoot())) {
      Path srgb = workspace.write(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
      List<Path> targets = pending.stream().map(unused -> workspace.newPath()).toList();
      List<Program.Job> jobs = new ArrayList<>();
      for (int i = 0; i < pending.size(); i++) {
        jobs.add(pending.get(i).decodeJob(workspace, srgb, targets.get(i)));
      }
      List<Program.Result> results = program.run(jobs, workspace);
      for (int i = 0; i < pending.size(); i++) {
        pending.get(i).decoded(results.get(i), targets.get(i));
      }
    } catch (IOException e) {
      throw tempFolderFault(e);
    }
  }

  /**
   * The sheets as PNG files. gm gives raw pixels and {@link PngEncoder} compresses them, so the
   * bytes and the hashed names are those of the built-in engine, whatever the version of gm.
   */
  public List<byte[]> png(List<Mosaic> sheets) {
    return compose(
        sheets,
        "RGBA",
        (sheet, file) -> PngEncoder.encode(RawFile.open(file, sheet.width(), sheet.height())));
  }

  /** The sheets as lossless WebP files. */
  public List<byte[]> webp(List<Mosaic> sheets) {
    return compose(sheets, "WEBP", (sheet, file) -> Files.readAllBytes(file));
  }

  private interface Collector {
    byte[] collect(Mosaic sheet, Path file) throws IOException;
  }

  private List<byte[]> compose(List<Mosaic> sheets, String coder, Collector collector) {
    try (Workspace workspace = new Workspace(program.tempRoot())) {
      List<Path> targets = sheets.stream().map(unused -> workspace.newPath()).toList();
      List<Program.Job> jobs = new ArrayList<>();
      for (int i = 0; i < sheets.size(); i++) {
        jobs.add(sheets.get(i).composeJob(workspace, coder, targets.get(i)));
      }
      List<byte[]> files = new ArrayList<>();
      for (Program.Result result : program.run(jobs, workspace)) {
        if (!result.passed()) {
          String message = "cannot write the sheet as " + coder + ": " + result.text();
          throw new Fault(Code.GM_FAILED.error(message));
        }
        files.add(collector.collect(sheets.get(files.size()), targets.get(files.size())));
      }
      return files;
    } catch (IOException e) {
      throw tempFolderFault(e);
    }
  }

  private Fault tempFolderFault(IOException cause) {
    return Fault.io("keep temporary files in this folder", program.tempRoot(), cause);
  }
}
