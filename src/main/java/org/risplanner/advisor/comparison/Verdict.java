package org.risplanner.advisor.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.SurfaceBenefit;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.sensitivity.UncertaintyCases;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/**
 * Whether a plan's surfaces are worth having. Its zones decide that, if it has any. Figures are the
 * objective's, in bit/s/Hz.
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
  public record Side(double objective, double served, ZoneCheck zones) {
    static Side of(Simulation simulation, Task task) {
      Averages averages = simulation.averages(task);
      return new Side(averages.objective().mean(), averages.usersServed(), simulation.zones(task));
    }
  }

  /** The least and the most that the surfaces add. */
  public record Range(double least, double most) {}

  /** An alternative with no surfaces that can be set. */
  public record Remedy(PlanComparison.Role role, Alternative equipment, Side result) {}

  /** The comparison with no surfaces alone. */
  public static Verdict brief(Plan plan, Task task) {
    Averages with = Simulation.of(plan).averages(task.quiet());
    Optional<Averages> without = Simulation.of(plan).withoutSurfaces(task.quiet());
    int user =
        IntStream.range(0, with.users())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    k -> with.userRate(k) - without.map(none -> none.userRate(k)).orElse(0.0)))
            .orElseThrow();
    return new Verdict(
        Side.of(Simulation.of(plan), task.quiet()),
        new Side(
            without.map(none -> none.objective().mean()).orElse(0.0),
            without.map(Averages::usersServed).orElse(0.0),
            Simulation.of(plan).zonesWithoutSurfaces(task.quiet())),
        SurfaceBenefit.of(with, without),
        user,
        null,
        null);
  }

  /** The whole verdict. */
  public static Verdict of(Plan plan, Task task) {
    return brief(plan, task).withRange(plan, task).withRemedies(plan, task);
  }

  public Verdict withRange(Plan plan, Task task) {
    if (plan.layout().surfaces().isEmpty()) {
      return this;
    }
    UncertaintyCases.Measure measure =
        plan.layout().hasRequirements()
            ? UncertaintyCases.ZONE_SHARE
            : UncertaintyCases.ofRates(
                countsUsers(plan) ? Averages::usersServed : rates -> rates.objective().mean());
    DoubleSummaryStatistics gains =
        task.cached(
            () -> UncertaintyCases.gains(plan, gain(plan), measure, task.withOwnCache()),
            Range.class,
            plan.withoutAttachments());
    return new Verdict(
        with, without, benefit, user, new Range(gains.getMin(), gains.getMax()), remedies);
  }

  /** With the plates and the moved base station that a comparison has. */
  public Verdict withRemedies(Plan plan, Task task) {
    List<Remedy> found = new ArrayList<>();
    if (!plan.layout().surfaces().isEmpty()) {
      PlanComparison.remedies(plan, task.quiet())
          .forEach(
              (role, equipment) ->
                  found.add(
                      new Remedy(
                          role,
                          equipment,
                          Side.of(
                              Simulation.of(plan).with(equipment.applyTo(plan)), task.quiet()))));
    }
    return new Verdict(with, without, benefit, user, range, List.copyOf(found));
  }

  /**
   * A fair objective counts only the users in reach, so where their number differs, that is the
   * gain.
   */
  public boolean countsUsers(Plan plan) {
    return plan.solver().objective().isFair()
        && Math.abs(with.served() - without.served()) >= NOTICEABLE_USERS;
  }

  /** In the share of the zones' area, if there are zones. */
  public double gain(Plan plan) {
    return plan.layout().hasRequirements()
        ? with.zones().share() - without.zones().share()
        : countsUsers(plan)
            ? with.served() - without.served()
            : with.objective() - without.objective();
  }

  public boolean doesAsWell(Remedy remedy, Plan plan) {
    if (plan.layout().hasRequirements()) {
      return remedy.result().zones().passes()
          || !with.zones().isBetterThan(remedy.result().zones());
    }
    double moreServed =
        !plan.solver().objective().isFair() ? 0 : remedy.result().served() - with.served();
    return Math.abs(moreServed) >= NOTICEABLE_USERS
        ? moreServed > 0
        : remedy.result().objective()
            >= with.objective()
                - Math.max(
                    SHORTFALL * (with.objective() - without.objective()),
                    NEGLIGIBLE * with.objective());
  }
}
