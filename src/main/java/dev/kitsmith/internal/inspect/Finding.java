package dev.kitsmith.internal.inspect;

import java.util.List;
import java.util.Map;

/** What a name means in one project. Projects that agree give equal findings. */
sealed interface Finding permits TokenFinding, GroupFinding, EntityFinding {
  /** A table under a heading. */
  record Section(String heading, List<List<String>> rows) {}

  /** The member of a JSON result that holds this. */
  String kind();

  Map<String, Object> json();

  String headline();

  /** Always the same headings, some of them perhaps without rows. */
  List<Section> sections();
}
