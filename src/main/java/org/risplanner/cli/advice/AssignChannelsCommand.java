package org.risplanner.cli.advice;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.search.AllowedChannels;
import org.risplanner.advisor.search.ChannelAssignment;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.Json;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.WifiChannels;
import org.risplanner.report.text.ChannelText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code assign-channels}. */
@Command(
    name = "assign-channels",
    description = "Gives the base stations channels that lower the interference.")
public final class AssignChannelsCommand extends PlanCommand {
  @Option(
      names = "--channels",
      paramLabel = "LIST",
      description =
          "Those that may be used: Wi-Fi channel numbers such as 1,6,11, or centres in MHz. Default: the Wi-Fi channels of the plan's band and width that do not overlap, or outside those bands the channels in use.")
  @Nullable String channels;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Uses so many adjacent channels instead, at the plan's frequency.")
  @Nullable Integer count;

  @Option(
      names = "--out",
      paramLabel = "PLAN2",
      description =
          "Writes the plan with those channels, which is the same plan if none are better.")
  @Nullable Path target;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    if (channels != null && count != null) {
      throw new InputException("Give --channels or --count, not both.");
    }
    checkOutput(target, file);
    Plan plan = readPlan(file);
    AllowedChannels allowed =
        channels != null
            ? AllowedChannels.parse(plan, channels)
            : count != null ? AllowedChannels.adjacent(plan, count) : AllowedChannels.of(plan);
    ChannelAssignment assignment =
        ChannelAssignment.of(plan, allowed, task(Runtime.getRuntime().availableProcessors()));
    warn(ZoneCheck.faults(plan));
    if (target != null) {
      PlanFiles.write(assignment.plan(), target);
    }
    if (json) {
      printJson(describe(assignment));
    } else {
      print(ChannelText.verdict(assignment) + "\n\n" + ChannelText.table(assignment).text());
    }
  }

  private static ObjectNode describe(ChannelAssignment assignment) {
    ObjectNode root = Json.object().put("changed", assignment.changesAnything());
    assignment.allowed().centresHz().forEach(root.putArray("allowedHz")::add);
    describe(root.putObject("before"), assignment.original(), assignment.before());
    describe(root.putObject("after"), assignment.plan(), assignment.after());
    return root;
  }

  private static void describe(ObjectNode node, Plan plan, ChannelAssignment.Figures figures) {
    node.put("interferenceDb", figures.interferenceDb()).put("sinrDb", figures.sinrDb());
    if (plan.layout().hasRequirements()) {
      node.put("share", figures.zones().share()).put("passes", figures.zones().passes());
    }
    for (int b : BaseStations.indicesOn(plan.layout())) {
      double hertz = BaseStations.frequencyHz(plan.layout().baseStations().get(b), plan.radio());
      ObjectNode station =
          node.withArrayProperty("baseStations")
              .addObject()
              .put("name", BaseStations.name(plan.layout(), b))
              .put("frequencyHz", hertz);
      WifiChannels.number(hertz).ifPresent(number -> station.put("channel", number));
    }
  }
}
