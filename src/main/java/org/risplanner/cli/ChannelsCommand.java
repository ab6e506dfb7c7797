package org.risplanner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Simulation;
import org.risplanner.channel.ChannelSet;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.files.Json;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.SystemFonts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "channels", description = "Writes a plan's channels as a MATLAB file.")
final class ChannelsCommand extends PlanCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.mat",
      description = "The channel file.")
  Path target = Path.of("");

  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Override
  public void run() {
    checkOutput(target, file);
    Plan plan = readPlan(file).withSampling(realizations::applyTo);
    Layout layout = plan.layout();
    List<Integer> on = BaseStations.indicesOn(layout);
    on.forEach(b -> checkSameChannel(plan, on.get(0), b));
    ChannelSet set = Simulation.of(plan).channels(true, task(realizations.threads()));
    ChannelFiles.write(set, target);
    warnAbout(plan);
    println("Wrote " + AdviceText.count(set.count(), "realization") + " to " + target);
    if (on.size() > 1) {
      on.forEach(
          b ->
              println(
                  "bs"
                      + (on.indexOf(b) + 1)
                      + " is "
                      + SystemFonts.composed(BaseStations.inSentence(layout, b))));
      println(
          "The file does not hold the cooperation. For the plan's, solve it with --cooperation "
              + plan.solver().cooperation().key()
              + ".");
    }
  }

  private static void checkSameChannel(Plan plan, int first, int other) {
    List<BaseStation> all = plan.layout().baseStations();
    if (BaseStations.overlap(all.get(first), all.get(other), plan.radio()) < 1) {
      IntFunction<String> words =
          b ->
              SystemFonts.composed(BaseStations.inSentence(plan.layout(), b))
                  + " is at "
                  + Json.number(BaseStations.frequencyHz(all.get(b), plan.radio()) / 1e6)
                  + " MHz";
      throw InputException.of(
          "A channel file holds one frequency, but %s and %s. Give them the same frequencyHz, or switch off those on other channels.",
          words.apply(first), words.apply(other));
    }
  }
}
