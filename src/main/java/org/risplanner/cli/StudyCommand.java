package org.risplanner.cli;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.analysis.study.Studies;
import org.risplanner.analysis.study.Study;
import org.risplanner.plan.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Runs the article's experiments, at 1000 realizations unless told otherwise.")
final class StudyCommand extends ChartCommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "NAME",
      description = "A study, or all. With none, lists them.")
  List<String> names = new ArrayList<>();

  @Override
  public void run() {
    Sampling sampling =
        realizationOptions.applyTo(Sampling.DEFAULT.withRealizations(Study.DEFAULT_REALIZATIONS));
    if (names.isEmpty()) {
      Studies.all(sampling.seed())
          .forEach(study -> out().printf("%-20s %s%n", study.name(), study.title()));
    }
    List<Study> studies =
        names.contains("all")
            ? Studies.all(sampling.seed())
            : names.stream().map(name -> Studies.named(name, sampling.seed())).toList();
    measure(studies, sampling.realizations());
  }
}
