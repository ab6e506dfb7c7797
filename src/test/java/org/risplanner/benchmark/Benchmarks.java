package org.risplanner.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.task.Stopwatch;
import org.risplanner.ui.WindowBenchmark;

/** Runs the benchmarks named in the arguments, or all. docs/performance.md has the command. */
public final class Benchmarks {
  private Benchmarks() {}

  /** One benchmark, which prints its own figures. */
  private interface Benchmark {
    void run() throws Exception;
  }

  public static void main(String[] names) throws Exception {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("live", LiveBenchmark::run);
    all.put("solver", SolverBenchmark::run);
    all.put("scaling", ScalingBenchmark::run);
    all.put("site", SiteBenchmark::run);
    all.put("zones", ZoneBenchmark::run);
    all.put("network", NetworkBenchmark::run);
    all.put("large", LargeBenchmark::run);
    all.put("import", ImportBenchmark::run);
    all.put("advisor", AdvisorBenchmark::run);
    all.put("start", StartBenchmark::run);
    all.put("window", WindowBenchmark::run);
    for (String name : names[0].equals("all") ? all.keySet() : List.of(names[0].split(","))) {
      Objects.requireNonNull(all.get(name), "Choose all, or some of " + all.keySet()).run();
    }
    System.exit(0);
  }

  public static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  public static double quantile(double[] values, double share) {
    return Arrays.stream(values).sorted().toArray()[(int) (share * (values.length - 1))];
  }

  /** A point of a drag that circles the surface's home in steps of 5 cm. */
  public static Vec3 dragged(Plan plan, Item item, int step) {
    return plan.layout()
        .positionOf(item)
        .plus(new Vec3(2 * Math.sin((step + 1) / 40.0), 2 - 2 * Math.cos((step + 1) / 40.0), 0));
  }

  public static double heapMegabytes() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }

  /** The median time of so many runs of a process that must end with this status. */
  static double seconds(int runs, int status, ProcessBuilder process) throws Exception {
    double[] seconds = new double[runs];
    for (int run = 0; run < runs; run++) {
      Stopwatch watch = new Stopwatch();
      if (process
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          != status) {
        throw new IllegalStateException("Failed: " + process.command());
      }
      seconds[run] = watch.seconds();
    }
    return quantile(seconds, 0.5);
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
