package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/** Solves one realization that has several subcarriers, real elements or practical throughput. */
final class GeneralBeamformer {
  private final Channels channels;
  private final SolverSettings settings;
  private final long key;
  private final Beamformer atCarrier;

  GeneralBeamformer(Channels channels, SolverSettings settings, long seed, int realization) {
    this.channels = channels;
    this.settings = settings;
    key = Beamformer.key(seed, realization);
    atCarrier =
        new Beamformer(
            idealCarrier(channels, settings.method().alternates()),
            settings
                .withThroughput(Throughput.SHANNON)
                .withStarts(settings.method().alternates() ? settings.starts() : 1),
            seed,
            realization);
  }

  static boolean isNeeded(Channels channels, SolverSettings settings) {
    return channels.subcarriers().size() > 1
        || settings.throughput() != Throughput.SHANNON
        || IntStream.range(0, channels.surfaces()).anyMatch(l -> !channels.reflection(l).isIdeal());
  }

  /** The carrier alone, with ideal elements that keep their bits if they had no others. */
  static Channels idealCarrier(Channels channels, boolean keepsBits) {
    Channels.Builder builder = channels.toBuilder();
    IntStream.range(0, channels.surfaces())
        .forEach(
            l ->
                builder.phaseBits(
                    l, keepsBits && channels.reflection(l).isIdeal() ? channels.phaseBits(l) : 0));
    return builder.build();
  }

  /**
   * The first start is the carrier's optimum. A start costs as much more as there are subcarriers,
   * so a band gets a quarter of them.
   */
  Solution solve(Task task) {
    if (settings.method() == Method.RANDOM
        || IntStream.range(0, channels.surfaces())
            .allMatch(l -> channels.reflection(l).states() == 1)) {
      return held(InitialPoint.random(channels, key, 0).angles(), task);
    }
    Solution carrier = atCarrier.solve(task.part(0, 0.3));
    if (settings.method().alternates()) {
      Solution scored = held(carrier.angles(), task);
      return scored.reachedBy(carrier.trace(), carrier.stopReason());
    }
    Solution best = optimise(InitialPoint.from(carrier, channels, key), task);
    int starts =
        channels.subcarriers().size() > 1 ? (settings.starts() + 3) / 4 : settings.starts();
    for (int number = 1; number < starts && channels.surfaces() > 0 && !task.stopped(); number++) {
      task.progress(0.3 + 0.7 * number / starts);
      Solution next = optimise(InitialPoint.random(channels, key, number - 1), task);
      best = next.rates().objective() > best.rates().objective() ? next : best;
    }
    return best;
  }

  Solution resume(Solution previous, Task task) {
    if (settings.method().alternates()) {
      return solve(task);
    }
    return settings.method() == Method.RANDOM
        ? PrecoderSolver.solve(
            channels,
            InitialPoint.from(previous, channels, key).angles(),
            null,
            settings,
            key,
            task)
        : optimise(InitialPoint.fromTruePhases(previous, channels, key), task);
  }

  private Solution optimise(InitialPoint start, Task task) {
    if (channels.surfaces() == 0) {
      return held(start.angles(), task);
    }
    JointSolver solver = new JointSolver(List.of(channels), settings, true);
    JointSolver.Result end = solver.solve(solver.point(start), task);
    int phases = channels.totalElements();
    return PrecoderSolver.solve(
            channels,
            Arrays.copyOf(end.point(), phases),
            Arrays.copyOfRange(end.point(), phases, end.point().length),
            settings,
            key,
            task)
        .reachedBy(end.trace(), end.reason());
  }

  /** With each element in the state nearest to a phase. */
  private Solution held(double[] phases, Task task) {
    return PrecoderSolver.solve(
        channels, nearestSettings(channels, phases), null, settings, key, task);
  }

  static double[] nearestSettings(Channels channels, double[] phases) {
    int[] offsets = CascadedChannel.offsets(channels);
    double[] angles = phases.clone();
    for (int l = 0; l < channels.surfaces(); l++) {
      for (int n = offsets[l]; n < offsets[l + 1]; n++) {
        angles[n] = channels.reflection(l).nearest(phases[n]);
      }
    }
    return angles;
  }
}
