package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risplanner.analysis.Batch;
import org.risplanner.beamforming.Cancellation;
import org.risplanner.beamforming.Rates;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.Surface;

/** Finds the best places, aims, order, sizes and number of surfaces that a plan's rules allow. */
public final class Optimiser {
  /** A smaller gain than this share is not worth moving a panel for. */
  private static final double WORTHWHILE = 0.002;

  private static final double JUDGING_WORK = 7000;
  private static final long FRESH_SEED_OFFSET = 1_000_003;

  private Optimiser() {}

  /**
   * A stop ends the search early, with its best so far.
   *
   * @throws InputException naming the conflict, if the rules cannot be kept
   */
  public static Proposal optimise(Plan plan, Work work) {
    Constraints constraints = new Constraints(plan);
    Plan found =
        Search.of(constraints)
            .run(Lineups.of(plan), 1, work.part(0, 0.85))
            .map(surfaces -> plan.withLayout(layout -> layout.withSurfaces(surfaces)))
            .orElse(plan);
    boolean stopped = work.stopped();
    UnaryOperator<Plan> fresh = freshDraws(plan, found, stopped ? 0.1 : 1);
    List<String> warnings = new ArrayList<>();
    List<Rates> old = solve(fresh.apply(plan), work.threads(), new ArrayList<>());
    List<Rates> now =
        found.equals(plan) ? old : solve(fresh.apply(found), work.threads(), warnings);
    Optional<List<Rates>> bare =
        plan.withoutSurfaces()
            .map(none -> solve(fresh.apply(none), work.threads(), new ArrayList<>()));
    Proposal judged = judged(plan, found, old, now, warnings);
    Optional<String> broken = constraints.broken();
    List<String> notes = new ArrayList<>();
    if (stopped) {
      notes.add("The search was stopped early.");
    }
    if (broken.isEmpty()
        && judged.change().mean()
            <= Math.max(
                judged.change().halfWidth().orElse(0),
                Math.max(1e-6, WORTHWHILE * judged.before().mean()))) {
      notes.add(0, "Nothing better than the present plan was found.");
      bare.ifPresent(
          none -> notes.add(verdict(plan, plan.layout().surfaces().isEmpty() ? now : old, none)));
      return new Proposal(plan, plan, judged.before(), judged.before(), Estimate.of(0), notes);
    }
    bare.ifPresent(none -> notes.add(verdict(plan, now, none)));
    broken.ifPresent(fault -> notes.add("The present plan breaks a rule. " + fault));
    List<Surface> surfaces = found.layout().surfaces();
    IntStream.range(0, surfaces.size())
        .filter(
            l ->
                Constraints.resizes(surfaces.get(l))
                    && surfaces.get(l).elements() <= 0.02 * found.layout().totalElements())
        .forEach(
            l ->
                notes.add(
                    "Proposed surface "
                        + (l + 1)
                        + " is left with only "
                        + Words.count(surfaces.get(l).elements(), "element")
                        + ". Allow fewer surfaces to see whether it is needed."));
    notes.addAll(judged.notes());
    return new Proposal(plan, found, judged.before(), judged.after(), judged.change(), notes);
  }

  /**
   * Gives a plan draws that the search never saw, as many as two such plans can afford. A plan with
   * nothing random gets just the window's figures.
   */
  private static UnaryOperator<Plan> freshDraws(Plan before, Plan after, double effort) {
    double solves = effort * JUDGING_WORK / (Scorer.cost(before) + Scorer.cost(after));
    int draws =
        before.isRandom()
            ? Scorer.clamp(
                solves, 4, Math.max(4, Math.max(before.realizations(), after.realizations())))
            : 1;
    long seed = before.sampling().seed();
    return plan ->
        !plan.isRandom()
            ? plan
            : plan.withSampling(
                    old ->
                        new Sampling(
                            seed > 0 ? seed - FRESH_SEED_OFFSET : seed + FRESH_SEED_OFFSET, draws))
                .withSolver(
                    solver -> solver.withStarts(Scorer.clamp(solves / draws, 1, solver.starts())));
  }

  private static Proposal judged(
      Plan before, Plan after, List<Rates> oldDraws, List<Rates> newDraws, List<String> warnings) {
    double[] old = Goal.objectives(oldDraws);
    double[] now = Goal.objectives(newDraws);
    return new Proposal(
        before,
        after,
        Estimate.of(old),
        Estimate.of(now),
        Estimate.of(IntStream.range(0, old.length).mapToDouble(i -> now[i] - old[i]).toArray()),
        warnings);
  }

  private static String verdict(Plan plan, List<Rates> with, List<Rates> without) {
    return SurfaceBenefit.of(
            Estimate.of(Goal.objectives(with)).mean(),
            Estimate.of(Goal.objectives(without)).mean(),
            plan.layout().userCount(),
            k -> Goal.userRate(with, k),
            k -> Goal.userRate(without, k))
        .sentence("the best that were found");
  }

  private static List<Rates> solve(Plan plan, int threads, List<String> warnings) {
    List<Rates> draws = new ArrayList<>();
    warnings.addAll(
        Batch.of(plan)
            .solve(
                threads, Cancellation.NEVER, solution -> draws.add(solution.rates()), soFar -> {})
            .orElseThrow()
            .first()
            .warnings());
    return draws;
  }

  /**
   * The best single surface with as many elements as the plan has in all, whatever is locked; empty
   * if stopped.
   */
  static Optional<Plan> bestSingle(Plan plan, Work work) {
    Surface largest =
        plan.layout().surfaces().stream()
            .max(Comparator.comparingInt(Surface::elements))
            .orElseThrow();
    Surface whole =
        largest
            .withElements(Math.min(Limits.MOST_ELEMENTS, plan.layout().totalElements()))
            .withMounting(largest.mounting().withLocked(false).withRegion(null));
    return Search.of(new Constraints(plan))
        .run(List.of(List.of(whole)), 0.12, work)
        .filter(surfaces -> !work.stopped())
        .map(surfaces -> plan.withLayout(layout -> layout.withSurfaces(surfaces)));
  }
}
