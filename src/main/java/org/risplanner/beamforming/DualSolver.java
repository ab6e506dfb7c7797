package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Vectors;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** The fast solver: L-BFGS on {@link DualObjective}, then the downlink precoder once at the end. */
class DualSolver implements Solver {
  private final Channels channels;
  private final SolverSettings settings;

  private final RateUtility utility;
  private final DualUplink uplink;
  private final DualObjective objective;
  private final Lbfgs optimiser;

  DualSolver(Channels channels, SolverSettings settings, long key) {
    this(channels, settings, surface -> true);
  }

  /** Moves the phases of the {@code adjustable} surfaces, and finds the best precoder. */
  DualSolver(Channels channels, SolverSettings settings, IntPredicate adjustable) {
    this.channels = channels;
    this.settings = settings;

    utility = new RateUtility(settings, channels);
    uplink = new DualUplink(channels, utility);
    objective = new DualObjective(channels, uplink, adjustable);
    int[] offsets = CascadedChannel.offsets(channels);
    optimiser =
        new Lbfgs(
            objective,
            // Each surface is a block, and so is each user's amplitude, which is very stiff near
            // zero.
            IntStream.concat(
                    IntStream.rangeClosed(1, channels.surfaces()).map(l -> offsets[l]),
                    IntStream.rangeClosed(1, channels.users())
                        .map(k -> channels.totalElements() + k))
                .toArray());
  }

  @Override
  public Solution solve(InitialPoint start, Task task) {
    int phases = start.angles().length;
    double[] amplitudes = firstAmplitudes(start);
    double[] point = Arrays.copyOf(start.angles(), phases + amplitudes.length);
    System.arraycopy(amplitudes, 0, point, phases, amplitudes.length);
    ConvergenceTrace trace = new ConvergenceTrace(settings, task);
    for (int stage = 0;
        stage < utility.stages() && trace.reason() != StopReason.CANCELLED;
        stage++) {
      utility.setStage(stage);
      trace.beginStage(utility.stages() - stage);
      optimiser.startAt(point);
      boolean rising = true;
      while (rising && trace.goesOn(optimiser.value())) {
        rising = optimiser.step();
      }
      point = optimiser.point();
    }
    InitialPoint end =
        new InitialPoint(
            Arrays.copyOf(point, phases), Arrays.copyOfRange(point, phases, point.length));
    ComplexMatrix effective = objective.effective(point);
    ComplexMatrix beams = uplink.downlinkBeams(effective);
    return new Solution(channels, utility, end, effective, beams, trace.values(), trace.reason());
  }

  /** Scaled to about √(N/K) each, so that they move at the phases' pace. */
  private double[] firstAmplitudes(InitialPoint start) {
    double[] amplitudes = start.amplitudes().clone();
    Arrays.setAll(amplitudes, k -> utility.counts(k) ? amplitudes[k] : 0);
    if (Vectors.dot(amplitudes, amplitudes) == 0) {
      Arrays.fill(amplitudes, 1);
    }
    Vectors.scale(
        Math.sqrt(Math.max(1, start.angles().length) / Vectors.dot(amplitudes, amplitudes)),
        amplitudes);
    return amplitudes;
  }
}
