package org.risplanner.io.images;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.risplanner.io.files.FileErrors;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Picture;
import org.risplanner.plan.Range;

/** Floor plans from PNG, JPEG, SVG and PDF files, made small enough to travel inside a plan. */
public final class FloorPlanImages {
  private static final int MOST_FILE_MEGABYTES = 64;
  private static final long MOST_PIXELS = 50_000_000;
  private static final int LONGEST_SIDE = 2400;
  private static final int MOST_KEPT_BYTES = 4 << 20;

  private FloorPlanImages() {}

  /** How many pages there are to choose from: one, for an image. */
  public static int pages(Path file) {
    return open(file, bytes -> isPdf(bytes) ? inPdf(bytes, PDDocument::getNumberOfPages) : 1);
  }

  /** Pages count from 1. */
  public static Picture read(Path file, int page) {
    return open(file, bytes -> read(bytes, page));
  }

  /** From a file's contents. */
  public static Picture read(byte[] bytes, int page) {
    if (SvgImages.isOne(bytes)) {
      BufferedImage drawn =
          SvgImages.render(bytes, LONGEST_SIDE, inside -> inspect(inside, MOST_PIXELS));
      if (isBlank(drawn)) {
        throw new InputException(
            "The SVG comes out blank. Pictures that it only links to are not loaded: embed them, or save it as a PNG.");
      }
      return encode(drawn);
    }
    if (isPdf(bytes)) {
      return encode(inPdf(bytes, document -> render(document, page)));
    }
    Picture whole = inspect(bytes, MOST_PIXELS);
    BufferedImage stored = decode(whole);
    BufferedImage image = ImageOrientation.upright(bytes, stored);
    return image.equals(stored)
            && bytes.length <= MOST_KEPT_BYTES
            && Math.max(whole.width(), whole.height()) <= LONGEST_SIDE
        ? whole
        : encode(image);
  }

  /** A picture from a plan file, checked without being decoded. */
  public static Picture embedded(byte[] bytes) {
    return inspect(bytes, 4096 * 4096);
  }

  /**
   * Reads the header and looks for the end, so that an oversized or cut-off image is never decoded.
   */
  private static Picture inspect(byte[] bytes, long mostPixels) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    boolean png = start.equals("\u0089PNG");
    if (!png && !start.startsWith("\u00FF\u00D8")) {
      throw new InputException(
          "This is not a PNG, JPEG, SVG or PDF file. Save the floor plan as one of those.");
    }
    Picture picture =
        inImage(bytes, reader -> new Picture(bytes, reader.getWidth(0), reader.getHeight(0)));
    if ((long) picture.width() * picture.height() > mostPixels) {
      throw InputException.of(
          "The image is %d × %d pixels, and the limit is %d million. Scale it down.",
          picture.width(), picture.height(), mostPixels / 1_000_000);
    }
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (!text.substring(png ? 0 : firstScan(bytes)).contains(png ? "IEND" : "\u00FF\u00D9")) {
      throw new InputException("The image is cut off before its end. Copy it or save it again.");
    }
    return picture;
  }

  /**
   * Where a JPEG's picture begins, past any thumbnail. What follows its end, such as a phone's
   * video, does not matter.
   */
  private static int firstScan(byte[] jpeg) {
    int at = 2;
    while (at + 4 <= jpeg.length && jpeg[at + 1] != (byte) 0xDA) {
      at +=
          jpeg[at] != (byte) 0xFF || jpeg[at + 1] == (byte) 0xFF
              ? 1
              : 2 + ((jpeg[at + 2] & 0xFF) << 8 | (jpeg[at + 3] & 0xFF));
    }
    return Math.min(at, jpeg.length);
  }

  /** Java takes grey levels for linear light, and so would show them pale. */
  private static BufferedImage withTrueGreys(BufferedImage image) {
    ColorModel model = image.getColorModel();
    if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
      return image;
    }
    BufferedImage coloured =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Raster raster = image.getRaster();
    int white = (1 << model.getComponentSize(0)) - 1;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int alpha = model.hasAlpha() ? 255 * raster.getSample(x, y, 1) / white : 255;
        coloured.setRGB(x, y, alpha << 24 | 0x010101 * (255 * raster.getSample(x, y, 0) / white));
      }
    }
    return coloured;
  }

  /** On white, and no larger than the planner keeps. */
  public static BufferedImage decode(Picture picture) {
    BufferedImage source = withTrueGreys(inImage(picture.bytes(), reader -> reader.read(0)));
    double scale =
        Math.min(1, (double) LONGEST_SIDE / Math.max(source.getWidth(), source.getHeight()));
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(source.getWidth() * scale)),
            (int) Math.max(1, Math.round(source.getHeight() * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    // Averaging keeps the thin lines that sampling would drop.
    Image scaled =
        scale == 1
            ? source
            : source.getScaledInstance(
                image.getWidth(), image.getHeight(), Image.SCALE_AREA_AVERAGING);
    graphics.drawImage(scaled, 0, 0, Color.WHITE, null);
    graphics.dispose();
    return image;
  }

  static Picture encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
      if (bytes.size() > MOST_KEPT_BYTES) {
        bytes.reset();
        ImageIO.write(image, "jpeg", bytes);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Picture(bytes.toByteArray(), image.getWidth(), image.getHeight());
  }

  private static BufferedImage render(PDDocument document, int page) throws IOException {
    Range.counting(1, document.getNumberOfPages()).check("The page", page);
    PDRectangle box = document.getPage(page - 1).getCropBox();
    PDFRenderer renderer = new PDFRenderer(document);
    renderer.setSubsamplingAllowed(true);
    BufferedImage image =
        renderer.renderImage(
            page - 1, LONGEST_SIDE / Math.max(1, Math.max(box.getWidth(), box.getHeight())));
    if (isBlank(image)) {
      throw new InputException(
          "Page "
              + page
              + " comes out blank. It is empty, or holds a picture that cannot be read. Choose another page, or save it as a PNG.");
    }
    return image;
  }

  private static boolean isBlank(BufferedImage image) {
    int first = image.getRGB(0, 0);
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .allMatch(pixel -> pixel == first);
  }

  private static boolean isPdf(byte[] bytes) {
    return new String(bytes, 0, Math.min(1024, bytes.length), StandardCharsets.ISO_8859_1)
        .matches("(?s)[^\u0089\u00FF]*?%PDF-.*");
  }

  private interface Reading<S, T> {
    T from(S source) throws IOException;
  }

  private static <T> T open(Path file, Reading<byte[], T> reading) {
    try {
      FileErrors.checkSize("The file", Files.size(file), MOST_FILE_MEGABYTES);
      return reading.from(Files.readAllBytes(file));
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure).in(file.toString());
    } catch (InputException problem) {
      throw problem.in(file.toString());
    }
  }

  private static <T> T inPdf(byte[] bytes, Reading<PDDocument, T> reading) {
    try (PDDocument document = Loader.loadPDF(bytes)) {
      return reading.from(document);
    } catch (InvalidPasswordException locked) {
      throw new InputException("The PDF needs a password. Save a copy without one.", locked);
    } catch (IOException failure) {
      throw new InputException("The PDF is damaged. Save it again, or as a PNG.", failure);
    }
  }

  private static <T> T inImage(byte[] bytes, Reading<ImageReader, T> reading) {
    ImageReader reader =
        ImageIO.getImageReadersByFormatName(bytes[0] == (byte) 0xFF ? "jpeg" : "png").next();
    try (MemoryCacheImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(stream, true, true);
      return reading.from(reader);
    } catch (IOException | RuntimeException failure) {
      throw new InputException(
          "The image is damaged, or of a kind that cannot be read, such as a CMYK JPEG. Save it again as a PNG.",
          failure);
    } finally {
      reader.dispose();
    }
  }
}
