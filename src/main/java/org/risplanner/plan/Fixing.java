package org.risplanner.plan;

import java.util.Locale;

/** What a surface must be fixed to when the advisor places it. */
public enum Fixing implements Keyed {
  /** A bracket, unless the surface has a region or the plan has no mountable wall. */
  AUTO,
  /** Flat on a mountable wall. */
  FLAT,
  /** At any angle, within half a metre and half its own width of a mountable wall. */
  BRACKET,
  /** On a pole or from the ceiling. */
  ANYWHERE;

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
