package org.risplanner.analysis.measurement;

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
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.Buildings;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.SurveyResult;
import org.risplanner.plan.Wall;
import org.risplanner.report.text.CalibrationText;
import org.risplanner.task.Task;

class SeveralStationsSurveyTest {
  private static final double[] OFFSETS_DB = {0, 4, -5, 1};

  private static final Plan DRAWN =
      Buildings.specular(Buildings.room(), 1)
          .withRadio(radio -> radio.withFrequencyHz(5.18e9))
          .withLayout(
              layout ->
                  SiteEdits.addWall(
                          layout,
                          Wall.of(new Vec3(3, 1, 0), new Vec3(3, 6, 0), Material.PLASTERBOARD))
                      .withBaseStations(
                          List.of(
                              station("Spare", 5, 5, 20).withEnabled(false),
                              station("AP-1", 1, 1, 20),
                              station("Long hall", 9, 5, 14).withFrequencyHz(2.437e9),
                              station("AP-3", 4, 4, 17).withFrequencyHz(5.745e9))));

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private static BaseStation station(String name, double x, double y, double powerDbm) {
    return new BaseStation(new Vec3(x, y, 1), 1, powerDbm, 2, 0).withName(name);
  }

  /**
   * Each level comes from a plan of one base station, with its frequency and its whole offset as
   * the plan's.
   */
  private Path survey(int count) throws IOException {
    Random random = new Random(1);
    List<Vec3> places =
        Stream.generate(
                () -> new Vec3(0.3 + 9.4 * random.nextDouble(), 0.3 + 5.4 * random.nextDouble(), 1))
            .limit(count)
            .toList();
    StringBuilder text = new StringBuilder("x,y,z,ap,rssi\n");
    for (int b = 1; b < OFFSETS_DB.length; b++) {
      BaseStation station = DRAWN.layout().baseStations().get(b);
      double offsetDb = OFFSETS_DB[b] - 6;
      Plan truth =
          DRAWN
              .withLayout(layout -> layout.withBaseStations(List.of(station.withFrequencyHz(0))))
              .withRadio(radio -> radio.withFrequencyHz(BaseStations.frequencyHz(station, radio)))
              .withEnvironment(
                  old ->
                      old.withExtraLossDb(Map.of("brick", 3.0, "plasterboard", 2.5))
                          .withClutterDbPerMetre(0.5)
                          .withOffsetDb(offsetDb));
      List<Double> gains =
          PathGainPrediction.of(
                  truth,
                  places.stream()
                      .map(at -> new Pair(0, station.position(), at, OptionalDouble.empty()))
                      .toList(),
                  Task.on(1))
              .predictedDb();
      for (int i = 0; i < count; i++) {
        text.append(
            "%s,%s,1,%s,%s\n"
                .formatted(
                    places.get(i).x(),
                    places.get(i).y(),
                    station.name().toUpperCase(Locale.ROOT),
                    station.powerDbm() + gains.get(i)));
      }
    }
    return Files.writeString(folder.resolve("walk.csv"), text);
  }

  private Path saved(Plan plan) {
    PlanFiles.write(plan, folder.resolve("plan.json"));
    return folder.resolve("plan.json");
  }

  private static Plan changed(Plan plan, int station, UnaryOperator<BaseStation> change) {
    return plan.withLayout(layout -> layout.withBaseStation(station, change));
  }

  @Test
  void theLossesAndEachOffsetAreFoundAndHoldUntilOneIsEdited() throws IOException {
    Path file = saved(DRAWN);
    Path table = survey(150);
    JsonNode json = Run.of("calibrate", file, table, "--walls", "--out", file, "--json").json();
    Plan fitted = PlanFiles.read(file);

    assertThat(fitted.environment().extraLossDb().get("brick")).isCloseTo(3, within(0.4));
    assertThat(fitted.environment().extraLossDb().get("plasterboard")).isCloseTo(2.5, within(0.4));
    assertThat(fitted.environment().clutterDbPerMetre()).isCloseTo(0.5, within(0.1));
    for (int b = 1; b < OFFSETS_DB.length; b++) {
      assertThat(fitted.stationGainDbi(fitted.layout().baseStations().get(b)))
          .isCloseTo(2 + OFFSETS_DB[b] - 6, within(0.4));
    }
    assertThat(json.get("heldOutRmsDb").asDouble()).isLessThan(0.3);
    assertThat(json.get("baseStations").findValuesAsText("name"))
        .containsExactly("AP-1", "Long hall", "AP-3");
    assertThat(Run.of("predict", file, table, "--json").json().get("rmsDb").asDouble())
        .isCloseTo(json.get("rmsDb").asDouble(), within(0.01));
    assertThat(CalibrationText.status(fitted))
        .contains("450 points of walk.csv, measured from 3 base stations");

    SurveyResult survey = fitted.attachments().survey();
    assertThat(
            survey.holdsFor(
                changed(
                    fitted,
                    1,
                    old -> old.withEnabled(false).withName("Moved").withFrequencyHz(5.825e9))))
        .isTrue();
    assertThat(
            survey.holdsFor(
                fitted.withLayout(
                    layout -> layout.withBaseStations(layout.baseStations().subList(2, 4)))))
        .isTrue();
    assertThat(survey.holdsFor(changed(fitted, 2, old -> old.withFrequencyHz(28e9)))).isFalse();
    assertThat(survey.holdsFor(changed(fitted, 0, old -> old.withOffsetDb(1)))).isFalse();
    assertThat(CalibrationText.status(changed(fitted, 3, old -> old.withOffsetDb(0))))
        .contains("a base station's offset has changed");
  }

  @Test
  void oneAccessPointIsFittedAsIfItWereAloneAndAFitMovesToAnotherPlan() throws IOException {
    Path table = survey(12);
    SurveyTables.Options one = new SurveyTables.Options("long hall", OptionalDouble.empty());
    Plan alone = BaseStations.alone(DRAWN, 2);
    WallCalibration among = fit(DRAWN, table, one);

    assertThat(among.plan().environment()).isEqualTo(fit(alone, table, one).plan().environment());
    assertThat(among.plan().layout()).isEqualTo(DRAWN.layout());
    assertThat(among.warnings()).anyMatch(text -> text.startsWith("No level was fitted from AP-1"));
    WallCalibration all = fit(DRAWN, table, SurveyTables.Options.DEFAULT);
    assertThat(
            all.applyTo(
                    DRAWN.withLayout(layout -> layout.withBaseStations(layout.otherBaseStations())))
                .layout()
                .baseStations())
        .isEqualTo(all.plan().layout().otherBaseStations());
  }

  private WallCalibration fit(Plan plan, Path table, SurveyTables.Options options) {
    return WallCalibration.fit(
        plan, "s", SurveyTables.read(table, plan, options, warnings::add).pairs(), Task.on(1));
  }

  /** Each as its base station's index and its path gain, which is 1 where nothing was heard. */
  private List<String> read(String text, String accessPoint, String station) throws IOException {
    return SurveyTables.read(
            Files.writeString(folder.resolve("s.csv"), text.replace('/', '\n')),
            DRAWN,
            new SurveyTables.Options(accessPoint, OptionalDouble.empty(), station),
            warnings::add)
        .pairs()
        .stream()
        .map(pair -> pair.station() + ":" + (int) pair.measuredDb().orElse(1))
        .toList();
  }

  @Test
  void namesAreMatchedInColumnsInRowsAndInPathGains() throws IOException {
    String wide = "x,y,RSSI ap_1 (dBm),Long Hall,Cafe,spare/1,1,-40,-60,-70,-50/2,1,,-61,-71,-51";
    assertThat(read(wide, "", "")).containsExactly("1:-60", "2:-74", "1:1", "2:-75");
    assertThat(warnings)
        .contains(
            "1 access point with 2 readings left out, since no base station has the name: Cafe.",
            "1 access point with 2 readings left out, since the base station is switched off: spare.");
    assertThat(read(wide, "cafe", "AP-3")).containsExactly("3:-87", "3:-88");
    assertThat(read(wide, "spare", "AP-3")).containsExactly("3:-67", "3:-68");
    assertThat(warnings)
        .anyMatch(text -> text.startsWith("The levels of spare are taken for AP-3"));
    assertThat(read(wide, "", "3")).containsExactly("2:-74", "2:-75");
    assertThat(read("x,y,bssid,ap name,rssi/1,1,aa,ap-3,-40/1,1,bb,AP-1,-50", "", ""))
        .containsExactly("3:-57", "1:-70");
    assertThat(read("x,y,rssi/1,1,-40", "", "")).containsExactly("1:-60");
    assertThatThrownBy(() -> read("x,y,bssid,rssi/1,1,aa,-40/1,1,bb,-50", "", ""))
        .hasMessageContaining("The survey has aa, bb, and the plan has AP-1, Long hall, AP-3");
    String gains =
        "tx_x,tx_y,tx_z,rx_x,rx_y,rx_z,path_gain_db,%s/9,5,1,2,2,1,-70,AP-3/4,4,1,2,2,1,-60,AP-1";
    assertThat(read(gains.formatted("ap"), "", "")).containsExactly("3:-70", "1:-60");
    assertThat(read(gains.formatted("note"), "", "")).containsExactly("2:-70", "3:-60");
  }

  @Test
  void pathsStartAtTheChosenBaseStationAndItsFrequency() throws IOException {
    Path file = saved(DRAWN);
    JsonNode hall =
        Run.of("paths", file, "--base-station", "long hall", "--to", "8,5,1", "--json").json();

    // Friis over 1 m, at 2.437 and at 5.18 GHz.
    assertThat(hall.at("/paths/0/gainDb").asDouble()).isCloseTo(-40.18, within(0.01));
    assertThat(
            Run.of("paths", file, "--to", "2,1,1", "--json")
                .json()
                .at("/paths/0/gainDb")
                .asDouble())
        .isCloseTo(-46.73, within(0.01));
  }
}
