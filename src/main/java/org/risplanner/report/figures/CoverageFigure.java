package org.risplanner.report.figures;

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
    PlanFigure figure = new PlanFigure(plan, WIDTH, PlanFigure.MOST_HEIGHT);
    String height = FigureText.number(map.cells().area().min().z());
    String title = quantity.title() + ", " + height + " m above the floor";
    return one(figure, title, map, ColourScale.ofDecibels(map, quantity), quantity, threshold);
  }

  /** The best SNR, in given colours, so that several maps can be compared. */
  public static Figure ofSnr(Plan plan, String title, FloorMap map, ColourScale colours) {
    return snr(new PlanFigure(plan, WIDTH, MOST_HEIGHT_IN_REPORT), title, map, colours);
  }

  private static Figure snr(PlanFigure figure, String title, FloorMap map, ColourScale colours) {
    return one(figure, title, map, colours, CoverageQuantity.SNR, PlanComparison.COVERED_DB);
  }

  private static Figure one(
      PlanFigure figure,
      String title,
      FloorMap map,
      ColourScale colours,
      CoverageQuantity quantity,
      double threshold) {
    double top = TOP + figure.height() + 32;
    String unit = " " + quantity.unit();
    String share =
        percent(map, threshold) + " of the area is at or above " + FigureText.number(threshold);
    return new Figure(
        WIDTH,
        (int) top + 24,
        graphics -> {
          FigureText.bold(graphics, title, LEFT, 12);
          figure.coverage(graphics, map, colours);
          FigureText.colourBar(graphics, ColourMap.POWER, colours, unit, LEFT, top);
          FigureText.text(graphics, share + unit, LEFT + 230, top + 7, 0);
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
          snr(whole.showing(bare), titles.get(0), before, colours),
          snr(whole, titles.get(1), after, colours));
    }
    double top = TOP + half.height() + 32;
    return List.of(
        new Figure(
            WIDTH,
            (int) top + 24,
            graphics -> {
              FigureText.colourBar(
                  graphics, ColourMap.POWER, colours, " dB", WIDTH / 2.0 - 100, top);
              for (int i = 0; i < 2; i++) {
                String share = percent(maps.get(i), PlanComparison.COVERED_DB);
                FigureText.bold(graphics, titles.get(i) + ", " + share + " covered", LEFT, 12);
                (i == 0 ? half.showing(bare) : half).coverage(graphics, maps.get(i), colours);
                graphics.translate(WIDTH / 2.0, 0);
              }
            }));
  }

  private static String percent(FloorMap map, double threshold) {
    return Table.figure(100 * map.shareAbove(threshold), 1) + " %";
  }
}
