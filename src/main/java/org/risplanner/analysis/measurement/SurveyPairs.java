package org.risplanner.analysis.measurement;

import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.SurveyResult;

/**
 * The pairs of a survey that a fit uses.
 *
 * @param unheard only those of base stations that were heard somewhere
 * @param stations the indices of the base stations that were heard, in the plan's order
 * @param spare how many more were heard than a plan can hold
 */
record SurveyPairs(List<Pair> heard, List<Pair> unheard, List<Integer> stations, int spare) {
  /** Fewer points than this cannot tell the losses apart. */
  static final int FEWEST = 8;

  /**
   * Of very many levels from several base stations, or many more that were not heard than were, it
   * takes an even share.
   */
  static SurveyPairs among(Plan plan, List<Pair> all) {
    List<Pair> measured = all.stream().filter(pair -> pair.measuredDb().isPresent()).toList();
    List<Pair> heard =
        measured.size() > SurveyResult.MOST_POINTS && stations(plan, measured).size() > 1
            ? IntStream.range(0, SurveyResult.MOST_POINTS)
                .mapToObj(
                    i ->
                        measured.get((int) ((long) i * measured.size() / SurveyResult.MOST_POINTS)))
                .toList()
            : measured;
    Range.counting(FEWEST, SurveyResult.MOST_POINTS)
        .check(
            all.stream().anyMatch(pair -> pair.belowDb().isPresent())
                ? "The number of points that were heard"
                : "The number of measured points",
            heard.size());
    List<Integer> stations = stations(plan, heard);
    List<Pair> unheard =
        all.stream()
            .filter(pair -> pair.belowDb().isPresent() && stations.contains(pair.stationIn(plan)))
            .toList();
    int step = 1 + unheard.size() / Math.max(200, 2 * heard.size());
    return new SurveyPairs(
        heard,
        IntStream.range(0, unheard.size())
            .filter(i -> i % step == 0)
            .mapToObj(unheard::get)
            .toList(),
        stations,
        measured.size() - heard.size());
  }

  private static List<Integer> stations(Plan plan, List<Pair> pairs) {
    return pairs.stream().map(pair -> pair.stationIn(plan)).distinct().sorted().toList();
  }

  /** Those that get an offset of their own. A single one has the plan's. */
  List<Integer> withOwnOffsets() {
    return stations.size() > 1 ? stations : List.of();
  }
}
