package org.risplanner.channel;

import org.risplanner.math.Vec3;

/** The line of sight between two points. */
public final class Sight {
  /** Where a straight path first meets a wall, and the loss of all its walls together. */
  public record Cut(Vec3 point, double lossDb) {}

  private Sight() {}
}
