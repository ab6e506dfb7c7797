package org.risplanner.cli;

import org.jspecify.annotations.Nullable;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "examples", description = "Lists the built-in plans, or prints one as JSON.")
final class ExamplesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The plan to print.")
  @Nullable String name;

  @Override
  public void run() {
    if (name == null) {
      Examples.names()
          .forEach(each -> out().printf("%-16s %s%n", each, Examples.named(each).name()));
      BuiltInLessons.NAMES.forEach(
          each -> out().printf("%-16s Lesson: %s%n", each, BuiltInLessons.named(each).name()));
    } else if (BuiltInLessons.NAMES.contains(name)) {
      print(PlanFiles.print(BuiltInLessons.named(name)));
    } else {
      print(PlanFiles.print(Examples.named(name)));
    }
  }
}
