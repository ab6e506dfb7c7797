package org.risplanner.channel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.factor.PathFactoriser;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Fading;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.Link;

/**
 * A link under the multipath model: the strongest paths with this realization's phases, and diffuse
 * scattering. That takes its Rician share of the power, and all of the paths that were not kept.
 *
 * @param traced one for each user, or just one
 * @param gainDb extra gain less reflection loss
 */
public record MultipathLink(
    Link link, List<TracedLink.Recipe> traced, Subcarrier subcarrier, double gainDb, Fading fading)
    implements LinkDefinition {

  /** Between two surfaces, scattering is so many random plane waves. */
  private static final int PLANE_WAVES = 16;

  @Override
  public List<TracedLink.Recipe> geometry() {
    return traced;
  }

  @Override
  public LinkMatrix matrix(GeometryCache cache) {
    return link.joinsSurfaces() ? betweenSurfaces(cache.get(traced.get(0))) : withAntennas(cache);
  }

  /** For a link to a surface. */
  LinkStatistics statistics(GeometryCache cache) {
    TracedLink paths = cache.get(traced.get(0));
    return new LinkStatistics(
        paths.independentFactors(subcarrier).stream().map(factors -> part(paths, factors)).toList(),
        diffusePower(paths));
  }

  private LinkMatrix part(TracedLink paths, List<Complex> factors) {
    List<PathFactoriser.Term> terms = paths.terms(subcarrier);
    Map<Boolean, List<Integer>> used =
        IntStream.range(0, factors.size())
            .filter(t -> factors.get(t).power() > 0)
            .boxed()
            .collect(Collectors.partitioningBy(t -> t < terms.size()));
    List<Integer> products = used.getOrDefault(true, List.of());
    List<Integer> interpolated = used.getOrDefault(false, List.of());
    ComplexMatrix from = new ComplexMatrix(products.size(), traced.get(0).from().count());
    ComplexMatrix to = new ComplexMatrix(products.size(), traced.get(0).to().count());
    for (int i = 0; i < products.size(); i++) {
      Complex weight = factors.get(products.get(i)).times(specularAmplitude());
      Products.addScaledRow(1, 0, terms.get(products.get(i)).from(), 0, from, i);
      Products.addScaledRow(weight.re(), weight.im(), terms.get(products.get(i)).to(), 0, to, i);
    }
    LinkMatrix factored =
        link.feedsSurface() ? new LinkMatrix.Factored(from, to) : new LinkMatrix.Factored(to, from);
    return interpolated.isEmpty()
        ? factored
        : new LinkMatrix.Interpolated(
            interpolated.stream()
                .map(t -> paths.interpolated(subcarrier).get(t - terms.size()))
                .toList(),
            interpolated.stream().map(t -> factors.get(t).times(specularAmplitude())).toList(),
            factored);
  }

  private double specularAmplitude() {
    return Math.sqrt(Decibels.toRatio(gainDb) * (1 - fading.scatteredShare()));
  }

  private double diffusePower(TracedLink paths) {
    return Decibels.toRatio(gainDb)
        * (paths.restPower + (paths.meanPower - paths.restPower) / (fading.ricianFactor() + 1));
  }

  /** A row for each antenna or user takes less room than the factors would. */
  private LinkMatrix withAntennas(GeometryCache cache) {
    boolean fed = link.feedsSurface();
    TracedLink.Recipe ends = traced.get(0);
    int rowsEach = fed ? ends.from().count() : 1;
    ComplexMatrix matrix =
        new ComplexMatrix(rowsEach * traced.size(), (fed ? ends.to() : ends.from()).count());
    for (int end = 0; end < traced.size(); end++) {
      TracedLink paths = cache.get(traced.get(end));
      List<Complex> factors = paths.factors(fading.pathsKey(end), subcarrier);
      double amplitude = specularAmplitude();
      List<PathFactoriser.Term> terms = paths.terms(subcarrier);
      for (int i = 0; i < rowsEach; i++) {
        int row = end * rowsEach + i;
        if (diffusePower(paths) > 0) {
          fading.scattering(row).fillGaussian(matrix, row, diffusePower(paths));
          subcarrier.delay(paths.scatteringMetres(), matrix, row);
        }
        for (int t = 0; t < factors.size(); t++) {
          PathFactoriser.Term term = terms.get(t);
          ComplexMatrix down = fed ? term.from() : term.to();
          Complex weight =
              factors.get(t).times(new Complex(down.real(0)[i], down.imag(0)[i])).times(amplitude);
          Products.addScaledRow(
              weight.re(), weight.im(), fed ? term.to() : term.from(), 0, matrix, row);
        }
      }
    }
    return new LinkMatrix.Dense(matrix);
  }

  private LinkMatrix betweenSurfaces(TracedLink paths) {
    AntennaArray from = traced.get(0).from();
    AntennaArray to = traced.get(0).to();
    List<Complex> factors = paths.factors(fading.pathsKey(0), subcarrier);
    int products = paths.terms(subcarrier).size();
    int rank = products + (diffusePower(paths) > 0 ? PLANE_WAVES : 0);
    ComplexMatrix left = new ComplexMatrix(rank, to.count());
    // Only one side takes this realization's phases, so all realizations share the other.
    List<ComplexMatrix> right = new ArrayList<>();
    RandomStream random = RandomStream.of(fading.key());
    for (int t = 0; t < rank; t++) {
      boolean traces = t < products;
      PathFactoriser.Term term =
          traces
              ? paths.terms(subcarrier).get(t)
              : new PathFactoriser.Term(planeWave(from, random), planeWave(to, random));
      Complex weight =
          traces
              ? factors.get(t).times(specularAmplitude())
              : Complex.polar(Math.sqrt(diffusePower(paths) / PLANE_WAVES), random.angle())
                  .times(subcarrier.delay(paths.scatteringMetres()));
      Products.addScaledRow(weight.re(), weight.im(), term.to(), 0, left, t);
      right.add(term.from());
    }
    LinkMatrix factored = new LinkMatrix.Factored(left, ComplexMatrix.ofRows(from.count(), right));
    if (products < factors.size()) {
      return new LinkMatrix.Interpolated(
          paths.interpolated(subcarrier),
          factors.stream().skip(products).map(factor -> factor.times(specularAmplitude())).toList(),
          factored);
    }
    return (long) rank * (from.count() + to.count()) < (long) from.count() * to.count()
        ? factored
        : new LinkMatrix.Dense(factored.expanded());
  }

  /** Directions weighted by a panel's cosine pattern cover the disc of their sines evenly. */
  private ComplexMatrix planeWave(AntennaArray panel, RandomStream random) {
    Complex sines =
        Complex.polar(
            2 * Math.PI / subcarrier.wavelength() * Math.sqrt(random.uniform()), random.angle());
    return panel.planeWave(sines.re() * panel.across.length(), sines.im() * panel.down.length());
  }
}
