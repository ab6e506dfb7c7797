package org.risplanner.advisor;

import java.util.stream.IntStream;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.math.Estimate;

/** Two plans' objectives on the same realizations. */
record RateChange(Averages old, Averages now) {

  Estimate before() {
    return Estimate.of(old.objectives(1));
  }

  Estimate after() {
    return Estimate.of(now.objectives(1));
  }

  /** One realization at a time. */
  Estimate change() {
    double[] before = old.objectives(1);
    double[] after = now.objectives(1);
    return Estimate.of(
        IntStream.range(0, before.length).mapToDouble(i -> after[i] - before[i]).toArray());
  }

  /** A fair objective counts only the users in reach, so reaching more comes before its value. */
  boolean exceeds(double gain) {
    double moreInReach = old.outOfReach() - now.outOfReach();
    return Math.abs(moreInReach) >= Confidence.noticeableUsers(now.draws())
        ? moreInReach > 0
        : change().mean() > gain;
  }
}
