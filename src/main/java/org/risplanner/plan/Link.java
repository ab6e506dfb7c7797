package org.risplanner.plan;

import org.apiguardian.api.API;

/** One forward link. Each end is a surface's index from zero, or one of the two constants. */
public record Link(int from, int to) {
  public static final int BASE_STATION = -1;
  public static final int USERS = Integer.MAX_VALUE;

  public Link {
    if (from < BASE_STATION || from >= to) {
      throw new IllegalArgumentException("A link runs forward, not from " + from + " to " + to);
    }
  }

  public boolean leavesBaseStation() {
    return from == BASE_STATION;
  }

  public boolean reachesUsers() {
    return to == USERS;
  }

  public boolean joinsSurfaces() {
    return !leavesBaseStation() && !reachesUsers();
  }

  /** For example "the base station to surface 1". */
  public String describe() {
    return (leavesBaseStation() ? "the base station" : "surface " + (from + 1))
        + " to "
        + (reachesUsers() ? "the users" : "surface " + (to + 1));
  }

  /** Whether it runs from the base station to a surface. */
  @API(status = API.Status.INTERNAL)
  public boolean feedsSurface() {
    return leavesBaseStation() && !reachesUsers();
  }
}
