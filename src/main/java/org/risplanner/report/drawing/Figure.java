package org.risplanner.report.drawing;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.risplanner.io.files.AtomicFiles;

/** A drawing with its size in points, which can be saved as PNG, PDF or SVG. */
public record Figure(int width, int height, Consumer<Graphics2D> painter) {
  private static final double DOTS_PER_POINT = 300 / 72.0;

  /** A picture, as large as fits so many points. */
  public static Figure of(BufferedImage image, int mostWidth, int mostHeight) {
    double scale =
        Math.min((double) mostWidth / image.getWidth(), (double) mostHeight / image.getHeight());
    return new Figure(
        (int) (scale * image.getWidth()),
        (int) (scale * image.getHeight()),
        graphics ->
            graphics.drawImage(image, AffineTransform.getScaleInstance(scale, scale), null));
  }

  /** At 300 dots per inch. */
  public void writePng(Path file) {
    BufferedImage image = render(DOTS_PER_POINT);
    AtomicFiles.write(file, stream -> ImageIO.write(image, "png", stream));
  }

  /** On white. */
  public BufferedImage render(double pixelsPerPoint) {
    BufferedImage image =
        new BufferedImage(
            (int) (width * pixelsPerPoint),
            (int) (height * pixelsPerPoint),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(pixelsPerPoint, pixelsPerPoint);
    paint(graphics);
    return image;
  }

  /** One page of the figure's size, with its text as text. */
  public void writePdf(Path file) {
    AtomicFiles.write(file, stream -> stream.write(pdf()));
  }

  /** With its text as text. */
  public void writeSvg(Path file) {
    AtomicFiles.write(
        file,
        Svg.of(this, "figure")
            .replaceAll(
                "font-family=\"[^\"]*Roboto[^\"]*\"", "font-family=\"Roboto, Arial, sans-serif\""));
  }

  public byte[] pdf() {
    return pdf(List.of(FigureFont.values()));
  }

  public byte[] pdf(List<FigureFont> typefaces) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument();
        PdfBoxGraphics2DFontTextDrawer text = new PdfBoxGraphics2DFontTextDrawer()) {
      for (FigureFont typeface : typefaces) {
        text.registerFont(typeface.at(1).getFontName(), typeface.embedIn(document));
      }
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      graphics.setFontTextDrawer(text);
      paint(graphics);
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(stream);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return stream.toByteArray();
  }

  void paint(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    painter.accept(graphics);
    graphics.dispose();
  }
}
