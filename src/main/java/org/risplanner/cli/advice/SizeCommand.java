package org.risplanner.cli.advice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.Json;
import org.risplanner.math.Decibels;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.AdviceTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code size}. */
@Command(
    name = "size",
    description =
        "Finds the fewest elements or panels that make the zones pass, or give a required rate.")
public final class SizeCommand extends AdviceCommand {
  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "The rate for every user, in bit/s/Hz. Without it, every zone must pass.")
  @Nullable Double rate;

  @Option(
      names = "--area",
      paramLabel = "PERCENT",
      description =
          "Asks the rate for a single user on this share of each zone, or with none of the floor, instead.")
  double area;

  @Option(
      names = "--panels",
      description =
          "Counts panels like the plan's, and places them. Without it, the surfaces stay and change size.")
  boolean panels;

  @Option(names = "--out", paramLabel = "PLAN2", description = "Writes the sized plan.")
  @Nullable Path result;

  @Override
  public void run() {
    checkOutput(result, file);
    if (rate == null && area != 0) {
      throw new InputException("--area needs --rate.");
    }
    RateTarget target = rate == null ? RateTarget.ZONES : new RateTarget(rate, area / 100);
    Plan plan = plan();
    warnAbout(plan);
    Sizing sizing =
        panels
            ? Sizing.fewestPanels(plan, target, task())
            : Sizing.fewestElements(plan, target, task());
    if (result != null) {
      PlanFiles.write(sizing.plan(), result);
    }
    Layout layout = sizing.plan().layout();
    warnAbout(sizing.plan(), "the sized plan");
    if (json) {
      sizing.brokenRule(plan).ifPresent(rule -> warn("The sized plan breaks a rule. " + rule));
      ObjectNode root =
          Json.object()
              .put("panels", layout.surfaces().size())
              .put("elements", layout.totalElements())
              .put(
                  target.ofZones() ? "marginDb" : "rate",
                  target.ofZones() ? Decibels.of(sizing.achieved()) : sizing.achieved());
      Optional.ofNullable(sizing.confirmed())
          .ifPresent(fresh -> root.put("confirmedRate", fresh.mean()));
      printJson(root);
    } else {
      print(AdviceTables.verdict(sizing, target, plan) + "\n\n");
      print(AdviceTables.installation(sizing.plan()).text());
    }
  }
}
