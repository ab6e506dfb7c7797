package org.risplanner.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Decibels;
import org.risplanner.plan.field.HornFields;

/** How an antenna's gain falls off from its peak. Directions are in the antenna's own axes. */
public sealed interface AntennaPattern extends Keyed {
  /**
   * The share of the peak power gain towards a unit direction: along the boresight, to its left,
   * and up.
   */
  double relativeGain(double forward, double left, double up);

  /** The peak gain that an antenna with this pattern usually has. */
  double nominalGainDbi();

  /** The patterns that have no settings. */
  enum Standard implements AntennaPattern {
    ISOTROPIC(0),
    /** A half-wave dipole along the up axis, with its nulls filled to −40 dB. */
    DIPOLE(2.15),
    /** The element of 3GPP TR 38.901, table 7.3-1: 65° by 65°, and at most 30 dB down. */
    SECTOR(8);

    private final double gainDbi;

    Standard(double gainDbi) {
      this.gainDbi = gainDbi;
    }

    @Override
    public double relativeGain(double forward, double left, double up) {
      return switch (this) {
        case ISOTROPIC -> 1;
        case DIPOLE ->
            Math.max(1e-4, Math.pow(Math.cos(Math.PI / 2 * up), 2) / Math.max(1e-12, 1 - up * up));
        case SECTOR -> Decibels.toRatio(-Math.min(30, mainLobeDb(forward, left, up, 65, 65)));
      };
    }

    @Override
    public double nominalGainDbi() {
      return gainDbi;
    }

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A Gaussian beam with these half-power beamwidths. Outside it, the gain stays 30 dB below the
   * peak, or at −10 dBi if that is lower.
   */
  record Horn(double horizontalDeg, double verticalDeg) implements AntennaPattern {
    /** About 17 dBi. */
    public static final Horn TYPICAL = new Horn(26, 26);

    public Horn {
      HornFields.HORIZONTAL.check(horizontalDeg);
      HornFields.VERTICAL.check(verticalDeg);
    }

    @Override
    public double relativeGain(double forward, double left, double up) {
      return Math.max(
          sidelobeLevel(),
          Decibels.toRatio(-mainLobeDb(forward, left, up, horizontalDeg, verticalDeg)));
    }

    /** The pattern's directivity, to a tenth of a dB. */
    @Override
    public double nominalGainDbi() {
      return Math.rint(-10 * Decibels.of(beamShare() + sidelobeLevel())) / 10;
    }

    /** The beam's solid angle over 4π. */
    private double beamShare() {
      double sigmaPerDegree = Math.toRadians(1) / Math.sqrt(2.4 * Math.log(10));
      double vertical = sigmaPerDegree * verticalDeg;
      return sigmaPerDegree * horizontalDeg * vertical * Math.exp(-vertical * vertical / 2) / 2;
    }

    private double sidelobeLevel() {
      return Math.min(1e-3, beamShare() / 10);
    }

    @Override
    public String key() {
      return "horn";
    }
  }

  /**
   * A horizontal and a vertical cut, as an MSI file gives them. Each holds attenuations in dB below
   * the peak, at even steps round the circle from the boresight: clockwise from above, and downward
   * first.
   *
   * <p>In the beam's direction the gain follows the vertical cut, and at the beam's elevation the
   * horizontal one. Elsewhere their attenuations add, with the horizontal one fading out towards
   * the poles.
   */
  final class Cuts implements AntennaPattern {
    private final String name;
    private final double gainDbi;
    private final double[] horizontalDb;
    private final double[] verticalDb;
    private final int hash;

    /** Whether the beam is in the rear half of the vertical cut. */
    private final boolean rear;

    private final double beamCosine;
    private final double leastHorizontalDb;
    private final double verticalShiftDb;
    private final double deepestDb;

    public Cuts(String name, double gainDbi, double[] horizontalDb, double[] verticalDb) {
      Range.counting(0, 200).check("The length of a pattern's name", name.length());
      this.name = name;
      this.gainDbi = Limits.ANTENNA_GAIN.check("The pattern's gain", gainDbi) + 0.0;
      this.horizontalDb = checked(horizontalDb);
      this.verticalDb = checked(verticalDb);
      hash =
          Objects.hash(
              name,
              this.gainDbi,
              Arrays.hashCode(this.horizontalDb),
              Arrays.hashCode(this.verticalDb));
      int front = leastBetween(verticalDb, -90);
      int back = leastBetween(verticalDb, 90);
      rear = at(verticalDb, back) < at(verticalDb, front) - 3;
      int beam = rear ? back : front;
      beamCosine = Math.max(0.1, Math.abs(Math.cos(Math.toRadians(beam))));
      leastHorizontalDb = Arrays.stream(horizontalDb).min().orElseThrow();
      verticalShiftDb = Math.max(0, at(verticalDb, beam) - leastHorizontalDb);
      deepestDb =
          Math.max(
              Arrays.stream(horizontalDb).max().orElseThrow(),
              Arrays.stream(verticalDb).max().orElseThrow());
    }

    private static double[] checked(double[] cut) {
      Range.counting(4, 3600).check("The number of angles in a cut", cut.length);
      return Arrays.stream(cut)
          .map(value -> Limits.WALL_LOSS.check("An attenuation", value) + 0.0)
          .toArray();
    }

    /** The angle of least attenuation in half a circle from this one. */
    private static int leastBetween(double[] cut, int firstDeg) {
      return IntStream.rangeClosed(firstDeg, firstDeg + 180)
          .boxed()
          .min(
              Comparator.<Integer>comparingDouble(angle -> at(cut, angle))
                  .thenComparingInt(angle -> Math.abs(angle - firstDeg - 90)))
          .orElseThrow();
    }

    private static double at(double[] cut, double angleDeg) {
      double place = angleDeg / 360 * cut.length;
      int below = (int) Math.floor(place);
      double first = cut[Math.floorMod(below, cut.length)];
      return first + (place - below) * (cut[Math.floorMod(below + 1, cut.length)] - first);
    }

    @Override
    public double relativeGain(double forward, double left, double up) {
      double level = Math.sqrt(forward * forward + left * left);
      double down = Math.toDegrees(Math.atan2(-up, level));
      double vertical = at(verticalDb, rear ? 180 - down : down) - verticalShiftDb;
      double horizontal =
          at(horizontalDb, Math.toDegrees(Math.atan2(-left, forward))) - leastHorizontalDb;
      return Decibels.toRatio(
          -Math.max(
              0, Math.min(deepestDb, vertical + horizontal * Math.min(1, level / beamCosine))));
    }

    public String name() {
      return name;
    }

    public double[] horizontalDb() {
      return horizontalDb.clone();
    }

    public double[] verticalDb() {
      return verticalDb.clone();
    }

    @Override
    public double nominalGainDbi() {
      return gainDbi;
    }

    @Override
    public String key() {
      return "cuts";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Cuts cuts
              && hash == cuts.hash
              && name.equals(cuts.name)
              && gainDbi == cuts.gainDbi
              && Arrays.equals(horizontalDb, cuts.horizontalDb)
              && Arrays.equals(verticalDb, cuts.verticalDb));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** 12 (φ/φ₃)² + 12 (θ/θ₃)², which is 3 dB at half of either beamwidth. */
  private static double mainLobeDb(
      double forward, double left, double up, double horizontalDeg, double verticalDeg) {
    double azimuth = Math.toDegrees(Math.atan2(left, forward)) / horizontalDeg;
    double elevation =
        Math.toDegrees(Math.atan2(up, Math.sqrt(forward * forward + left * left))) / verticalDeg;
    return 12 * (azimuth * azimuth + elevation * elevation);
  }
}
