package org.risplanner.channel.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.risplanner.task.Task;

/** The parts of links that follow from the geometry alone. It belongs to one thread. */
public final class GeometryCache {

  /** All that one part depends on, so that an equal recipe can reuse it. */
  public interface Recipe<T> {
    /** What it gives is never changed, so threads may share it. */
    T make();
  }

  private final Map<Recipe<?>, Object> parts = new HashMap<>();

  @SuppressWarnings("unchecked") // Each value was made by its own key.
  public <T> T get(Recipe<T> recipe) {
    return (T) parts.computeIfAbsent(recipe, Recipe::make);
  }

  /**
   * Makes those that it does not hold yet, a group to a thread. After a stop, some may still be
   * missing.
   */
  public void makeMissing(List<List<Recipe<?>>> groups, Task task) {
    task.map(
            groups.stream()
                .map(
                    group ->
                        group.stream()
                            .filter(recipe -> !parts.containsKey(recipe))
                            .distinct()
                            .toList())
                .filter(group -> !group.isEmpty())
                .toList(),
            (group, each) ->
                group.stream()
                    .collect(
                        Collectors.<Recipe<?>, Recipe<?>, Object>toMap(
                            recipe -> recipe, Recipe::make)))
        .forEach(parts::putAll);
  }

  public void keepOnly(Set<Recipe<?>> wanted) {
    parts.keySet().retainAll(wanted);
  }

  public void addAll(GeometryCache other) {
    parts.putAll(other.parts);
  }
}
