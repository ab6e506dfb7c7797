package org.risplanner.cli.options;

import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Range;

/** An option's value once it is checked, or another value if the option was left out. */
public final class Given {
  private Given() {}

  public static double or(String option, @Nullable Double value, Range range, double otherwise) {
    return value == null ? otherwise : range.check(option, value);
  }

  public static int or(String option, @Nullable Integer value, Range range, int otherwise) {
    return value == null ? otherwise : (int) range.check(option, value);
  }

  public static <E extends Enum<E> & Keyed> E or(String option, @Nullable String key, E otherwise) {
    return key == null
        ? otherwise
        : Keyed.parse(option, key, otherwise.getDeclaringClass().getEnumConstants());
  }
}
