package dev.kitsmith.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.css.Selector.Compound;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected results follow Selectors Level 4. */
class SelectorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          a.b#c > * ~ svg|d  → NONE TYPE:a CLASS:b ID:c CHILD TYPE:* LATER_SIBLING TYPE:svg|d
          .\\31 a/* */.b .c  → NONE CLASS:1a CLASS:b DESCENDANT CLASS:c
          + &:NOT(a b):after → NEXT_SIBLING NESTING:& PSEUDO_CLASS:not PSEUDO_ELEMENT:after
          [a="]"]::part(b)   → NONE ATTRIBUTE:[ PSEUDO_ELEMENT:part
          50% >              → NONE UNKNOWN:50% CHILD
          """)
  void findsCompoundsAndTheirParts(String selector, String expected) {
    List<String> found = new ArrayList<>();
    for (Compound compound : Selector.parse(selector).compounds()) {
      found.add(compound.combinator().name());
      compound.parts().forEach(part -> found.add(part.kind() + ":" + part.name()));
    }
    assertThat(String.join(" ", found)).isEqualTo(expected);
  }

  @Test
  void nestedSelectorsHaveOffsetsInTheWholeText() {
    Compound inner =
        Selector.parse("a:is(b, c .dd)").subject().parts().get(1).selectors().get(1).subject();
    assertThat(List.of(inner.start(), inner.end())).containsExactly(10, 13);
  }

  @ParameterizedTest
  @CsvSource({
    "[a], x, true", "[a=x], X, false", "[a=x i], X, true", "[a~=x], w x, true",
    "[a~=x], wx, false", "[a|=x], x-y, true", "[a|=x], xy, false", "[a^=\"\"], x, false",
    "[a$=x], wx, true", "[a*=x], wxy, true"
  })
  void attributeSelectorsMatch(String selector, String attribute, boolean matches) {
    AttributeSelector test = Selector.parse(selector).subject().parts().get(0).attribute();
    assertThat(test.matches(attribute)).isEqualTo(matches);
  }
}
