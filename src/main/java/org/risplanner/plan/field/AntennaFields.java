package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.Limits;

/** The numeric fields of {@link Antenna}. */
public final class AntennaFields {
  public static final NumericField<Antenna> AZIMUTH =
      NumericField.of(
          "azimuthDeg",
          "Azimuth",
          Limits.AZIMUTH,
          "The direction of the antenna's boresight: 0° is +x, and 90° is +y.",
          Antenna::azimuthDeg,
          Antenna::withAzimuthDeg);
  public static final NumericField<Antenna> TILT =
      NumericField.of(
          "tiltDeg",
          "Tilt",
          Limits.TILT,
          "Of the antenna's boresight: positive is upward.",
          Antenna::tiltDeg,
          Antenna::withTiltDeg);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Antenna>> ALL = List.of(AZIMUTH, TILT);

  private AntennaFields() {}
}
