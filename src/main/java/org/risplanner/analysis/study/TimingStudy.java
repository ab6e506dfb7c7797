package org.risplanner.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** The article's table of costs, measured: the time of one iteration against the surfaces' size. */
final class TimingStudy {
  /** More would add time and no insight. They run on one thread, or they would slow each other. */
  private static final int MOST_REALIZATIONS = 20;

  private static final int ITERATIONS = 3;
  private static final long LEAST_NANOS = 5_000_000;

  private TimingStudy() {}

  static Study of(long seed) {
    List<Series> series = new ArrayList<>();
    for (double[] places : new double[][] {{1}, {1, 9}}) {
      for (Method method : List.of(Method.DUAL, Method.FP, Method.ADMM, Method.SDR)) {
        int most = method == Method.SDR ? 64 : places.length == 1 ? Limits.MOST_ELEMENTS : 1024;
        int factor = method == Method.SDR ? 2 : 4;
        List<Double> sizes =
            IntStream.iterate(16, size -> size <= most, size -> size * factor)
                .mapToObj(size -> (double) size)
                .toList();
        series.add(
            new Series(
                places.length == 1 ? "One surface" : "Two surfaces in a chain",
                Studies.label(method),
                sizes,
                (realization, task) ->
                    sizes.stream()
                        .mapToDouble(
                            size ->
                                millisPerIteration(
                                    Studies.plan(seed, size.intValue(), places),
                                    method,
                                    realization,
                                    task))
                        .toArray()));
      }
    }
    return new Study(
        "timing",
        new Chart(
            "Solver time against elements",
            new Chart.Axis("Elements on each surface", true),
            new Chart.Axis("Time per iteration (ms)", true),
            List.of()),
        series,
        MOST_REALIZATIONS,
        threads -> 1);
  }

  /** The fastest of several short solves, so that compilation and collection leave no mark. */
  private static double millisPerIteration(Plan plan, Method method, int realization, Task task) {
    Channels channels = new ChannelGenerator().channels(plan, realization);
    int iterations = method == Method.DUAL ? 10 * ITERATIONS : ITERATIONS;
    Problem problem =
        Problem.of(
            channels,
            SolverSettings.of(method).withStarts(1).withIterations(iterations).withTolerance(0),
            plan.sampling().seed(),
            realization);
    double best = Double.POSITIVE_INFINITY;
    long end = System.nanoTime() + (realization == 0 ? 40 : 1) * LEAST_NANOS;
    do {
      long start = System.nanoTime();
      int taken = Beamformer.solve(problem, task).iterations();
      best = Math.min(best, (System.nanoTime() - start) / 1e6 / Math.max(1, taken));
    } while (System.nanoTime() < end && !task.stopped());
    return best;
  }
}
