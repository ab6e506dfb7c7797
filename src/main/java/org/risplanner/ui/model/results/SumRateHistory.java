package org.risplanner.ui.model.results;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.plan.Plan;

/** The sum rate of the plans most recently solved. */
public final class SumRateHistory {
  private static final int LONGEST = 200;

  /**
   * One plan's rates.
   *
   * @param mean over all realizations; empty if the plan was left before they were in
   */
  public record Point(int number, double firstRealization, OptionalDouble mean) {}

  private final Deque<Point> points = new ArrayDeque<>();
  private @Nullable Plan last;

  SumRateHistory() {}

  /** Oldest first. */
  public List<Point> points() {
    return List.copyOf(points);
  }

  void add(Evaluation evaluation) {
    int number =
        last != null && evaluation.plan().solvesLike(last)
            ? points.removeLast().number()
            : points.isEmpty() ? 1 : points.getLast().number() + 1;
    boolean complete = evaluation.stage() == Evaluation.Stage.COMPLETE;
    points.add(
        new Point(
            number,
            evaluation.first().solution().rates().sumRate(),
            complete
                ? OptionalDouble.of(evaluation.averages().sumRate().mean())
                : OptionalDouble.empty()));
    last = evaluation.plan();
    if (points.size() > LONGEST) {
      points.removeFirst();
    }
  }

  void clear() {
    points.clear();
    last = null;
  }
}
