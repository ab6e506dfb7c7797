package org.risplanner.analysis;

import org.apiguardian.api.API;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.channel.ChannelSet;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;

/** Foresees the time and the memory that solving a plan takes. */
@API(status = API.Status.INTERNAL)
public final class Workload {
  private static final long MEGABYTE = 1 << 20;

  private Workload() {}

  /** The work of one start on one realization, in about milliseconds of one core. */
  public static double millis(Plan plan) {
    double users = plan.layout().userCount();
    int stations = BaseStations.on(plan.layout()).size();
    double optimise =
        0.1
            + plan.storedCoefficients() * users * 8e-5
            + 0.003 * users * users * (users + BaseStations.antennas(plan.layout()));
    // Solving takes longer with scattering, many surfaces, a soft minimum, discrete phases or
    // several base stations.
    double length =
        Math.max(1, plan.layout().surfaces().size() / 2.0)
            * (plan.isRandom() && users > 1 ? 1.5 : 1)
            * (plan.solver().objective() == Objective.MAX_MIN && users > 1 ? 3 : 1)
            * (plan.layout().surfaces().stream().anyMatch(surface -> surface.hardware().bits() > 0)
                ? 4
                : 1)
            * (stations > 1
                ? switch (plan.solver().cooperation()) {
                  case NONE -> 3;
                  case COORDINATED -> 6;
                  case JOINT -> 9;
                }
                : 1);
    double tracing =
        plan.model().isTraced()
            ? 0.15 * (stations + plan.layout().surfaces().size()) * (2 + users)
            : 0;
    return 0.1
        + plan.storedCoefficients() * 4e-5
        + plan.activeWalls().size() * 1e-3
        + tracing
        + optimise
            * length
            * (plan.solver().control() == Control.PER_DRAW
                ? plan.radio().subcarriers()
                : 1 + plan.radio().subcarriers() / 8.0);
  }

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

  /** The same for threads that each hold so many realizations of a file. */
  static int threadsThatFit(ChannelSet set, int each, int wanted) {
    return threadsThatFit(40L * each * set.realization(0).coefficients(), wanted);
  }

  private static int threadsThatFit(long bytes, int wanted) {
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

  /** The work of a draft check of the zones, with any training for it, in the same unit. */
  public static double zoneMillis(Plan plan) {
    double links =
        (Math.sqrt(BaseStations.on(plan.layout()).size()) + plan.layout().surfaces().size())
            * ZoneCheck.DRAFT_POINTS
            * Math.min(4, plan.layout().zones().size());
    return links
            * (plan.model().isTraced() ? 0.1 : 0.005 + 5e-4 * plan.activeWalls().size())
            * (PhaseControl.needsTraining(plan) ? 3 : 1)
        + (PhaseControl.needsTraining(plan) ? 0.1 * plan.layout().totalElements() : 0);
  }
}
