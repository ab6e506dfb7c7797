package org.risplanner.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.layout.VBox;
import org.risplanner.analysis.Averages;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.math.Decibels;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.BarList;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/** Each path's share of the received power. */
final class PathBars extends VBox {
  private static final double BAR_RANGE_DB = 80;

  /** Below this, a share is the rounding error of a panel seen edge-on. */
  private static final double LEAST_DB = -200;

  private static final int MOST_SINGLE_PATHS = 12;

  private final BarList paths = new BarList("paths");

  private List<PathPower> shown = List.of();

  PathBars() {
    ExportableView.mark(this, "results.paths", this::rows);
    getChildren()
        .add(
            Nodes.section(
                "results.paths",
                Nodes.scrolling(paths),
                Nodes.label("results.pathColumns", "muted")));
  }

  /** Each path, or, when they are many, the paths of each number of hops together. */
  void show(List<PathPower> all, Averages rates) {
    boolean anySignal =
        IntStream.range(0, rates.users()).mapToDouble(rates::userSinrDb).anyMatch(Table::isSignal);
    shown = all;
    Map<String, Double> shares = new LinkedHashMap<>();
    for (PathPower path : all) {
      String route = all.size() > MOST_SINGLE_PATHS ? Texts.get("paths.any") : route(path.via());
      String name =
          switch (path.hops()) {
            case 0 -> Texts.get("paths.direct");
            case 1 -> Texts.get("paths.oneHop", route);
            default -> Texts.get("paths.hops", path.hops(), route);
          };
      shares.merge(name, anySignal ? path.share() : 0, Double::sum);
    }
    paths.show(
        shares.entrySet().stream().map(each -> bar(each.getKey(), each.getValue())).toList());
  }

  private static BarList.Bar bar(String name, double share) {
    double decibels = Math.rint(10 * Decibels.of(share)) / 10 + 0.0;
    String figure = decibels > LEAST_DB ? Texts.get("unit.db", decibels) : Texts.get("paths.none");
    return new BarList.Bar(name, 1 + decibels / BAR_RANGE_DB, figure, "", ServiceLevel.SERVED);
  }

  private List<List<?>> rows() {
    List<List<?>> rows = new ArrayList<>(List.of(List.of("via", "share_db")));
    for (PathPower path : shown) {
      String via = path.hops() == 0 ? Texts.get("paths.direct") : route(path.via());
      rows.add(List.of(via, Decibels.of(path.share())));
    }
    return rows;
  }

  private static String route(List<Integer> via) {
    if (via.size() == 1) {
      return Texts.get("paths.surface", via.get(0) + 1);
    }
    return via.stream()
        .map(surface -> String.valueOf(surface + 1))
        .collect(Collectors.joining(via.size() > 4 ? "›" : " › "));
  }
}
