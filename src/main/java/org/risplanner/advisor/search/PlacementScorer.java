package org.risplanner.advisor.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.risplanner.analysis.Fidelity;
import org.risplanner.analysis.Workload;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Control;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Method;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/** Scores surfaces in a plan with the fast solver, always on the same realizations. */
public final class PlacementScorer {
  /** The mean size of a panel with grouped elements. */
  private static final int GROUPED = 40;

  /**
   * The same under the multipath model. A few large cells can fit their phases to several paths at
   * once, which the real panel cannot, so it takes more of them to keep its gain true.
   */
  private static final int GROUPED_FOR_MULTIPATH = 128;

  /**
   * Large cells cannot shape a beam for a zone. They are aimed at each point instead, and lose
   * about what a spread beam would.
   */
  static final double SPREAD_LOSS_DB = 6;

  private static final int MOST_REALIZATIONS = 48;
  private static final int MOST_SUBCARRIERS = 3;

  /**
   * Below this share of the carrier there is little beam squint, so that one subcarrier stands for
   * all under a fixed setting.
   */
  private static final double WIDE_BAND = 0.01;

  private final Plan plan;
  private final Fidelity fidelity;
  private final SearchObjective objective;
  private final boolean grouped;
  private final Map<List<Surface>, Double> known = new HashMap<>();

  private PlacementScorer(
      Plan plan, Fidelity fidelity, SearchObjective objective, boolean grouped) {
    this.plan = fidelity.applyTo(plan);
    this.fidelity = fidelity;
    this.objective = objective;
    this.grouped = grouped;
  }

  /**
   * With as many realizations and starts as about so much work pays for in each score of surfaces
   * like these.
   */
  public static PlacementScorer affording(
      double work, Plan plan, List<Surface> typical, SearchObjective objective, boolean grouped) {
    Plan fast = plan.withSolver(solver -> solver.withMethod(Method.DUAL));
    Radio radio = plan.radio();
    Fidelity brief =
        Fidelity.of(fast)
            .withIterations(Math.min(300, fast.solver().iterations()), 1e-5)
            .atMostSubcarriers(
                plan.solver().control() == Control.PER_DRAW
                        || radio.bandwidthHz() > WIDE_BAND * radio.frequencyHz()
                    ? MOST_SUBCARRIERS
                    : 1);
    if (objective.readsZones(plan)) {
      return new PlacementScorer(
          fast, SearchObjective.trial(brief.withStarts(1), 1), objective, grouped);
    }
    double solves =
        work
            / Workload.millis(
                new PlacementScorer(fast, brief, objective, grouped).planWith(typical));
    boolean random = fast.isRandom();
    // With several users, optima differ in who is served, and only further starts find the best.
    int starts =
        plan.layout().userCount() == 1 ? 1 : clamp(solves / (random ? 6 : 1), 1, random ? 3 : 4);
    int realizations = random ? clamp(solves / starts, 2, MOST_REALIZATIONS) : 1;
    return new PlacementScorer(
        fast, SearchObjective.trial(brief.withStarts(starts), realizations), objective, grouped);
  }

  public static int clamp(double value, int least, int most) {
    return (int) Math.max(least, Math.min(most, value));
  }

  /** The work of one score. */
  double cost(List<Surface> surfaces) {
    return objective.readsZones(plan)
        ? Workload.zoneMillis(planWith(surfaces))
        : Workload.millis(planWith(surfaces)) * fidelity.realizations() * fidelity.starts();
  }

  public PlacementScorer seeking(SearchObjective other) {
    return new PlacementScorer(plan, fidelity, other, grouped);
  }

  /** On any thread. */
  public double score(List<Surface> surfaces, Task stop) {
    return objective.value(planWith(surfaces), fidelity, stop.withOwnCache());
  }

  /** In order; after a stop, only those that were scored. */
  public List<ScoredPlacement> scoreAll(List<List<Surface>> choices, Task task) {
    List<List<Surface>> fresh =
        choices.stream().distinct().filter(choice -> !known.containsKey(choice)).toList();
    if (!fresh.isEmpty()) {
      Task fitting =
          task.withThreads(Workload.threadsThatFit(planWith(fresh.get(0)), task.threads()));
      List<Double> scores = fitting.map(fresh, this::score);
      IntStream.range(0, scores.size()).forEach(i -> known.put(fresh.get(i), scores.get(i)));
    }
    return choices.stream()
        .filter(known::containsKey)
        .map(choice -> new ScoredPlacement(choice, Objects.requireNonNull(known.get(choice))))
        .toList();
  }

  /** How many different choices have been scored. */
  int count() {
    return known.size();
  }

  private Plan planWith(List<Surface> surfaces) {
    double factor =
        Math.max(
            1,
            surfaces.stream().mapToInt(Surface::elements).average().orElse(0)
                / (plan.model().isTraced() ? GROUPED_FOR_MULTIPATH : GROUPED));
    boolean aimed =
        grouped && objective.readsZones(plan) && plan.solver().control() != Control.PER_DRAW;
    return plan.withSolver(solver -> aimed ? solver.withControl(Control.PER_DRAW) : solver)
        .withLayout(
            layout ->
                layout.withSurfaces(
                    grouped
                        ? surfaces.stream()
                            .map(surface -> grouped(surface, factor, aimed ? SPREAD_LOSS_DB : 0))
                            .toList()
                        : surfaces));
  }

  /**
   * Fewer and larger cells over the same area. An aimed panel's gain depends on its area alone, so
   * this keeps the gain at a small part of the cost. Discrete phases become their mean loss.
   */
  private Surface grouped(Surface surface, double factor, double extraLossDb) {
    Grid grid = surface.grid();
    Grid coarse =
        factor == 1
            ? grid
            : Grid.of(
                clamp(Math.rint(grid.columns() / Math.sqrt(factor)), 1, grid.columns()),
                clamp(Math.rint(grid.usedRows() / Math.sqrt(factor)), 1, grid.usedRows()));
    double scale = Math.sqrt((double) grid.elements() / coarse.elements());
    Pitch pitch = plan.pitchOf(surface);
    return surface
        .withGrid(coarse)
        .withHardware(
            new Hardware(
                new Pitch(
                    Limits.PITCH.clamp(scale * pitch.horizontal()),
                    Limits.PITCH.clamp(scale * pitch.vertical())),
                Limits.LOSS.clamp(
                    extraLossDb
                        - Decibels.of(RouteEstimator.efficiency(surface.hardware(), plan.radio()))),
                0));
  }
}
