package org.risplanner.report.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.propagation.building.Slab;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.Table;

/** What the walls' colours mean, with each kind's loss head-on at the plan's frequency. */
public final class MaterialLegend {
  private static final double OPAQUE_DB = 150;
  private static final int MOST_ENTRIES = 9;
  private static final int COLUMNS = 3;
  private static final int LINE = 11;

  private record Entry(Color colour, String text) {}

  private final List<Entry> entries;

  /** The kinds with the most length come first. */
  MaterialLegend(Plan plan) {
    Map<List<Object>, List<WallPiece>> kinds =
        plan.activeWalls().stream()
            .flatMap(wall -> WallPiece.inPlanView(wall).stream())
            .filter(piece -> !piece.isOpen())
            .collect(
                Collectors.groupingBy(
                    piece ->
                        List.of(
                            piece.asWall().radioMaterial(),
                            piece.asWall().lossDb(),
                            piece.opening() == null),
                    LinkedHashMap::new,
                    Collectors.toList()));
    entries =
        kinds.values().stream()
            .sorted(
                Comparator.comparingDouble(
                    pieces ->
                        -pieces.stream()
                            .mapToDouble(piece -> piece.from().distanceTo(piece.to()))
                            .sum()))
            .limit(MOST_ENTRIES)
            .map(pieces -> entry(pieces, plan))
            .toList();
  }

  private static Entry entry(List<WallPiece> pieces, Plan plan) {
    List<Wall> walls =
        pieces.stream()
            .map(WallPiece::asWall)
            .sorted(Comparator.comparingDouble(Wall::thickness))
            .toList();
    String thin = loss(walls.get(0), plan);
    String thick = loss(walls.get(walls.size() - 1), plan);
    RadioMaterial material = walls.get(0).radioMaterial();
    return new Entry(
        PlanWalls.colour(pieces.get(0)),
        (material.isCustom() ? "own material" : material.label())
            + (pieces.get(0).opening() == null ? ": " : " opening: ")
            + (thin.equals(thick) ? thin : thin.replace(" dB", "") + " to " + thick));
  }

  /** Such as "6.8 dB", or "opaque". */
  public static String loss(Wall wall, Plan plan) {
    double loss = Slab.lossDb(wall, plan, 0);
    return loss >= OPAQUE_DB ? "opaque" : Table.figure(loss, 1) + " dB";
  }

  int height() {
    return LINE * ((entries.size() + COLUMNS - 1) / COLUMNS);
  }

  void draw(Graphics2D graphics, double left, double top, double width) {
    for (int i = 0; i < entries.size(); i++) {
      int row = i / COLUMNS;
      double x = left + width * (i % COLUMNS) / COLUMNS;
      graphics.setColor(entries.get(i).colour());
      graphics.fill(new Rectangle2D.Double(x, top + LINE * row + 3, 14, 4));
      FigureText.text(graphics, entries.get(i).text(), x + 18, top + LINE * row + 8, 0);
    }
  }
}
