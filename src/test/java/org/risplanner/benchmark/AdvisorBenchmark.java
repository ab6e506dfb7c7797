package org.risplanner.benchmark;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.advisor.Optimiser;
import org.risplanner.advisor.OptimiserTest;
import org.risplanner.advisor.search.PlacementMap;
import org.risplanner.analysis.Evaluator;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/** The advisor on every example, and from random starts in the Z-shaped corridor. */
final class AdvisorBenchmark {
  private AdvisorBenchmark() {}

  static void run() {
    int threads = Runtime.getRuntime().availableProcessors();
    ToDoubleFunction<Plan> rate =
        plan -> Evaluator.evaluate(plan, threads).averages().sumRate().mean();
    for (String name : Examples.names()) {
      Plan plan = Examples.named(name);
      Stopwatch map = new Stopwatch();
      double[] first = {0};
      PlacementMap.measure(
          plan,
          0,
          Task.on(threads).stoppedBy(() -> first[0] > 0),
          pass -> first[0] = map.seconds());
      Stopwatch watch = new Stopwatch();
      Plan best = Optimiser.optimise(plan, Task.on(threads)).plan();
      double seconds = watch.seconds();
      Benchmarks.print(
          "%s: first map %.2f s, optimised in %.1f s, from %.2f to %.2f bit/s/Hz",
          name, first[0], seconds, rate.applyAsDouble(plan), rate.applyAsDouble(best));
    }
    double[] rates =
        IntStream.range(0, 20)
            .mapToObj(OptimiserTest::scrambledCorridor)
            .mapToDouble(
                plan -> rate.applyAsDouble(Optimiser.optimise(plan, Task.on(threads)).plan()))
            .sorted()
            .toArray();
    Benchmarks.print(
        "z-corridor from 20 random starts: %.2f to %.2f bit/s/Hz", rates[0], rates[19]);
  }
}
