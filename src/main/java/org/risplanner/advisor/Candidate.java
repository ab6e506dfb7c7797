package org.risplanner.advisor;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.risplanner.plan.Surface;

/** Surfaces in order, with their score. */
record Candidate(List<Surface> surfaces, double score) {
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::score).reversed();

  static List<Candidate> best(Collection<Candidate> all, int count) {
    return all.stream().distinct().sorted(BEST_FIRST).limit(count).toList();
  }
}
