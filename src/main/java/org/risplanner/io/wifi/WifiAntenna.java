package org.risplanner.io.wifi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Radio;
import org.risplanner.plan.field.HornFields;

/**
 * An access point's antenna, before it is aimed.
 *
 * @param assumed a sentence on what the file leaves open
 */
record WifiAntenna(AntennaPattern pattern, double gainDbi, String assumed) {
  /** For a file that gives no pattern. A directional one gets the beam that has its gain. */
  static WifiAntenna of(OptionalDouble stated, boolean directional) {
    double gain =
        Limits.ANTENNA_GAIN.check(
            "An antenna's gain", stated.orElse(directional ? 8 : Radio.DIPOLE_DBI));
    if (!directional) {
      return new WifiAntenna(
          AntennaPattern.Standard.ISOTROPIC,
          gain,
          stated.isEmpty()
              ? "Antennas with a dipole's gain in every direction: the file holds no pattern."
              : "The antennas have their gain in every direction: the file holds no pattern.");
    }
    // Directivity falls with the square of the beamwidth.
    AntennaPattern.Horn known = AntennaPattern.Horn.TYPICAL;
    double width =
        HornFields.HORIZONTAL
            .range()
            .clamp(
                Math.rint(
                    known.horizontalDeg()
                        * Math.sqrt(Decibels.toRatio(known.nominalGainDbi() - gain))));
    return new WifiAntenna(
        new AntennaPattern.Horn(width, width),
        gain,
        AdviceText.format(
            "A beam %.0f° wide, which suits %.1f dBi: the file holds no pattern%s.",
            width, gain, stated.isEmpty() ? " and no gain" : ""));
  }

  /** Both formats turn clockwise from the top of the floor plan, and tilt upward. */
  AccessPoint at(
      String name,
      Vec3 position,
      double clockwiseDeg,
      double tiltDeg,
      AccessPoint.@Nullable Transmitter radio,
      List<String> notes) {
    Antenna aimed =
        new Antenna(
            pattern,
            Math.rint(10 * Math.IEEEremainder(90 - clockwiseDeg, 360)) / 10,
            pattern == AntennaPattern.Standard.ISOTROPIC
                ? 0
                : Math.rint(10 * Limits.TILT.clamp(Math.IEEEremainder(tiltDeg, 360))) / 10);
    return new AccessPoint(
        name,
        position.rounded(4),
        aimed,
        gainDbi,
        radio,
        Stream.concat(Stream.of(assumed), notes.stream()).toList(),
        null);
  }
}
