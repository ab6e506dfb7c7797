package org.risplanner.cli.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.exchange.PlanImport;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code element}. */
@Command(
    name = "element",
    description = "Gives a surface the measured or simulated states of its element.")
public final class ElementCommand extends PlanCommand {

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A CSV table with the columns frequency_hz, state, amplitude_db and phase_deg, or one Touchstone file for each state.")
  List<Path> tables = new ArrayList<>();

  @Option(names = "--surface", paramLabel = "N", description = "The surface. Default: 1.")
  int surface = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PLAN2",
      description = "Writes the plan with the element.")
  Path target = Path.of("");

  @Override
  public void run() {
    tables.forEach(table -> checkOutput(target, table));
    Plan given = readPlan(file);
    Plan plan = PlanImport.elementTable(tables, surface - 1, given, this::warn).apply(given);
    warnAbout(plan);
    PlanFiles.write(plan, target);
    if (plan.layout().surfaces().get(surface - 1).hardware().element()
        instanceof ElementResponse.StateTable table) {
      double carrier = plan.radio().frequencyHz();
      Columns<Integer> states =
          Columns.ofIndices(table.states().size())
              .text("State", s -> s)
              .figure("Amplitude at the carrier (dB)", 2, s -> table.at(s, carrier).amplitudeDb())
              .figure("Phase (°)", 1, s -> table.at(s, carrier).phaseDeg());
      print(states.table().text());
    }
  }
}
