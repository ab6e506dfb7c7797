package org.risplanner.advisor.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.risplanner.plan.Surface;

/** Surfaces in order, with their score. */
public record ScoredPlacement(List<Surface> surfaces, double score) {
  static final Comparator<ScoredPlacement> BEST_FIRST =
      Comparator.comparingDouble(ScoredPlacement::score).reversed();

  static List<ScoredPlacement> best(Collection<ScoredPlacement> all, int count) {
    return all.stream().distinct().sorted(BEST_FIRST).limit(count).toList();
  }
}
