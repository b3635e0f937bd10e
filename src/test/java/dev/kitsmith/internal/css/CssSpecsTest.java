package dev.kitsmith.internal.css;

import static dev.kitsmith.internal.css.CssSpecs.ValueKind.COLOR;
import static dev.kitsmith.internal.css.CssSpecs.ValueKind.IDENTIFIER;
import static dev.kitsmith.internal.css.CssSpecs.ValueKind.LENGTH;
import static dev.kitsmith.internal.css.CssSpecs.ValueKind.NUMBER;
import static dev.kitsmith.internal.css.CssSpecs.ValueKind.PERCENTAGE;
import static dev.kitsmith.internal.css.CssSpecs.ValueKind.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kitsmith.internal.css.CssSpecs.ValueKind;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CssSpecsTest {
  @Test
  void knowsPropertiesInAnyCase() {
    assertTrue(CssSpecs.isProperty("Font-Weight"));
    assertFalse(CssSpecs.isProperty("font-wieght"));
    assertFalse(CssSpecs.isProperty("--mine"));
  }

  @Test
  void expandsShorthandsAndNamedTypes() {
    assertEquals(Set.of(COLOR, LENGTH), CssSpecs.acceptedBy("border"));
    assertEquals(Set.of(NUMBER, LENGTH, PERCENTAGE), CssSpecs.acceptedBy("line-height"));
    assertEquals(Set.of(STRING, IDENTIFIER), CssSpecs.acceptedBy("font-family"));
  }

  @Test
  void doesNotLookInsideFunctions() {
    assertEquals(Set.of(COLOR), CssSpecs.acceptedBy("color"));
    assertEquals(Set.of(), CssSpecs.acceptedBy("transform"));
  }

  @Test
  void anUnknownPropertyTakesAnything() {
    assertEquals(Set.of(ValueKind.values()), CssSpecs.acceptedBy("--mine"));
  }
}
