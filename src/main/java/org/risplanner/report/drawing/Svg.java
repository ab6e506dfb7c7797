package org.risplanner.report.drawing;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;

/** Figures as SVG elements that can stand together in one HTML page. */
public final class Svg {
  private Svg() {}

  /** The figure's own ids begin with {@code prefix}. */
  public static String of(Figure figure, String prefix) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String kind) {
              return prefix + super.generateID(kind);
            }
          });
      context.setImageHandler(
          new ImageHandlerBase64Encoder() {
            @Override
            public void encodeImage(RenderedImage image, OutputStream stream) {
              try {
                ImageIO.write(image, "png", stream);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            }
          });
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      figure.paint(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
      root.setAttribute("width", figure.width() + "pt");
      root.setAttribute("height", figure.height() + "pt");
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      return text.toString()
          .substring(text.toString().indexOf("<svg"))
          .replace("id=\"genericDefs\"", "");
    } catch (ParserConfigurationException | IOException failure) {
      throw new IllegalStateException("A figure cannot be drawn.", failure);
    }
  }
}
