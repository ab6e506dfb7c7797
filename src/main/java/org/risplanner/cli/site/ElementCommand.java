package org.risplanner.cli.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.exchange.PlanImport;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code element}. */
@Command(
    name = "element",
    description = "Gives a surface the measured or simulated states of its element.",
    sortOptions = false)
public final class ElementCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PLAN", description = "A plan.")
  Path file = Path.of("");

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
    Plan plan = PlanImport.elementTable(tables, surface - 1, this::warn).apply(readPlan(file));
    warnAbout(plan);
    PlanFiles.write(plan, target);
    if (plan.layout().surfaces().get(surface - 1).hardware().element()
        instanceof ElementResponse.StateTable table) {
      out()
          .print(
              new Table(
                      List.of("State", "Amplitude at the carrier (dB)", "Phase (°)"),
                      IntStream.range(0, table.states().size())
                          .mapToObj(
                              s -> {
                                ElementResponse.Sample sample =
                                    table.at(s, plan.radio().frequencyHz());
                                return List.of(
                                    String.valueOf(s),
                                    Table.figure(sample.amplitudeDb(), 2),
                                    Table.figure(sample.phaseDeg(), 1));
                              })
                          .toList())
                  .text());
    }
  }
}
