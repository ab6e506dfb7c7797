package org.risplanner.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apiguardian.api.API;

/** Random numbers named by a list of keys: the same keys give the same numbers on every JDK. */
@API(status = API.Status.INTERNAL)
public final class RandomStream {
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  private RandomStream(long key) {
    SplitMix64 seeds = new SplitMix64(key);
    source = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  public static RandomStream of(long... keys) {
    return new RandomStream(key(keys));
  }

  /** One key that stands for a list of keys. */
  public static long key(long... keys) {
    long hash = keys.length;
    for (long key : keys) {
      hash = new SplitMix64(new SplitMix64(hash).nextLong() ^ key).nextLong();
    }
    return hash;
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return source.nextDouble();
  }

  /** Uniform on [0, 2π). */
  public double angle() {
    return 2 * Math.PI * uniform();
  }

  /** Fills a row with circular complex Gaussian numbers of this mean power. */
  public void fillGaussian(ComplexMatrix matrix, int row, double power) {
    double deviation = Math.sqrt(power / 2);
    double[] re = matrix.real(row);
    double[] im = matrix.imag(row);
    for (int n = 0; n < re.length; n++) {
      re[n] = deviation * gaussian.sample();
      im[n] = deviation * gaussian.sample();
    }
  }

  /** Standard normal. */
  public double normal() {
    return gaussian.sample();
  }
}
