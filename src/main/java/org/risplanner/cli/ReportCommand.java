package org.risplanner.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risplanner.cli.options.Given;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.plan.Cover;
import org.risplanner.plan.Plan;
import org.risplanner.report.Report;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Writes the deployment report.")
final class ReportCommand extends PlanCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .pdf or .html.")
  Path target = Path.of("");

  @Option(names = "--title", paramLabel = "TEXT", description = "Default: the plan's.")
  @Nullable String title;

  @Option(names = "--author", paramLabel = "TEXT", description = "Who made the plan.")
  @Nullable String author;

  @Option(names = "--notes", paramLabel = "TEXT", description = "Remarks for the reader.")
  @Nullable String notes;

  @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (the default) or letter.")
  @Nullable String paper;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  public void run() {
    checkOutput(target, file);
    ending(target, "pdf", "html", "htm");
    Plan plan =
        plan(solver, phases, realizations)
            .withAttachments(old -> old.withCover(override(old.cover())));
    Report report = Report.of(plan, null, task(realizations.threads()));
    report.write(target, Task.on(1));
    warn(report.warnings());
    println(target);
  }

  private Cover override(Cover given) {
    return new Cover(
        Objects.requireNonNullElse(title, given.title()),
        Objects.requireNonNullElse(author, given.author()),
        Objects.requireNonNullElse(notes, given.notes()),
        Given.or("--paper", paper, given.paper()));
  }
}
