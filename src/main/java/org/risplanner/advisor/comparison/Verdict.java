package org.risplanner.advisor.comparison;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.SurfaceBenefit;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.sensitivity.UncertaintyCases;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.math.Estimate;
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
 * @param remedies the plates and the other base stations; null before they are known
 * @param outage of the base stations that are switched off; null if none is, and before it is known
 * @param removals see {@link StationLoss#ofRemovals}; empty before they are known
 */
public record Verdict(
    Side with,
    Side without,
    SurfaceBenefit benefit,
    int user,
    @Nullable Range range,
    @Nullable List<Remedy> remedies,
    @Nullable StationLoss outage,
    List<StationLoss> removals) {
  /**
   * An alternative does as well if it falls short by less than this share of what the surfaces add.
   */
  private static final double SHORTFALL = 0.2;

  /** Or by less than this share of the whole. */
  private static final double NEGLIGIBLE = 0.005;

  /** And only if its interval rules out that it falls short by more than this share. */
  private static final double CLOSE = 0.05;

  /** With nothing on the loss of base stations. */
  public Verdict(
      Side with,
      Side without,
      SurfaceBenefit benefit,
      int user,
      @Nullable Range range,
      @Nullable List<Remedy> remedies) {
    this(with, without, benefit, user, range, remedies, null, List.of());
  }

  /**
   * One way to equip the site. {@code rates} is null if nothing reaches the users, and may be where
   * zones decide.
   */
  public record Side(@Nullable Averages rates, ZoneCheck zones) {
    static Side of(Simulation simulation, Task task) {
      return new Side(simulation.averages(task), simulation.zones(task));
    }

    /** With no rates where zones decide, since solving them takes longest. */
    static Side judged(Simulation simulation, Task task) {
      return simulation.plan().layout().hasRequirements()
          ? new Side(null, simulation.zones(task))
          : of(simulation, task);
    }

    /** The share of the zones' area that is covered, or with no zones the objective. */
    public double figure(Plan plan) {
      return plan.layout().hasRequirements() ? zones.share() : objective();
    }

    /**
     * How another does against this: by the zones if there are any, else by the users served if
     * those differ, and else by the objective. It may fall short by a part of what this one adds to
     * {@code baseline}.
     */
    Standing standingOf(Side other, Side baseline, Plan plan) {
      if (plan.layout().hasRequirements()) {
        return other.zones().isBetterThan(zones)
            ? Standing.BETTER
            : other.zones().passes() || !zones.isBetterThan(other.zones())
                ? Standing.AS_GOOD
                : Standing.WORSE;
      }
      if (differsInUsers(other, plan)) {
        return other.served() > served() ? Standing.BETTER : Standing.WORSE;
      }
      Estimate lead = objectiveLead(other);
      double half = Confidence.margin(lead, plan.isRandom());
      double allowed =
          Math.max(SHORTFALL * (objective() - baseline.objective()), NEGLIGIBLE * objective());
      if (lead.mean() + half < -allowed) {
        return Standing.BETTER;
      }
      return lead.mean() + half <= Math.max(allowed, CLOSE * objective()) && lead.mean() <= allowed
          ? Standing.AS_GOOD
          : lead.mean() > Math.max(allowed, half) ? Standing.WORSE : Standing.NOT_KNOWN;
    }

    public double objective() {
      return rates == null ? 0 : rates.objective().mean();
    }

    public double served() {
      return rates == null ? 0 : rates.usersServed();
    }

    /** This side must have rates. */
    private Estimate lead(Side other, Function<Averages, double[]> figure) {
      return Confidence.lead(Objects.requireNonNull(rates), other.rates, figure);
    }

    private Estimate objectiveLead(Side other) {
      return lead(other, each -> each.objectives(1));
    }

    /**
     * A fair objective counts only the users in reach, so where their number differs beyond chance,
     * that decides.
     */
    public boolean differsInUsers(Side other, Plan plan) {
      Estimate more = lead(other, Averages::servedCounts);
      return plan.solver().objective().isFair()
          && Math.abs(more.mean())
              >= Math.max(
                  Confidence.noticeableUsers(more.count()),
                  Confidence.margin(more, plan.isRandom()));
    }
  }

  /** How an alternative does against the plan, from the best on. */
  public enum Standing {
    BETTER,
    AS_GOOD,
    NOT_KNOWN,
    WORSE
  }

  /** The least and the most that the surfaces add. */
  public record Range(double least, double most) {}

  /**
   * An alternative with no surfaces that can be set. {@code words} name it at the start of a
   * sentence.
   */
  public record Remedy(
      PlanComparison.Role role, Alternative equipment, String words, Side result) {}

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
        new Side(without.orElse(null), Simulation.of(plan).zonesWithoutSurfaces(task.quiet())),
        SurfaceBenefit.of(plan, with, without),
        user,
        null,
        null);
  }

  /** The whole verdict. */
  public static Verdict of(Plan plan, Task task) {
    return brief(plan, task)
        .withOutage(plan, task)
        .withRemovals(plan, task)
        .withRange(plan, task)
        .withRemedies(plan, task);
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
        with,
        without,
        benefit,
        user,
        new Range(gains.getMin(), gains.getMax()),
        remedies,
        outage,
        removals);
  }

  /** With what is lost by the base stations that are switched off. */
  public Verdict withOutage(Plan plan, Task task) {
    return new Verdict(
        with,
        without,
        benefit,
        user,
        range,
        remedies,
        StationLoss.ofOutage(plan, task).orElse(null),
        removals);
  }

  /** With the base stations that the plan might do without. */
  public Verdict withRemovals(Plan plan, Task task) {
    return new Verdict(
        with, without, benefit, user, range, remedies, outage, StationLoss.ofRemovals(plan, task));
  }

  /** With the plates and the other base stations that a comparison has, from the best on. */
  public Verdict withRemedies(Plan plan, Task task) {
    List<Remedy> found =
        plan.layout().surfaces().isEmpty()
            ? List.of()
            : PlanComparison.remedies(plan, task.quiet()).stream()
                .map(
                    each ->
                        new Remedy(
                            each.role(),
                            each.equipment(),
                            each.words(),
                            Side.judged(
                                PlanComparison.beside(plan, each.equipment().applyTo(plan)),
                                task.quiet())))
                .sorted(
                    Comparator.<Remedy, Standing>comparing(remedy -> standing(remedy, plan))
                        .thenComparingDouble(remedy -> -remedy.result().figure(plan)))
                .toList();
    return new Verdict(with, without, benefit, user, range, found, outage, removals);
  }

  /** Whether the gain is in users served. */
  public boolean countsUsers(Plan plan) {
    return with.differsInUsers(without, plan);
  }

  /** In the share of the zones' area, if there are zones. */
  public double gain(Plan plan) {
    return plan.layout().hasRequirements()
        ? with.zones().share() - without.zones().share()
        : countsUsers(plan)
            ? with.served() - without.served()
            : with.objective() - without.objective();
  }

  /** See {@link Side#standingOf}. */
  public Standing standing(Remedy remedy, Plan plan) {
    return with.standingOf(remedy.result(), without, plan);
  }
}
