package org.risplanner.plan;

import org.jspecify.annotations.Nullable;

/** What a plan carries that has no effect on its result. */
public record Attachments(@Nullable FloorPlan floorPlan) {
  public static final Attachments NONE = new Attachments(null);

  public Attachments withFloorPlan(@Nullable FloorPlan value) {
    return new Attachments(value);
  }
}
