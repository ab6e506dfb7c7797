package org.risplanner.beamforming.area;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.channel.model.Emission;
import org.risplanner.channel.model.PointLink;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vectors;
import org.risplanner.task.Task;

/**
 * The links from one surface to all samples. The rays that matter share a few rows, and the others
 * count as if they left in every direction.
 */
final class LastLinks {
  /** Of all rows together (64 MB). */
  private static final int MOST_COEFFICIENTS = 4_000_000;

  /** A ray matters if, aimed along, it could bring this share of what its sample needs. */
  private static final double LEAST_SHARE = 0.1;

  /** And if it has this share of its link's power. */
  private static final double LEAST_OF_LINK = 0.03;

  private static final int ROWS_PER_BLOCK = 24;

  /** The rows in blocks, which threads share out. */
  private final List<ComplexMatrix> blocks;

  private final int rows;
  private final int[][] rowOfRay;
  private final double[][] gainOfRay;
  private final double[] meanGains;
  private final double[] unaimedGains;
  private final ComplexMatrix[] alongRows;

  /**
   * {@code reach} is the share of its need that the best-placed sample could get, if that is under
   * one. A zone that is out of reach then still gets the most there is.
   */
  LastLinks(List<AreaSample> samples, int surface, int elements, double mostWatts, double reach) {
    List<List<PointLink.Ray>> rays =
        samples.stream()
            .map(sample -> raysThatMatter(sample, surface, elements * mostWatts, reach))
            .toList();
    Map<Object, Double> worth = new LinkedHashMap<>();
    Map<Object, PointLink.Ray> firstWithKey = new HashMap<>();
    for (int s = 0; s < samples.size(); s++) {
      for (PointLink.Ray ray : rays.get(s)) {
        worth.merge(
            ray.key(),
            ray.gain() / samples.get(s).links().get(surface + 1).meanGain(),
            Double::sum);
        firstWithKey.putIfAbsent(ray.key(), ray);
      }
    }
    List<Object> kept =
        worth.entrySet().stream()
            .sorted(Map.Entry.<Object, Double>comparingByValue().reversed())
            .limit(MOST_COEFFICIENTS / elements)
            .map(Map.Entry::getKey)
            .toList();
    Map<Object, Integer> numbers =
        IntStream.range(0, kept.size()).boxed().collect(Collectors.toMap(kept::get, row -> row));
    rows = kept.size();
    blocks =
        IntStream.iterate(0, first -> first < rows, first -> first + ROWS_PER_BLOCK)
            .mapToObj(
                first ->
                    ComplexMatrix.stacked(
                        elements,
                        kept.stream()
                            .skip(first)
                            .limit(ROWS_PER_BLOCK)
                            .map(key -> Objects.requireNonNull(firstWithKey.get(key)).row().get())
                            .toList()))
            .toList();
    alongRows = new ComplexMatrix[blocks.size()];
    List<List<PointLink.Ray>> aimed =
        rays.stream()
            .map(each -> each.stream().filter(ray -> numbers.containsKey(ray.key())).toList())
            .toList();
    rowOfRay =
        aimed.stream()
            .map(
                each ->
                    each.stream()
                        .mapToInt(ray -> Objects.requireNonNull(numbers.get(ray.key())))
                        .toArray())
            .toArray(int[][]::new);
    gainOfRay =
        aimed.stream()
            .map(each -> each.stream().mapToDouble(PointLink.Ray::gain).toArray())
            .toArray(double[][]::new);
    meanGains =
        samples.stream()
            .mapToDouble(sample -> sample.links().get(surface + 1).meanGain())
            .toArray();
    unaimedGains =
        IntStream.range(0, meanGains.length)
            .mapToDouble(s -> Math.max(0, meanGains[s] - Arrays.stream(gainOfRay[s]).sum()))
            .toArray();
  }

  private static List<PointLink.Ray> raysThatMatter(
      AreaSample sample, int surface, double aimedWatts, double reach) {
    PointLink link = sample.links().get(surface + 1);
    return link.rays().stream()
        .filter(
            ray ->
                ray.gain() >= LEAST_OF_LINK * link.meanGain()
                    && ray.gain() * aimedWatts >= LEAST_SHARE * reach * sample.leastGain())
        .toList();
  }

  /** Adds what each sample receives. */
  void addPowers(Emission leaving, double[] powers, Task task) {
    task.runAll(
        blocks.size(),
        b -> alongRows[b] = Products.productTransposed(blocks.get(b), leaving.independent()));
    double[] rowPowers =
        IntStream.range(0, rows)
            .mapToDouble(row -> alongRows[row / ROWS_PER_BLOCK].rowPower(row % ROWS_PER_BLOCK))
            .toArray();
    double signalWatts = leaving.independent().power();
    for (int s = 0; s < powers.length; s++) {
      powers[s] += unaimedGains[s] * signalWatts + meanGains[s] * leaving.diffuseWatts();
      for (int ray = 0; ray < rowOfRay[s].length; ray++) {
        powers[s] += gainOfRay[s][ray] * rowPowers[rowOfRay[s][ray]];
      }
    }
  }

  /**
   * After {@link #addPowers}: from a function's slope in each sample's power to its slope in the
   * signals that leave.
   */
  ComplexMatrix backward(Emission leaving, double[] slopes, Task task) {
    double[] ofRows = new double[rows];
    for (int s = 0; s < slopes.length; s++) {
      for (int ray = 0; ray < rowOfRay[s].length; ray++) {
        ofRows[rowOfRay[s][ray]] += slopes[s] * gainOfRay[s][ray];
      }
    }
    ComplexMatrix[] parts = new ComplexMatrix[blocks.size()];
    task.runAll(
        parts.length,
        b -> {
          alongRows[b].conjugate();
          for (int row = 0; row < alongRows[b].rows(); row++) {
            alongRows[b].scaleRow(row, ofRows[b * ROWS_PER_BLOCK + row], 0);
          }
          parts[b] = Products.product(alongRows[b].transposed(), blocks.get(b));
        });
    ComplexMatrix slope = leaving.independent().copy();
    slope.conjugate();
    slope.scale(Vectors.dot(slopes, unaimedGains));
    for (ComplexMatrix part : parts) {
      for (int signal = 0; signal < slope.rows(); signal++) {
        Products.addScaledRow(1, 0, part, signal, slope, signal);
      }
    }
    return slope;
  }
}
