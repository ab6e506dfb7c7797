package org.risplanner.report.drawing;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets the letters that Roboto lacks, and letters with combining accents, in the system's fonts.
 * They become outlines, since PDFBox cannot embed most such fonts.
 */
public final class SystemFonts {
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Pattern LETTER = Pattern.compile("\\X");

  /** A line may break after so many ideographs. */
  private static final int LONGEST_RUN = 6;

  /**
   * Text in one font.
   *
   * @param font null for text that Roboto sets as it is
   */
  public record Run(String text, @Nullable Font font) {}

  private static final class Installed {
    static final List<Font> FONTS =
        Stream.concat(
                Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)),
                Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                    .sorted(
                        Comparator.comparing((Font font) -> !font.getName().contains("Sans"))
                            .thenComparing(font -> font.getName().length())))
            .toList();
  }

  private SystemFonts() {}

  /** With accents joined to their letters where Unicode can, and no control characters. */
  public static String composed(String text) {
    return Normalizer.normalize(text.replaceAll("\\p{Cc}", " "), Normalizer.Form.NFC);
  }

  /** A letter that no font has becomes a replacement mark. */
  public static List<Run> runs(String text, FigureFont usual) {
    Font own = usual.at(1);
    if (text.chars().allMatch(letter -> letter >= ' ' && letter < 0x7f)) {
      return List.of(new Run(text, null));
    }
    List<Run> runs = new ArrayList<>();
    Map<String, Optional<Font>> found = new HashMap<>();
    for (String letter :
        LETTER.matcher(composed(text)).results().map(MatchResult::group).toList()) {
      boolean plain =
          letter.isBlank() || (letter.length() == 1 && own.canDisplay(letter.charAt(0)));
      Font font =
          plain ? null : found.computeIfAbsent(letter, each -> fontFor(each, own)).orElse(null);
      String shown = letter.isBlank() ? " " : plain || font != null ? letter : "\uFFFD";
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null
          && Objects.equals(last.font(), font)
          && (font == null || last.text().length() < LONGEST_RUN || !isEastAsian(letter))) {
        runs.set(runs.size() - 1, new Run(last.text() + shown, font));
      } else {
        runs.add(new Run(shown, font));
      }
    }
    return runs;
  }

  private static Optional<Font> fontFor(String letter, Font own) {
    return own.canDisplayUpTo(letter) < 0
        ? Optional.of(own)
        : Installed.FONTS.stream().filter(other -> other.canDisplayUpTo(letter) < 0).findFirst();
  }

  private static boolean isEastAsian(String letter) {
    return letter.matches("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");
  }

  public static TextLayout layout(String text, Font font, FigureFont weight, float points) {
    boolean embolden = weight == FigureFont.BOLD && !font.equals(weight.at(1));
    return new TextLayout(
        text, font.deriveFont(embolden ? Font.BOLD : Font.PLAIN, points), CONTEXT);
  }

  static double width(String text, FigureFont usual, float points) {
    return runs(text, usual).stream()
        .mapToDouble(
            run ->
                run.font() == null
                    ? usual.width(run.text(), points)
                    : layout(run.text(), run.font(), usual, points).getAdvance())
        .sum();
  }

  /** From the start of its baseline. */
  static void draw(
      Graphics2D graphics, String text, FigureFont usual, float points, double x, double y) {
    double pen = x;
    graphics.setFont(usual.at(points));
    for (Run run : runs(text, usual)) {
      if (run.font() == null) {
        graphics.drawString(run.text(), (float) pen, (float) y);
        pen += usual.width(run.text(), points);
      } else {
        TextLayout layout = layout(run.text(), run.font(), usual, points);
        graphics.fill(layout.getOutline(AffineTransform.getTranslateInstance(pen, y)));
        pen += layout.getAdvance();
      }
    }
  }
}
