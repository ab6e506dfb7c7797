package org.risplanner.report.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.StationText;
import org.risplanner.report.text.Table;

/**
 * How a map of the serving base station divides the floor.
 *
 * @param shares of the floor from 0 to 1, by the index of each base station that is on, in their
 *     order
 * @param unserved the share at which nothing arrives
 */
public record ServedAreas(Layout layout, Map<Integer, Double> shares, double unserved) {
  private static final int COLUMNS = 3;
  private static final int LINE = 11;

  public static ServedAreas of(Plan plan, FloorMap servers) {
    double[] numbers =
        IntStream.range(0, servers.cells().count())
            .filter(new CoverageArea(plan).mask(servers.cells()))
            .mapToDouble(servers::value)
            .toArray();
    ToDoubleFunction<DoublePredicate> share =
        where ->
            (double) Arrays.stream(numbers).filter(where).count() / Math.max(1, numbers.length);
    Map<Integer, Double> shares = new LinkedHashMap<>();
    BaseStations.indicesOn(plan.layout())
        .forEach(b -> shares.put(b, share.applyAsDouble(number -> number == b + 1)));
    return new ServedAreas(plan.layout(), shares, share.applyAsDouble(Double::isNaN));
  }

  /** For example "AP-1 serves 60.0 % of the map, AP-2 40.0 %." */
  public String sentence() {
    List<String> parts = new ArrayList<>();
    shares.forEach(
        (b, share) ->
            parts.add(
                StationText.label(layout, b)
                    + (parts.isEmpty()
                        ? " serves " + percent(share) + " of the map"
                        : " " + percent(share))));
    return String.join(", ", parts)
        + "."
        + (unserved > 0 ? " Nothing arrives on " + percent(unserved) + "." : "");
  }

  private static String percent(double share) {
    return Table.figure(100 * share, 1) + " %";
  }

  int legendHeight() {
    return LINE * ((shares.size() + (unserved > 0 ? 1 : 0) + COLUMNS - 1) / COLUMNS);
  }

  void drawLegend(Graphics2D graphics, double left, double top, double width) {
    List<Map.Entry<Color, String>> keys = new ArrayList<>();
    shares.forEach(
        (b, share) ->
            keys.add(
                Map.entry(
                    new Color(ColourScale.SERVERS.argb(b + 1)),
                    StationText.numberAndLabel(layout, b) + ": " + percent(share))));
    if (unserved > 0) {
      keys.add(Map.entry(Color.WHITE, "No signal: " + percent(unserved)));
    }
    graphics.setStroke(new BasicStroke(0.4f));
    for (int i = 0; i < keys.size(); i++) {
      int row = i / COLUMNS;
      Rectangle2D key =
          new Rectangle2D.Double(left + width * (i % COLUMNS) / COLUMNS, top + LINE * row, 8, 8);
      graphics.setColor(keys.get(i).getKey());
      graphics.fill(key);
      graphics.setColor(Color.GRAY);
      graphics.draw(key);
      FigureText.name(
          graphics,
          keys.get(i).getValue(),
          key.getMaxX() + 3,
          key.getY() + 7,
          width / COLUMNS - 15);
    }
  }
}
