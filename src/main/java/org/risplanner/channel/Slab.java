package org.risplanner.channel;

import org.risplanner.math.Decibels;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Wall;

/** What passes through one wall: a single dielectric slab, after ITU-R P.2040. */
public final class Slab {
  private static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;

  /** A complex amplitude. */
  record Factor(double re, double im) {
    static final Factor ONE = new Factor(1, 0);
    static final Factor ZERO = new Factor(0, 0);

    Factor times(Factor other) {
      return new Factor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Factor over(Factor other) {
      return times(new Factor(other.re / other.power(), -other.im / other.power()));
    }

    Factor fromOne() {
      return new Factor(1 - re, -im);
    }

    double power() {
      return re * re + im * im;
    }
  }

  private final Wall wall;
  private final double lossiness;
  private final double phaseThickness;

  Slab(Wall wall, Radio radio) {
    this.wall = wall;
    lossiness =
        wall.material().conductivity(radio.frequencyHz())
            / (2 * Math.PI * radio.frequencyHz() * VACUUM_PERMITTIVITY);
    phaseThickness = 2 * Math.PI * wall.thickness() / radio.wavelength();
  }

  /** At an angle from the wall's normal; 300 dB stands for opaque. */
  public static double lossDb(Wall wall, Radio radio, double angleDeg) {
    return -Decibels.of(
        new Slab(wall, radio).transmission(Math.cos(Math.toRadians(angleDeg))).power());
  }

  /**
   * T = (1 − r²) e^{−jq} / (1 − r² e^{−2jq}), with s = √(η − sin²θ), r = (cos θ − s)/(cos θ + s)
   * and q = 2π t s/λ.
   */
  Factor transmission(double cosine) {
    if (wall.lossDb().isPresent()) {
      return new Factor(Math.sqrt(Decibels.toRatio(-wall.lossDb().getAsDouble())), 0);
    }
    double real = wall.material().permittivity() - 1 + cosine * cosine;
    double rootRe = Math.sqrt((Math.sqrt(real * real + lossiness * lossiness) + real) / 2);
    double rootIm = -lossiness / (2 * rootRe);
    double decay = Math.exp(phaseThickness * rootIm);
    if (decay < 1e-15) {
      return Factor.ZERO;
    }
    Factor passage =
        new Factor(
            decay * Math.cos(phaseThickness * rootRe), -decay * Math.sin(phaseThickness * rootRe));
    Factor reflection =
        new Factor(cosine - rootRe, -rootIm).over(new Factor(cosine + rootRe, rootIm));
    Factor twice = reflection.times(reflection);
    return twice.fromOne().times(passage).over(twice.times(passage).times(passage).fromOne());
  }
}
