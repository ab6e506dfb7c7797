package org.risplanner.propagation.building;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.risplanner.plan.Plan;
import org.risplanner.task.RecentCache;

/**
 * What is built once for a scene. It lasts while anyone uses it, however many other scenes are
 * asked for, and for a while after.
 */
public final class SceneCache<V> {
  private final Function<PropagationScene, V> builder;
  private final RecentCache<PropagationScene, V> recent = new RecentCache<>(2, value -> 1);
  private final Map<PropagationScene, WeakReference<V>> inUse = new HashMap<>();

  public SceneCache(Function<PropagationScene, V> builder) {
    this.builder = builder;
  }

  public V of(Plan plan) {
    PropagationScene scene = PropagationScene.of(plan);
    // The lock of the recent ones guards the others too.
    return recent.get(
        scene,
        () -> {
          inUse.values().removeIf(kept -> kept.refersTo(null));
          V value =
              Optional.ofNullable(inUse.get(scene))
                  .map(WeakReference::get)
                  .orElseGet(() -> builder.apply(scene));
          inUse.put(scene, new WeakReference<>(value));
          return value;
        });
  }
}
