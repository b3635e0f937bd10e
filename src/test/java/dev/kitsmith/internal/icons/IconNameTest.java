package dev.kitsmith.internal.icons;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IconNameTest {
  @ParameterizedTest
  @CsvSource({
    "Arrow Left,               arrow-left,    false, false",
    "arrow__left@2X,           arrow-left,    false, true",
    "social/VK_Inverted@2x,    social-vk,     true,  true",
    "mail-inverted,            mail-inverted, false, false",
    "_mail (1),                mail-1,        false, false",
    "Почта_inverted,           почта,         true,  false",
    "cafe\u0301,               café,          false, false",
    "किताब,                     किताब,          false, false",
    "a\"} b{,                  a-b,           false, false",
    "+,                        '',            false, false",
  })
  void readsAPath(String path, String icon, boolean inverted, boolean retina) {
    assertThat(IconName.parse(path)).isEqualTo(new IconName(icon, inverted, retina));
  }
}
