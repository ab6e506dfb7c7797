package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.LargeFiles;
import org.risplanner.io.wifi.OpenIntentExport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;

class SeveralAccessPointsTest {
  @TempDir Path folder;

  /**
   * "5 36 40" is channel 36 at 5 GHz, 40 MHz wide. Channel 0 is none, and a word after it is the
   * radio's function.
   */
  private static String radio(String text) {
    String[] parts = (text + " CLIENT_ACCESS").split(" ");
    return "{'band':'FREQ_%sGHZ',%s'channel_width':'%s_MHz','radio_function':'%s','transmit_power':10,'mimo_chains':2}"
        .formatted(
            parts[0],
            parts[1].equals("0") ? "" : "'channel':" + parts[1] + ",",
            parts[2],
            parts[3]);
  }

  /** Access points A1, A2 and so on, 1 m apart, each with radios between commas. */
  private Path floor(String... radios) throws IOException {
    String points =
        IntStream.range(0, radios.length)
            .mapToObj(
                i ->
                    "{'name':'A%d','coordinates_xyz':[{'x':%d,'y':3,'z':2,'unit':'meters'}],'dot11_radios':[%s]}"
                        .formatted(
                            i + 1,
                            i + 1,
                            Stream.of(radios[i].split(","))
                                .map(SeveralAccessPointsTest::radio)
                                .collect(Collectors.joining(","))))
            .collect(Collectors.joining(","));
    return Files.writeString(
        folder.resolve("floor.json"),
        ForeignFiles.json(
            "{'floorplans':[{'name':'F','dimensions':[{'width':70,'length':6,'height':3,'unit':'meters'}]}],'accesspoints':["
                + points
                + "]}"));
  }

  private static BuildingImport.Result read(Path file, ImportOptions options) {
    return BuildingImport.open(file).read(options, null);
  }

  private static BuildingImport.Result read(Path file) {
    return read(file, ImportOptions.DEFAULT);
  }

  /** Each as its name, its channel's centre in MHz, and "off" if it is. */
  private static List<String> stations(Plan plan) {
    return plan.layout().baseStations().stream()
        .map(
            each ->
                each.name()
                    + " "
                    + Math.round(BaseStations.frequencyHz(each, plan.radio()) / 1e6)
                    + (each.enabled() ? "" : " off"))
        .toList();
  }

  private static String said(BuildingImport.Result result) {
    return result.summary().sections().toString();
  }

  @Test
  void allInTheBandComeWithTheirChannelsAtTheCommonestWidth() throws IOException {
    Path file =
        floor(
            "5 36 40 DISABLED,2.4 1 20",
            "5 48 40,6 5 80",
            "2.4 11 20",
            "5 108 80,5 36 20",
            "5 153 40");
    BuildingImport.Result result = read(file);
    Plan plan = result.plan();

    assertThat(stations(plan)).containsExactly("A1 5190 off", "A2 5230", "A4 5550", "A5 5755");
    assertThat(
            List.of(
                plan.radio().frequencyHz(),
                plan.radio().bandwidthHz(),
                plan.radio().userPowerDbm()))
        .containsExactly(5.23e9, 40e6, 15.0);
    assertThat(plan.solver().throughput()).isEqualTo(Throughput.WIFI);
    assertThat(plan.layout().baseStations().get(2).position()).isEqualTo(new Vec3(4, 3, 2));
    assertThat(said(result))
        .contains(
            "widths differ: 40, 80 MHz",
            "1 access point with no radio at 5 GHz: A3",
            "1 further radio",
            "Switched off: A1");
    assertThat(stations(read(file, ImportOptions.DEFAULT.withBandHz(2.4e9)).plan()))
        .containsExactly("A1 2412", "A3 2462");
    assertThat(stations(read(file, ImportOptions.DEFAULT.withBandHz(6.1e9)).plan()))
        .containsExactly("A2 5985");
    assertThat(stations(read(file, ImportOptions.DEFAULT.withAccessPoint("4")).plan()))
        .containsExactly("A4 5530");
    assertThatThrownBy(
            () -> read(file, ImportOptions.DEFAULT.withAccessPoint("a3").withBandHz(5.2e9)))
        .hasMessageContaining("A3 has no radio at 5 GHz, only at 2.4 GHz");
  }

  @Test
  void withNoChannelsAllShareOneAndOneIsAlwaysOn() throws IOException {
    BuildingImport.Result result = read(floor("5 0 20 DISABLED", "5 0 20 MONITORING"));

    assertThat(stations(result.plan())).containsExactly("A1 5180", "A2 5180 off");
    assertThat(said(result))
        .contains("All are on one channel, since the file gives none", "A1 is switched on");
  }

  @Test
  void ofTooManyThoseInTheMiddleAreKept() throws IOException {
    BuildingImport.Result result =
        read(floor(Collections.nCopies(66, "5 36 20").toArray(String[]::new)));

    assertThat(stations(result.plan())).hasSize(64).startsWith("A2 5180").endsWith("A65 5180");
    assertThat(said(result)).contains("2 of the 66 access points, since a plan holds at most 64");
  }

  @Test
  void ekahauGivesDisabledRadiosSwitchedOffAndNoBeacons() {
    Map<String, String> entries = new TreeMap<>(ForeignFiles.ekahau());
    entries.remove("image-svg");
    entries.put(
        "accessPoints.json",
        ForeignFiles.json(
            Stream.of("a", "b", "c", "d")
                .map(
                    id ->
                        "{'id':'%s','name':'%s','location':{'floorPlanId':'up','coord':{'x':9,'y':9}}}"
                            .formatted(id, id))
                .collect(Collectors.joining(",", "{'accessPoints':[", "]}"))));
    entries.put(
        "simulatedRadios.json",
        ForeignFiles.json(
            """
        {'simulatedRadios':[{'accessPointId':'a','channel':[1]},{'accessPointId':'a','channel':[44,48],'enabled':false},
        {'accessPointId':'b','channelByCenterFrequencyDefinedNarrowChannels':[5560,5500,5520,5540]},{'accessPointId':'c','radioTechnology':'BLUETOOTH'},
        {'accessPointId':'d','channel':[149,153],'transmitPower':9,'spatialStreamCount':3}]}"""));
    BuildingImport.Result result = read(ForeignFiles.zip(folder.resolve("a.esx"), entries));

    assertThat(stations(result.plan())).containsExactly("a 5230 off", "b 5550", "d 5755");
    assertThat(result.plan().layout().baseStations().get(2))
        .extracting(BaseStation::antennas, BaseStation::powerDbm)
        .containsExactly(3, 9.0);
    assertThat(said(result)).contains("1 access point with no Wi-Fi radio");
  }

  @Test
  void aPlanKeepsItsEquipmentAndItsBaseStationsAreMovedByName() throws IOException {
    BuildingImport source = BuildingImport.open(floor("5 36 20", "5 44 20"));
    Plan one =
        Examples.emptySite()
            .withRadio(radio -> radio.withFrequencyHz(5.5e9))
            .withBaseStation(old -> old.withAntennas(7).withOffsetDb(3));
    Plan two = source.read(ImportOptions.DEFAULT, one).plan();

    assertThat(stations(two)).containsExactly("A1 5180", "A2 5220");
    assertThat(two.layout().baseStations())
        .allMatch(each -> each.antennas() == 7 && each.offsetDb() == 0);
    Plan moved =
        two.withLayout(
            layout -> layout.withBaseStation(1, old -> old.withPosition(new Vec3(9, 1, 1))));
    assertThat(source.read(ImportOptions.DEFAULT, moved).plan().layout().baseStations())
        .isEqualTo(two.layout().baseStations());
  }

  @Test
  void anExportComesBackWithTheSameBaseStationsUnlessAnotherProgramChangesThem()
      throws IOException {
    double[] cut = {0, 3, 20, 4};
    Plan plan =
        read(floor("5 36 40 DISABLED", "5 44 40", "5 100 40", "5 149 40"))
            .plan()
            .withRadio(radio -> radio.withUserPowerDbm(12))
            .withLayout(
                layout ->
                    layout
                        .withBaseStation(
                            1,
                            old ->
                                old.withAntenna(
                                        new Antenna(
                                            new AntennaPattern.Cuts("Patch", 6, cut, cut),
                                            270,
                                            -12.25))
                                    .withPowerDbm(17.125)
                                    .withAntennas(8)
                                    .withRows(2)
                                    .withOffsetDb(-2))
                        .withBaseStation(
                            2,
                            old ->
                                old.withName("")
                                    .withFrequencyHz(2.442e9)
                                    .withPosition(new Vec3(3, 3, 2.95)))
                        .withBaseStation(
                            3,
                            old ->
                                old.withName("Süd \"7\"")
                                    .withFrequencyHz(3.7e9)
                                    .withEnabled(false)));
    Path file = folder.resolve("own.zip");
    OpenIntentExport.write(plan, file);
    Plan back = read(file).plan();

    assertThat(back.layout().baseStations()).isEqualTo(plan.layout().baseStations());
    assertThat(back.radio()).isEqualTo(plan.radio());
    assertThat(back.solver().throughput()).isEqualTo(Throughput.WIFI);

    JsonNode root = Json.parseForeign(LargeFiles.entry(file, "openintent-floor.json"));
    ((ObjectNode) root.at("/accesspoints/1/dot11_radios/0")).put("channel", 60);
    ((ObjectNode) root.at("/accesspoints/0")).remove("reference_markers");
    assertThat(
            stations(
                read(Files.writeString(folder.resolve("edited.json"), Json.print(root))).plan()))
        .containsExactly("A1 5190 off", "A2 5310", " 2442", "Süd \"7\" 3700 off");
  }
}
