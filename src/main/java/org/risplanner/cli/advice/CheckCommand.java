package org.risplanner.cli.advice;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.io.files.Json;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Table;
import org.risplanner.report.text.ZoneText;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code check}. */
@Command(
    name = "check",
    description = "Checks each zone against its requirement, with the surfaces and without them.")
public final class CheckCommand extends PlanCommand {
  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    Plan plan = plan(solver, phases, realizations);
    if (!plan.layout().hasRequirements()) {
      throw new InputException(
          file + " has no zone to check. Draw one in the window, or add \"zones\" to the plan.");
    }
    warnAbout(plan);
    Task task = task(realizations.threads());
    ZoneCheck with = Simulation.of(plan).zones(task.quiet());
    ZoneCheck without = Simulation.of(plan).zonesWithoutSurfaces(task.quiet());
    if (json) {
      printJson(json(with, without));
      return;
    }
    println(
        (with.passes() ? "Pass: " : "Fail: ")
            + AdviceText.zones(with)
            + ". "
            + ZoneText.control(plan)
            + "\n");
    print(ZoneText.table(with, without).text());
    Table worst = ZoneText.worstPlaces(with, plan);
    if (!worst.rows().isEmpty()) {
      print("\n" + worst.text());
    }
    if (!with.passes()
        && PhaseControl.needsTraining(plan)
        && plan.solver().objective() != Objective.COVERAGE) {
      println(
          "\nThis setting is made for the users. For one that is made for the zones, use --objective coverage.");
    }
  }

  private static ObjectNode json(ZoneCheck with, ZoneCheck without) {
    ObjectNode root = Json.object().put("passes", with.passes());
    for (int z = 0; z < with.zones().size(); z++) {
      ZoneResult zone = with.zones().get(z);
      ObjectNode entry =
          root.withArrayProperty("zones")
              .addObject()
              .put("name", zone.zone().name())
              .put("share", zone.share())
              .put("shareWithout", without.zones().get(z).share())
              .put("passes", zone.passes())
              .put("requiredShare", zone.zone().requirement().share())
              .put("marginDb", zone.marginDb())
              .put("squareMetres", zone.squareMetres())
              .put("limitedBy", zone.limit().key())
              .put("interferenceDb", zone.interferenceDb());
      if (!zone.fault().isEmpty()) {
        entry.put("fault", zone.fault());
      }
      ArrayNode worst = entry.putArray("worst");
      for (ZoneResult.Place place : zone.worst()) {
        Vec3 at = place.position().rounded(3);
        ObjectNode spot =
            worst
                .addObject()
                .put("x", at.x())
                .put("y", at.y())
                .put("sinrDb", place.signal().sinrDb())
                .put("levelDbm", place.signal().levelDbm())
                .put("rate", place.signal().rate())
                .put("uplinkRate", place.signal().uplinkRate());
        if (place.signal().server() < 0) {
          spot.putNull("baseStation");
        } else {
          spot.put("baseStation", place.signal().server() + 1);
        }
      }
    }
    return root;
  }
}
