package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.report.Code;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** {@code kitsmith bem parse}. */
final class BemParseCommand implements Command {
  private static final Option JSON = Option.flag("--json", "print each as JSON, or null");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "bem parse",
        List.of("[NAME...]"),
        "Split BEM names, given here or on stdin, into their parts",
        List.of(NamingOption.OPTION, JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Convention convention = NamingOption.read(arguments);
    List<String> names =
        arguments.operands().isEmpty() ? linesOf(terminal.in()) : arguments.operands();
    StringBuilder lines = new StringBuilder();
    boolean allValid = true;
    for (String name : names) {
      Optional<Entity> entity = convention.parse(name);
      allValid &= entity.isPresent();
      lines.append(
          arguments.has(JSON)
              ? entity.map(BemParseCommand::json).orElse("null")
              : name + ": " + entity.map(BemParseCommand::words).orElse("not a name"));
      lines.append('\n');
    }
    terminal.out().print(lines);
    return allValid ? Main.SUCCESS : Main.FAULT;
  }

  /** A blank line counts too, so that line N of the output always answers line N of the input. */
  private static List<String> linesOf(InputStream in) {
    try {
      String text = new String(in.readAllBytes(), UTF_8);
      boolean marked = !text.isEmpty() && text.charAt(0) == 0xFEFF;
      return text.substring(marked ? 1 : 0).lines().toList();
    } catch (IOException e) {
      throw new UsageException(Code.IO.error("cannot read stdin: " + e.getMessage()));
    }
  }

  private static String json(Entity entity) {
    String type =
        switch (entity.type()) {
          case BLOCK -> "block";
          case ELEMENT -> "elem";
          case BLOCK_MODIFIER -> "blockMod";
          case ELEMENT_MODIFIER -> "elemMod";
        };
    String parts = entity.toJson();
    return parts.substring(0, parts.length() - 1) + ",\"type\":\"" + type + "\"}";
  }

  private static String words(Entity entity) {
    return "block "
        + entity.block()
        + entity.element().map(name -> ", element " + name).orElse("")
        + entity.modifier().map(name -> ", modifier " + name).orElse("")
        + entity.value().map(value -> " = " + value).orElse("");
  }
}
