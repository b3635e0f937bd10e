package dev.kitsmith.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource({
    "colorText, --step-color-text",
    "Color Text, --step-color-text",
    "color_text, --step-color-text",
    "HTMLColor, --step-html-color",
    "h1Size, --step-h1-size",
    "2XL, --step-2xl",
    "0.5, --step-0-5",
    "-1, --step--1",
    "--x, --step-x",
    "ЦветФона, --step-цвет-фона",
    "हिन्दी, --step-हिन्दी",
    "a;b}, --step-a-b",
    "*, --step-\\*"
  })
  void namesAProperty(String key, String property) {
    Span span = Node.Mapping.empty(Path.of("tokens.yaml")).span();
    assertThat(Names.property("", new TokenPath(new TokenPath(null, "step", span), key, span)))
        .isEqualTo(property);
  }
}
