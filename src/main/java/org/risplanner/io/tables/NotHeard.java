package org.risplanner.io.tables;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Tells levels from the numbers that survey programs write where nothing was heard.
 *
 * @param floorDbm at or below which a number is no level
 */
record NotHeard(double floorDbm) {
  /** No receiver reports less. */
  private static final double LOWEST = -160;

  private static final Set<Double> MARKS =
      Set.of(
          0.0,
          99.0,
          100.0,
          127.0,
          255.0,
          999.0,
          9999.0,
          32_767.0,
          65_535.0,
          (double) Integer.MAX_VALUE);

  static final NotHeard MARKS_ONLY = new NotHeard(LOWEST);

  /** The lowest level is a floor if it is weak, and stands apart from the others or piles up. */
  static NotHeard among(DoubleStream numbers) {
    List<Map.Entry<Double, Long>> counts =
        numbers
            .filter(MARKS_ONLY::isLevel)
            .boxed()
            .collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .limit(4)
            .toList();
    if (counts.size() < 2) {
      return MARKS_ONLY;
    }
    double lowest = counts.get(0).getKey();
    long count = counts.get(0).getValue();
    double gap = counts.get(1).getKey() - lowest;
    long usual = counts.stream().skip(1).mapToLong(Map.Entry::getValue).max().orElseThrow();
    boolean floor =
        (count >= 3 && gap >= 5)
            || (count >= 5 && count >= 3 * usual)
            || (gap >= 10 && lowest <= -100 && lowest % 5 == 0);
    return floor && lowest <= -85 ? new NotHeard(lowest) : MARKS_ONLY;
  }

  /** False for NaN, which stands for an empty cell. */
  boolean isLevel(double number) {
    return number > floorDbm && !MARKS.contains(number + 0.0);
  }
}
