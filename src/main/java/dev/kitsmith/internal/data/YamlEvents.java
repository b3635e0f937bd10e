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
  private final StreamReader stream = new StreamReader(new Feed());
  private final Parser parser;

  /** Marks count code points. These are the ones that take two chars. */
  private final int[] widePoints;

  private int fed;

  YamlEvents(SourceText source) {
    this.source = source;
    this.widePoints = widePoints(source.text());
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
    int found = Arrays.binarySearch(widePoints, mark.getIndex());
    return Math.min(mark.getIndex() + (found >= 0 ? found : -found - 1), source.text().length());
  }

  private static int[] widePoints(String text) {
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
   * Hands the text to SnakeYAML. That copies all it has looked ahead at on each refill, so an
   * endless word or comment would take quadratic time; it is refused here instead.
   */
  private final class Feed extends Reader {
    @Override
    public int read(char[] buffer, int start, int length) {
      String text = source.text();
      int consumed = offset(stream.getMark());
      if (fed - consumed > Limits.VALUE_CHARS + 2 * buffer.length) {
        throw new Fault(Limits.exceeded("this value", "1 MB for one value").at(point(consumed)));
      }
      int count = Math.min(length, text.length() - fed);
      if (count > 1 && Character.isHighSurrogate(text.charAt(fed + count - 1))) {
        count--;
      }
      text.getChars(fed, fed + count, buffer, start);
      fed += count;
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
