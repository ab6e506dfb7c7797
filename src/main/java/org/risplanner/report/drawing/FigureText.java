package org.risplanner.report.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Text and legends in figures. */
public final class FigureText {
  private FigureText() {}

  /** To at most three decimals, with a true minus sign. */
  public static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(3, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString()
        .replace('-', '−');
  }

  public static void bold(Graphics2D graphics, String text, double x, double y) {
    graphics.setColor(Color.BLACK);
    SystemFonts.draw(graphics, text, FigureFont.BOLD, 9.5f, x, y);
  }

  /** {@code anchor} is the share of the text's width that lies left of x. */
  public static void text(Graphics2D graphics, String text, double x, double y, double anchor) {
    graphics.setColor(Color.BLACK);
    graphics.setFont(FigureFont.REGULAR.at(8));
    graphics.drawString(text, (float) (x - anchor * FigureFont.REGULAR.width(text, 8)), (float) y);
  }

  /** Centred, on white. It may be a user's text, in any script. */
  public static void tag(Graphics2D graphics, String text, double x, double y) {
    tag(graphics, text, x, y, Color.BLACK);
  }

  public static void tag(Graphics2D graphics, String text, double x, double y, Color ink) {
    graphics.setColor(Color.WHITE);
    graphics.fill(tagBounds(text, x, y));
    graphics.setColor(ink);
    SystemFonts.draw(
        graphics,
        text,
        FigureFont.REGULAR,
        8,
        x - SystemFonts.width(text, FigureFont.REGULAR, 8) / 2,
        y);
  }

  /** What a tag covers. */
  public static Rectangle2D tagBounds(String text, double x, double y) {
    double width = SystemFonts.width(text, FigureFont.REGULAR, 8) + 3;
    return new Rectangle2D.Double(x - width / 2, y - 7.3, width, 9);
  }

  /** A user's text from the start of its baseline, set smaller if it would be too wide. */
  public static void name(Graphics2D graphics, String text, double x, double y, double mostWidth) {
    graphics.setColor(Color.BLACK);
    double points = 8 * Math.min(1, mostWidth / SystemFonts.width(text, FigureFont.REGULAR, 8));
    SystemFonts.draw(graphics, text, FigureFont.REGULAR, (float) points, x, y);
  }

  /** With its top left corner at a point. */
  public static void colourBar(
      Graphics2D graphics, ColourMap map, ColourScale ends, String unit, double x, double y) {
    int steps = 100;
    double width = 200;
    for (int i = 0; i < steps; i++) {
      graphics.setColor(new Color(map.argb((i + 0.5) / steps)));
      graphics.fill(
          new Rectangle2D.Double(x + width * i / steps, y, width * (steps - i) / steps, 8));
    }
    for (int i = 0; i <= 2; i++) {
      String label = number(ends.low() + (ends.high() - ends.low()) * i / 2) + unit;
      text(graphics, label, x + width * i / 2, y + 8 + 10, i / 2.0);
    }
  }

  /** Small, on white, with its lower right corner at a point. */
  public static void credit(Graphics2D graphics, String text, double x, double y) {
    double width = FigureFont.REGULAR.width(text, 6) + 4;
    graphics.setColor(Color.WHITE);
    graphics.fill(new Rectangle2D.Double(x - width - 0.5, y - 8.5, width, 8));
    graphics.setColor(Color.DARK_GRAY);
    SystemFonts.draw(graphics, text, FigureFont.REGULAR, 6, x - width + 1.5, y - 2.3);
  }
}
