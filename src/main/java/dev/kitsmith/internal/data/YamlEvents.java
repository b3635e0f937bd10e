package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.io.Reader;
import java.util.Arrays;
import java.util.HexFormat;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML's parser, with its marks as spans and its exceptions as faults. */
final class YamlEvents {
  private final SourceText source;
  private final StreamReader stream = new StreamReader(new LimitedReader());
  private final Parser parser;

  /**
   * SnakeYAML's marks count code points, and spans count chars. These are the indexes of the code
   * points that take two chars.
   */
  private final int[] supplementaryIndexes;

  private int supplied;

  YamlEvents(SourceText source) {
    this.source = source;
    this.supplementaryIndexes = supplementaryIndexes(source.text());
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.parser = new ParserImpl(stream, options);
  }

  Event next() {
    try {
      return parser.getEvent();
    } catch (MarkedYAMLException e) {
      Mark context = e.getContextMark() == null ? e.getProblemMark() : e.getContextMark();
      throw SyntaxFaults.yaml(
          e.getProblem(), point(offset(e.getProblemMark())), point(offset(context)));
    } catch (ReaderException e) {
      String code = HexFormat.of().withUpperCase().toHexDigits((char) e.getCodePoint());
      int at = Math.max(0, source.text().indexOf(e.getCodePoint()));
      throw new Fault(Code.SYNTAX, "YAML does not allow the character U+" + code, point(at));
    } catch (NumberFormatException e) {
      throw new Fault(Code.SYNTAX, "invalid YAML: a bad escape", point(offset(stream.getMark())));
    } catch (YAMLException e) {
      Span here = point(offset(stream.getMark()));
      throw SyntaxFaults.yaml(String.valueOf(e.getMessage()), here, here);
    }
  }

  Span span(Event event) {
    return new Span(source, offset(event.getStartMark()), offset(event.getEndMark()));
  }

  private Span point(int offset) {
    return new Span(source, offset, Math.min(offset + 1, source.text().length()));
  }

  private int offset(Mark mark) {
    int found = Arrays.binarySearch(supplementaryIndexes, mark.getIndex());
    return Math.min(mark.getIndex() + (found >= 0 ? found : -found - 1), source.text().length());
  }

  private static int[] supplementaryIndexes(String text) {
    int[] points = new int[text.length() - text.codePointCount(0, text.length())];
    for (int at = 0, found = 0; found < points.length; at++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        points[found] = at - found;
        found++;
      }
    }
    return points;
  }

  /**
   * Supplies the text to SnakeYAML, and rejects a value over the size limit. SnakeYAML copies its
   * whole lookahead on each refill, so a huge word or comment would take quadratic time.
   */
  private final class LimitedReader extends Reader {
    @Override
    public int read(char[] buffer, int start, int length) {
      String text = source.text();
      int consumed = offset(stream.getMark());
      if (supplied - consumed > Limits.VALUE_CHARS + 2 * buffer.length) {
        throw new Fault(Limits.exceeded("this value", "1 MB for one value").at(point(consumed)));
      }
      int count = Math.min(length, text.length() - supplied);
      if (count > 1 && Character.isHighSurrogate(text.charAt(supplied + count - 1))) {
        count--;
      }
      text.getChars(supplied, supplied + count, buffer, start);
      supplied += count;
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
