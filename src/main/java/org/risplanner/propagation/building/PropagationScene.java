package org.risplanner.propagation.building;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Wall;

/** All that a plan's paths depend on, beside their ends. It is the key to what is cached. */
public record PropagationScene(
    Model model, List<Wall> walls, double frequencyHz, Environment environment) {

  public static PropagationScene of(Plan plan) {
    return new PropagationScene(
        plan.model(), plan.activeWalls(), plan.radio().frequencyHz(), plan.environment());
  }

  public Radio radio() {
    return Radio.DEFAULT.withFrequencyHz(frequencyHz);
  }

  /** Few scenes are kept at once, and a hash of every wall would cost more than it saves. */
  @Override
  public int hashCode() {
    return walls.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropagationScene scene
        && model == scene.model
        && frequencyHz == scene.frequencyHz
        && environment.equals(scene.environment)
        && (walls == scene.walls || walls.equals(scene.walls));
  }
}
