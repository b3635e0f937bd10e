package dev.kitsmith.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WhereTest {
  @Test
  void namesAFewProjectsAndCountsMany() {
    assertEquals("in shop", Where.projects(List.of("shop"), 9));
    assertEquals("in a, b and c", Where.projects(List.of("a", "b", "c"), 9));
    assertEquals("in a, b and 2 more projects", Where.projects(List.of("a", "b", "c", "d"), 9));
    assertEquals("", Where.projects(List.of("a", "b"), 2));
  }

  @Test
  void namesThemesBeforeProjects() {
    assertEquals("in the dark theme", Where.of(List.of("a"), 1, List.of("dark")));
    assertEquals(
        "in the dark and dim themes of a", Where.of(List.of("a"), 2, List.of("dark", "dim")));
    assertEquals("in a", Where.of(List.of("a"), 2, List.of()));
    assertEquals("in a, b and 2 more themes", Where.themes(List.of("a", "b", "c", "d")));
  }
}
