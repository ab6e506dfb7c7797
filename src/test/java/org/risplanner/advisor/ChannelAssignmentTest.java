package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.advisor.search.AllowedChannels;
import org.risplanner.advisor.search.ChannelAssignment;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.WifiChannels;
import org.risplanner.plan.Zone;
import org.risplanner.report.text.ChannelText;
import org.risplanner.task.Task;

class ChannelAssignmentTest {
  private static final Task TASK = Task.on(2);
  private static final double[][] PLACES = {{3, 2}, {11, 8}, {17, 3}, {6, 7}, {13, 1}, {18, 9}};

  /** Six access points in one hall, all on channel 36. */
  private static final Plan CROWDED =
      TwoHalls.with(
              IntStream.range(0, PLACES.length)
                  .mapToObj(b -> TwoHalls.station("AP-" + (b + 1), PLACES[b][0], PLACES[b][1], 0))
                  .toArray(BaseStation[]::new))
          .withLayout(
              layout ->
                  layout.withZone(
                      0,
                      zone ->
                          Zone.of(
                                  "Hall",
                                  Zone.rectangle(new Vec3(0.5, 0.5, 0), new Vec3(19.5, 9.5, 0)),
                                  zone.requirement())
                              .withUsers(0)));

  private static List<Double> centres(Plan plan) {
    return plan.layout().baseStations().stream()
        .map(station -> BaseStations.frequencyHz(station, plan.radio()))
        .toList();
  }

  /** The mean dB lost in the hall, by Friis's formula. */
  private static double lossDb(List<?> channels) {
    double sum = 0;
    for (int cell = 0; cell < 38 * 18; cell++) {
      int row = cell / 38;
      Vec3 point =
          new Vec3(
              0.75 + 0.5 * (cell % 38), 0.75 + 0.5 * row, CROWDED.layout().zones().get(0).height());
      double[] squares =
          CROWDED.layout().baseStations().stream()
              .mapToDouble(station -> Math.pow(station.position().distanceTo(point), 2))
              .toArray();
      int server =
          IntStream.range(0, squares.length)
              .reduce((a, b) -> squares[b] < squares[a] ? b : a)
              .orElseThrow();
      double atOneMetre =
          Decibels.toRatio(10 + 94 + CROWDED.layout().zones().get(0).gainDbi())
              * Math.pow(CROWDED.radio().wavelength() / (4 * Math.PI), 2);
      sum +=
          Decibels.of(
              1
                  + IntStream.range(0, squares.length)
                      .filter(b -> b != server && channels.get(b).equals(channels.get(server)))
                      .mapToDouble(b -> atOneMetre / squares[b])
                      .sum());
    }
    return sum / (38 * 18);
  }

  @Test
  void itFindsWhatExhaustiveSearchDoesAndThenKeepsIt() {
    // The first may stay on its channel, since the channels are alike.
    double least =
        IntStream.range(0, 243)
            .mapToDouble(
                code ->
                    lossDb(
                        IntStream.range(0, 6)
                            .mapToObj(b -> code / (int) Math.pow(3, 5 - b) % 3)
                            .toList()))
            .min()
            .orElseThrow();
    AllowedChannels three = AllowedChannels.adjacent(CROWDED, 3);
    ChannelAssignment found = ChannelAssignment.of(CROWDED, three, TASK);
    assertThat(centres(found.plan())).containsOnly(5.18e9, 5.2e9, 5.22e9);
    assertThat(lossDb(centres(found.plan()))).isCloseTo(least, within(0.05));
    assertThat(found.before().interferenceDb()).isCloseTo(lossDb(centres(CROWDED)), within(0.3));
    assertThat(found.after().interferenceDb()).isCloseTo(least, within(0.5));
    assertThat(ChannelAssignment.of(found.plan(), three, TASK).changesAnything()).isFalse();
  }

  @Test
  void baseStationsThatDoNotHearEachOtherStayUnlessTheirChannelIsNotAllowed() {
    BaseStation off = TwoHalls.station("Off", 9, 5, 5.18e9).withEnabled(false);
    Plan apart = TwoHalls.with(off, TwoHalls.WEST, TwoHalls.EAST.withFrequencyHz(0));
    assertThat(ChannelAssignment.of(apart, AllowedChannels.of(apart), TASK).plan())
        .isEqualTo(apart);
    ChannelAssignment forced =
        ChannelAssignment.of(apart, AllowedChannels.parse(apart, "100"), TASK);
    assertThat(centres(forced.plan())).containsExactly(5.18e9, 5.5e9, 5.5e9);
    assertThat(ChannelText.verdict(forced))
        .startsWith("2 base stations get another channel, because only 1 channel may be used.");
  }

  private static List<Integer> numbers(double hertz, double widthMhz) {
    return WifiChannels.of(Radio.DEFAULT.withFrequencyHz(hertz).withBandwidthHz(1e6 * widthMhz))
        .stream()
        .map(centre -> WifiChannels.number(centre).orElseThrow())
        .toList();
  }

  @Test
  void theWifiChannelsAreTheStandards() {
    assertThat(numbers(2.437e9, 20)).containsExactly(1, 6, 11);
    assertThat(numbers(5.18e9, 20)).hasSize(25).contains(36, 64, 100, 144, 149, 165);
    assertThat(numbers(5.21e9, 80)).containsExactly(42, 58, 106, 122, 138, 155);
    assertThat(numbers(5.25e9, 160)).containsExactly(50, 114);
    assertThat(numbers(6.1e9, 20)).hasSize(59);
    assertThat(numbers(6.1e9, 320)).containsExactly(31, 95, 159);
    assertThat(numbers(2.437e9, 80)).isEmpty();
    assertThat(numbers(3.5e9, 20)).isEmpty();
    Plan wide = CROWDED.withRadio(radio -> radio.withBandwidthHz(80e6));
    assertThat(AllowedChannels.parse(wide, "36, 42;149 5.53 GHz 5290").centresHz())
        .containsExactly(5.21e9, 5.29e9, 5.53e9, 5.775e9);
  }

  @Test
  void theCommandWritesThePlanAndNamesBadInput(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("plan.json");
    Path out = folder.resolve("out.json");
    PlanFiles.write(CROWDED.withLayout(layout -> layout.withZones(List.of())), file);
    JsonNode json = Run.of("assign-channels", file, "--out", out, "--json").json();
    assertThat(json.at("/after/interferenceDb").doubleValue()).isZero();
    assertThat(json.get("after").findValues("channel"))
        .map(JsonNode::intValue)
        .containsExactlyInAnyOrder(36, 40, 44, 48, 52, 56);
    assertThat(centres(PlanFiles.read(out))).doesNotHaveDuplicates();
    assertThat(Run.of("assign-channels", file, "--channels", "36,6").err())
        .contains("\"6\" is no channel in the plan's band");
    assertThat(Run.of("assign-channels", file, "--count", "26").err())
        .contains("number of channels", "25");
    PlanFiles.write(TwoHalls.with(TwoHalls.WEST), file);
    assertThat(Run.of("assign-channels", file).err()).contains("Only one base station is on");
  }
}
