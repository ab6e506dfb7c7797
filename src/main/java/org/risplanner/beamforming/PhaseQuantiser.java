package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.risplanner.channel.Channels;
import org.risplanner.task.Task;

/** Turns a solution with continuous phases into one that the hardware can take. */
interface PhaseQuantiser {
  Solution refine(Solution continuous, Task task);

  /** Rounds the phases, and lets a solver that keeps to the states go on from there. */
  static PhaseQuantiser continuingWith(Solver discrete, Channels channels) {
    return (continuous, task) -> {
      Solution end =
          discrete.solve(round(InitialPoint.from(continuous, channels, 0), channels), task);
      return end.reachedBy(
          DoubleStream.concat(Arrays.stream(continuous.trace()), Arrays.stream(end.trace()))
              .toArray(),
          end.stopReason());
    };
  }

  /** Every discrete surface's phases at their nearest states. */
  static InitialPoint round(InitialPoint point, Channels channels) {
    int[] offsets = CascadedChannel.offsets(channels);
    double[] angles = point.angles().clone();
    for (int l = 0; l < channels.surfaces(); l++) {
      for (int n = offsets[l]; channels.phaseBits(l) > 0 && n < offsets[l + 1]; n++) {
        angles[n] = nearestState(angles[n], channels.phaseBits(l));
      }
    }
    return new InitialPoint(angles, point.amplitudes());
  }

  static double nearestState(double angle, int bits) {
    int states = 1 << bits;
    double step = 2 * Math.PI / states;
    return Math.floorMod(Math.round(angle / step), states) * step;
  }
}
