package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Requirement}. */
public final class RequirementFields {
  public static final NumericField<Requirement> RATE =
      NumericField.<Requirement>of(
              "rateMbps",
              "Least rate",
              Range.of(0.001, 1e7, "Mbit/s"),
              "The throughput that one user alone must get.",
              each -> each.rateMbps().orElse(100),
              Requirement::withRateMbps,
              Trait.ALWAYS_WRITTEN)
          .unsetWhen(each -> each.rateMbps().isEmpty());

  public static final NumericField<Requirement> SINR =
      NumericField.<Requirement>of(
              "sinrDb",
              "Least SINR",
              Range.of(-100, 200, "dB"),
              "The local mean SINR that one user alone must get.",
              each -> each.sinrDb().orElse(10),
              Requirement::withSinrDb,
              Trait.ALWAYS_WRITTEN)
          .unsetWhen(each -> each.sinrDb().isEmpty());

  public static final NumericField<Requirement> LEVEL =
      NumericField.<Requirement>of(
              "levelDbm",
              "Least level",
              Limits.NOISE,
              "The local mean level that a survey must find, with no beam aimed.",
              each -> each.levelDbm().orElse(-67),
              Requirement::withLevelDbm,
              Trait.ALWAYS_WRITTEN)
          .unsetWhen(each -> each.levelDbm().isEmpty());

  public static final NumericField<Requirement> UPLINK =
      NumericField.<Requirement>of(
              "uplinkMbps",
              "Least uplink",
              RATE.range(),
              "The throughput that one user alone must be able to send.",
              each -> each.uplinkMbps().orElse(10),
              Requirement::withUplinkMbps,
              Trait.ALWAYS_WRITTEN)
          .unsetWhen(each -> each.uplinkMbps().isEmpty());

  public static final NumericField<Requirement> SHARE =
      NumericField.<Requirement>of(
              "share",
              "On a share of",
              Range.of(0.01, 1, ""),
              "How much of the zone's area must meet the requirement.",
              Requirement::share,
              Requirement::withShare,
              Trait.ALWAYS_WRITTEN)
          .shownIn("%", 0.01);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Requirement>> ALL =
      List.of(RATE, SINR, LEVEL, UPLINK, SHARE);

  private RequirementFields() {}
}
