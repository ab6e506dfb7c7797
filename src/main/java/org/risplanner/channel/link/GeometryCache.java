package org.risplanner.channel.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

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

  /**
   * Makes those that it does not hold yet, a group to a job. {@code all} runs the jobs, on any
   * threads.
   */
  public void makeMissing(List<List<Recipe<?>>> groups, Consumer<List<Runnable>> all) {
    Map<Recipe<?>, Object> made = new ConcurrentHashMap<>();
    all.accept(
        groups.stream()
            .map(group -> group.stream().filter(recipe -> !parts.containsKey(recipe)).toList())
            .filter(group -> !group.isEmpty())
            .<Runnable>map(group -> () -> group.forEach(recipe -> made.put(recipe, recipe.make())))
            .toList());
    parts.putAll(made);
  }

  public void keepOnly(Set<Recipe<?>> wanted) {
    parts.keySet().retainAll(wanted);
  }

  public void addAll(GeometryCache other) {
    parts.putAll(other.parts);
  }
}
