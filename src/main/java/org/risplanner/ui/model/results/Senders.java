package org.risplanner.ui.model.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Layout;
import org.risplanner.ui.model.common.Texts;

/**
 * The base stations that send one user's stream in the first realization, by their indices.
 *
 * @param others under joint cooperation, those that send more than a tenth of the stream's power
 */
public record Senders(int own, List<Integer> others) {
  private static final double LEAST_SHARE = 0.1;

  /** For each user. */
  public static List<Senders> of(Evaluation result) {
    Solution solution = result.first().solution();
    Layout layout = result.plan().layout();
    List<Integer> serving = solution.rates().serving();
    double[][] watts =
        result.plan().solver().cooperation() == Cooperation.JOINT && BaseStations.several(layout)
            ? sentWatts(layout, solution)
            : new double[serving.size()][0];
    return IntStream.range(0, serving.size()).mapToObj(k -> of(serving.get(k), watts[k])).toList();
  }

  private static Senders of(int own, double[] watts) {
    double least = LEAST_SHARE * Arrays.stream(watts).sum();
    return new Senders(
        own,
        IntStream.range(0, watts.length)
            .filter(b -> b != own && watts[b] > least)
            .boxed()
            .toList());
  }

  /** By user and base station, in the middle of the band. */
  private static double[][] sentWatts(Layout layout, Solution solution) {
    Rates rates = solution.rates();
    List<BaseStation> stations = layout.baseStations();
    double[][] watts = new double[rates.users()][stations.size()];
    int[] owners =
        BaseStations.indicesOn(layout).stream()
            .flatMap(b -> Collections.nCopies(stations.get(b).antennas(), b).stream())
            .mapToInt(Integer::intValue)
            .toArray();
    for (int turn = 0; turn < rates.turns(); turn++) {
      ComplexMatrix precoder = solution.precoder(turn, rates.subcarriers() / 2);
      for (int m = 0; m < owners.length; m++) {
        for (int k = 0; k < rates.users(); k++) {
          watts[k][owners[m]] += solution.timeShare(turn) * precoder.power(m, k);
        }
      }
    }
    return watts;
  }

  /** As a sentence. */
  public String describe(Layout layout) {
    String name = BaseStations.inSentence(layout, own);
    return others.isEmpty()
        ? Texts.get("results.servedBy", name)
        : Texts.get(
            "results.servedJointly",
            name,
            others.stream()
                .map(b -> BaseStations.inSentence(layout, b))
                .collect(Collectors.joining(", ")));
  }
}
