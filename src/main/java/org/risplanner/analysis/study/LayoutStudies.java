package org.risplanner.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;

/**
 * The studies that share 60 elements in different ways, all with the fast solver. Each shows the
 * chain as the article states it, and with the extra gain at which the article's trends appear.
 */
final class LayoutStudies {
  private static final int TOTAL = 60;
  private static final double EXTRA_GAIN_DB = 45;

  /** Where the article puts one to six surfaces along x. */
  private static final double[][] PLACES = {
    {1}, {1, 9}, {1, 5, 9}, {1, 3, 6, 9}, {1, 3, 5, 7, 9}, {0, 2, 4, 6, 8, 10}
  };

  private final long seed;

  LayoutStudies(long seed) {
    this.seed = seed;
  }

  private Plan equal(double... xs) {
    return Studies.plan(seed, TOTAL / xs.length, xs);
  }

  private static Plan usersAt(double x, Plan plan) {
    return plan.withLayout(layout -> Edits.move(layout, Item.cluster(0), new Vec3(x, 0, 0)));
  }

  private static List<Series> chains(String panel, List<Double> xs, DoubleFunction<Plan> planAt) {
    return new ArrayList<>(
        List.of(
            Series.ofRates(panel, "Chain, as stated", xs, planAt),
            Series.ofRates(
                panel,
                "Chain with 45 dB extra per hop",
                xs,
                x ->
                    planAt
                        .apply(x)
                        .withRadio(radio -> radio.withInterSurfaceGainDb(EXTRA_GAIN_DB)))));
  }

  private static List<Series> withBaselines(
      List<Double> xs,
      DoubleFunction<Plan> pair,
      List<String> places,
      BiFunction<Double, Integer, Plan> single) {
    List<Series> series = chains("", xs, pair);
    series.add(
        Series.ofRates(
            "", "Single bounce", xs, x -> pair.apply(x).withLinks(LinkSet.SINGLE_BOUNCE)));
    IntStream.range(0, places.size())
        .forEach(
            i ->
                series.add(
                    Series.ofRates(
                        "", "One surface at x = " + places.get(i), xs, x -> single.apply(x, i))));
    return series;
  }

  Study split() {
    return Study.of(
        "split",
        "Splitting 60 elements between two surfaces",
        new Chart.Axis("Elements on surface 1", false),
        withBaselines(
            Study.steps(5, 55, 5),
            first ->
                equal(1, 9)
                    .withLayout(layout -> Allocation.setElements(layout, 0, (int) first, true)),
            List.of("1 m", "5 m", "9 m"),
            (first, i) -> equal(1 + 4 * i)));
  }

  Study distance() {
    return Study.of(
        "distance",
        "Sum rate against the users' distance, 60 elements",
        new Chart.Axis("Distance D to the users' centre (m)", false),
        withBaselines(
            Study.steps(10, 50, 5),
            d -> usersAt(d, equal(1, d - 1)),
            List.of("1 m", "D/2", "D − 1 m"),
            (d, i) -> usersAt(d, equal(1 + i * (d - 2) / 2))));
  }

  /** The article does not give D for this figure; its surfaces mirror each other about 10 m. */
  Study placement() {
    return Study.of(
        "placement",
        "Two surfaces moving towards each other, 60 elements, users at 20 m",
        new Chart.Axis("x of surface 1 (m); surface 2 is at 20 m − x", false),
        withBaselines(
            Study.steps(2, 9, 1),
            x -> usersAt(20, equal(x, 20 - x)),
            List.of("2 m", "10 m", "18 m"),
            (x, i) -> usersAt(20, equal(2 + 8 * i))));
  }

  Study surfaces() {
    List<Series> series = new ArrayList<>();
    for (Method method : List.of(Method.DUAL, Method.FP)) {
      series.addAll(
          chains(
              Studies.label(method),
              Study.steps(1, PLACES.length, 1),
              count ->
                  equal(PLACES[(int) count - 1]).withSolver(solver -> solver.withMethod(method))));
    }
    return Study.of(
        "surfaces",
        "Sharing 60 elements among L surfaces",
        new Chart.Axis("Surfaces L", false),
        series);
  }
}
