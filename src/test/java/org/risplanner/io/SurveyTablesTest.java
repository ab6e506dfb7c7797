package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Plan;

class SurveyTablesTest {
  private static final Plan PLAN =
      Examples.emptySite()
          .withBaseStation(station -> station.withPowerDbm(0).withPosition(new Vec3(0, 0, 2)))
          .withAttachments(old -> old.withMapOrigin(new MapOrigin(60, 10)));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private SurveyTables.Survey read(Plan plan, String text, SurveyTables.Options options)
      throws IOException {
    return SurveyTables.read(
        Files.writeString(folder.resolve("s.csv"), text.replace('/', '\n')),
        plan,
        options,
        warnings::add);
  }

  private List<Pair> read(String text) throws IOException {
    return read(PLAN, text, SurveyTables.Options.DEFAULT).pairs();
  }

  /** With 1 for a point where nothing was heard. */
  private static List<Integer> levels(List<Pair> pairs) {
    return pairs.stream().map(pair -> (int) pair.measuredDb().orElse(1)).toList();
  }

  private static String column(int... levels) {
    return IntStream.range(0, levels.length)
        .mapToObj(i -> "/" + i + ",0," + levels[i])
        .collect(Collectors.joining("", "x,y,rssi", ""));
  }

  @Test
  void degreesArePlacedByThePlansOrigin() throws IOException {
    for (String header :
        List.of("Longitude,Latitude", "lng,lat", "GPS_Lon (deg),GPS_Lat (deg)", "X,Y")) {
      // At 60° north a degree is 55,800 m of longitude and 111,412 m of latitude.
      assertThat(
              read(header + ",rssi/10.001,59.9999,-70")
                  .get(0)
                  .receiver()
                  .withZ(0)
                  .distanceTo(new Vec3(55.8, -11.14, 0)))
          .as(header)
          .isLessThan(0.01);
    }
    assertThat(read("lat,lon,rssi/60,10,-70/0,0,-71")).hasSize(1);
    assertThat(warnings).anyMatch(text -> text.startsWith("1 row skipped"));
    assertThatThrownBy(() -> read("lat,lon,rssi/10,60,-70")).hasMessageContaining("swapped");
    assertThatThrownBy(
            () ->
                read(Examples.emptySite(), "lat,lon,rssi/60,10,-70", SurveyTables.Options.DEFAULT))
        .hasMessageContaining("no place on the Earth");
  }

  @Test
  void marksAndAFloorMeanNotHeard() throws IOException {
    List<Pair> marked = read(column(-50, 100, -80, 0, -999, 127));
    assertThat(levels(marked)).containsExactly(-50, 1, -80, 1, 1, 1);
    assertThat(marked.get(1).belowDb()).hasValue(-80);
    assertThat(levels(read(column(-50, -104, -104, -104, -81)))).containsExactly(-50, 1, 1, 1, -81);
    assertThat(levels(read(column(-94, -95, -95, -95, -95, -95, -93))))
        .containsExactly(-94, 1, 1, 1, 1, 1, -93);
    assertThat(levels(read(column(-50, -92, -92, -92, -91, -90, -90)))).doesNotContain(1);
    assertThat(
            levels(
                read(
                        PLAN,
                        column(-50, -90, -92),
                        new SurveyTables.Options("", OptionalDouble.of(-90)))
                    .pairs()))
        .containsExactly(-50, 1, 1);
    assertThatThrownBy(() -> read(column(-50, 67))).hasMessageContaining("Row 3");
    assertThatThrownBy(() -> read(column(100, 100))).hasMessageContaining("heard");
  }

  @Test
  void oneAccessPointIsReadOfSeveralInColumnsOrInRows() throws IOException {
    String wide =
        "x,y,level,heading,WAP1,WAP2,WAP3/1,0,2,-90,100,-40,100/2,0,2,-90,-85,-45,100/3,0,2,-90,-80,-50,100/30,0,2,-90,-30,,100";
    String tall =
        "x,y,BSSID,RSSI/1,0,WAP1,100/1,0,WAP2,-40/2,0,WAP1,-85/2,0,WAP2,-45/3,0,WAP1,-80/3,0,WAP2,-50/30,0,WAP1,-30/30,0,WAP2,100";
    for (String table : List.of(wide, tall)) {
      assertThat(SurveyTables.isOne(table.replace('/', '\n'))).isTrue();
      SurveyTables.Survey survey = read(PLAN, table, SurveyTables.Options.DEFAULT);
      assertThat(survey.accessPoints()).containsExactly("WAP1", "WAP2");
      assertThat(survey.source()).isEqualTo("s.csv (WAP2)");
      assertThat(levels(survey.pairs())).containsExactly(-40, -45, -50, 1);
      assertThat(
              levels(
                  read(PLAN, table, new SurveyTables.Options("wap1", OptionalDouble.empty()))
                      .pairs()))
          .containsExactly(1, -85, -80, -30);
      assertThatThrownBy(
              () -> read(PLAN, table, new SurveyTables.Options("Hall", OptionalDouble.empty())))
          .hasMessageContaining("WAP1, WAP2");
    }
    assertThat(warnings).anyMatch(text -> text.contains("WAP2 is taken for the base station"));
    assertThat(SurveyTables.isOne("x,y,z,gain,azimuth\n-20,-30,1,-20,-90\n")).isFalse();
  }
}
