package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.ElementResponse.PhaseDependentAmplitude;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link PhaseDependentAmplitude}. */
public final class AmplitudeFields {
  public static final NumericField<PhaseDependentAmplitude> MIN_AMPLITUDE =
      NumericField.of(
          "minAmplitude",
          "Least amplitude",
          new Range(0.01, 1, "", false),
          "The element's reflection amplitude at its worst phase, linear.",
          PhaseDependentAmplitude::minAmplitude,
          (old, value) -> new PhaseDependentAmplitude(value, old.phaseOffsetDeg(), old.steepness()),
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<PhaseDependentAmplitude> PHASE_OFFSET =
      NumericField.of(
          "phaseOffsetDeg",
          "Phase offset",
          Limits.AZIMUTH,
          "The amplitude is least at 90° below this phase.",
          PhaseDependentAmplitude::phaseOffsetDeg,
          (old, value) -> new PhaseDependentAmplitude(old.minAmplitude(), value, old.steepness()),
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<PhaseDependentAmplitude> STEEPNESS =
      NumericField.of(
          "steepness",
          "Steepness",
          new Range(1, 10, "", false),
          "The higher it is, the wider the range of phases with a low amplitude.",
          PhaseDependentAmplitude::steepness,
          (old, value) ->
              new PhaseDependentAmplitude(old.minAmplitude(), old.phaseOffsetDeg(), value),
          Trait.ALWAYS_WRITTEN);

  /** In the order in which they are read and written. */
  public static final List<NumericField<PhaseDependentAmplitude>> ALL =
      List.of(MIN_AMPLITUDE, PHASE_OFFSET, STEEPNESS);

  private AmplitudeFields() {}
}
