package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.IdleSurfaces;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementScorer;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.advisor.text.SurfaceBenefit;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.Workload;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Sampling;
import org.risplanner.task.Task;

/**
 * Finds the best positions, orientations, order, sizes and number of surfaces that a plan's rules
 * allow.
 */
public final class Optimiser {
  /** A smaller gain than this share is not worth moving a panel for. */
  private static final double WORTHWHILE = 0.002;

  /** As a mean over the realizations. */
  private static final double NOTICEABLE_USERS = 0.1;

  private static final double JUDGING_WORK = 7000;
  private static final long FRESH_SEED_OFFSET = 1_000_003;

  private Optimiser() {}

  /**
   * A stop ends the search early, with its best so far.
   *
   * @throws org.risplanner.plan.InputException naming the conflict, if the rules cannot be kept
   */
  public static Proposal optimise(Plan plan, Work work) {
    return optimise(plan, work.task());
  }

  /** The same, within a task. */
  @API(status = API.Status.INTERNAL)
  public static Proposal optimise(Plan given, Task task) {
    Plan plan = given.withoutGivenPhases();
    PlacementConstraints constraints = new PlacementConstraints(plan);
    Plan found =
        PlacementSearch.of(constraints)
            .run(InitialSurfaces.of(plan), 1, task.part(0, 0.85))
            .map(surfaces -> plan.withLayout(layout -> layout.withSurfaces(surfaces)))
            .orElse(plan);
    boolean stopped = task.stopped();
    UnaryOperator<Plan> fresh = freshRealizations(plan, found, stopped ? 0.1 : 1);
    List<Plan> sides =
        Stream.concat(Stream.of(plan, found), plan.withoutSurfaces().stream()).map(fresh).toList();
    List<Averages> solved = PairedRealizations.solve(sides, task);
    Averages old = solved.get(0);
    Averages now = solved.get(1);
    Optional<Averages> bare = solved.stream().skip(2).findFirst();
    Proposal judged =
        judged(
            plan,
            found,
            old,
            now,
            found.equals(plan) ? List.of() : Evaluator.warnings(found, task.quiet()));
    // Having no surfaces is no reason to get one that adds nothing.
    Optional<String> broken =
        plan.layout().surfaces().isEmpty() ? Optional.empty() : constraints.broken();
    Optional<ZoneChange> zones = ZoneChange.of(plan, found, task);
    List<String> notes = new ArrayList<>();
    if (!plan.equals(given)) {
      notes.add("The given phases are left aside: every figure is with phases from the solver.");
    }
    if (task.stopped()) {
      notes.add("The search was stopped early.");
      notes.add("The figures come from a shortened solve.");
    }
    boolean fewer = found.layout().surfaces().size() < plan.layout().surfaces().size();
    if (broken.isEmpty()
        && !zones
            .map(change -> change.isBetter() || (fewer && change.isAsGood()))
            .orElseGet(() -> isBetter(judged, old.outOfReach() - now.outOfReach(), fewer))) {
      notes.add(0, "Nothing better than the present plan was found.");
      zones
          .map(ZoneChange::kept)
          .or(
              () ->
                  bare.map(
                      none -> verdict(plan, plan.layout().surfaces().isEmpty() ? now : old, none)))
          .ifPresent(notes::add);
      notes.addAll(idle(plan, "Surface ", task));
      return unchanged(judged, notes);
    }
    zones
        .map(ZoneChange::made)
        .or(() -> bare.map(none -> verdict(plan, now, none)))
        .ifPresent(notes::add);
    broken.ifPresent(fault -> notes.add("The present plan breaks a rule. " + fault));
    notes.addAll(idle(found, "Proposed surface ", task));
    notes.addAll(judged.notes());
    return new Proposal(
        plan,
        found,
        judged.before(),
        judged.after(),
        judged.change(),
        notes,
        judged.servedBefore(),
        judged.servedAfter());
  }

  /** Those that are left are locked, or needed to make up the number that the rules ask for. */
  private static List<String> idle(Plan plan, String name, Task task) {
    return IdleSurfaces.in(plan, task.quiet()).stream()
        .map(
            l ->
                name
                    + (l + 1)
                    + " adds nothing beside the others. "
                    + (plan.layout().surfaces().get(l).mounting().locked()
                        ? "Unlock it, or delete it."
                        : "Allow fewer surfaces to do without it."))
        .toList();
  }

  /**
   * A fair objective counts only the users in reach, so reaching more comes before its value. A
   * plan with {@code fewer} panels need only be as good.
   */
  private static boolean isBetter(Proposal judged, double moreInReach, boolean fewer) {
    double before = judged.before().mean();
    double needed =
        fewer
            ? -IdleSurfaces.LEAST_GAIN * before
            : Math.max(judged.change().halfWidth().orElse(0), Math.max(1e-6, WORTHWHILE * before));
    return Math.abs(moreInReach) >= NOTICEABLE_USERS
        ? moreInReach > 0
        : judged.change().mean() > needed;
  }

  /**
   * Gives a plan realizations that the search never saw, as many as two such plans can afford. A
   * plan with nothing random gets just the window's figures.
   */
  private static UnaryOperator<Plan> freshRealizations(Plan before, Plan after, double effort) {
    double solves = effort * JUDGING_WORK / (Workload.millis(before) + Workload.millis(after));
    int realizations =
        before.isRandom()
            ? PlacementScorer.clamp(
                solves, 4, Math.max(4, Math.max(before.realizations(), after.realizations())))
            : 1;
    long seed = before.sampling().seed();
    return plan ->
        !plan.isRandom()
            ? plan
            : plan.withSampling(
                    old ->
                        new Sampling(
                            seed > 0 ? seed - FRESH_SEED_OFFSET : seed + FRESH_SEED_OFFSET,
                            realizations))
                .withSolver(
                    solver ->
                        solver.withStarts(
                            PlacementScorer.clamp(solves / realizations, 1, solver.starts())));
  }

  private static Proposal judged(
      Plan before,
      Plan after,
      Averages oldRealizations,
      Averages newRealizations,
      List<String> warnings) {
    double[] old = oldRealizations.objectives(1);
    double[] now = newRealizations.objectives(1);
    return new Proposal(
        before,
        after,
        Estimate.of(old),
        Estimate.of(now),
        Estimate.of(IntStream.range(0, old.length).mapToDouble(i -> now[i] - old[i]).toArray()),
        warnings,
        oldRealizations.usersServed(),
        newRealizations.usersServed());
  }

  private static String verdict(Plan plan, Averages with, Averages without) {
    int users = plan.layout().userCount();
    if (without.outOfReach() - with.outOfReach() >= NOTICEABLE_USERS) {
      return "Surfaces help here: the best that were found serve "
          + AdviceText.served(with.usersServed(), users)
          + " users, against "
          + AdviceText.served(without.usersServed(), users)
          + " with none.";
    }
    return SurfaceBenefit.of(with, Optional.of(without)).sentence("the best that were found");
  }

  private static Proposal unchanged(Proposal judged, List<String> notes) {
    return new Proposal(
        judged.original(),
        judged.original(),
        judged.before(),
        judged.before(),
        Estimate.of(0),
        notes,
        judged.servedBefore(),
        judged.servedBefore());
  }
}
