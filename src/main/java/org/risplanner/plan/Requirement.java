package org.risplanner.plan;

import java.util.OptionalDouble;
import org.risplanner.plan.field.RequirementFields;

/**
 * What one user alone must get, as a local mean, on a share of a zone. All that are given must hold
 * at once.
 *
 * @param levelDbm what a survey would measure, with no beam aimed
 * @param share of the area, from 0 to 1
 */
public record Requirement(
    OptionalDouble rateMbps, OptionalDouble sinrDb, OptionalDouble levelDbm, double share) {
  /** Of a zone that names none, and of the floor of a plan that has no zones. */
  public static final Requirement DEFAULT = ofSinr(10);

  /** The level that Wi-Fi networks are commonly planned for. */
  public static final Requirement USUAL_WIFI = ofLevel(-67);

  public Requirement {
    rateMbps.ifPresent(RequirementFields.RATE::check);
    sinrDb.ifPresent(RequirementFields.SINR::check);
    levelDbm.ifPresent(RequirementFields.LEVEL::check);
    RequirementFields.SHARE.check(share);
    if (rateMbps.isEmpty() && sinrDb.isEmpty() && levelDbm.isEmpty()) {
      throw new InputException("A requirement needs a rate, an SINR or a level.");
    }
  }

  /** On 95 % of the area. */
  public static Requirement ofRate(double megabits) {
    return new Requirement(
        OptionalDouble.of(megabits), OptionalDouble.empty(), OptionalDouble.empty(), 0.95);
  }

  /** On 95 % of the area. */
  public static Requirement ofSinr(double decibels) {
    return new Requirement(
        OptionalDouble.empty(), OptionalDouble.of(decibels), OptionalDouble.empty(), 0.95);
  }

  /** On 95 % of the area. */
  public static Requirement ofLevel(double dbm) {
    return new Requirement(
        OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.of(dbm), 0.95);
  }

  public Requirement withRateMbps(double value) {
    return new Requirement(OptionalDouble.of(value), sinrDb, levelDbm, share);
  }

  public Requirement withSinrDb(double value) {
    return new Requirement(rateMbps, OptionalDouble.of(value), levelDbm, share);
  }

  public Requirement withLevelDbm(double value) {
    return new Requirement(rateMbps, sinrDb, OptionalDouble.of(value), share);
  }

  public Requirement withShare(double value) {
    return new Requirement(rateMbps, sinrDb, levelDbm, value);
  }

  /**
   * The least SINR in dB that meets it in a plan; infinite if the throughput curve never reaches
   * the rate.
   */
  public double leastSinrDb(Plan plan) {
    double least = sinrDb.orElse(Double.NEGATIVE_INFINITY);
    if (rateMbps.isPresent()) {
      least =
          Math.max(
              least,
              10
                  * Math.log10(
                      plan.solver()
                          .throughput()
                          .sinrFor(rateMbps.getAsDouble() / plan.radio().megabits(1))));
    }
    return levelDbm.isEmpty()
        ? least
        : Math.max(least, levelDbm.getAsDouble() - plan.levelAtZeroSinrDbm());
  }
}
