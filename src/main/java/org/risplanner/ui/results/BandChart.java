package org.risplanner.ui.results;

import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.Rates;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Item;
import org.risplanner.plan.Radio;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/** Each user's SINR against frequency, in the first realization. */
final class BandChart extends StackPane {
  private static final int MOST_USERS = 8;

  /** A user who gets no power has no curve there to speak of. */
  private static final double LEAST_DB = -20;

  private final LinePlot plot =
      new LinePlot("band-chart", "results.band", Texts.get("axis.offset"), Texts.get("axis.sinr"));
  private final Label none = Nodes.output("band-none", "hint");

  BandChart() {
    getChildren().addAll(plot, none);
    setMinSize(0, 0);
  }

  void show(Evaluation result) {
    Radio radio = result.plan().radio();
    Rates rates = result.first().solution().rates();
    boolean whole = rates.subcarriers() > 1 && rates.subcarriers() == radio.subcarriers();
    plot.setVisible(whole);
    none.setVisible(!whole);
    none.setText(Texts.get(radio.subcarriers() > 1 ? "results.band.later" : "results.band.none"));
    if (whole) {
      IntStream users = IntStream.range(0, Math.min(MOST_USERS, rates.users()));
      plot.show(users.mapToObj(k -> curve(radio, rates, k)).toList(), 5);
    }
  }

  private static LinePlot.Curve curve(Radio radio, Rates rates, int user) {
    return LinePlot.Curve.of(
        Texts.name(Item.user(user)),
        LinePlot.Look.COLOURED,
        IntStream.range(0, rates.subcarriers()).boxed(),
        c -> (radio.subcarrierHz(c) - radio.frequencyHz()) / 1e6,
        c -> Math.max(LEAST_DB, Decibels.of(rates.sinr(user, c))));
  }
}
