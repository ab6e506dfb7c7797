package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.search.BaseStationSearch;
import org.risplanner.advisor.search.PlateSearch;
import org.risplanner.advisor.text.SurfaceBenefit;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/**
 * Whether a plan's surfaces are worth having. Figures are the objective's, in bit/s/Hz.
 *
 * @param user the index of the user who gains most
 * @param range of what the surfaces add, over the cases of {@link UncertaintyCases}; null before it
 *     is known
 * @param remedies the plate and the moved base station; null before they are known
 */
public record Verdict(
    Side with,
    Side without,
    SurfaceBenefit benefit,
    int user,
    @Nullable Range range,
    @Nullable List<Remedy> remedies) {
  /**
   * An alternative does as well if it falls short by less than this share of what the surfaces add.
   */
  private static final double SHORTFALL = 0.2;

  /** Or by less than this share of the whole. */
  private static final double NEGLIGIBLE = 0.005;

  /** As a mean over the realizations. */
  private static final double NOTICEABLE_USERS = 0.1;

  /** The means of one way to equip the site. */
  public record Side(double objective, double served) {
    public static Side of(Averages averages) {
      return new Side(averages.objective().mean(), averages.usersServed());
    }
  }

  /** The least and the most that the surfaces add. */
  public record Range(double least, double most) {}

  /** An alternative with no surfaces that can be set. */
  public record Remedy(PlanComparison.Role role, Alternative equipment, Side result) {}

  /** The comparison with no surfaces alone; empty after a stop. */
  public static Optional<Verdict> brief(Evaluation result, Task task) {
    Plan plan = result.plan();
    Averages with = result.averages();
    Optional<Plan> bare =
        plan.withoutSurfaces()
            .map(same -> same.withSampling(sampling -> sampling.withRealizations(with.draws())));
    if (bare.isEmpty()) {
      return Optional.of(of(with, new Side(0, 0), k -> 0));
    }
    return Evaluator.evaluate(bare.get(), task.quiet(), soFar -> {})
        .map(none -> of(with, Side.of(none.averages()), none.averages()::userRate));
  }

  private static Verdict of(Averages with, Side without, IntToDoubleFunction userWithout) {
    int user =
        IntStream.range(0, with.users())
            .boxed()
            .max(Comparator.comparingDouble(k -> with.userRate(k) - userWithout.applyAsDouble(k)))
            .orElseThrow();
    return new Verdict(
        Side.of(with),
        without,
        SurfaceBenefit.of(
            with.objective().mean(),
            without.objective(),
            with.users(),
            with::userRate,
            userWithout),
        user,
        null,
        null);
  }

  /** The whole verdict, with the alternatives from a comparison; empty after a stop. */
  public static Optional<Verdict> of(Evaluation result, PlanComparison comparison, Task task) {
    return brief(result, task)
        .flatMap(verdict -> verdict.withRange(result.plan(), task))
        .map(
            verdict ->
                verdict.withRemedies(
                    comparison.entries().stream()
                        .filter(
                            entry ->
                                entry.role() == PlanComparison.Role.METAL_PLATE
                                    || entry.role() == PlanComparison.Role.MOVED_BASE_STATION)
                        .map(
                            entry ->
                                new Remedy(
                                    entry.role(),
                                    entry.equipment(),
                                    new Side(entry.objectiveValue(), entry.served())))
                        .toList()));
  }

  /** Empty after a stop. */
  public Optional<Verdict> withRange(Plan plan, Task task) {
    if (plan.layout().surfaces().isEmpty()) {
      return Optional.of(this);
    }
    boolean counting = countsUsers(plan);
    double gain = gain(plan);
    return UncertaintyCases.gains(
            plan, gain, rates -> counting ? rates.usersServed() : rates.objective(), task)
        .map(
            gains ->
                new Verdict(
                    with,
                    without,
                    benefit,
                    user,
                    new Range(gains.getMin(), gains.getMax()),
                    remedies));
  }

  /**
   * Places and solves the plate and the moved base station, as a comparison does; empty after a
   * stop.
   */
  public Optional<Verdict> withRemedies(Plan given, Task task) {
    Plan plan = given.withSampling(sampling -> sampling.withRealizations(given.realizations()));
    List<Remedy> found = new ArrayList<>();
    BiConsumer<PlanComparison.Role, Plan> measure =
        (role, other) ->
            Evaluator.evaluate(other, task.quiet(), soFar -> {})
                .ifPresent(
                    result ->
                        found.add(
                            new Remedy(
                                role,
                                Alternative.of(role.name(), other),
                                Side.of(result.averages()))));
    if (PlanComparison.hasOtherRemedies(plan) && !plan.layout().surfaces().isEmpty()) {
      PlateSearch.best(plan, task)
          .ifPresent(plates -> measure.accept(PlanComparison.Role.METAL_PLATE, plates));
      BaseStationSearch.moved(plan, task)
          .ifPresent(moved -> measure.accept(PlanComparison.Role.MOVED_BASE_STATION, moved));
    }
    return task.stopped() ? Optional.empty() : Optional.of(withRemedies(found));
  }

  private Verdict withRemedies(List<Remedy> found) {
    return new Verdict(with, without, benefit, user, range, List.copyOf(found));
  }

  /**
   * A fair objective counts only the users in reach, so where their number differs, that is the
   * gain.
   */
  public boolean countsUsers(Plan plan) {
    return plan.solver().objective() != Objective.SUM_RATE
        && Math.abs(with.served() - without.served()) >= NOTICEABLE_USERS;
  }

  public double gain(Plan plan) {
    return countsUsers(plan)
        ? with.served() - without.served()
        : with.objective() - without.objective();
  }

  public boolean doesAsWell(Remedy remedy, Plan plan) {
    double moreServed =
        plan.solver().objective() == Objective.SUM_RATE
            ? 0
            : remedy.result().served() - with.served();
    return Math.abs(moreServed) >= NOTICEABLE_USERS
        ? moreServed > 0
        : remedy.result().objective()
            >= with.objective()
                - Math.max(
                    SHORTFALL * (with.objective() - without.objective()),
                    NEGLIGIBLE * with.objective());
  }
}
