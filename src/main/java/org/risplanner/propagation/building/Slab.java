package org.risplanner.propagation.building;

import java.util.OptionalDouble;
import org.risplanner.math.Complex;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;

/**
 * What a wall, a floor or a ceiling reflects and transmits, after ITU-R P.2040. Every angle is
 * given by its cosine from the normal.
 */
public final class Slab {
  private static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;

  /** Of amplitude: 300 dB. */
  private static final double OPAQUE = 1e-15;

  /** Whether the electric field is normal to the plane of incidence (TE) or in it (TM). */
  public enum Polarisation {
    TE,
    TM
  }

  /** Amplitudes at the slab's two faces. */
  public record Response(Complex reflection, Complex transmission) {}

  /** Of transmitted power, from a calibration. */
  private final double extraGain;

  private final double permittivity;
  private final double lossiness;
  private final OptionalDouble lossDb;

  /** The whole thickness, and that of each of two boards or else zero, in radians of free space. */
  private final double phaseThickness;

  private final double boardPhase;

  /** {@code lossDb} is a measured loss, which holds at any angle. */
  public Slab(RadioMaterial material, double thickness, OptionalDouble lossDb, Radio radio) {
    this(material, thickness, lossDb, 0, radio);
  }

  private Slab(
      RadioMaterial material,
      double thickness,
      OptionalDouble lossDb,
      double extraLossDb,
      Radio radio) {
    extraGain = Decibels.toRatio(-extraLossDb);
    this.lossDb = lossDb;
    permittivity = material.permittivity(radio.frequencyHz());
    lossiness =
        material.conductivity(radio.frequencyHz())
            / (2 * Math.PI * radio.frequencyHz() * VACUUM_PERMITTIVITY);
    phaseThickness = 2 * Math.PI * thickness / radio.wavelength();
    boardPhase =
        2 * Math.PI * Math.min(material.boardThickness(), thickness / 2) / radio.wavelength();
  }

  public Slab(Wall wall, PropagationScene scene) {
    this(
        wall.radioMaterial().under(scene.model()),
        wall.thickness(),
        wall.lossDb(),
        scene.model().isTraced()
            ? scene.environment().extraLossDb().getOrDefault(wall.radioMaterial().key(), 0.0)
            : 0,
        scene.radio());
  }

  /** An open door or window. */
  static Slab air(Radio radio) {
    return new Slab(
        RadioMaterial.custom(1, 0), Limits.WALL_SIZE.min(), OptionalDouble.of(0), radio);
  }

  /** For a vertical field, at an angle from the wall's normal; 300 dB stands for opaque. */
  public static double lossDb(Wall wall, Plan plan, double angleDeg) {
    return -Decibels.of(
        new Slab(wall, PropagationScene.of(plan))
            .transmission(Math.cos(Math.toRadians(angleDeg)))
            .power());
  }

  /** For TE, with the slab's whole delay. */
  Complex transmission(double cosine) {
    Complex own =
        lossDb.isPresent()
            ? measuredTransmission()
            : ofMaterial(cosine, Polarisation.TE).transmission();
    return extraGain == 1
        ? own
        : calibrated(new Response(response(cosine, Polarisation.TE).reflection(), own))
            .transmission();
  }

  /**
   * For a wall that a ray meets as a plane: the transmission leaves out the delay of the air that
   * the slab replaces. A measured loss holds the reflection to |R|² + |T|² ≤ 1.
   */
  public Response response(double cosine, Polarisation polarisation) {
    return calibrated(uncalibrated(cosine, polarisation));
  }

  /** A negative extra loss lets through no more than is not reflected. */
  private Response calibrated(Response own) {
    double through = own.transmission().power();
    double gain =
        extraGain <= 1 || through == 0
            ? extraGain
            : Math.max(1, Math.min(extraGain, (1 - own.reflection().power()) / through));
    return gain == 1
        ? own
        : new Response(own.reflection(), own.transmission().times(Math.sqrt(gain)));
  }

  private Response uncalibrated(double cosine, Polarisation polarisation) {
    Response own = ofMaterial(cosine, polarisation);
    if (lossDb.isEmpty()) {
      return new Response(
          own.reflection(), own.transmission().times(Complex.polar(1, phaseThickness * cosine)));
    }
    double left = 1 - measuredTransmission().power();
    double reflected = own.reflection().power();
    return new Response(
        own.reflection().times(reflected > left ? Math.sqrt(left / reflected) : 1),
        measuredTransmission());
  }

  /** About how many radians the response turns through between grazing and head-on. */
  double phaseRange() {
    return ofMaterial(1, Polarisation.TE).transmission().power() == 0
        ? 0
        : phaseThickness * (boardPhase > 0 ? 2 : 1);
  }

  private Complex measuredTransmission() {
    return new Complex(Math.sqrt(Decibels.toRatio(-lossDb.getAsDouble())), 0);
  }

  private Response ofMaterial(double cosine, Polarisation polarisation) {
    if (boardPhase == 0) {
      return solid(cosine, polarisation, phaseThickness);
    }
    // The echoes between the two boards are a geometric series.
    Response board = solid(cosine, polarisation, boardPhase);
    Complex gap = Complex.polar(1, -(phaseThickness - 2 * boardPhase) * cosine);
    Complex echo = board.reflection().times(gap);
    Complex through =
        board
            .transmission()
            .times(board.transmission())
            .times(gap)
            .over(Complex.ONE.minus(echo.times(echo)));
    return new Response(board.reflection().plus(through.times(echo)), through);
  }

  /**
   * R = r (1 − e^{−2jq}) / (1 − r² e^{−2jq}) and T = (1 − r²) e^{−jq} / (1 − r² e^{−2jq}), with s =
   * √(η − sin²θ) and q = 2π t s/λ. For TE r = (cos θ − s)/(cos θ + s); for TM η cos θ stands for
   * cos θ.
   */
  private Response solid(double givenCosine, Polarisation polarisation, double phase) {
    // At exactly grazing incidence on a lossless slab, both formulas are 0/0.
    double cosine = Math.max(1e-9, givenCosine);
    double real = permittivity - 1 + cosine * cosine;
    double rootRe = Math.sqrt((Math.sqrt(real * real + lossiness * lossiness) + real) / 2);
    Complex root = new Complex(rootRe, -lossiness / (2 * rootRe));
    Complex outside =
        polarisation == Polarisation.TE
            ? new Complex(cosine, 0)
            : new Complex(permittivity * cosine, -lossiness * cosine);
    Complex face = outside.minus(root).over(outside.plus(root));
    double decay = Math.exp(phase * root.im());
    if (decay < OPAQUE) {
      return new Response(face, Complex.ZERO);
    }
    Complex passage = Complex.polar(decay, -phase * rootRe);
    Complex twice = face.times(face);
    Complex echoes = Complex.ONE.minus(twice.times(passage).times(passage));
    return new Response(
        face.times(Complex.ONE.minus(passage.times(passage))).over(echoes),
        Complex.ONE.minus(twice).times(passage).over(echoes));
  }
}
