package org.risplanner.io.images;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.risplanner.math.Vec3;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Region;

/** Draws a floor plan's picture from shapes in metres. */
public final class FloorPlanCanvas {
  private static final int LONGEST_SIDE = 2000;

  private final Region area;
  private final double scale;
  private final BufferedImage image;
  private final Graphics2D graphics;

  /** White, over an area that has a width and a depth. */
  public FloorPlanCanvas(Region area) {
    this.area = area;
    scale = LONGEST_SIDE / Math.max(area.size().x(), area.size().y());
    image =
        new BufferedImage(
            (int) Math.ceil(scale * area.size().x() - 1e-6),
            (int) Math.ceil(scale * area.size().y() - 1e-6),
            BufferedImage.TYPE_INT_RGB);
    graphics = blank(image);
  }

  static Graphics2D blank(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return graphics;
  }

  private double pixelX(Vec3 point) {
    return scale * (point.x() - area.min().x());
  }

  private double pixelY(Vec3 point) {
    return image.getHeight() - scale * (point.y() - area.min().y());
  }

  private Path2D path(List<List<Vec3>> lines) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Vec3> line : lines) {
      path.moveTo(pixelX(line.get(0)), pixelY(line.get(0)));
      line.stream().skip(1).forEach(point -> path.lineTo(pixelX(point), pixelY(point)));
    }
    return path;
  }

  /** So many metres wide, and never too thin to see. */
  public void line(List<Vec3> points, double width, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.setStroke(
        new BasicStroke(
            (float) Math.max(1.4, Math.min(LONGEST_SIDE, scale * width)),
            BasicStroke.CAP_ROUND,
            BasicStroke.JOIN_ROUND));
    graphics.draw(path(List.of(points)));
  }

  /** A ring inside another is a hole. */
  public void fill(List<List<Vec3>> rings, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.fill(path(rings));
  }

  /**
   * With capitals so many metres high. {@code anchor} is the share of its width that lies before
   * the point. Text too small to read is left out.
   */
  public void text(String text, Vec3 at, double height, double radians, double anchor, int rgb) {
    double pixels = 1.4 * scale * height;
    if (pixels >= 5 && pixels < LONGEST_SIDE / 8.0 && area.contains(at)) {
      Graphics2D turned = (Graphics2D) graphics.create();
      turned.setColor(new Color(rgb));
      turned.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) (0.85 * pixels)));
      turned.translate(pixelX(at), pixelY(at));
      turned.rotate(-radians);
      turned.drawString(text, (float) (-anchor * turned.getFontMetrics().stringWidth(text)), 0);
      turned.dispose();
    }
  }

  /** Another floor plan, at its own place. */
  public void picture(FloorPlan drawing) {
    BufferedImage source = FloorPlanImages.decode(drawing.picture());
    Vec3 top = drawing.origin().plus(new Vec3(0, drawing.height(), 0));
    double across = scale * drawing.width() / source.getWidth();
    double down = scale * drawing.height() / source.getHeight();
    graphics.drawImage(
        source, new AffineTransform(across, 0, 0, down, pixelX(top), pixelY(top)), null);
  }

  /** Ends the drawing. */
  public FloorPlan finish() {
    graphics.dispose();
    return new FloorPlan(
        FloorPlanImages.encode(image), area.min().withZ(0), image.getWidth() / scale);
  }

  /** Ends the drawing, and gives only its pixels. */
  public BufferedImage image() {
    graphics.dispose();
    return image;
  }
}
