package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.User;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link User}. */
public final class UserFields {
  public static final NumericField<User> WEIGHT =
      NumericField.of(
          "weight",
          "Weight",
          Limits.WEIGHT,
          "How many times a user's rate counts in the sum rate.",
          User::weight,
          User::withWeight,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<User> GAIN =
      AntennaFields.gain(User::gainDbi, User::withGainDbi);

  /** In the order in which they are read and written. */
  public static final List<NumericField<User>> ALL = List.of(WEIGHT, GAIN);

  private UserFields() {}
}
