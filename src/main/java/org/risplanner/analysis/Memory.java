package org.risplanner.analysis;

import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;

/** Foresees whether a plan's channels fit the heap. */
final class Memory {
  private static final long MEGABYTE = 1 << 20;

  private Memory() {}

  /** As many of the wanted threads as can each hold a realization; refuses if not even one can. */
  static int threadsThatFit(Plan plan, int wanted) {
    Layout layout = plan.layout();
    long scratchRows = 6L * layout.userCount() + 16;
    long copies = plan.radio().estimationError() > 0 ? 7 : 4;
    long bytes = 16 * (plan.coefficients() * copies / 3 + scratchRows * layout.totalElements());
    return threadsThatFit(bytes, wanted);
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
