package org.risplanner.advisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.advisor.search.InitialSurfaces;
import org.risplanner.advisor.search.PlacementScorer;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.advisor.text.SurfaceBenefit;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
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
    Plan searched =
        PlacementSearch.of(constraints, task)
            .run(InitialSurfaces.of(plan), 1, task.part(0, 0.85))
            .map(surfaces -> plan.withLayout(layout -> layout.withSurfaces(surfaces)))
            .orElse(plan);
    IdleSurfaces idle = new IdleSurfaces(constraints, freshRealizations(plan, searched, 0.3), task);
    // Having no surfaces is no reason to get one that adds nothing.
    Optional<String> broken =
        plan.layout().surfaces().isEmpty() ? Optional.empty() : constraints.broken();
    UnaryOperator<Plan> fresh = freshRealizations(plan, searched, task.stopped() ? 0.1 : 1);
    Trial trial = Trial.of(plan, idle.removedFrom(searched), fresh, task);
    boolean changes = broken.isPresent() || trial.isBetter();
    if (!changes && !idle.removedFrom(plan).equals(plan)) {
      trial = Trial.of(plan, idle.removedFrom(plan), fresh, task);
      changes = true;
    }
    List<String> notes = new ArrayList<>();
    if (!changes) {
      notes.add("Nothing better than the present plan was found.");
    }
    if (!plan.equals(given)) {
      notes.add("The given phases are left aside: every figure is with phases from the solver.");
    }
    if (task.stopped()) {
      notes.add("The search was stopped early.");
      notes.add("The figures come from a shortened solve.");
    }
    trial.verdict(changes).ifPresent(notes::add);
    RateChange rates = trial.rates();
    double served = rates.old().usersServed();
    if (!changes) {
      trial.tooSmall().ifPresent(notes::add);
      notes.addAll(idle.notes(plan, "Surface"));
      return new Proposal(
          plan, plan, rates.before(), rates.before(), Estimate.of(0), notes, served, served);
    }
    broken.ifPresent(fault -> notes.add("The present plan breaks a rule. " + fault));
    notes.addAll(idle.notes(trial.found(), "Proposed surface"));
    notes.addAll(
        trial.found().equals(plan) ? List.of() : Evaluator.warnings(trial.found(), task.quiet()));
    return new Proposal(
        plan,
        trial.found(),
        rates.before(),
        rates.after(),
        rates.change(),
        notes,
        served,
        rates.now().usersServed());
  }

  /**
   * A plan that was found against the present one, and against {@code bare}, which has no surfaces.
   */
  private record Trial(
      Plan plan,
      Plan found,
      RateChange rates,
      Optional<Averages> bare,
      Optional<ZoneChange> zones) {
    static Trial of(Plan plan, Plan found, UnaryOperator<Plan> fresh, Task task) {
      List<Plan> sides =
          Stream.concat(Stream.of(plan, found), plan.withoutSurfaces().stream())
              .map(fresh)
              .toList();
      List<Averages> solved = PairedRealizations.solve(sides, task);
      return new Trial(
          plan,
          found,
          new RateChange(solved.get(0), solved.get(1)),
          solved.stream().skip(2).findFirst(),
          ZoneChange.of(plan, found, task));
    }

    /** For a network that still fails with no surfaces, what those that were found would give. */
    Optional<String> tooSmall() {
      return zones
          .filter(
              change ->
                  plan.layout().baseStations().size() > 1
                      && plan.layout().surfaces().isEmpty()
                      && !found.equals(plan)
                      && !change.before().passes())
          .map(
              change ->
                  "The best that was found, "
                      + found.layout().totalElements()
                      + " elements on "
                      + AdviceText.count(found.layout().surfaces().size(), "panel")
                      + ", covers "
                      + AdviceText.percent(change.after().share())
                      + ". Allow more elements or surfaces.");
    }

    /** A plan with fewer panels need only be as good. */
    boolean isBetter() {
      boolean fewer = found.layout().surfaces().size() < plan.layout().surfaces().size();
      double before = rates.before().mean();
      double needed =
          fewer
              ? -PlacementSearch.LEAST_PANEL_GAIN * before
              : Math.max(rates.change().halfWidth().orElse(0), Math.max(1e-6, WORTHWHILE * before));
      return zones
          .map(change -> change.isBetter() || (fewer && change.isAsGood()))
          .orElseGet(() -> rates.exceeds(needed));
    }

    /**
     * On what surfaces add: those that were found if they are {@code taken}, or else the present
     * ones.
     */
    Optional<String> verdict(boolean taken) {
      Averages with = taken || plan.layout().surfaces().isEmpty() ? rates.now() : rates.old();
      return zones
          .map(change -> taken ? change.made() : change.kept())
          .or(() -> bare.map(none -> Optimiser.verdict(plan, with, none)));
    }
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

  private static String verdict(Plan plan, Averages with, Averages without) {
    int users = plan.layout().userCount();
    if (without.outOfReach() - with.outOfReach() >= Confidence.noticeableUsers(with.draws())) {
      return "Surfaces help here: the best that were found serve "
          + AdviceText.served(with.usersServed(), users)
          + " users, against "
          + AdviceText.served(without.usersServed(), users)
          + " with none.";
    }
    return SurfaceBenefit.of(plan, with, Optional.of(without)).sentence("the best that were found");
  }
}
