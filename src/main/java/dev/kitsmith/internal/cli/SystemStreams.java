package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the standard streams lead to, as far as Java's properties and the environment tell. */
record SystemStreams(Properties properties, Function<String, @Nullable String> environment) {
  /**
   * Output is UTF-8 whatever the locale, since it is mostly CSS and JSON for other programs. Only a
   * Windows console gets its own code page, in which it would show any bytes.
   *
   * @param stream {@code stdout} or {@code stderr}
   */
  Charset charset(String stream) {
    String codePage = consoleCodePage(stream);
    return codePage != null && Charset.isSupported(codePage) ? Charset.forName(codePage) : UTF_8;
  }

  /** On Unix, Java cannot tell whether stderr is a terminal, so the launcher says. */
  boolean wantsColor() {
    boolean terminal =
        Boolean.parseBoolean(properties.getProperty("kitsmith.terminal"))
            || (consoleCodePage("stderr") != null && consoleReadsEscapes());
    return terminal && !isSet("NO_COLOR") && !"dumb".equals(environment.apply("TERM"));
  }

  /**
   * The code page of a stream that is a Windows console, and otherwise null. Java 17 names an
   * encoding only for a console. From Java 19 a pipe or a file has the native one, whose name is
   * spelled otherwise even for the same code page: {@code Cp1252} against a console's {@code
   * cp1252}.
   */
  private @Nullable String consoleCodePage(String stream) {
    if (!properties.getProperty("os.name", "").startsWith("Windows")) {
      return null;
    }
    String name = properties.getProperty(stream + ".encoding");
    return name == null || name.equals(properties.getProperty("native.encoding"))
        ? properties.getProperty("sun." + stream + ".encoding")
        : name;
  }

  /**
   * The classic console prints escape sequences as text unless a program switches them on, which
   * Java cannot do. Windows Terminal, VS Code, ConEmu and the like announce themselves.
   */
  private boolean consoleReadsEscapes() {
    return isSet("WT_SESSION")
        || isSet("TERM_PROGRAM")
        || isSet("TERMINAL_EMULATOR")
        || isSet("TERM")
        || "ON".equals(environment.apply("ConEmuANSI"));
  }

  private boolean isSet(String variable) {
    return !Objects.toString(environment.apply(variable), "").isEmpty();
  }
}
