package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Control;
import org.risplanner.plan.Link;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/** Finds the best precoder on each subcarrier while the surfaces keep one setting. */
final class PrecoderSolver {
  private PrecoderSolver() {}

  /**
   * The elements' settings lie end to end in {@code angles}. {@code amplitudes}, for each
   * subcarrier in turn, are the start if given.
   */
  static Solution solve(
      Channels channels,
      double[] angles,
      double @Nullable [] amplitudes,
      SolverSettings given,
      long key,
      Task task) {
    SolverSettings settings =
        given.method() == Method.DUAL
            ? given
            : given.withMethod(Method.DUAL).withStarts(given.starts());
    List<ComplexMatrix> effective =
        channels.subcarriers().stream()
            .map(each -> CascadedChannel.effective(each, angles))
            .toList();
    List<Channels> band = effective.stream().map(h -> direct(channels, h).build()).toList();
    boolean wide = band.size() > 1;
    Channels carrier =
        wide
            ? direct(channels, CascadedChannel.effective(channels, angles))
                .subcarriers(band)
                .build()
            : band.get(0);
    JointSolver solver = new JointSolver(List.of(carrier), settings, false);
    JointSolver.Result best =
        solver.solve(
            amplitudes != null ? amplitudes : firstAmplitudes(solver, band, settings, key, task),
            task);
    int users = channels.users();
    List<ComplexMatrix> beams = new ArrayList<>();
    DualUplink uplink = new DualUplink(channels, solver.utility());
    for (int c = 0; c < band.size(); c++) {
      uplink.setAmplitudes(Arrays.copyOfRange(best.point(), c * users, (c + 1) * users));
      beams.add(uplink.downlinkBeams(effective.get(c)));
    }
    double[] middle =
        Arrays.copyOfRange(best.point(), band.size() / 2 * users, (band.size() / 2 + 1) * users);
    uplink.setAmplitudes(middle);
    return new Solution(
        channels,
        solver.utility(),
        new InitialPoint(angles, middle),
        wide
            ? uplink.downlinkBeams(
                Objects.requireNonNull(carrier.link(Link.BASE_STATION, Link.USERS)))
            : beams.get(0),
        effective,
        beams,
        best.trace(),
        best.reason());
  }

  /**
   * Under the sum rate, optima differ in who is served, so each subcarrier gets the starts of the
   * plain solver.
   */
  private static double[] firstAmplitudes(
      JointSolver solver, List<Channels> band, SolverSettings settings, long key, Task task) {
    int users = band.get(0).users();
    double[] equal = solver.point(InitialPoint.random(band.get(0), key, 0));
    if (settings.objective() != Objective.SUM_RATE || users == 1) {
      return equal;
    }
    SolverSettings plain =
        settings.withControl(Control.PER_DRAW).withThroughput(Throughput.SHANNON);
    double[] found = new double[equal.length];
    for (int c = 0; c < band.size(); c++) {
      double[] own = new Beamformer(band.get(c), plain, key, c).solve(task).amplitudes();
      double length = Math.sqrt(Vectors.dot(own, own));
      for (int k = 0; k < users; k++) {
        found[c * users + k] = own[k] / length;
      }
    }
    if (settings.throughput() == Throughput.SHANNON) {
      return found;
    }
    // Above the cap, power is better spent on users whom Shannon's optimum leaves out.
    JointSolver.Result fromEqual = solver.solve(equal, task);
    JointSolver.Result fromShannon = solver.solve(found, task);
    return (fromEqual.value() > fromShannon.value() ? fromEqual : fromShannon).point();
  }

  /** With the surfaces folded into the direct link. */
  private static Channels.Builder direct(Channels channels, ComplexMatrix effective) {
    Channels.Builder builder =
        Channels.builder(channels.antennas(), channels.users())
            .powers(channels.powerWatts(), channels.noiseWatts())
            .link(new Link(Link.BASE_STATION, Link.USERS), effective);
    IntStream.range(0, channels.users()).forEach(k -> builder.weight(k, channels.weight(k)));
    return builder;
  }
}
