package org.risplanner.report.figures;

import java.util.List;
import java.util.Objects;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureText;

/** Coverage maps with their colour bar and the share that is covered. */
public final class CoverageFigure {
  private static final int WIDTH = PlanFigure.WIDTH;
  private static final int LEFT = PlanFigure.LEFT;
  private static final int TOP = PlanFigure.TOP;

  /** So that a heading and a map take under half a page. */
  private static final int MOST_HEIGHT_IN_REPORT = 205;

  private CoverageFigure() {}

  public static Figure of(Plan plan, FloorMap map, CoverageQuantity quantity, double threshold) {
    return of(plan, map, quantity, threshold, PlanFigure.MOST_HEIGHT);
  }

  /** At the plan's own threshold, and of a report's size. */
  public static Figure inReport(Plan plan, FloorMap map, CoverageQuantity quantity) {
    return of(plan, map, quantity, quantity.threshold(plan), MOST_HEIGHT_IN_REPORT);
  }

  private static Figure of(
      Plan plan, FloorMap map, CoverageQuantity quantity, double threshold, int mostHeight) {
    PlanFigure figure = new PlanFigure(plan, WIDTH, mostHeight);
    String title =
        quantity.title()
            + ", "
            + FigureText.number(map.cells().area().min().z())
            + " m above the floor";
    if (quantity == CoverageQuantity.SERVER) {
      return servers(figure, title, map, ServedAreas.of(plan, map));
    }
    String unit = " " + quantity.unit(plan);
    String share =
        quantity == CoverageQuantity.SETTING
            ? ""
            : AdviceText.percent(map.shareAbove(threshold))
                + " of "
                + quantity.extent(plan)
                + " is at or above "
                + FigureText.number(threshold)
                + unit;
    return one(
        figure,
        title,
        map,
        quantity == CoverageQuantity.MARGIN ? ColourScale.MARGINS : ColourScale.of(map, quantity),
        unit,
        share);
  }

  private static Figure servers(PlanFigure figure, String title, FloorMap map, ServedAreas areas) {
    double top = TOP + figure.height() + 32;
    return new Figure(
        WIDTH,
        (int) top + areas.legendHeight() + 2,
        graphics -> {
          FigureText.bold(graphics, title, LEFT, 12);
          figure.coverage(graphics, map, ColourScale.SERVERS);
          areas.drawLegend(graphics, LEFT, top, WIDTH - LEFT);
        });
  }

  private static Figure one(
      PlanFigure figure,
      String title,
      FloorMap map,
      ColourScale colours,
      String unit,
      String note) {
    double top = TOP + figure.height() + 32;
    return new Figure(
        WIDTH,
        (int) top + 24,
        graphics -> {
          FigureText.bold(graphics, title, LEFT, 12);
          figure.coverage(graphics, map, colours);
          FigureText.colourBar(graphics, colours.colours(), colours, unit, LEFT, top);
          FigureText.text(graphics, note, LEFT + 230, top + 7, 0);
        });
  }

  /**
   * The SINR without and with a plan's surfaces: side by side, or one figure each for a long site.
   * A plan with no surfaces or no direct link has just its own.
   */
  public static List<Figure> beforeAndAfter(
      Plan plan, PlanComparison.Entry before, PlanComparison.Entry after) {
    FloorMap now = Objects.requireNonNull(after.sinr());
    FloorMap old = before.sinr();
    ColourScale colours = ColourScale.of(now, CoverageQuantity.SINR);
    PlanFigure half = new PlanFigure(plan, WIDTH / 2, MOST_HEIGHT_IN_REPORT);
    PlanFigure whole = new PlanFigure(plan, WIDTH, MOST_HEIGHT_IN_REPORT);
    if (old == null || plan.layout().surfaces().isEmpty()) {
      return List.of(one(whole, title("This plan", after), now, colours, " dB", ""));
    }
    Plan bare = plan.withLinks(LinkSet.ALL).withLayout(layout -> layout.withSurfaces(List.of()));
    List<String> titles =
        List.of(title("Before: no surfaces", before), title("After: this plan", after));
    if (half.height() < 0.55 * whole.height()) {
      return List.of(
          one(whole.showing(bare), titles.get(0), old, colours, " dB", ""),
          one(whole, titles.get(1), now, colours, " dB", ""));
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
                FigureText.bold(graphics, titles.get(i), LEFT, 12);
                (i == 0 ? half.showing(bare) : half)
                    .coverage(graphics, i == 0 ? old : now, colours);
                graphics.translate(WIDTH / 2.0, 0);
              }
            }));
  }

  private static String title(String name, PlanComparison.Entry entry) {
    return name + ", " + AdviceText.percent(entry.covered()) + " covered";
  }

  /**
   * An alternative's SINR in given colours, so that several can be compared. It must have a map.
   */
  public static Figure of(Plan plan, PlanComparison.Entry entry, ColourScale colours) {
    return one(
        new PlanFigure(plan, WIDTH, MOST_HEIGHT_IN_REPORT),
        title(entry.equipment().name(), entry),
        Objects.requireNonNull(entry.sinr()),
        colours,
        " dB",
        "");
  }
}
