package org.risplanner.beamforming;

/** How well every user is served in one realization. Rates are in bit/s/Hz. */
public final class Rates {
  static final double BITS_PER_NAT = 1 / Math.log(2);

  private final double[] sinr;
  private final double sumRate;
  private final double objective;

  Rates(double[] sinr, double sumRate, double objective) {
    this.objective = objective;
    this.sinr = sinr;
    this.sumRate = sumRate;
  }

  /** Shannon's rate for a linear SINR. */
  public static double fromSinr(double sinr) {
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

  /** What was maximised: the weighted sum, the geometric mean or the least of the rates. */
  public double objective() {
    return objective;
  }
}
