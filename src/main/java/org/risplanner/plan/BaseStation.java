package org.risplanner.plan;

import java.util.function.Consumer;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.BaseStationFields;

/**
 * A transmitter: a half-wavelength array with a limit on its total power.
 *
 * @param azimuthDeg on a site, the way the array faces broadside: 0 is +x
 * @param tiltDeg on a site, of the broadside: positive is upward
 * @param rows on a site, how many rows the antennas are shared among
 * @param pattern on a site, of each antenna; {@code gainDbi} is its peak
 * @param name empty if it has none
 * @param frequencyHz the centre of its channel, which is as wide as the plan's bandwidth; 0 for the
 *     plan's frequency
 * @param enabled whether it is switched on
 * @param offsetDb under the multipath model, added to all that it sends, beside the plan's own
 *     offset
 */
public record BaseStation(
    Vec3 position,
    int antennas,
    double powerDbm,
    double gainDbi,
    double azimuthDeg,
    double tiltDeg,
    int rows,
    AntennaPattern pattern,
    String name,
    double frequencyHz,
    boolean enabled,
    double offsetDb) {
  /** The article's values. */
  public static final BaseStation DEFAULT = new BaseStation(Vec3.ZERO, 10, 40, Radio.DIPOLE_DBI, 0);

  public BaseStation {
    BaseStationFields.AZIMUTH.check(azimuthDeg);
    Limits.checkPoint("position", position);
    BaseStationFields.ANTENNAS.check(antennas);
    BaseStationFields.POWER.check(powerDbm);
    BaseStationFields.GAIN.check(gainDbi);
    tiltDeg = BaseStationFields.TILT.check(tiltDeg) + 0.0;
    BaseStationFields.ROWS.check(rows);
    Range.counting(0, 200).check("The length of a base station's name", name.length());
    BaseStationFields.FREQUENCY.check(frequencyHz);
    offsetDb = BaseStationFields.OFFSET.check(offsetDb) + 0.0;
  }

  /** With no name, switched on, and at the plan's frequency. */
  public BaseStation(
      Vec3 position,
      int antennas,
      double powerDbm,
      double gainDbi,
      double azimuthDeg,
      double tiltDeg,
      int rows,
      AntennaPattern pattern) {
    this(position, antennas, powerDbm, gainDbi, azimuthDeg, tiltDeg, rows, pattern, "", 0, true, 0);
  }

  /** One level row of isotropic antennas. */
  public BaseStation(
      Vec3 position, int antennas, double powerDbm, double gainDbi, double azimuthDeg) {
    this(
        position, antennas, powerDbm, gainDbi, azimuthDeg, 0, 1, AntennaPattern.Standard.ISOTROPIC);
  }

  public BaseStation withPosition(Vec3 value) {
    return with(copy -> copy.position = value);
  }

  public BaseStation withAntennas(int value) {
    return with(copy -> copy.antennas = value);
  }

  public BaseStation withPowerDbm(double value) {
    return with(copy -> copy.powerDbm = value);
  }

  public BaseStation withGainDbi(double value) {
    return with(copy -> copy.gainDbi = value);
  }

  public BaseStation withAzimuthDeg(double value) {
    return with(copy -> copy.azimuthDeg = value);
  }

  public BaseStation withTiltDeg(double value) {
    return with(copy -> copy.tiltDeg = value);
  }

  public BaseStation withRows(int value) {
    return with(copy -> copy.rows = value);
  }

  public BaseStation withName(String value) {
    return with(copy -> copy.name = value);
  }

  public BaseStation withFrequencyHz(double value) {
    return with(copy -> copy.frequencyHz = value);
  }

  public BaseStation withEnabled(boolean value) {
    return with(copy -> copy.enabled = value);
  }

  public BaseStation withOffsetDb(double value) {
    return with(copy -> copy.offsetDb = value);
  }

  /** The antennas' places. The last row may be short. */
  public Grid grid() {
    int columns = (antennas + rows - 1) / rows;
    return new Grid(columns, (antennas + columns - 1) / columns, antennas);
  }

  /** Each antenna's pattern and direction. */
  public Antenna antenna() {
    return new Antenna(pattern, azimuthDeg, tiltDeg);
  }

  public BaseStation withAntenna(Antenna value) {
    return withAzimuthDeg(value.azimuthDeg())
        .withTiltDeg(value.tiltDeg())
        .with(copy -> copy.pattern = value.pattern());
  }

  /** At another position, with directional antennas aimed at a target from there. */
  public BaseStation movedTo(Vec3 place, Vec3 target) {
    return place.equals(position)
        ? this
        : withPosition(place).withAntenna(antenna().aimed(target.minus(place)));
  }

  private BaseStation with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new BaseStation(
        copy.position,
        copy.antennas,
        copy.powerDbm,
        copy.gainDbi,
        copy.azimuthDeg,
        copy.tiltDeg,
        copy.rows,
        copy.pattern,
        copy.name,
        copy.frequencyHz,
        copy.enabled,
        copy.offsetDb);
  }

  private final class Builder {
    Vec3 position = position();
    int antennas = antennas();
    double powerDbm = powerDbm();
    double gainDbi = gainDbi();
    double azimuthDeg = azimuthDeg();
    double tiltDeg = tiltDeg();
    int rows = rows();
    AntennaPattern pattern = pattern();
    String name = name();
    double frequencyHz = frequencyHz();
    boolean enabled = enabled();
    double offsetDb = offsetDb();
  }
}
