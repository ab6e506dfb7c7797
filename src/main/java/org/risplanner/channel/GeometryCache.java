package org.risplanner.channel;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The parts of links that follow from the geometry alone. It belongs to one thread. */
final class GeometryCache {

  /** All that one part depends on, so that an equal recipe can reuse it. */
  interface Recipe<T> {
    /** What it gives is never changed, so threads may share it. */
    T make();
  }

  private final Map<Recipe<?>, Object> parts = new HashMap<>();

  @SuppressWarnings("unchecked") // Each value was made by its own key.
  <T> T get(Recipe<T> recipe) {
    return (T) parts.computeIfAbsent(recipe, Recipe::make);
  }

  void keepOnly(Set<Recipe<?>> wanted) {
    parts.keySet().retainAll(wanted);
  }

  void addAll(GeometryCache other) {
    parts.putAll(other.parts);
  }
}
