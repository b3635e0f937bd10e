package dev.kitsmith.internal.report;

import java.util.Collection;
import java.util.List;

/** Words the projects and themes in which something holds, briefly however many they are. */
public final class Where {
  /** One more than this is still named, since "1 more project" is no shorter than its name. */
  private static final int MOST_NAMED = 2;

  private Where() {}

  /**
   * "in shop", "in shop, blog and news", "in shop, blog and 3 more projects". What holds in every
   * project needs no list, and gets the empty text.
   *
   * @param total how many projects there are
   */
  public static String projects(Collection<String> names, int total) {
    return names.isEmpty() || names.size() >= total ? "" : "in " + list(names, "project");
  }

  /**
   * "in the dark theme", "in the dark and dim themes", "in dark, dim and 3 more themes"; empty for
   * none.
   */
  public static String themes(Collection<String> names) {
    if (names.isEmpty()) {
      return "";
    }
    String list = list(names, "theme");
    return names.size() > MOST_NAMED + 1
        ? "in " + list
        : "in the " + list + (names.size() == 1 ? " theme" : " themes");
  }

  /** Both at once: "in the dark theme of shop and blog". Either part may be absent. */
  public static String of(Collection<String> projects, int total, Collection<String> themes) {
    String inProjects = projects(projects, total);
    if (themes.isEmpty() || inProjects.isEmpty()) {
      return themes(themes) + inProjects;
    }
    return themes(themes) + " of " + list(projects, "project");
  }

  /** "a", "a and b", "a, b and c", "a, b and 3 more files". There must be at least one name. */
  public static String list(Collection<String> names, String noun) {
    List<String> all = List.copyOf(names);
    int last = all.size() - 1;
    if (last == 0) {
      return all.get(0);
    }
    return last > MOST_NAMED
        ? String.join(", ", all.subList(0, MOST_NAMED))
            + " and "
            + Plural.count(all.size() - MOST_NAMED, "more " + noun)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }
}
