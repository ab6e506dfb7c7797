package org.risplanner.plan;

import org.risplanner.plan.field.SamplingFields;

/**
 * The random realizations that a plan's results are averaged over.
 *
 * @param realizations how many, or 0 to let the plan's size decide
 */
public record Sampling(long seed, int realizations) {
  public static final Sampling DEFAULT = new Sampling(1, 0);

  public Sampling {
    SamplingFields.SEED.check((double) seed);
    SamplingFields.REALIZATIONS.check(realizations);
  }

  public Sampling withSeed(long value) {
    return new Sampling(value, realizations);
  }

  public Sampling withRealizations(int value) {
    return new Sampling(seed, value);
  }
}
