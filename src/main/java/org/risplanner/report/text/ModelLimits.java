package org.risplanner.report.text;

import java.util.List;
import org.risplanner.plan.Control;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;

/** What the model of a plan leaves out. */
public final class ModelLimits {
  private ModelLimits() {}

  public static List<String> of(Plan plan) {
    return List.of(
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
        (plan.solver().throughput() == Throughput.SHANNON
                ? "Rates are Shannon's limit, with no allowance for coding, pilots or control"
                : "Rates follow the downlink curve of 3GPP TR 38.921")
            + (plan.radio().subcarriers() == 1
                ? ", and take the whole band to be like the carrier"
                : "")
            + ". There is no interference from other networks.",
        "The solver finds a local optimum, and "
            + (plan.solver().control() == Control.PER_DRAW && plan.solver().phases() == null
                ? "the phases"
                : "the precoder")
            + " must follow the channel as it changes.");
  }
}
