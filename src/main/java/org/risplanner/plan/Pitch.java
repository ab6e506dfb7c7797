package org.risplanner.plan;

/** The distance between neighbouring elements, in metres. */
public record Pitch(double horizontal, double vertical) {
  public Pitch {
    Limits.PITCH.check("pitch", horizontal);
    Limits.PITCH.check("pitch", vertical);
  }
}
