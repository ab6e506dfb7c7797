package org.risplanner.channel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.factor.InterpolatedPath;
import org.risplanner.channel.factor.PathFactoriser;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.math.Complex;
import org.risplanner.propagation.PathPhases;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.tracing.PathSolver;
import org.risplanner.task.Task;

/** The strongest paths between two arrays as outer products, ready for any realization's phases. */
final class TracedLink {

  /**
   * At most so many paths are kept one by one, and each may leave out the share {@code tolerance}
   * of the link's power.
   */
  record Recipe(
      AntennaArray from, AntennaArray to, PathSolver solver, int mostPaths, double tolerance)
      implements GeometryCache.Recipe<TracedLink> {
    @Override
    public TracedLink make() {
      return new TracedLink(this);
    }
  }

  /**
   * The paths at one frequency in their two forms, and the number of the path that each product and
   * then each interpolated one belongs to.
   */
  private record Terms(
      List<PathFactoriser.Term> products,
      List<InterpolatedPath> interpolated,
      List<Integer> paths) {}

  /** The mean power of a coefficient. */
  final double meanPower;

  /** The part of that which is in the paths that were not kept. */
  final double restPower;

  private final PathPhases phases;
  private final Recipe recipe;
  private final List<PropagationPath> kept;
  private final double meanGain;
  private final Map<Subcarrier, Terms> terms = new ConcurrentHashMap<>();
  private final double[] weights;

  private TracedLink(Recipe recipe) {
    PathSet all = recipe.solver().between(recipe.from().terminal(), recipe.to().terminal());
    this.recipe = recipe;
    kept = all.strongest(recipe.mostPaths());
    // The last paths fade out, so that nothing jumps when two of them change places.
    double firstDropped =
        kept.size() < all.paths().size() ? all.paths().get(kept.size()).patternedGain() : 0;
    ToDoubleFunction<PropagationPath> weight =
        path -> Math.min(1, 4 * (1 - firstDropped / path.patternedGain()));
    weights = kept.stream().mapToDouble(weight).toArray();
    double gains = recipe.from().gain * recipe.to().gain;
    meanGain = all.meanGain();
    meanPower = gains * meanGain;
    restPower =
        firstDropped == 0
            ? 0
            : Math.max(
                0,
                meanPower - gains * new PathSet(kept, 0, all.wavelength(), false).meanGain(weight));
    phases = new PathPhases(kept, all.wavelength());
  }

  private Terms at(Subcarrier subcarrier) {
    return terms.computeIfAbsent(subcarrier, this::factorise);
  }

  private Terms factorise(Subcarrier subcarrier) {
    Terms found = new Terms(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    PathFactoriser factoriser =
        new PathFactoriser(recipe.from(), recipe.to(), subcarrier.wavelength());
    List<Integer> interpolated = new ArrayList<>();
    for (int p = 0; p < kept.size(); p++) {
      Task.checkAbandoned();
      double tolerance = Math.min(0.1, recipe.tolerance() * meanGain / kept.get(p).patternedGain());
      Optional<InterpolatedPath> smooth = factoriser.interpolated(kept.get(p), tolerance);
      if (smooth.isPresent()) {
        found.interpolated().add(smooth.get());
        interpolated.add(p);
      } else {
        List<PathFactoriser.Term> products = factoriser.terms(kept.get(p), tolerance);
        found.products().addAll(products);
        found.paths().addAll(Collections.nCopies(products.size(), p));
      }
    }
    found.paths().addAll(interpolated);
    return found;
  }

  List<PathFactoriser.Term> terms(Subcarrier subcarrier) {
    return at(subcarrier).products();
  }

  /** None, unless both ends are large panels. */
  List<InterpolatedPath> interpolated(Subcarrier subcarrier) {
    return at(subcarrier).interpolated();
  }

  /** What each term and then each interpolated path is multiplied by in one realization. */
  List<Complex> factors(long realizationKey, Subcarrier subcarrier) {
    return ofTerms(phases.realization(realizationKey), subcarrier);
  }

  /** The same for each part that has a random phase of its own. */
  List<List<Complex>> independentFactors(Subcarrier subcarrier) {
    return phases.independentParts().stream().map(part -> ofTerms(part, subcarrier)).toList();
  }

  private List<Complex> ofTerms(List<Complex> ofPaths, Subcarrier subcarrier) {
    return at(subcarrier).paths().stream()
        .map(p -> ofPaths.get(p).times(weights[p]).times(subcarrier.delay(kept.get(p).length())))
        .toList();
  }

  /** Diffuse scattering is taken to arrive with the strongest path. */
  double scatteringMetres() {
    return kept.isEmpty() ? 0 : kept.get(0).length();
  }
}
