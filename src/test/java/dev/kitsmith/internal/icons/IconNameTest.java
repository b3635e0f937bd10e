package dev.kitsmith.internal.icons;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IconNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Arrow Left              | arrow-left    | false | 1",
        "arrow__left@2X          | arrow-left    | false | 2",
        "social/VK_Inverted@2x   | social-vk     | true  | 2",
        "mail_inverted@3x        | mail          | true  | 3",
        "mail@1x                 | mail          | false | 1",
        "mail@0.75x              | mail          | false | 0.75",
        "mail@1,5x               | mail          | false | 1.5",
        "mail@64x                | mail-64x      | false | 1",
        "mail@0x                 | mail-0x       | false | 1",
        "mail@2.x                | mail-2-x      | false | 1",
        "a@2x/mail               | a-2x-mail     | false | 1",
        "mail-inverted           | mail-inverted | false | 1",
        "_mail (1)               | mail-1        | false | 1",
        "Почта_inverted          | почта         | true  | 1",
        "cafe\u0301              | café          | false | 1",
        "किताब                    | किताब          | false | 1",
        "a\"} b{                 | a-b           | false | 1",
        "+                       | ''            | false | 1",
      })
  void readsAPath(String path, String icon, boolean inverted, double density) {
    assertThat(IconName.parse(path))
        .extracting(IconName::icon, IconName::inverted, IconName::density)
        .containsExactly(icon, inverted, density);
  }
}
