package org.risplanner.channel.network;

import java.util.List;
import org.risplanner.plan.Plan;

/** Says which base station serves each user. It is asked only where several are on. */
public interface Association {
  /** For each user of one realization, the index of a base station that is on. */
  List<Integer> serving(Plan plan, int realization);

  /** These, whatever is asked. */
  static Association of(List<Integer> serving) {
    return (plan, realization) -> serving;
  }
}
