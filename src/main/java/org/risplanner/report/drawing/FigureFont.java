package org.risplanner.report.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts that figures are set in, so that they look the same on every machine. */
public enum FigureFont {
  REGULAR("Regular"),
  BOLD("Bold");

  private final String weight;

  FigureFont(String weight) {
    this.weight = weight;
  }

  private static final class Loaded {
    static final List<Font> FONTS = Arrays.stream(values()).map(FigureFont::load).toList();
  }

  public InputStream open() {
    return Objects.requireNonNull(
        FigureFont.class.getResourceAsStream(
            "/com/formdev/flatlaf/fonts/roboto/Roboto-" + weight + ".ttf"));
  }

  Font at(float points) {
    return Loaded.FONTS.get(this == REGULAR ? 0 : 1).deriveFont(points);
  }

  private Font load() {
    try (InputStream stream = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, stream);
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException(
          "Fonts cannot be loaded. On Linux, install the package fontconfig.", failure);
    }
  }

  double width(String text, float points) {
    return at(points).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  public int cssWeight() {
    return this == BOLD ? 700 : 400;
  }

  /** Without ligatures, which are slow to apply and can hide a word from a search. */
  public PDFont embedIn(PDDocument document) throws IOException {
    try (InputStream stream = open()) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(stream));
      font.setEnableGsub(false);
      document.registerTrueTypeFontForClosing(font);
      return PDType0Font.load(document, font, true);
    }
  }
}
