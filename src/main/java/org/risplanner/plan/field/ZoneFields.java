package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.Zone;

/** The numeric fields of {@link Zone}. */
public final class ZoneFields {
  public static final NumericField<Zone> HEIGHT =
      NumericField.of(
          "height",
          "Height",
          Limits.COORDINATE,
          "Of the antennas for which the zone is checked.",
          Zone::height,
          Zone::withHeight);

  public static final NumericField<Zone> USERS =
      NumericField.ofInt(
          "users",
          "Users",
          Range.counting(0, Limits.MOST_USERS),
          "How many users stand in the zone at random, for the sum rate. The requirement is for one user alone.",
          Zone::users,
          Zone::withUsers);

  public static final NumericField<Zone> WEIGHT =
      NumericField.of(
          "weight",
          "Weight",
          Limits.WEIGHT,
          "How many times a user's rate counts in the sum rate.",
          Zone::weight,
          Zone::withWeight);

  public static final NumericField<Zone> GAIN =
      AntennaFields.gain(Zone::gainDbi, Zone::withGainDbi);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Zone>> ALL = List.of(HEIGHT, USERS, WEIGHT, GAIN);

  private ZoneFields() {}
}
