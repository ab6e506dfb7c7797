package example;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solver;
import org.risplanner.channel.Channels;
import org.risplanner.task.Task;

/**
 * Sets the surfaces from received power alone. It tries random states, and gives each element the
 * state under which the mean power was highest. It returns no precoder, so the planner finds one.
 */
public final class ConditionalMeanSolver implements Solver {
  @Override
  public String key() {
    return "mean";
  }

  @Override
  public String label() {
    return "Conditional mean";
  }

  /** A measurement of power does not mind what is behind it. */
  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SUBCARRIERS,
        Feature.DISCRETE_PHASES,
        Feature.REAL_ELEMENTS,
        Feature.PRACTICAL_THROUGHPUT,
        Feature.FIXED_CONTROL);
  }

  @Override
  public Configuration solve(Problem problem, Task task) {
    Channels channels = problem.channels();
    Random random = new Random(problem.seed());
    // For each surface, element and state: the summed power, and the number of trials.
    double[][][] powers = new double[channels.surfaces()][][];
    double[][][] trials = new double[channels.surfaces()][][];
    Arrays.setAll(powers, l -> new double[channels.elements(l)][states(channels, l)]);
    Arrays.setAll(trials, l -> new double[channels.elements(l)][states(channels, l)]);
    int[][] tried = new int[channels.surfaces()][];
    for (int trial = 0; trial < problem.settings().iterations() && !task.stopped(); trial++) {
      Arrays.setAll(
          tried, l -> random.ints(channels.elements(l), 0, states(channels, l)).toArray());
      int realization = random.nextInt(problem.realizations().size());
      int subcarrier = random.nextInt(problem.subcarriers(realization).size());
      double power =
          problem.effectiveChannel(setting(channels, tried), realization, subcarrier).power();
      for (int l = 0; l < tried.length; l++) {
        for (int n = 0; n < tried[l].length; n++) {
          powers[l][n][tried[l][n]] += power;
          trials[l][n][tried[l][n]]++;
        }
      }
    }
    int[][] best = new int[channels.surfaces()][];
    Arrays.setAll(
        best,
        l ->
            IntStream.range(0, channels.elements(l))
                .map(n -> highestMean(powers[l][n], trials[l][n]))
                .toArray());
    return setting(channels, best);
  }

  /** Continuous phases are tried in quarter turns. */
  private static int states(Channels channels, int surface) {
    return channels.phaseBits(surface) == 0 ? 4 : 1 << channels.phaseBits(surface);
  }

  private static int highestMean(double[] sums, double[] counts) {
    return IntStream.range(0, sums.length)
        .boxed()
        .max(Comparator.comparingDouble(s -> sums[s] / Math.max(1, counts[s])))
        .orElseThrow();
  }

  private static Configuration setting(Channels channels, int[][] states) {
    double[][] phases = new double[states.length][];
    Arrays.setAll(
        phases,
        l ->
            Arrays.stream(states[l])
                .mapToDouble(s -> 2 * Math.PI * s / states(channels, l))
                .toArray());
    return Configuration.of(phases);
  }
}
