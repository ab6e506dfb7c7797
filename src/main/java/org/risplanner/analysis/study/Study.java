package org.risplanner.analysis.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.risplanner.math.Estimate;
import org.risplanner.math.RunningMeans;
import org.risplanner.plan.Limits;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/**
 * A chart that can be measured. Every curve sees the same realizations, so their differences are
 * sharper than their intervals suggest. All curves advance together, one realization at a time.
 */
public final class Study {
  public static final int DEFAULT_REALIZATIONS = 1000;

  private static final long REPORT_EVERY_NANOS = 250_000_000;

  /** The chart so far, with the share of the work that is done. */
  public record Progress(Chart chart, int done, int total) {}

  private final String name;
  private final Chart frame;
  private final List<Series> series;
  private final int mostRealizations;
  private final IntUnaryOperator threadsToUse;

  Study(
      String name,
      Chart frame,
      List<Series> series,
      int mostRealizations,
      IntUnaryOperator threadsToUse) {
    this.name = name;
    this.frame = frame;
    this.series = List.copyOf(series);
    this.mostRealizations = mostRealizations;
    this.threadsToUse = threadsToUse;
  }

  /** A study of rates. */
  static Study of(String name, String title, Chart.Axis across, List<Series> series) {
    return new Study(name, frame(title, across), series, Integer.MAX_VALUE, threads -> threads);
  }

  static Chart frame(String title, Chart.Axis across) {
    return new Chart(title, across, new Chart.Axis("Sum rate (bit/s/Hz)", false), List.of());
  }

  /** In decimal arithmetic, so that steps of 0.1 land on their values and on the end. */
  static List<Double> steps(double from, double to, double step) {
    BigDecimal first = BigDecimal.valueOf(from);
    BigDecimal each = BigDecimal.valueOf(step);
    int count =
        BigDecimal.valueOf(to).subtract(first).divide(each, 0, RoundingMode.FLOOR).intValue();
    return IntStream.rangeClosed(0, count)
        .mapToObj(i -> first.add(each.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toList();
  }

  /** Fit for a file name. */
  public String name() {
    return name;
  }

  public String title() {
    return frame.title();
  }

  /** The finished chart. {@code progress} runs on the calling thread. */
  public Chart run(int realizations, Task task, Consumer<Progress> progress) {
    int total =
        Math.multiplyExact(
            Math.min(
                mostRealizations, (int) Limits.REALIZATIONS.check("realizations", realizations)),
            series.size());
    List<RunningMeans> means =
        series.stream().map(each -> new RunningMeans(each.xs().size())).toList();
    AtomicInteger done = new AtomicInteger();
    Stopwatch watch = new Stopwatch();
    progress.accept(new Progress(chart(means), 0, total));
    task.withThreads(threadsToUse.applyAsInt(task.threads()))
        .forEach(
            total,
            (job, stop) ->
                series.get(job % series.size()).sampler().sample(job / series.size(), stop),
            values -> {
              means.get(done.getAndIncrement() % series.size()).add(values);
              if (watch.lapped(REPORT_EVERY_NANOS)) {
                progress.accept(new Progress(chart(means), done.get(), total));
              }
            });
    task.checkRunning();
    return chart(means);
  }

  private Chart chart(List<RunningMeans> means) {
    Map<String, List<Chart.Curve>> panels = new LinkedHashMap<>();
    for (int s = 0; s < series.size(); s++) {
      Series recipe = series.get(s);
      List<Estimate> estimates = means.get(s).estimates();
      panels
          .computeIfAbsent(recipe.panel(), title -> new ArrayList<>())
          .add(
              new Chart.Curve(
                  recipe.name(),
                  IntStream.range(0, estimates.size())
                      .mapToObj(i -> new Chart.Point(recipe.xs().get(i), estimates.get(i)))
                      .toList()));
    }
    return new Chart(
        frame.title(),
        frame.across(),
        frame.up(),
        panels.entrySet().stream()
            .map(panel -> new Chart.Panel(panel.getKey(), List.copyOf(panel.getValue())))
            .toList());
  }
}
