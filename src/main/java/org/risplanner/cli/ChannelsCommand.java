package org.risplanner.cli;

import java.nio.file.Path;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.channel.ChannelSet;
import org.risplanner.cli.options.PlanCommand;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.io.ChannelFiles;
import org.risplanner.plan.Plan;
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
    ChannelSet set = ChannelSet.of(plan);
    ChannelFiles.write(set, target);
    warnAbout(plan);
    println("Wrote " + AdviceText.count(set.count(), "realization") + " to " + target);
  }
}
