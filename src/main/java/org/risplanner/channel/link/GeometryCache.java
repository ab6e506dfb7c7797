package org.risplanner.channel.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The parts of links that follow from the geometry alone. It belongs to one thread. */
public final class GeometryCache {

  /** All that one part depends on, so that an equal recipe can reuse it. */
  public interface Recipe<T> {
    /** What it gives is never changed, so threads may share it. */
    T make();
  }

  private final Map<Recipe<?>, Object> parts = new HashMap<>();

  @SuppressWarnings("unchecked") // Each value was made by its own key.
  <T> T get(Recipe<T> recipe) {
    return (T) parts.computeIfAbsent(recipe, Recipe::make);
  }

  public void keepOnly(Set<Recipe<?>> wanted) {
    parts.keySet().retainAll(wanted);
  }

  public void addAll(GeometryCache other) {
    parts.putAll(other.parts);
  }
}
