package dev.kitsmith.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClassNamesTest {
  private static final Entity HALF =
      Entity.ofBlock("grid").withElement("col").withModifier("small", "percent-50");

  @Test
  void onlyWordsThatTheConventionCannotSpellAreCamelCased() {
    assertThat(new ClassNames(Convention.TWO_DASHES, Map.of()).name(HALF))
        .isEqualTo("grid__col--small_percent-50");
    assertThat(new ClassNames(Convention.REACT, Map.of("grid", "Layout")).name(HALF))
        .isEqualTo("Layout-col_small_percent50");
  }

  @Test
  void lettersOfOtherScriptsSurvive() {
    Entity icon = Entity.ofBlock("icon").withModifier("name", "новая-почта");
    assertThat(ClassNames.ORIGIN.name(icon)).isEqualTo("icon_name_новая-почта");
    assertThat(new ClassNames(Convention.REACT, Map.of()).name(icon))
        .isEqualTo("icon_name_новаяПочта");
  }
}
