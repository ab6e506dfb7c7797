package org.risplanner.io.images;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.risplanner.io.files.TextFiles;
import org.risplanner.io.files.XmlFiles;
import org.risplanner.plan.InputException;
import org.risplanner.task.Threads;

/** Draws an SVG file. It loads nothing that is not in the file itself. */
final class SvgImages {
  private static final int MOST_SHAPES = 500_000;
  private static final int MOST_USE_DEPTH = 15;
  private static final int MOST_SECONDS = 30;

  /**
   * Held here, or the level would be forgotten. The library logs each element that it does not
   * know.
   */
  private static final Logger LIBRARY = Logger.getLogger("com.github.weisj.jsvg");

  private SvgImages() {}

  static boolean isOne(byte[] bytes) {
    String start =
        TextFiles.text(Arrays.copyOf(bytes, Math.min(bytes.length, 8192)))
            .replaceFirst("^ï»¿", "")
            .stripLeading();
    return start.startsWith("<") && start.matches("(?s).*<(\\w+:)?svg[\\s>].*");
  }

  /** On white. {@code embedded} checks each picture inside it before that is decoded. */
  static BufferedImage render(byte[] bytes, int longestSide, Consumer<byte[]> embedded) {
    String text = XmlFiles.text(bytes);
    Map<String, String> root = new HashMap<>();
    XmlFiles.visit(
        text,
        (reader, depth) -> {
          boolean first = root.putIfAbsent("", "") == null;
          for (int i = 0; i < reader.getAttributeCount(); i++) {
            String value = reader.getAttributeValue(i).strip();
            if (first) {
              root.put(reader.getAttributeLocalName(i), value);
            }
            if (reader.getAttributeLocalName(i).equals("href")
                && value.regionMatches(true, 0, "data:", 0, 5)) {
              embedded.accept(decoded(value));
            }
          }
        });
    LIBRARY.setLevel(Level.OFF);
    FutureTask<BufferedImage> drawing = new FutureTask<>(() -> draw(text, root, longestSide));
    Threads.daemon(drawing, "svg").start();
    try {
      return drawing.get(MOST_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException | InterruptedException slow) {
      throw new InputException(
          "The SVG takes more than the limit of " + MOST_SECONDS + " s to draw. Save it as a PNG.",
          slow);
    } catch (ExecutionException failure) {
      throw new InputException(
          "The SVG is damaged or empty, or has more than the limit of 500,000 shapes. Save it again, or as a PNG.",
          failure);
    }
  }

  private static byte[] decoded(String address) {
    try {
      return Base64.getMimeDecoder().decode(address.substring(address.indexOf(',') + 1));
    } catch (IllegalArgumentException notBase64) {
      throw new InputException("A picture inside the SVG is damaged.", notBase64);
    }
  }

  private static BufferedImage draw(String text, Map<String, String> root, int longestSide) {
    SVGDocument document =
        Objects.requireNonNull(
            new SVGLoader()
                .load(
                    () -> XmlFiles.factory().createXMLEventReader(new StringReader(text)),
                    null,
                    LoaderContext.builder()
                        .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                        .documentLimits(
                            new DocumentLimits(XmlFiles.MOST_DEPTH, MOST_USE_DEPTH, MOST_SHAPES))
                        .build()));
    FloatSize size = size(document, root);
    double scale = longestSide / Math.max(size.getWidth(), size.getHeight());
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(scale * size.getWidth()),
            (int) Math.round(scale * size.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = FloorPlanCanvas.blank(image);
    graphics.scale(scale, scale);
    document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(size));
    graphics.dispose();
    return image;
  }

  /**
   * A width or a height that is missing, or is a share of a page, follows the view box's
   * proportions. Without a view box, it reaches as far as the shapes do.
   */
  private static FloatSize size(SVGDocument document, Map<String, String> root) {
    Predicate<String> given = side -> root.getOrDefault(side, "").matches("\\+?[\\d.][^%]*");
    FloatSize stated = document.size();
    if (given.test("width") && given.test("height")) {
      return stated;
    }
    if (root.containsKey("viewBox")) {
      return document.viewBox().size();
    }
    ViewBox unbounded =
        new ViewBox(
            given.test("width") ? stated.width : 1e6f, given.test("height") ? stated.height : 1e6f);
    Rectangle2D shapes = document.computeShape(unbounded).getBounds2D();
    return new FloatSize(
        given.test("width") || shapes.getMaxX() <= 0 ? stated.width : (float) shapes.getMaxX(),
        given.test("height") || shapes.getMaxY() <= 0 ? stated.height : (float) shapes.getMaxY());
  }
}
