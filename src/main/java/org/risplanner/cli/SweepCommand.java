package org.risplanner.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.study.Study;
import org.risplanner.analysis.study.Sweep;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Parameter;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Plots a plan's rate against one of its parameters.")
final class SweepCommand extends ChartCommand {
  @picocli.CommandLine.Parameters(paramLabel = "PLAN", description = "A plan.")
  Path file = Path.of("");

  @Option(
      names = "--vary",
      paramLabel = "NAME=FROM:TO:STEP",
      description = "For example powerDbm=0:40:5. Without it, lists the plan's parameters.")
  @Nullable String vary;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public void run() {
    Plan plan = solver.applyTo(readPlan(file)).withSampling(realizationOptions::applyTo);
    if (vary == null && folder == null) {
      Parameters.of(plan)
          .forEach(
              parameter -> out().printf("%-26s %s%n", parameter.name(), parameter.axisLabel()));
      return;
    }
    String[] parts = String.valueOf(vary).split("[=:]", -1);
    if (parts.length != 4) {
      throw new InputException("--vary must be NAME=FROM:TO:STEP, as in powerDbm=0:40:5.");
    }
    Parameter varied = Parameters.named(plan, parts[0]);
    double from = number(parts[1]);
    double to = number(parts[2]);
    double step = number(parts[3]);
    Study sweep = Sweep.of(plan, varied, from, to, step);
    warnAboutStation(plan.layout(), varied.name());
    warn(Sweep.warnings(plan, varied, from, to, step, Task.on(1)));
    measure(
        List.of(sweep),
        plan.sampling().realizations() > 0 ? plan.realizations() : Study.DEFAULT_REALIZATIONS);
  }

  /** A short name such as powerDbm is the first base station's, which may not be what was meant. */
  private void warnAboutStation(Layout layout, String name) {
    for (int b = 0; b < layout.baseStations().size(); b++) {
      if (name.startsWith(b == 0 ? "baseStation." : "otherBaseStations[" + (b - 1) + "].")) {
        String owner = name + " belongs to " + BaseStations.inSentence(layout, b);
        if (!layout.baseStations().get(b).enabled()) {
          warn(owner + ", which is switched off, and so changes nothing.");
        } else if (b == 0 && BaseStations.several(layout)) {
          warn(owner + " alone. The other base stations stay as they are.");
        }
      }
    }
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException notOne) {
      throw new InputException(
          "--vary needs numbers for FROM, TO and STEP, not \"" + text + "\".", notOne);
    }
  }
}
