package dev.kitsmith.internal.blocks.deps;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.deps.DepsShorthands.Named;
import dev.kitsmith.internal.blocks.deps.DepsShorthands.Role;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a dependency file: one section, or a list of them. */
public final class DepsReader {
  private static final List<String> KEYS = keys();

  private final Convention convention;
  private final Diagnostics diagnostics;
  private final List<Link> links = new ArrayList<>();

  private DepsReader(Convention convention, Diagnostics diagnostics) {
    this.convention = convention;
    this.diagnostics = diagnostics;
  }

  private static List<String> keys() {
    List<String> keys = new ArrayList<>(List.of("mustDeps", "shouldDeps", "noDeps"));
    keys.addAll(DepsShorthands.KEYS);
    keys.addAll(List.of("tech", "include"));
    return List.copyOf(keys);
  }

  /** The links in the file of {@code entity}. Faulty sections and items are reported. */
  public static List<Link> read(
      Node file, Entity entity, Convention convention, Diagnostics diagnostics) {
    DepsReader reader = new DepsReader(convention, diagnostics);
    for (Node section : file.asList()) {
      diagnostics.guard(() -> reader.section(section, entity));
    }
    return reader.links;
  }

  private void section(Node node, Entity entity) {
    if (!(node instanceof Node.Mapping section)) {
      throw node.expected("a map with mustDeps, shouldDeps or noDeps");
    }
    section.allowOnly(KEYS, diagnostics);
    Link.Source source = new Link.Source(List.of(entity), tech(section));
    if (DepsShorthands.namesAnything(section)) {
      item(Link.Kind.SHOULD, section, source, true);
    } else {
      lists(section, source, includes(section));
    }
  }

  private void lists(Node.Mapping holder, Link.Source source, boolean pulls) {
    for (Link.Kind kind : Link.Kind.values()) {
      for (Node item : holder.read(kind.key, Node::asList, List.<Node>of())) {
        Limits.checkNodes(links.size(), item.span());
        diagnostics.guard(() -> item(kind, item, source, pulls));
      }
    }
  }

  private void item(Link.Kind kind, Node item, Link.Source source, boolean sectionPulls) {
    Node.Mapping options =
        item instanceof Node.Mapping mapping
            ? mapping.allowOnly(KEYS, diagnostics)
            : new Node.Mapping(List.of(), item.span());
    String tech = tech(options);
    boolean pulls = includes(options) && sectionPulls;
    Link.Source inner = tech == null ? source : new Link.Source(source.entities(), tech);
    for (Named named : DepsShorthands.expand(item, source.subject(), convention, diagnostics)) {
      boolean implied = named.role() == Role.IMPLIED;
      if (!implied || kind != Link.Kind.NO) {
        // In the file of a__e, {elems: f} implies the block a. That must not become a mustDeps
        // link, which would form a cycle if a lists a__e in its own mustDeps.
        boolean ownAncestor = implied && Ancestors.all(source.subject()).contains(named.entity());
        links.add(
            new Link(
                ownAncestor ? Link.Kind.SHOULD : kind,
                source,
                named.entity(),
                named.role() == Role.ANY_VALUE,
                pulls,
                tech,
                named.span()));
      }
      if (!implied) {
        lists(options, inner.narrowedTo(named.entity()), sectionPulls);
      }
    }
  }

  private static boolean includes(Node.Mapping holder) {
    return holder.read("include", Node::asBoolean, true);
  }

  private static @Nullable String tech(Node.Mapping holder) {
    Node tech = holder.get("tech");
    return tech == null ? null : Link.family(tech.asText());
  }
}
