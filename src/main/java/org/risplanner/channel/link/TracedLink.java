package org.risplanner.channel.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.math.Complex;
import org.risplanner.propagation.PathPhases;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PathSolver;
import org.risplanner.propagation.PropagationPath;

/** The strongest paths between two arrays as outer products, ready for any realization's phases. */
final class TracedLink {
  /** The share of the link's power that each path's outer products may leave out. */
  private static final double TOLERANCE = 1e-4;

  /** At most so many paths are kept one by one. */
  record Recipe(AntennaArray from, AntennaArray to, PathSolver solver, int mostPaths)
      implements GeometryCache.Recipe<TracedLink> {
    @Override
    public TracedLink make() {
      return new TracedLink(this);
    }
  }

  /** The mean power of a coefficient. */
  final double meanPower;

  /** The part of that which is in the paths that were not kept. */
  final double restPower;

  private final PathPhases phases;
  private final List<PathFactoriser.Term> terms = new ArrayList<>();
  private final List<Integer> pathOfTerm = new ArrayList<>();
  private final double[] weights;

  private TracedLink(Recipe recipe) {
    PathSet all = recipe.solver().between(recipe.from().terminal(), recipe.to().terminal());
    List<PropagationPath> kept = all.strongest(recipe.mostPaths());
    // The last paths fade out, so that nothing jumps when two of them change places.
    double firstDropped =
        kept.size() < all.paths().size() ? all.paths().get(kept.size()).patternedGain() : 0;
    ToDoubleFunction<PropagationPath> weight =
        path -> Math.min(1, 4 * (1 - firstDropped / path.patternedGain()));
    weights = kept.stream().mapToDouble(weight).toArray();
    double gains = recipe.from().gain * recipe.to().gain;
    double mean = all.meanGain();
    meanPower = gains * mean;
    restPower =
        firstDropped == 0
            ? 0
            : Math.max(
                0,
                meanPower - gains * new PathSet(kept, 0, all.wavelength(), false).meanGain(weight));
    phases = new PathPhases(kept, all.wavelength());
    PathFactoriser factoriser = new PathFactoriser(recipe.from(), recipe.to(), all.wavelength());
    for (int p = 0; p < kept.size(); p++) {
      for (PathFactoriser.Term term :
          factoriser.terms(
              kept.get(p), Math.min(0.1, TOLERANCE * mean / kept.get(p).patternedGain()))) {
        terms.add(term);
        pathOfTerm.add(p);
      }
    }
  }

  List<PathFactoriser.Term> terms() {
    return terms;
  }

  /** What each term is multiplied by in one realization. */
  List<Complex> factors(long realizationKey) {
    List<Complex> ofPaths = phases.realization(realizationKey);
    return pathOfTerm.stream().map(p -> ofPaths.get(p).times(weights[p])).toList();
  }
}
