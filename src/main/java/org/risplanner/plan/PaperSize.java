package org.risplanner.plan;

import java.util.Locale;

/** The sheets that a report is laid out on. */
public enum PaperSize implements Keyed {
  A4,
  LETTER;

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
