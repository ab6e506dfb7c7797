package org.risplanner.analysis.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.task.Task;

/**
 * Says where one subcarrier overstates the rate, or an element's table does not reach across the
 * band.
 */
public final class BandWarnings {
  private static final double TOLERATED = 1.05;

  /**
   * The coefficients that the check may build. With under four subcarriers' worth, it is left out.
   */
  private static final long MOST_COEFFICIENTS = 20_000_000;

  private static final int MOST_SUBCARRIERS = 64;

  /** Tracing makes each subcarrier costly, and so do several base stations. */
  private static final int COSTLY_SUBCARRIERS = 4;

  /**
   * Under a fixed setting the carrier's fading is as good as any other's, so it is averaged out.
   */
  private static final int REALIZATIONS_WHEN_FIXED = 16;

  private BandWarnings() {}

  /** For the solution of the first realization. */
  public static List<String> about(
      Plan plan, Solution solution, Association association, ChannelGenerator model, Task task) {
    List<String> warnings = new ArrayList<>(tables(plan));
    Radio radio = plan.radio();
    long affordable =
        Math.min(
            plan.model().isTraced() || BaseStations.several(plan.layout())
                ? COSTLY_SUBCARRIERS
                : Math.max(4, 2_000_000 / plan.storedCoefficients()),
            Math.min(MOST_SUBCARRIERS, MOST_COEFFICIENTS / plan.storedCoefficients()));
    if (radio.subcarriers() > 1
        || radio.bandwidthHz() == 0
        || radio.bandwidthHz() > radio.frequencyHz()
        || plan.layout().surfaces().isEmpty()
        || affordable < 4
        || task.stopped()) {
      return warnings;
    }
    Plan wide = plan.withRadio(old -> old.withEstimationError(0).withSubcarriers((int) affordable));
    Codebook phases = Codebook.of(solution);
    SolverSettings solver = plan.solver().withMethod(Method.DUAL).withStarts(2);
    int count =
        plan.solver().control() == Control.FIXED && plan.isRandom() ? REALIZATIONS_WHEN_FIXED : 1;
    double atCarrier = 0;
    double acrossBand = 0;
    for (int r = 0; r < count && !task.stopped(); r++) {
      Channels band = model.acrossBand(Network.of(wide, r, association));
      acrossBand += phases.solve(Problem.of(band, solver, 0, r), task).rates().sumRate() / count;
      atCarrier +=
          phases
                  .solve(Problem.of(band.withSubcarriers(List.of()), solver, 0, r), task)
                  .rates()
                  .sumRate()
              / count;
    }
    if (atCarrier > TOLERATED * acrossBand && atCarrier - acrossBand > 0.01) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "One subcarrier overstates the rate: %sthese phases give %.2f bit/s/Hz at the carrier and %.2f across the bandwidth. Use more subcarriers, so that the phases are chosen for the band.",
              count == 1 && plan.isRandom() ? "in the first realization, " : "",
              atCarrier,
              acrossBand));
    }
    return warnings;
  }

  private static List<String> tables(Plan plan) {
    List<Surface> surfaces = plan.layout().surfaces();
    return IntStream.range(0, surfaces.size())
        .filter(
            l ->
                surfaces.get(l).hardware().element() instanceof ElementResponse.StateTable table
                    && !BaseStations.radios(plan).stream()
                        .allMatch(
                            radio ->
                                table.covers(radio.subcarrierHz(0))
                                    && table.covers(radio.subcarrierHz(radio.subcarriers() - 1))))
        .mapToObj(
            l ->
                "The element table of surface "
                    + (l + 1)
                    + " does not cover the plan's frequencies. Its nearest values are used.")
        .toList();
  }
}
