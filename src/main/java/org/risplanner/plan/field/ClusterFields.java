package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Limits;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Cluster}. */
public final class ClusterFields {
  public static final NumericField<Cluster> RADIUS =
      NumericField.of(
          "radius",
          "Radius",
          Limits.RADIUS,
          "Each channel realization places the users anew, uniformly over this disc.",
          Cluster::radius,
          Cluster::withRadius,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<Cluster> USERS =
      NumericField.ofInt(
          "users",
          "Users",
          Limits.USERS,
          "How many users stand in the disc.",
          Cluster::users,
          Cluster::withUsers,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<Cluster> WEIGHT =
      NumericField.of(
          "weight",
          "Weight",
          Limits.WEIGHT,
          "How many times a user's rate counts in the sum rate.",
          Cluster::weight,
          Cluster::withWeight);
  public static final NumericField<Cluster> GAIN =
      AntennaFields.gain(Cluster::gainDbi, Cluster::withGainDbi);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Cluster>> ALL = List.of(RADIUS, USERS, WEIGHT, GAIN);

  private ClusterFields() {}
}
