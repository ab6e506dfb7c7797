package org.risplanner.analysis.montecarlo;

import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;

/** Foresees whether a plan's channels fit the heap. */
public final class MemoryEstimate {
  private static final long MEGABYTE = 1 << 20;

  private MemoryEstimate() {}

  /** As many of the wanted threads as can each hold a realization; refuses if not even one can. */
  public static int threadsThatFit(Plan plan, int wanted) {
    Layout layout = plan.layout();
    long scratchRows = 6L * layout.userCount() + 16;
    long copies = plan.radio().estimationError() > 0 ? 7 : 4;
    long bytes =
        16
            * (plan.storedCoefficients() * copies / 3
                + scratchRows * layout.totalElements()
                + pathFactors(plan))
            * plan.radio().subcarriers();
    return threadsThatFit(bytes, wanted);
  }

  /** About the coefficients that are kept for each path to and from the surfaces. */
  private static long pathFactors(Plan plan) {
    return !plan.model().isTraced()
        ? 0
        : plan.layout().surfaces().stream()
            .mapToLong(
                surface ->
                    Math.min(1 << 23, 48L * surface.elements() * (1 + plan.layout().userCount())))
            .sum();
  }

  static int threadsThatFit(long bytes, int wanted) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new InputException(
          "This plan needs about "
              + bytes / MEGABYTE
              + " MB of memory, and Java may use "
              + heap / MEGABYTE
              + " MB. Use fewer elements, or allow more with JAVA_OPTS=-Xmx"
              + 3 * bytes / MEGABYTE
              + "m.");
    }
    return (int) Math.max(1, Math.min(wanted, heap / (3 * bytes)));
  }
}
