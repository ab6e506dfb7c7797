package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Limits;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link BaseStation}. */
public final class BaseStationFields {
  public static final NumericField<BaseStation> ANTENNAS =
      NumericField.ofInt(
          "antennas",
          "Antennas M",
          Limits.ANTENNAS,
          "The base station's antennas, half a wavelength apart.",
          BaseStation::antennas,
          BaseStation::withAntennas,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<BaseStation> POWER =
      NumericField.of(
          "powerDbm",
          "Power",
          Limits.POWER,
          "The limit on the base station's total transmit power.",
          BaseStation::powerDbm,
          BaseStation::withPowerDbm,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<BaseStation> GAIN =
      AntennaFields.gain(BaseStation::gainDbi, BaseStation::withGainDbi);
  public static final NumericField<BaseStation> AZIMUTH =
      NumericField.of(
          "azimuthDeg",
          "Azimuth",
          Limits.AZIMUTH,
          "The direction of the array's broadside: 0° is +x, and 90° is +y.",
          BaseStation::azimuthDeg,
          BaseStation::withAzimuthDeg,
          Trait.NOT_IN_ARTICLE_MODEL);

  public static final NumericField<BaseStation> TILT =
      NumericField.of(
          "tiltDeg",
          "Tilt",
          Limits.TILT,
          "Of the array's broadside, with its antennas: positive is upward, so a downtilt is negative.",
          BaseStation::tiltDeg,
          BaseStation::withTiltDeg,
          Trait.NOT_IN_ARTICLE_MODEL);
  public static final NumericField<BaseStation> ROWS =
      NumericField.ofInt(
          "rows",
          "Antenna rows",
          Limits.ANTENNAS,
          "The M antennas are shared among so many rows. One gives a linear array, and more a planar one.",
          BaseStation::rows,
          BaseStation::withRows,
          Trait.NOT_IN_ARTICLE_MODEL);

  public static final NumericField<BaseStation> FREQUENCY =
      NumericField.<BaseStation>of(
              "frequencyHz",
              "Channel",
              Limits.FREQUENCY,
              "The centre of the base station's channel, which is as wide as the plan's bandwidth. Unless it is given, it is the plan's frequency.",
              BaseStation::frequencyHz,
              BaseStation::withFrequencyHz,
              Trait.ZERO_IS_UNSET)
          .shownIn("GHz", 1e9);

  public static final NumericField<BaseStation> OFFSET =
      NumericField.of(
          "offsetDb",
          "Level offset",
          Limits.LEVEL_CORRECTION,
          "Under the multipath model, added to all that this base station sends, beside the plan's own offset. A calibration sets it.",
          BaseStation::offsetDb,
          BaseStation::withOffsetDb,
          Trait.NOT_IN_ARTICLE_MODEL);

  /** In the order in which they are read and written. */
  public static final List<NumericField<BaseStation>> ALL =
      List.of(ANTENNAS, POWER, GAIN, AZIMUTH, TILT, ROWS, FREQUENCY, OFFSET);

  private BaseStationFields() {}
}
