package org.risplanner.plan;

import java.util.Locale;

/** How several base stations work together. Each keeps to its own power limit. */
public enum Cooperation implements Keyed {
  /** Each sends to its own users, with a precoder that is chosen for them alone. */
  NONE,
  /** Each sends to its own users, and the precoders are chosen together. */
  COORDINATED,
  /** A user's stream leaves every base station on its channel. */
  JOINT;

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
