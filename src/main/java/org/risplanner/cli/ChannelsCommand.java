package org.risplanner.cli;

import java.nio.file.Path;
import org.risplanner.channel.ChannelSet;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.ChannelFiles;
import org.risplanner.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "channels",
    description = "Writes a plan's channels as a MATLAB file.",
    sortOptions = false)
final class ChannelsCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A plan.")
  Path file = Path.of("");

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
    out()
        .println(
            "Wrote "
                + set.count()
                + (set.count() == 1 ? " realization to " : " realizations to ")
                + target);
  }
}
