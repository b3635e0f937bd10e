package dev.kitsmith.internal.maven;

import dev.kitsmith.internal.io.Resources;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Describes the goals and their parameters. It needs no project. */
@Mojo(name = "help", requiresProject = false, threadSafe = true)
public final class HelpMojo extends AbstractMojo {
  /** The goal to describe; all of them by default. */
  @Parameter(property = "goal")
  @Nullable String goal;

  /** Also lists the parameters, as naming a goal does. */
  @Parameter(property = "detail", defaultValue = "false")
  boolean detail;

  /** In the text, each goal has a paragraph: its name, its job, and its own parameters. */
  @Override
  public void execute() throws MojoFailureException {
    List<String> paragraphs = List.of(Resources.text(HelpMojo.class, "help.txt").split("\n\n", -1));
    String shared = paragraphs.get(paragraphs.size() - 1);
    String start = "kitsmith:" + (goal == null ? "" : goal + "\n");
    List<String> goals = paragraphs.stream().filter(text -> text.startsWith(start)).toList();
    if (goals.isEmpty()) {
      throw new MojoFailureException("There is no goal " + goal + "; kitsmith:help lists them");
    }
    boolean withParameters = detail || goal != null;
    for (String text : goals) {
      text.lines().limit(withParameters ? Long.MAX_VALUE : 2).forEach(getLog()::info);
      getLog().info("");
    }
    if (!withParameters) {
      getLog().info("Add -Ddetail, or -Dgoal=build, for the parameters.");
    } else if (!"help".equals(goal)) {
      shared.lines().forEach(getLog()::info);
    }
  }
}
