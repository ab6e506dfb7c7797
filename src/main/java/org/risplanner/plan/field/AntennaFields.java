package org.risplanner.plan.field;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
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

  /** The gain, which an antenna's owner holds. */
  static <T> NumericField<T> gain(ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
    return NumericField.of(
        "gainDbi",
        "Antenna gain",
        Limits.ANTENNA_GAIN,
        "At the pattern's peak, over an isotropic antenna. The article's dipole has 2.13 dBi.",
        getter,
        setter);
  }
}
