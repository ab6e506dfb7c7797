package org.risplanner.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.risplanner.beamforming.PathPower;
import org.risplanner.math.Decibels;
import org.risplanner.ui.controls.BarList;
import org.risplanner.ui.controls.LinePlot;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.History;
import org.risplanner.ui.model.Results;
import org.risplanner.ui.model.Texts;

/** Under the scene: the sum rate over recent edits, and the paths that carry the power. */
public final class ResultsStrip extends HBox {
  private static final double BAR_RANGE_DB = 80;
  private static final int MOST_SINGLE_PATHS = 12;

  private final LinePlot history =
      new LinePlot("history", Texts.get("axis.edit"), Texts.get("axis.rate"));
  private final BarList paths = new BarList("paths");

  public ResultsStrip(Results results) {
    getStyleClass().add("results-strip");
    getChildren()
        .addAll(
            Nodes.section("results.history", history),
            Nodes.section(
                "results.paths",
                Nodes.scrolling(paths),
                Nodes.label("results.pathColumns", "muted")));
    for (Node section : getChildren()) {
      setHgrow(section, Priority.ALWAYS);
      ((Region) section).setPrefWidth(0);
      ((Region) section).setMinSize(0, 0);
    }
    Staleness.mark(this, results);
    results
        .latest()
        .subscribe(
            result -> {
              if (result != null) {
                showHistory(results.history().points());
                showPaths(result.first().paths());
              }
            });
  }

  private void showHistory(List<History.Point> points) {
    double largest = points.stream().mapToDouble(History.Point::firstDraw).max().orElse(0);
    history.show(
        List.of(
            new LinePlot.Curve(
                Texts.get("history.firstDraw"),
                LinePlot.Look.SOLID,
                points.stream()
                    .map(point -> new Point2D(point.number(), point.firstDraw()))
                    .toList()),
            new LinePlot.Curve(
                Texts.get("history.mean"),
                LinePlot.Look.DOTS,
                points.stream()
                    .filter(point -> point.mean().isPresent())
                    .map(point -> new Point2D(point.number(), point.mean().getAsDouble()))
                    .toList())),
        Math.max(1e-9, largest / 20));
  }

  /** Each path, or, when they are many, the paths of each number of hops together. */
  private void showPaths(List<PathPower> all) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (PathPower path : all) {
      String route = all.size() > MOST_SINGLE_PATHS ? Texts.get("paths.any") : route(path.via());
      String name =
          switch (path.hops()) {
            case 0 -> Texts.get("paths.direct");
            case 1 -> Texts.get("paths.oneHop", route);
            default -> Texts.get("paths.hops", path.hops(), route);
          };
      shares.merge(name, path.share(), Double::sum);
    }
    paths.show(
        shares.entrySet().stream()
            .map(
                entry -> {
                  double decibels = Math.rint(10 * Decibels.of(entry.getValue())) / 10 + 0.0;
                  return new BarList.Bar(
                      entry.getKey(),
                      1 + decibels / BAR_RANGE_DB,
                      decibels > Decibels.FLOOR
                          ? Texts.get("unit.db", decibels)
                          : Texts.get("paths.none"),
                      "");
                })
            .toList());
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
