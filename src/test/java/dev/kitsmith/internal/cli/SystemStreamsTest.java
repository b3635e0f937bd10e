package dev.kitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemStreamsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Windows 11 | sun.stderr.encoding=cp850                     | IBM850      | false
      Windows 11 | sun.stderr.encoding=cp850 WT_SESSION=1        | IBM850      | true
      Windows 11 | sun.stdout.encoding=cp850 WT_SESSION=1        | UTF-8       | false
      Windows 11 | sun.stderr.encoding=cp1 WT_SESSION=1          | UTF-8       | true
      Windows 11 | stderr.encoding=cp866 TERM_PROGRAM=vscode     | IBM866      | true
      Windows 11 | stderr.encoding=cp1252 WT_SESSION=1           | windows-1252 | true
      Windows 11 | stderr.encoding=Cp1252 WT_SESSION=1           | UTF-8       | false
      Windows 11 | stderr.encoding=cp437 WT_SESSION=1 NO_COLOR=1 | IBM437      | false
      Windows 11 | kitsmith.terminal=true                        | UTF-8       | true
      Linux      | sun.stderr.encoding=ANSI_X3.4-1968 TERM=xterm | UTF-8       | false
      Linux      | kitsmith.terminal=true                        | UTF-8       | true
      Linux      | kitsmith.terminal=true TERM=dumb              | UTF-8       | false
      """)
  void stderrGetsWhatItCanShow(String system, String settings, String charset, boolean color)
      throws IOException {
    Properties given = new Properties();
    given.load(new StringReader(settings.replace(' ', '\n')));
    given.putAll(Map.of("os.name", system, "native.encoding", "Cp1252"));
    SystemStreams streams = new SystemStreams(given, given::getProperty);

    assertThat(streams.charset("stderr").name()).isEqualTo(charset);
    assertThat(streams.wantsColor()).isEqualTo(color);
  }
}
