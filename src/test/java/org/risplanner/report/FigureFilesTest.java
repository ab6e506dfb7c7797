package org.risplanner.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.analysis.study.Chart;
import org.risplanner.report.drawing.ChartFiles;
import org.risplanner.report.drawing.FigureFont;
import org.risplanner.report.drawing.SystemFonts;

class FigureFilesTest {
  @Test
  void aChartSavesAsSvgWithItsTextAsText(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("chart.SVG");
    ChartFiles.write(
        new Chart(
            "a < b & c",
            new Chart.Axis("Iteration", false),
            new Chart.Axis("Rate", false),
            List.of(
                new Chart.Panel(
                    "",
                    List.of(
                        new Chart.Curve(
                            "one", List.of(Chart.Point.exact(0, 1), Chart.Point.exact(1, 2))))))),
        file);
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setNamespaceAware(true);
    org.w3c.dom.Element root =
        parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(root.getTextContent()).contains("a < b & c", "Iteration");
  }

  @Test
  void accentsJoinTheirLettersOrAreDrawnWithThem() {
    assertThat(SystemFonts.runs("Zu\u0308rich", FigureFont.REGULAR))
        .containsExactly(new SystemFonts.Run("Zürich", null));
    List<SystemFonts.Run> runs = SystemFonts.runs("aq\u0303b", FigureFont.REGULAR);
    assertThat(runs).extracting(SystemFonts.Run::text).containsExactly("a", "q\u0303", "b");
    assertThat(runs.get(1).font()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"東", "か", "한", "\u2603"})
  void aLetterIsReplacedOnlyIfNoFontHasIt(String letter) {
    boolean installed =
        Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
            .anyMatch(font -> font.canDisplayUpTo(letter) < 0);
    assertThat(SystemFonts.runs(letter, FigureFont.REGULAR))
        .extracting(SystemFonts.Run::text)
        .containsExactly(installed ? letter : "\uFFFD");
  }
}
