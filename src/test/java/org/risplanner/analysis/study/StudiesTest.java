package org.risplanner.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.analysis.Evaluator;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.tables.CsvFiles;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Parameter;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Texts;

@Tag("long")
class StudiesTest {
  @TempDir Path folder;

  private static Chart run(Study study, int realizations, int threads) {
    return study.run(realizations, Task.on(threads), progress -> {});
  }

  private static double[] means(Chart chart, int curve) {
    return chart.panels().get(0).curves().get(curve).points().stream()
        .mapToDouble(point -> point.y().mean())
        .toArray();
  }

  static List<String> names() {
    return Studies.all(1).stream().map(Study::name).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyStudyFillsEveryCurve(String name) {
    Chart chart = run(Studies.named(name, 1), 1, 2);
    assertThat(chart.panels())
        .flatMap(Chart.Panel::curves)
        .hasSizeGreaterThan(3)
        .allMatch(curve -> curve.points().size() >= 3);
    assertThat(chart.points()).allMatch(point -> point.y().mean() > 0);
    // A curve that ignored its axis would be flat, and one that ignored its setting would repeat
    // another.
    for (Chart.Panel panel : chart.panels()) {
      List<List<Double>> curves =
          panel.curves().stream()
              .map(curve -> curve.points().stream().map(point -> point.y().mean()).toList())
              .toList();
      assertThat(curves)
          .as(panel.title())
          .doesNotHaveDuplicates()
          .anyMatch(values -> values.stream().distinct().count() > 2);
    }
    assertThat(Texts.tip("study.name." + name)).isPresent();
  }

  @Test
  void theSplitMatchesAnIndependentModel() {
    Plan pair = Studies.plan(1, 30, 1, 9);
    double[][] reference = {{48.9, 54.8, 58.2, 60.4, 62.1}, {60.4, 63.7, 65.2, 65.7, 65.5}};
    for (int row = 0; row < 2; row++) {
      Plan plan = Parameters.named(pair, "interSurfaceGainDb").set(pair, 45 * row);
      assertThat(
              means(
                  run(
                      Sweep.of(plan, Parameters.named(plan, "surfaces[0].share"), 10, 50, 10),
                      400,
                      2),
                  0))
          .containsExactly(reference[row], within(0.7));
    }
  }

  @Test
  void aSweepsPointIsThatPlansOwnResultAtAnyThreadCount() {
    Plan plan = Examples.twoSurfaces().withSampling(sampling -> sampling.withRealizations(7));
    Study sweep = Sweep.of(plan, Parameters.named(plan, "surfaces[0].position[0]"), 0.7, 1, 0.1);
    Chart chart = run(sweep, 7, 3);
    Estimate own = Evaluator.evaluate(plan, 1).averages().sumRate();
    Chart.Point last = chart.points().toList().get(3);
    assertThat(last.x()).isEqualTo(1);
    assertThat(last.y().mean()).isCloseTo(own.mean(), within(1e-12));
    assertThat(last.y().halfWidth().orElseThrow())
        .isCloseTo(own.halfWidth().orElseThrow(), within(1e-12));
    assertThat(run(sweep, 7, 1)).isEqualTo(chart);
    assertThatThrownBy(() -> sweep.run(7, Task.on(2).stoppedBy(() -> true), progress -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void everyParameterReadsBackWhatWasSet() {
    Plan plan =
        Examples.twoSurfaces()
            .withLayout(Edits::addUser)
            .withRadio(radio -> radio.withBandwidthHz(1e6));
    for (Parameter parameter : Parameters.of(plan)) {
      // A base station's frequency may be 0 for the plan's, but not 4 Hz.
      double least = parameter.name().endsWith(".frequencyHz") ? 1e9 : 4;
      double value = Math.min(parameter.range().max(), Math.max(least, parameter.range().min()));
      assertThat(
              parameter
                  .read()
                  .applyAsDouble(Parameters.named(plan, parameter.name()).set(plan, value)))
          .as(parameter.name())
          .isEqualTo(value);
    }
  }

  @Test
  void theCommandWritesTheNumbersAndAVectorFigureWithRealText() throws IOException {
    Path plan = folder.resolve("plan.json");
    PlanFiles.write(Examples.twoSurfaces().withName("=Zürich 東京"), plan);
    Run run =
        Run.of(
            "sweep",
            plan,
            "--vary",
            "powerDbm=0:20:10",
            "--realizations",
            3,
            "--out",
            folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isZero();
    List<String> lines = Files.readAllLines(folder.resolve("out/sweep.csv"));
    assertThat(lines)
        .hasSize(4)
        .first()
        .asString()
        .startsWith("panel,curve,x,mean,low95,high95,realizations");
    double[] rates =
        Evaluator.evaluate(
                Examples.twoSurfaces()
                    .withBaseStation(station -> station.withPowerDbm(20))
                    .withSampling(sampling -> sampling.withRealizations(3)),
                1)
            .averages()
            .sumRates();
    double mean = Arrays.stream(rates).sum() / 3;
    // Student's t for two degrees of freedom.
    double half =
        4.302653
            * Math.sqrt(Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum() / 6);
    assertThat(
            Stream.of(4, 3, 5)
                .mapToDouble(column -> Double.parseDouble(lines.get(3).split(",")[column]))
                .toArray())
        .containsExactly(new double[] {mean - half, mean, mean + half}, within(1e-4));
    assertThat(ImageIO.read(folder.resolve("out/sweep.png").toFile()).getWidth())
        .isGreaterThan(1500);
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/sweep.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Zürich", "Base station: power (dBm)", "Means of 3 realizations");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "powerDbm=0:20,FROM:TO:STEP",
    "powerDbm=0:20:-1,step",
    "x=0:1:1,surfaces[1].x",
    "M=1:301:50,from 1 to 256",
    "L=1:2:0.5,whole number",
    "powerDbm=0:20:0,step"
  })
  void aBadSweepIsRefusedBeforeAnyWork(String vary, String message) {
    PlanFiles.write(Examples.twoSurfaces(), folder.resolve("plan.json"));
    Run run =
        Run.of(
            "sweep", folder.resolve("plan.json"), "--vary", vary, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void textNeverBecomesAFormula() {
    CsvFiles.write(folder.resolve("t.csv"), Stream.of(List.of("=1+1", "a,b", -2.5, Double.NaN)));
    assertThat(folder.resolve("t.csv")).hasContent("'=1+1,\"a,b\",-2.5,");
  }
}
