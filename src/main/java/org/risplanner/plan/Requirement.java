package org.risplanner.plan;

import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.risplanner.plan.field.RequirementFields;

/**
 * What one user alone must get, as a local mean, on a share of a zone. All that are given must hold
 * at once.
 *
 * @param levelDbm what a survey would measure, with no beam aimed
 * @param share of the area, from 0 to 1
 * @param uplinkMbps what the user must be able to send
 */
public record Requirement(
    OptionalDouble rateMbps,
    OptionalDouble sinrDb,
    OptionalDouble levelDbm,
    double share,
    OptionalDouble uplinkMbps) {
  /** Of a zone that names none, and of the floor of a plan that has no zones. */
  public static final Requirement DEFAULT = ofSinr(10);

  /** The level that Wi-Fi networks are commonly planned for. */
  public static final Requirement USUAL_WIFI = ofLevel(-67);

  public Requirement {
    rateMbps.ifPresent(RequirementFields.RATE::check);
    sinrDb.ifPresent(RequirementFields.SINR::check);
    levelDbm.ifPresent(RequirementFields.LEVEL::check);
    uplinkMbps.ifPresent(RequirementFields.UPLINK::check);
    RequirementFields.SHARE.check(share);
    if (rateMbps.isEmpty() && sinrDb.isEmpty() && levelDbm.isEmpty() && uplinkMbps.isEmpty()) {
      throw new InputException("A requirement needs a rate, an SINR, a level or an uplink rate.");
    }
  }

  /** Of the downlink alone. */
  public Requirement(
      OptionalDouble rateMbps, OptionalDouble sinrDb, OptionalDouble levelDbm, double share) {
    this(rateMbps, sinrDb, levelDbm, share, OptionalDouble.empty());
  }

  /** On 95 % of the area. */
  public static Requirement ofUplink(double megabits) {
    return new Requirement(
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        0.95,
        OptionalDouble.of(megabits));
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
    return new Requirement(OptionalDouble.of(value), sinrDb, levelDbm, share, uplinkMbps);
  }

  public Requirement withSinrDb(double value) {
    return new Requirement(rateMbps, OptionalDouble.of(value), levelDbm, share, uplinkMbps);
  }

  public Requirement withLevelDbm(double value) {
    return new Requirement(rateMbps, sinrDb, OptionalDouble.of(value), share, uplinkMbps);
  }

  public Requirement withShare(double value) {
    return new Requirement(rateMbps, sinrDb, levelDbm, value, uplinkMbps);
  }

  public Requirement withUplinkMbps(double value) {
    return new Requirement(rateMbps, sinrDb, levelDbm, share, OptionalDouble.of(value));
  }

  /**
   * The least SINR in dB that meets it where the plan's first base station that is on serves with
   * no interference; infinite if the throughput curve never reaches a rate.
   */
  public double leastSinrDb(Plan plan) {
    return Math.max(
        Math.max(
            downlinkSinrDb(plan),
            levelDbm.orElse(Double.NEGATIVE_INFINITY) - plan.levelAtZeroSinrDbm()),
        uplinkSnrDb(plan)
            + BaseStations.on(plan.layout()).get(0).powerDbm()
            - plan.radio().userPowerDbm());
  }

  /** What its rate and its SINR ask of the downlink; minus infinity if it has neither. */
  @API(status = API.Status.INTERNAL)
  public double downlinkSinrDb(Plan plan) {
    return Math.max(sinrDb.orElse(Double.NEGATIVE_INFINITY), sinrDbFor(rateMbps, plan));
  }

  /** Likewise for the uplink. */
  @API(status = API.Status.INTERNAL)
  public double uplinkSnrDb(Plan plan) {
    return sinrDbFor(uplinkMbps, plan);
  }

  private static double sinrDbFor(OptionalDouble megabits, Plan plan) {
    return megabits.isEmpty()
        ? Double.NEGATIVE_INFINITY
        : 10
            * Math.log10(
                plan.solver()
                    .throughput()
                    .sinrFor(megabits.getAsDouble() / plan.radio().megabits(1)));
  }
}
