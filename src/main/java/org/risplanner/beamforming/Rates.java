package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How well every user is served in one realization. Rates are in bit/s/Hz. */
public final class Rates {
  static final double BITS_PER_NAT = 1 / Math.log(2);

  /** Less than this is no service. */
  private static final double LEAST_USEFUL_RATE = 0.01;

  private final double[] sinr;
  private final double sumRate;
  private final double objective;
  private final List<Integer> outOfReach;

  Rates(double[] sinr, double sumRate, double objective, List<Integer> outOfReach) {
    this.outOfReach = outOfReach;
    this.objective = objective;
    this.sinr = sinr;
    this.sumRate = sumRate;
  }

  /** Shannon's rate for a linear SINR. */
  public static double fromSinr(double sinr) {
    return Math.log1p(sinr) * BITS_PER_NAT;
  }

  /** The number of users, K. */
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

  /**
   * The users whom a fair objective left out, by their indices: their best SNR is below −10 dB
   * while another's is above it, or they have no path.
   */
  public List<Integer> outOfReach() {
    return outOfReach;
  }

  /** How many get a hundredth of a bit/s/Hz, and over a thousandth of the best user's rate. */
  public int usersServed() {
    double least =
        Math.max(LEAST_USEFUL_RATE, fromSinr(Arrays.stream(sinr).max().orElseThrow()) / 1000);
    return (int) IntStream.range(0, users()).filter(k -> rate(k) >= least).count();
  }
}
