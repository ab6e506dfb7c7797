package org.risplanner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.sensitivity.ImpairmentSensitivity;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.plan.Cover;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.PaperSize;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

class ReportTest {
  private static final String TITLE = "Zürich Ελλάδα Россия <script>alert(1)</script> & co";

  @TempDir Path folder;

  private Path saved(Plan plan) {
    Path file = folder.resolve("plan.json");
    PlanFiles.write(plan, file);
    return file;
  }

  private static String text(PDDocument pdf, int from, int to) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(from);
    stripper.setEndPage(to);
    return stripper.getText(pdf).replaceAll("\\s+", " ");
  }

  @Test
  void bothReportsGiveTheFiguresOfSolveAndRestoreThePlan() throws IOException {
    Plan plan =
        Examples.twoSurfaces()
            .withSampling(sampling -> sampling.withRealizations(20))
            .withAttachments(
                old ->
                    old.withCover(
                        new Cover(
                            TITLE,
                            "東京 مرحبا 🙂",
                            "First line.\nSecond\u0007line.",
                            PaperSize.LETTER)));
    Path file = saved(plan);
    JsonNode solved = Run.of("solve", file, "--json").json();
    List<String> figures = new ArrayList<>(List.of(TITLE, "First line.", "20 from seed 1"));
    double rate = solved.get("sumRate").doubleValue();
    String headline =
        String.format(
            Locale.ROOT,
            "%.2f ± %.2f bit/s/Hz",
            rate,
            solved.get("sumRateInterval").get(1).doubleValue() - rate);
    for (int k = 0; k < 3; k++) {
      figures.add(
          String.format(
              Locale.ROOT,
              "U%d %.2f %.1f",
              k + 1,
              solved.get("userRates").get(k).doubleValue(),
              solved.get("userSinrDb").get(k).doubleValue()));
    }
    for (String name : List.of("report.pdf", "report.html")) {
      assertThat(Run.of("report", file, "--out", folder.resolve(name)).status()).isZero();
      assertThat(PlanFiles.read(folder.resolve(name))).isEqualTo(plan);
    }
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
      int pages = pdf.getNumberOfPages();
      assertThat(text(pdf, 1, 1))
          .contains(headline, "Worst user", "Over one surface", "Page 1 of " + pages);
      assertThat(text(pdf, 1, pages)).contains(figures).contains("Iteration", "x (m)");
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(612);
      for (PDPage page : pdf.getPages()) {
        for (COSName font : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
        }
      }
    }
    org.jsoup.nodes.Document html = Jsoup.parse(folder.resolve("report.html"));
    assertThat(html.text()).contains(figures).contains(headline, "東京 مرحبا 🙂");
    assertThat(html.select("script, link, [src]")).isEmpty();
    assertThat(html.select("svg")).hasSize(5);
    assertThat(html.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
  }

  @Test
  void eightSurfacesAndSixtyFourUsersKeepEveryRowUnderItsHeader() throws IOException {
    Plan plan =
        Examples.alongTheAxis("Many", 4, 1, 2, 3, 4, 5, 6, 7, 8)
            .withLayout(layout -> Edits.setUserCount(layout, 64))
            .withBaseStation(station -> station.withAntennas(2))
            .withSampling(sampling -> sampling.withRealizations(2))
            .withSolver(solver -> solver.withStarts(1).withIterations(3));
    Path report = folder.resolve("many.pdf");
    assertThat(Run.of("report", saved(plan), "--out", report).status()).isZero();
    try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
      assertThat(text(pdf, 1, pdf.getNumberOfPages())).contains("U64 ", "S8, 2 × 2");
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        assertThat(text(pdf, page, page))
            .satisfiesAnyOf(
                words -> assertThat(words).doesNotContain("via S"),
                words -> assertThat(words).containsSubsequence("Received", "via S"));
      }
    }
  }

  @Test
  void aStopOrABadPlaceLeavesTheOldFileWhole() throws IOException {
    Plan plan = Examples.named("line-of-sight");
    Path file = Files.writeString(folder.resolve("old.pdf"), "old");
    assertThatThrownBy(() -> Report.of(plan, null, Task.on(1).stoppedBy(() -> true)))
        .isInstanceOf(CancellationException.class);
    Report report = Report.of(plan, null, Task.on(2));
    assertThatThrownBy(() -> report.write(file, Task.on(1).stoppedBy(() -> true)))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    stream -> {
                      stream.write(1);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("old.pdf cannot be written: no space left on device");
    assertThatThrownBy(() -> report.write(file.resolve("inside.pdf"), Task.on(1)))
        .isInstanceOf(InputException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.pdf");
    assertThat(Run.of("solve", Files.writeString(folder.resolve("other.html"), "<p>Hello")).err())
        .contains("holds no plan");
  }

  @Test
  void sensitivityFollowsTheClosedFormForOneUser() {
    ImpairmentSensitivity found =
        ImpairmentSensitivity.of(
            Evaluator.evaluate(Examples.named("line-of-sight"), 1), Task.on(2));
    assertThat(found.reference().mean() - found.bits().get(0).sumRate().mean())
        .isCloseTo(2 * Math.log(Math.PI / 2) / Math.log(2), within(0.1));
    assertThat(found.mounting())
        .allMatch(each -> each.solvedAgain().mean() >= each.phasesKept().mean());
    assertThat(found.estimation()).extracting(each -> -each.sumRate().mean()).isSorted();
  }
}
