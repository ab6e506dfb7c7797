package org.risplanner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.MonteCarloRun;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.SimulationResult;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.cli.options.ChannelOptions;
import org.risplanner.cli.options.PhasesOption;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.SolverOptions;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solves a plan or a channel file and prints its rates.")
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A plan (JSON) or a channel file (.mat or .npz).")
  Path file = Path.of("");

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin ChannelOptions channels = new ChannelOptions();

  @Mixin PhasesOption phases = new PhasesOption();
  @Mixin RealizationOptions realizations = new RealizationOptions();

  @Option(
      names = "--out",
      paramLabel = "RESULT.mat",
      description = "Writes every realization's precoder, phases and rates.")
  @Nullable Path result;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public void run() {
    checkOutput(result, file);
    phases.checkWith(solver);
    Plan plan =
        ChannelFiles.isOne(file)
            ? null
            : phases
                .applyTo(solver.applyTo(readPlan(file)), this::warn)
                .withSampling(realizations::applyTo);
    if (plan != null && !channels.mapping().equals(ChannelMapping.AUTOMATIC)) {
      throw new InputException(
          "--link, --realizations-axis, --power-dbm and --noise-dbm are for channel files, and "
              + file
              + " is a plan.");
    }
    List<Solution> solutions = new ArrayList<>();
    Consumer<Solution> each = result == null ? solution -> {} : solutions::add;
    Task task = task(realizations.threads());
    Sampling sampling = plan == null ? realizations.applyTo(Sampling.DEFAULT) : plan.sampling();
    SolverSettings settings =
        plan == null
            ? solver.applyTo(SolverSettings.DEFAULT.withCooperation(Cooperation.COORDINATED))
            : plan.solver();
    SimulationResult outcome;
    List<StationAntennas> stations;
    if (plan == null) {
      ChannelSet set = channelFile();
      Channels sample = set.realization(0);
      stations = StationAntennas.of(sample);
      GivenPhases given =
          phases.source == null ? null : PhaseFiles.read(phases.source, sample, this::warn);
      settings = settings.withPhases(given);
      int count =
          sampling.realizations() > 0
              ? sampling.realizations()
              : given == null ? set.count() : given.realizations(set.count());
      outcome =
          MonteCarloRun.of(
                  set.first(count),
                  new PhaseControl(settings, sampling.seed(), solver.estimationError(0)),
                  task)
              .solve(task, each, soFar -> {});
    } else {
      stations = StationAntennas.of(plan.layout());
      outcome = Simulation.of(plan).solve(task, each);
    }
    if (result != null) {
      ChannelFiles.writeResult(solutions, stations, result);
    }
    SolveSummary summary =
        new SolveSummary(
            settings,
            sampling.seed(),
            outcome.first(),
            outcome.averages(),
            outcome.seconds(),
            plan == null ? Radio.DEFAULT : plan.radio(),
            plan != null && plan.isRandom(),
            stations);
    warn(outcome.first().warnings());
    print(json ? summary.json(warnings()) : summary.text());
  }

  private ChannelSet channelFile() {
    if (solver.subcarriers != null && solver.subcarriers != 1) {
      throw new InputException(
          "--subcarriers is for plans. A channel file has no delays, and so holds one frequency.");
    }

    return ChannelFiles.read(file, channels.mapping()).withBits(solver.bits());
  }
}
