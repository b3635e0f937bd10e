package dev.kitsmith.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void textStaysTextInElementsAndAttributes() {
    Html page =
        new Template("<p title='{{a}}'>{{a}}</p>").fill(Map.of("a", Html.text("<&\"'>{{a}}")));

    String escaped = "&lt;&amp;&quot;&#39;&gt;{{a}}";
    assertThat(page.markup()).isEqualTo("<p title='" + escaped + "'>" + escaped + "</p>");
  }

  @Test
  void jsonCannotEndItsScriptOrOpenAComment() {
    assertThat(Html.json("[\"</script><!--\"]").markup())
        .isEqualTo("[\"\\u003c/script>\\u003c!--\"]");
  }

  @Test
  void anUnfilledSlotIsNamed() {
    assertThatThrownBy(() -> new Template("{{title}}").fill(Map.of())).hasMessage("title");
  }
}
