package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.pick;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes texts by cutting, splicing and spoiling samples. */
final class Texts implements Function<Random, String> {
  static final Path SAMPLES = Path.of("src/test/resources/fuzz");

  static final List<String> NUMBERS =
      List.of(
          ("0 -0 -1 1 .5 1. 1e 1e-7 1e9 1e38 1e308 -1e308 1e999 1e-320 1e-999 1e9999999999 360 65536"
                  + " 2147483647 2147483648 99999999999999999999 0x1F NaN Infinity none ٣")
              .split(" "));

  private static final List<String> MARKS =
      List.of(
          "{", "}", "(", ")", "[", "]", "<", ">", "\"", "'", "`", "\\", "/", "*", "/*", "*/", ";",
          ":", ",", ".", "-", "+", "_", "#", "%", "$", "&", "@", "!", "=", "^", " ", "\t", "\n",
          "\r", "\f", "\0", "\u00a0", "\u2028", "\ufeff", "İ", "ß", "😀", "url(", "\\u", "\\0");

  private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+");
  private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]*|\\{[\\w.]+}");

  private final List<String> samples;

  Texts(Collection<String> samples) {
    this.samples = List.copyOf(samples);
  }

  /** The samples are the lines of a file. */
  static Texts ofLines(String file) {
    return new Texts(Kits.read(SAMPLES, file).lines().toList());
  }

  @Override
  public String apply(Random random) {
    return spoil(pick(samples, random), random);
  }

  String spoil(String text, Random random) {
    do {
      text = edit(text, random);
    } while (random.nextBoolean());
    // An edit may split a surrogate pair, which no decoded file does.
    return new String(text.getBytes(UTF_8), UTF_8);
  }

  private String edit(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(6)));
    String head = text.substring(0, from);
    String other = pick(samples, random);
    return switch (random.nextInt(12)) {
      case 0 -> head + text.substring(to);
      case 1 -> random.nextBoolean() ? head : head + other + text.substring(to);
      case 2 -> head + text.substring(from, to).repeat(random.nextInt(4)) + text.substring(from);
      case 3, 4 -> head + pick(MARKS, random) + text.substring(random.nextBoolean() ? from : to);
      case 5 -> head + slice(other, random) + text.substring(to);
      case 6, 7, 8 -> replace(text, NUMBER, pick(NUMBERS, random), random);
      case 9 -> replace(text, WORD, other.length() < 80 ? other : "", random);
      default -> replace(text, WORD, word(other, random), random);
    };
  }

  private static String slice(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    return text.substring(from, Math.min(text.length(), from + random.nextInt(40)));
  }

  private static String word(String text, Random random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    return words.isEmpty() ? "" : pick(words, random).group();
  }

  private static String replace(String text, Pattern what, String with, Random random) {
    List<MatchResult> found = what.matcher(text).results().toList();
    if (found.isEmpty()) {
      return text;
    }
    MatchResult one = pick(found, random);
    return text.substring(0, one.start()) + with + text.substring(one.end());
  }
}
