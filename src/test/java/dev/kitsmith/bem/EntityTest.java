package dev.kitsmith.bem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntityTest {
  private static Entity entity(String name) {
    return Convention.ORIGIN.parse(name).orElseThrow();
  }

  @Test
  void anEntityBelongsOnlyToItsDirectOwner() {
    assertThat(entity("a__e_m_v").belongsTo(entity("a__e"))).isTrue();
    assertThat(entity("a__e").belongsTo(entity("a"))).isTrue();
    assertThat(entity("a__e_m").belongsTo(entity("a"))).isFalse();
    assertThat(entity("a").belongsTo(entity("a"))).isFalse();
  }

  @Test
  void ownersSortFirst() {
    assertThat(
            Stream.of("b", "a__e_m", "a-b", "a_m_v", "a__e", "a_m", "a")
                .map(EntityTest::entity)
                .sorted()
                .map(Entity::id))
        .containsExactly("a", "a_m", "a_m_v", "a__e", "a__e_m", "a-b", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"block":"a","modName":"m","modVal":"v"}                       | a_m_v
      {"block":"a","elem":"e","modName":"m"}                         | a__e_m
      {"block":"a","mod":"m","val":2}                                | a_m_2
      {"block":"a","mod":{"name":"m","val":"true"}}                  | a_m_true
      {"block":"a","mod":{"name":"m","val":false},"x":{"block":"b"}} | a
      """)
  void olderShapesOfJsonAreRead(String json, String name) {
    assertThat(Entity.fromJson(json)).isEqualTo(entity(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{}",
        "{\"block\":[]}",
        "{\"block\":\"a\",\"modVal\":\"v\"}",
        "{\"block\":\"a\"} 1",
        "{\"block\":"
      })
  void otherJsonIsRefused(String json) {
    assertThatIllegalArgumentException().isThrownBy(() -> Entity.fromJson(json));
  }
}
