package org.risplanner.propagation;

/** Free-space path loss, after Friis. Lengths are in metres. */
public final class FreeSpace {
  private FreeSpace() {}

  /** λ/(4πd), between isotropic antennas. */
  public static double amplitude(double wavelength, double distance) {
    // The formula has no meaning closer than a wavelength, and no value at zero.
    return wavelength / (4 * Math.PI * (distance > wavelength ? distance : wavelength));
  }

  /** The power gain between isotropic antennas. */
  public static double gain(double wavelength, double distance) {
    double amplitude = amplitude(wavelength, distance);
    return amplitude * amplitude;
  }

  /** 4πA/λ²: the head-on gain of an aperture with this area in m². */
  public static double apertureGain(double wavelength, double area) {
    return 4 * Math.PI * area / (wavelength * wavelength);
  }

  /** The distance at which the path loss equals this product of two antennas' gains. */
  public static double breakEvenDistance(double wavelength, double antennaGains) {
    return Math.sqrt(antennaGains) * wavelength / (4 * Math.PI);
  }
}
