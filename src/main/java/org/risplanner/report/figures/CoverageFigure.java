package org.risplanner.report.figures;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.text.Table;

/** Coverage maps with their colour bar and the share of the area that meets a threshold. */
public final class CoverageFigure {
  private static final int WIDTH = PlanFigure.WIDTH;
  private static final int LEFT = PlanFigure.LEFT;
  private static final int TOP = PlanFigure.TOP;

  /** So that a heading and a map take under half a page. */
  private static final int MOST_HEIGHT_IN_REPORT = 205;

  private CoverageFigure() {}

  public static Figure of(Plan plan, FloorMap map, CoverageQuantity quantity, double threshold) {
    return one(
        new PlanFigure(plan, WIDTH, PlanFigure.MOST_HEIGHT),
        quantity.title()
            + ", "
            + FigureText.number(map.cells().area().min().z())
            + " m above the floor",
        map,
        ColourScale.ofDecibels(map, quantity),
        quantity,
        threshold);
  }

  /** The best SNR, in given colours, so that several maps can be compared. */
  public static Figure ofSnr(Plan plan, String title, FloorMap map, ColourScale colours) {
    return one(
        new PlanFigure(plan, WIDTH, MOST_HEIGHT_IN_REPORT),
        title,
        map,
        colours,
        CoverageQuantity.SNR,
        PlanComparison.COVERED_DB);
  }

  private static Figure one(
      PlanFigure figure,
      String title,
      FloorMap map,
      ColourScale colours,
      CoverageQuantity quantity,
      double threshold) {
    double top = TOP + figure.height() + 32;
    return new Figure(
        WIDTH,
        (int) top + 24,
        graphics -> {
          FigureText.bold(graphics, title, LEFT, 12);
          figure.coverage(graphics, map, colours);
          FigureText.colourBar(
              graphics,
              ColourMap.POWER,
              new Rectangle2D.Double(LEFT, top, 200, 8),
              colours.low(),
              colours.high(),
              " " + quantity.unit());
          FigureText.text(
              graphics,
              Table.figure(100 * map.shareAbove(threshold), 1)
                  + " % of the area is at or above "
                  + FigureText.number(threshold)
                  + " "
                  + quantity.unit(),
              LEFT + 230,
              top + 7,
              0);
        });
  }

  /**
   * The best SNR without and with a plan's surfaces: side by side, or one figure each for a long
   * site.
   */
  public static List<Figure> beforeAndAfter(Plan plan, FloorMap before, FloorMap after) {
    ColourScale colours = ColourScale.ofDecibels(after, CoverageQuantity.SNR);
    Plan bare = plan.withLinks(LinkSet.ALL).withLayout(layout -> layout.withSurfaces(List.of()));
    List<String> titles = List.of("Before: no surfaces", "After: this plan");
    List<FloorMap> maps = List.of(before, after);
    PlanFigure half = new PlanFigure(plan, WIDTH / 2, MOST_HEIGHT_IN_REPORT);
    PlanFigure whole = new PlanFigure(plan, WIDTH, MOST_HEIGHT_IN_REPORT);
    if (half.height() < 0.55 * whole.height()) {
      return List.of(
          one(
              whole.showing(bare),
              titles.get(0),
              before,
              colours,
              CoverageQuantity.SNR,
              PlanComparison.COVERED_DB),
          ofSnr(plan, titles.get(1), after, colours));
    }
    double top = TOP + half.height() + 32;
    return List.of(
        new Figure(
            WIDTH,
            (int) top + 24,
            graphics -> {
              FigureText.colourBar(
                  graphics,
                  ColourMap.POWER,
                  new Rectangle2D.Double(WIDTH / 2.0 - 100, top, 200, 8),
                  colours.low(),
                  colours.high(),
                  " dB");
              for (int i = 0; i < 2; i++) {
                FigureText.bold(
                    graphics,
                    titles.get(i)
                        + ", "
                        + Table.figure(100 * maps.get(i).shareAbove(PlanComparison.COVERED_DB), 1)
                        + " % covered",
                    LEFT,
                    12);
                (i == 0 ? half.showing(bare) : half).coverage(graphics, maps.get(i), colours);
                graphics.translate(WIDTH / 2.0, 0);
              }
            }));
  }
}
