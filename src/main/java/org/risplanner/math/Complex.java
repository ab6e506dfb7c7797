package org.risplanner.math;

import org.apiguardian.api.API;

/** One complex number. */
@API(status = API.Status.INTERNAL)
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  public static Complex polar(double magnitude, double angle) {
    return new Complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex over(Complex other) {
    return times(new Complex(other.re / other.power(), -other.im / other.power()));
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** The squared magnitude. */
  public double power() {
    return re * re + im * im;
  }
}
