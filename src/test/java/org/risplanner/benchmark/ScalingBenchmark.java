package org.risplanner.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/** Whole processes, cores, and how time and memory grow with size. */
final class ScalingBenchmark {
  private ScalingBenchmark() {}

  static void run() throws Exception {
    Path folder = Files.createTempDirectory("benchmark");
    Path plan = folder.resolve("plan.json");
    PlanFiles.write(Examples.twoSurfaces(), plan);
    Benchmarks.print(
        "1000 realizations, one start, one thread, whole process: %.2f s",
        process(5, "solve", plan, "--realizations", 1000, "--starts", 1, "--threads", 1));
    double one = process(1, "study", "distance", "--out", folder, "--threads", 1);
    double two = process(1, "study", "distance", "--out", folder, "--threads", 2);
    Benchmarks.print(
        "study distance: %.1f s on one thread, %.1f s on two, %.2f times", one, two, one / two);
    Benchmarks.delete(folder);
    for (int size : new int[] {256, 1024, 4096, 16_384, 65_536}) {
      iterations(Examples.alongTheAxis("", size, 1), size);
    }
    for (int[] chain : new int[][] {{2, 256}, {2, 1024}, {4, 1024}, {2, 2048}, {2, 4096}}) {
      iterations(
          Examples.alongTheAxis(
              "", chain[1], IntStream.range(0, chain[0]).mapToDouble(l -> 1 + 2 * l).toArray()),
          (chain[0] - 1.0) * chain[1] * chain[1]);
    }
  }

  /** The median of so many runs, in seconds. */
  static double process(int runs, Object... arguments) throws Exception {
    return Benchmarks.seconds(runs, 0, Child.of(List.of(), Main.class, arguments));
  }

  private static void iterations(Plan plan, double units) {
    Channels channels = new ChannelGenerator().channels(plan, 0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    StringBuilder line =
        new StringBuilder(
            plan.layout().surfaces().size()
                + " × "
                + plan.layout().surfaces().get(0).elements()
                + ":");
    for (Method method : List.of(Method.DUAL, Method.FP)) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      Problem problem =
          Problem.of(
              channels,
              SolverSettings.of(method).withStarts(1).withIterations(30).withTolerance(0),
              1,
              0);
      double memory =
          1
              + (threads.getCurrentThreadAllocatedBytes() - allocated)
                  / (16.0 * channels.coefficients());
      long[] marks = new long[31];
      long[] bytes = new long[31];
      int[] count = {0};
      Stopwatch watch = new Stopwatch();
      do {
        count[0] = 0;
        Beamformer.solve(
            problem,
            Task.on(1)
                .stoppedBy(
                    () -> {
                      bytes[count[0]] = threads.getCurrentThreadAllocatedBytes();
                      marks[count[0]++] = System.nanoTime();
                      return false;
                    }));
      } while (watch.seconds() < 1.5);
      double nanos =
          Benchmarks.quantile(
              IntStream.range(1, count[0]).mapToDouble(i -> marks[i] - marks[i - 1]).toArray(),
              0.5);
      line.append(
          String.format(
              Locale.ROOT,
              "  %s %.3f ms an iteration (%.1f ns a unit, %d bytes)",
              method.key(),
              nanos / 1e6,
              nanos / units,
              (bytes[count[0] - 1] - bytes[0]) / (count[0] - 1)));
      line.append(
          method == Method.DUAL
              ? String.format(Locale.ROOT, ", memory %.2f times the channels';", memory)
              : "");
    }
    Benchmarks.print("%s", line);
  }
}
