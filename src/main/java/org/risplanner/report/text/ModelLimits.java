package org.risplanner.report.text;

import java.util.List;
import java.util.stream.Stream;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.report.drawing.FigureText;

/** What the model of a plan leaves out. */
public final class ModelLimits {
  private ModelLimits() {}

  public static List<String> of(Plan plan) {
    return Stream.of(
            switch (plan.model()) {
              case ARTICLE ->
                  "The article's model is open space with plane waves. Its panels lie level and reflect alike in all directions, and nothing blocks a path.";
              case SITE ->
                  "Walls only weaken the straight path. They do not reflect or diffract, so shadows are darker than in a real building. Floors, ceilings, furniture and people are not modelled.";
              case MULTIPATH ->
                  "Walls are smooth and upright, and a path is diffracted at most once. Furniture and people count only as a loss per metre: without it, a furnished floor may be 10 to 16 dB darker than predicted. Each path's phase is random, so the rates are local means and not those of one exact point.";
            },
            (plan.model().isTraced()
                    ? "Antennas and elements are vertically polarised. There is"
                    : "There is no polarisation and")
                + " no coupling between elements, and an element's response does not depend on the angle. Measured panels lose 5 to 8 dB, so check the losses above against the hardware.",
            rates(plan.solver().throughput())
                + (plan.radio().subcarriers() == 1
                    ? ", and take the whole band to be like the carrier"
                    : "")
                + ". There is no interference from other networks.",
            "The solver finds a local optimum, and "
                + (plan.solver().control() == Control.PER_DRAW && plan.solver().phases() == null
                    ? "the phases"
                    : "the precoder")
                + " must follow the channel as it changes.",
            network(plan),
            uplink(plan))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static String rates(Throughput throughput) {
    return switch (throughput) {
      case SHANNON -> "Rates are Shannon's limit, with no allowance for coding, pilots or control";
      case PRACTICAL -> "Rates follow the downlink curve of 3GPP TR 38.921";
      case WIFI ->
          "Rates are "
              + FigureText.number(100 * Throughput.WIFI_EFFICIENCY)
              + " % of the physical rate of 802.11ax for one stream, in the steps of its MCS table";
    };
  }

  private static String network(Plan plan) {
    return !BaseStations.several(plan.layout())
        ? ""
        : "Base stations send at the same time, although real Wi-Fi access points on one channel wait for each other. They interfere as far as their channels overlap, with no leakage beyond. On maps and in zones all that are on send at full power, and in the users' rates one with no user is silent."
            + switch (plan.solver().cooperation()) {
              case NONE -> "";
              case COORDINATED ->
                  " Coordination needs the channels to other cells' users, and counts in the users' rates alone.";
              case JOINT ->
                  " Joint transmission needs base stations that share their users' data and keep in phase.";
            };
  }

  private static String uplink(Plan plan) {
    return plan.layout().zones().stream().noneMatch(ZoneText::requiresUplink)
        ? ""
        : "The uplink is that of one user alone, who sends "
            + FigureText.number(plan.radio().userPowerDbm())
            + " dBm over the whole band. No other user interferes, and the base station has the users' noise.";
  }
}
