package org.risplanner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.BarList;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.Senders;

/** Each user's rate and SINR, and a word when someone is left out. */
final class UserBars extends VBox {
  private static final int ROWS_WITHOUT_SCROLLING = 5;

  /** In bit/s/Hz, so that next to nothing never fills a bar. */
  private static final double LEAST_FULL_BAR = 1;

  /** A user's base station. */
  private record Source(String name, String shortName, String sentence) {
    static final Source NONE = new Source("", "", "");
  }

  private final BarList bars = new BarList("user-rates");
  private final ScrollPane pane = Nodes.scrolling(bars);
  private final Label columns = Nodes.label("results.userColumns", "muted");
  private final Label unserved = Nodes.output("unserved", "caution", "wrapping");

  private List<List<?>> rows = List.of();

  private List<Source> sources = List.of();
  private int mostRows = ROWS_WITHOUT_SCROLLING;

  UserBars() {
    unserved.setMinHeight(USE_PREF_SIZE);
    ExportableView.mark(this, "results.users", () -> rows);
    getChildren().add(Nodes.section("results.users", new VBox(pane, unserved), columns));
  }

  /**
   * In Mbit/s if there is a bandwidth. {@code helped} is a user whom a fair objective would serve.
   */
  void show(Averages averages, SolverSettings solver, Radio radio, OptionalInt helped) {
    columns.setText(
        Texts.get(radio.bandwidthHz() > 0 ? "results.userMegabits" : "results.userColumns"));
    int exported = sources.isEmpty() ? 3 : 4;
    rows =
        new ArrayList<>(
            List.of(
                List.of("user", "rate_bit_s_hz", "sinr_db", "base_station").subList(0, exported)));
    double best =
        IntStream.range(0, averages.users()).mapToDouble(averages::userRate).max().orElseThrow();
    List<BarList.Bar> shown = new ArrayList<>();
    for (int k = 0; k < averages.users(); k++) {
      double rate = averages.userRate(k);
      double sinrDb = averages.userSinrDb(k);
      Source source = sources.isEmpty() ? Source.NONE : sources.get(k);
      rows.add(List.of(k + 1, rate, sinrDb, source.name()).subList(0, exported));
      String figure =
          radio.bandwidthHz() > 0
              ? Table.figure(radio.megabits(rate), 1)
              : Texts.get("unit.figure", rate);
      shown.add(
          new BarList.Bar(
              Texts.name(Item.user(k)),
              rate / Math.max(best, LEAST_FULL_BAR),
              ServiceLevel.isNothing(rate) ? ServiceLevel.NO_SERVICE.words() : figure,
              Table.isSignal(sinrDb) ? Texts.get("unit.db", sinrDb) : Texts.get("results.noSignal"),
              averages.serviceLevel(k, solver),
              source.shortName(),
              source.sentence()));
    }
    bars.show(shown);
    String height = 1.5 * Math.min(mostRows, averages.users()) + 0.3 + "em";
    pane.setStyle("-fx-min-height: " + height + "; -fx-pref-height: " + height);
    int worst = helped.orElse(averages.users());
    double share = worst < averages.users() ? averages.unservedShare(worst) : 0;
    Nodes.show(unserved, !solver.objective().isFair() && share > 0);
    unserved.setText(
        share == 1
            ? Texts.get("results.unserved", worst + 1)
            : Texts.get("results.oftenUnserved", worst + 1, Math.max(1, 100 * share)));
  }

  /** Names each user's base station in the next {@link #show}, unless the plan has just one. */
  void nameStations(Evaluation result) {
    Layout layout = result.plan().layout();
    sources =
        layout.otherBaseStations().isEmpty()
            ? List.of()
            : Senders.of(result).stream()
                .map(
                    each ->
                        new Source(
                            BaseStations.name(layout, each.own()),
                            Texts.shortName(layout, each.own()),
                            each.describe(layout)))
                .toList();
  }

  /** From the next result on, it scrolls so many rows sooner. */
  void giveUpRows(int count) {
    mostRows = Math.max(2, ROWS_WITHOUT_SCROLLING - count);
  }
}
