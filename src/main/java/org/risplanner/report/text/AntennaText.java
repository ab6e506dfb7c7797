package org.risplanner.report.text;

import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.FigureText;

/** Antennas in words. */
final class AntennaText {
  private AntennaText() {}

  /** For example "horn, 26° × 26°, towards 90°, tilt −5°". */
  static String of(Antenna antenna) {
    AntennaPattern pattern = antenna.pattern();
    String name =
        pattern instanceof AntennaPattern.Horn horn
            ? "horn, "
                + FigureText.number(horn.horizontalDeg())
                + "° × "
                + FigureText.number(horn.verticalDeg())
                + "°"
            : pattern instanceof AntennaPattern.Cuts cuts
                ? "measured pattern " + cuts.name()
                : pattern == AntennaPattern.Standard.SECTOR ? "3GPP sector" : pattern.key();
    return name
        + (antenna.isDirectional()
            ? ", towards " + FigureText.number(antenna.azimuthDeg()) + "°"
            : "")
        + (antenna.tiltDeg() != 0 ? ", tilt " + FigureText.number(antenna.tiltDeg()) + "°" : "");
  }

  /** As the plan's model treats it. */
  static String in(Plan plan, Antenna antenna) {
    return of(plan.model().hasWalls() ? antenna : Antenna.ISOTROPIC);
  }
}
