package org.risplanner.analysis.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.Buildings;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Link;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.task.Task;

class WallCalibrationTest {
  private static final Plan DRAWN =
      Buildings.specular(Buildings.room(), 2)
          .withLayout(
              layout ->
                  SiteEdits.addWall(
                      layout, Wall.of(new Vec3(3, 1, 0), new Vec3(3, 6, 0), Material.PLASTERBOARD)))
          .withBaseStation(station -> station.withPowerDbm(20));
  private static final Plan TRUE =
      DRAWN.withEnvironment(
          old ->
              old.withExtraLossDb(Map.of("brick", 3.0, "plasterboard", 2.5))
                  .withClutterDbPerMetre(0.5)
                  .withOffsetDb(-6));

  @TempDir Path folder;

  private static List<Pair> survey(int count, double noiseDb) {
    Random random = new Random(count);
    List<Pair> places =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Pair(
                        i,
                        new Vec3(1, 1, 1),
                        new Vec3(
                            0.3 + 9.4 * random.nextDouble(), 0.3 + 5.4 * random.nextDouble(), 1),
                        OptionalDouble.empty()))
            .toList();
    List<Double> gains = PathGainPrediction.of(TRUE, places, Task.on(1)).predictedDb();
    return places.stream()
        .map(
            pair ->
                new Pair(
                    pair.row(),
                    pair.transmitter(),
                    pair.receiver(),
                    OptionalDouble.of(gains.get(pair.row()) + noiseDb * random.nextGaussian())))
        .toList();
  }

  private static WallCalibration fit(Plan plan, List<Pair> pairs) {
    return WallCalibration.fit(plan, "s", pairs, Task.on(2));
  }

  @Test
  void aLargeSurveyFindsTheTrueLosses() {
    WallCalibration fit = fit(DRAWN, survey(600, 0));
    Environment found = fit.plan().environment();
    assertThat(found.extraLossDb().get("brick")).isCloseTo(3, within(0.4));
    assertThat(found.extraLossDb().get("plasterboard")).isCloseTo(2.5, within(0.4));
    assertThat(found.clutterDbPerMetre()).isCloseTo(0.5, within(0.1));
    assertThat(found.offsetDb()).isCloseTo(-6, within(0.4));
    assertThat(fit.survey().heldOutRmsDb()).isLessThan(0.3);
    assertThat(fit.survey().rmsBeforeDb()).isGreaterThan(8);
  }

  @Test
  void theErrorIsOfPointsLeftOutAndAFitDoesNotDrift() {
    List<Pair> pairs = survey(10, 5);
    WallCalibration fit = fit(DRAWN, pairs);
    assertThat(fit.survey().heldOutRmsDb()).isGreaterThan(fit.survey().rmsDb() + 0.2);
    assertThat(fit.survey().rmsDb())
        .isCloseTo(
            PathGainPrediction.of(fit.plan(), pairs, Task.on(1)).rmsDb().orElseThrow(),
            within(0.01));
    assertThat(fit(fit.plan(), pairs).plan().environment()).isEqualTo(fit.plan().environment());
  }

  @Test
  void pointsThatWereNotHeardBringTheFitNearerToTheTruth() {
    List<Pair> all = survey(120, 3);
    double least =
        all.stream()
            .mapToDouble(pair -> pair.measuredDb().orElseThrow())
            .sorted()
            .skip(60)
            .findFirst()
            .orElseThrow();
    List<Pair> cut =
        all.stream()
            .map(
                pair ->
                    pair.measuredDb().orElseThrow() >= least
                        ? pair
                        : new Pair(
                            pair.row(),
                            pair.transmitter(),
                            pair.receiver(),
                            OptionalDouble.empty(),
                            OptionalDouble.of(least)))
            .toList();
    WallCalibration with = fit(DRAWN, cut);
    WallCalibration without =
        fit(DRAWN, cut.stream().filter(pair -> pair.belowDb().isEmpty()).toList());
    assertThat(with.survey().points()).hasSize(60);
    assertThat(PathGainPrediction.of(with.plan(), all, Task.on(1)).rmsDb().orElseThrow())
        .isLessThan(
            PathGainPrediction.of(without.plan(), all, Task.on(1)).rmsDb().orElseThrow() - 0.1);
  }

  @Test
  void theGradientMatchesFiniteDifferences() {
    LossFit fit =
        new LossFit(
            List.of(new LossFit.Prior(0, 2, -5), new LossFit.Prior(0.2, 0.3, 0)),
            new double[] {1, 0.1});
    List<LossFit.Sample> samples =
        DoubleStream.of(-62, -90, -61)
            .mapToObj(
                measured ->
                    new LossFit.Sample(
                        measured,
                        measured != -61,
                        new double[] {1e-6, 4e-7},
                        new double[][] {{2, 9}, {0, 14}},
                        -1))
            .toList();
    double[] gradient = new double[2];
    double value = fit.logPosterior(samples, new double[] {0.3, 0.4}, gradient);
    assertThat(
            (fit.logPosterior(samples, new double[] {0.3 + 1e-7, 0.4}, new double[2]) - value)
                / 1e-7)
        .isCloseTo(gradient[0], within(1e-4));
    assertThat(
            (fit.logPosterior(samples, new double[] {0.3, 0.4 + 1e-7}, new double[2]) - value)
                / 1e-7)
        .isCloseTo(gradient[1], within(1e-4));
  }

  @Test
  void levelsInDbmCalibrateThePlanUntilItsBuildingChanges() throws IOException {
    Path plan = folder.resolve("plan.json");
    PlanFiles.write(DRAWN, plan);
    Path table =
        Files.writeString(
            folder.resolve("walk.csv"),
            "X;Y;RSSI (dBm)\n"
                + survey(40, 0).stream()
                    .map(
                        pair ->
                            pair.receiver().x()
                                + ";"
                                + pair.receiver().y()
                                + ";"
                                + (20 + pair.measuredDb().orElseThrow())
                                + "\n")
                    .collect(Collectors.joining()));
    Run.of("calibrate", plan, table, "--walls").out();
    assertThat(PlanFiles.read(plan)).isEqualTo(DRAWN);
    assertThat(
            Run.of("calibrate", plan, table, "--walls", "--out", plan, "--json")
                .json()
                .get("heldOutRmsDb")
                .asDouble())
        .isLessThan(1.5);
    Plan fitted = PlanFiles.read(plan);
    assertThat(Run.of("predict", plan, table, "--json").json().get("biasDb").asDouble())
        .isCloseTo(0, within(0.3));
    assertThat(
            CalibrationText.status(
                fitted.withBaseStation(station -> station.withPosition(new Vec3(2, 2, 2)))))
        .contains("is calibrated on 40 points of walk.csv");
    assertThat(
            CalibrationText.status(
                fitted.withLayout(layout -> layout.withWall(0, wall -> wall.withThickness(0.3)))))
        .contains("no longer");
    // The offset reaches the channels.
    assertThat(
            Decibels.of(
                new ChannelGenerator()
                        .channels(fitted, 0)
                        .link(Link.BASE_STATION, Link.USERS)
                        .power()
                    / new ChannelGenerator()
                        .channels(fitted.withEnvironment(old -> old.withOffsetDb(0)), 0)
                        .link(Link.BASE_STATION, Link.USERS)
                        .power()))
        .isCloseTo(fitted.environment().offsetDb(), within(1e-6));
  }

  @Test
  void rsrpIsScaledToTheBand() throws IOException {
    Plan plan = DRAWN.withRadio(radio -> radio.withFrequencyHz(3.5e9).withBandwidthHz(100e6));
    // 100 MHz of NR holds 273 blocks of 12 subcarriers.
    assertThat(
            SurveyTables.read(
                    Files.writeString(folder.resolve("a.csv"), "x,y,rsrp\n1,2,-100\n"),
                    plan,
                    SurveyTables.Options.DEFAULT,
                    note -> {})
                .pairs()
                .get(0)
                .measuredDb()
                .orElseThrow())
        .isCloseTo(-120 + Decibels.of(273 * 12), within(0.2));
  }
}
