package dev.kitsmith.internal.icons.gm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.internal.icons.png.Bitmap;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.im4java.core.GMOperation;

/**
 * A sheet for gm to compose. Its tiles travel as the frames of one MIFF file, each of which states
 * its own place, so the command is as short for thousands of icons as for one.
 */
public record Mosaic(int width, int height, List<Tile> tiles) {
  /** An image, and where its top left corner lies in the sheet. */
  public record Tile(Bitmap image, int x, int y) {}

  /** The job that writes the sheet to {@code target}, with the coder of that name. */
  Program.Job composeJob(Workspace workspace, String coder, Path target) throws IOException {
    Path frames = workspace.newPath();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(frames))) {
      for (Tile tile : tiles) {
        out.write(header(tile).getBytes(ISO_8859_1));
        out.write(tile.image().rows(0, tile.image().height()));
      }
    }
    GMOperation convert = new GMOperation();
    convert.addRawArgs("convert", "-limit", "disk", "0").addImage("MIFF:" + frames);
    convert.addRawArgs("-background", "transparent", "-compose", "Copy", "-mosaic", "-strip");
    convert.addRawArgs("-define", "webp:lossless=true");
    convert.addImage(coder + ":" + target);
    return new Program.Job(convert, frames, null);
  }

  private String header(Tile tile) {
    return "id=ImageMagick version=1.0\nclass=DirectClass matte=True depth=8\n"
        + ("columns=" + tile.image().width() + " rows=" + tile.image().height() + "\n")
        + ("page=" + width + "x" + height + "+" + tile.x() + "+" + tile.y() + "\n")
        + "\f\n:\032";
  }
}
