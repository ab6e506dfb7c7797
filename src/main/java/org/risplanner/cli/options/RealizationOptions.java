package org.risplanner.cli.options;

import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.Sampling;
import picocli.CommandLine.Option;

/** The options that say which realizations are taken, and on how many threads. */
public final class RealizationOptions {
  private static final Range THREADS = Range.counting(1, 1024);

  @Option(
      names = "--realizations",
      paramLabel = "N",
      description = "How many realizations to take.")
  @Nullable Integer realizations;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seeds the realizations and the starts.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  public Sampling applyTo(Sampling given) {
    Sampling sampling =
        given.withRealizations(
            Given.or("--realizations", realizations, Limits.REALIZATIONS, given.realizations()));
    return seed == null
        ? sampling
        : sampling.withSeed((long) Limits.SEED.check("--seed", seed.doubleValue()));
  }

  public int threads() {
    return (int) THREADS.check("--threads", threads);
  }
}
