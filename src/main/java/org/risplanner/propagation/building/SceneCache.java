package org.risplanner.propagation.building;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.task.RecentCache;

/**
 * What is built once for a scene. It lasts while anyone uses it, however many other scenes are
 * asked for, and for a while after.
 */
public final class SceneCache<V> {
  private final Function<PropagationScene, V> builder;

  /**
   * A network's base stations may each have a frequency, and so a scene, of their own. Those share
   * one plan's room.
   */
  private record Kept<V>(V value, int stations) {}

  private final RecentCache<PropagationScene, Kept<V>> recent =
      new RecentCache<>(
          2 * Limits.MOST_BASE_STATIONS, kept -> Limits.MOST_BASE_STATIONS / kept.stations());
  private final Map<PropagationScene, WeakReference<V>> inUse = new HashMap<>();

  public SceneCache(Function<PropagationScene, V> builder) {
    this.builder = builder;
  }

  /** For one of so many base stations. */
  public V of(Plan plan, int stations) {
    PropagationScene scene = PropagationScene.of(plan);
    // The lock of the recent ones guards the others too.
    return recent
        .get(
            scene,
            () -> {
              inUse.values().removeIf(kept -> kept.refersTo(null));
              V value =
                  Optional.ofNullable(inUse.get(scene))
                      .map(WeakReference::get)
                      .orElseGet(() -> builder.apply(scene));
              inUse.put(scene, new WeakReference<>(value));
              return new Kept<>(value, stations);
            })
        .value();
  }
}
