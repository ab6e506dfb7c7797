package org.risplanner.report.text;

import java.util.Objects;

/** The planner's version. */
public final class Version {
  private Version() {}

  /** For example "RIS Planner 1.2.0". */
  public static String text() {
    return "RIS Planner "
        + Objects.requireNonNullElse(
            Version.class.getPackage().getImplementationVersion(), "(development build)");
  }
}
