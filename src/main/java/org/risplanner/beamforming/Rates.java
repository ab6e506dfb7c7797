package org.risplanner.beamforming;

/** How well every user is served in one realization. Rates are in bit/s/Hz. */
public final class Rates {
  static final double BITS_PER_NAT = 1 / Math.log(2);

  private final double[] sinr;
  private final double sumRate;

  Rates(double[] sinr, double sumRate) {
    this.sinr = sinr;
    this.sumRate = sumRate;
  }

  static double fromSinr(double sinr) {
    return Math.log1p(sinr) * BITS_PER_NAT;
  }

  public int users() {
    return sinr.length;
  }

  /** Linear, not in dB. */
  public double sinr(int user) {
    return sinr[user];
  }

  /** Not weighted. */
  public double rate(int user) {
    return fromSinr(sinr[user]);
  }

  /** Weighted. */
  public double sumRate() {
    return sumRate;
  }
}
