package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Sampling}. */
public final class SamplingFields {
  public static final NumericField<Sampling> SEED =
      NumericField.of(
          "seed",
          "Seed",
          Limits.SEED,
          "The same seed gives the same channel realizations, and so the same results.",
          sampling -> (double) sampling.seed(),
          (old, seed) -> old.withSeed(seed.longValue()),
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<Sampling> REALIZATIONS =
      NumericField.ofInt(
          "realizations",
          "Realizations",
          Limits.REALIZATIONS,
          "How many random channel realizations are averaged. Unless it is given, the plan's size decides.",
          Sampling::realizations,
          Sampling::withRealizations,
          Trait.ZERO_IS_UNSET,
          Trait.NOT_SWEPT);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Sampling>> ALL = List.of(SEED, REALIZATIONS);

  private SamplingFields() {}
}
