package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.io.building.AccessPoint;
import org.risplanner.io.building.BuildingPlan;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.io.files.Json;
import org.risplanner.io.wifi.EkahauImport;
import org.risplanner.io.wifi.OpenIntentExport;
import org.risplanner.io.wifi.OpenIntentImport;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Wall;

class WifiImportTest {
  private static final String RADIO = "'band':'FREQ_5GHZ','channel':36";

  @TempDir Path folder;

  /** A floor of 200 × 120 m at 8 pixels a metre, with one wall and an access point at (3, 3). */
  private static ImportedBuilding openIntent(String point, String material, double wallEnd) {
    String text =
        """
        {'floorplans':[{'name':'F','dimensions':[{'width':1600,'length':960,'unit':'pixels'},{'width':200,'length':120,'height':3,'unit':'meters'},{'width':656.2,'length':393.7,'unit':'feet'}],
          'wall_segments':[{'wall_type':'W','start_point':{'x':0,'y':0},'end_point':{'x':%s,'y':%s}}]}],
         'wall_materials':[{'name':'W','rf_properties':{'attenuation_flat':10},%s}],
         'accesspoints':[{'name':'A','coordinates_xyz':[{'x':3,'y':3,'z':2,'unit':'meters'}],%s}]}"""
            .formatted(0.8 * wallEnd, 0.6 * wallEnd, material, point);
    return new OpenIntentImport(Json.parse(ForeignFiles.json(text)), name -> Optional.empty())
        .building(ImportOptions.DEFAULT);
  }

  private static AccessPoint point(String radio, String more) {
    return openIntent("'dot11_radios':[{" + radio + "}]," + more, "", 400)
        .stationPoint()
        .orElseThrow();
  }

  private static double gainDbi(AccessPoint point, double forward, double left, double up) {
    return point.gainDbi() + Decibels.of(point.antenna().pattern().relativeGain(forward, left, up));
  }

  @Test
  void wideChannelsAreCentred() {
    Map.of(
            "5GHZ 36 160",
            5250,
            "5GHZ 64 160",
            5250,
            "5GHZ 104 40",
            5510,
            "5GHZ 144 80",
            5690,
            "5GHZ 161 80",
            5775,
            "5GHZ 36 80+80",
            5210,
            "6GHZ 21 80",
            6065,
            "6GHZ 5 320",
            6105,
            "2.4GHZ 11 40",
            2452,
            "2.4GHZ 6 20",
            2437)
        .forEach(
            (radio, megahertz) ->
                assertThat(
                        point(
                                "'band':'FREQ_%s','channel':%s,'channel_width':'%s_MHz'"
                                    .formatted((Object[]) radio.split(" ")),
                                "")
                            .radio()
                            .frequencyHz())
                    .as(radio)
                    .isEqualTo(1e6 * megahertz));
  }

  @Test
  void powerAndGainAddUpToTheEirp() {
    String patch =
        "'antennas':[{'bands':[{'band':'FREQ_2.4GHZ','gain':4}]},{'antenna_type':'DIRECTIONAL','bands':[{'band':'FREQ_5GHZ','gain':13}],'orientation':{'rotation':180,'tilt':-30}}]";
    assertThat(point(RADIO + ",'transmit_eirp':30,'mimo_chains':4", "").radio().powerDbm())
        .isEqualTo(30 - Radio.DIPOLE_DBI);
    assertThat(point(RADIO + ",'transmit_eirp':30,'transmit_power':22", "").gainDbi()).isEqualTo(8);
    AccessPoint aimed = point(RADIO + ",'transmit_eirp':30", patch);
    assertThat(
            List.of(
                aimed.radio().powerDbm(),
                aimed.gainDbi(),
                aimed.antenna().azimuthDeg(),
                aimed.antenna().tiltDeg()))
        .containsExactly(17.0, 13.0, -90.0, -30.0);
    assertThat(aimed.antenna().pattern().nominalGainDbi()).isCloseTo(13, within(0.3));
    String cable =
        "'antennas':[{'extention':{'length':10,'unit_length':'meters','losses':[{'frequency':'FREQ_5GHZ','loss':30}]}}]";
    assertThat(point(RADIO + ",'transmit_power':20", cable).radio().powerDbm())
        .isCloseTo(17, within(1e-9));
  }

  @Test
  void aFileWithNoRadioIsInAWifiBandAndFurnished() {
    ImportedBuilding building = openIntent("", "", 400);
    BuildingPlan made = BuildingPlan.asNew(building, "");
    assertThat(made.plan().radio().frequencyHz()).isEqualTo(5.18e9);
    assertThat(made.plan().layout().baseStation().position()).isEqualTo(new Vec3(3, 3, 2));
    assertThat(made.plan().environment().clutterDbPerMetre()).isEqualTo(0.3);
    assertThat(String.join(" ", made.summary().assumed()))
        .contains("clutter loss of 0.3 dB/m", "A Wi-Fi radio");
    Plan own = made.plan().withEnvironment(old -> old.withClutterDbPerMetre(0.7));
    assertThat(BuildingPlan.into(own, building).plan().environment().clutterDbPerMetre())
        .isEqualTo(0.7);
  }

  @Test
  void wallsAreInPixelsWhereverTheyFit() {
    // In feet and in metres they would fill the floor better.
    assertThat(openIntent("", "", 640).walls().get(0).length()).isCloseTo(80, within(1e-3));
    assertThat(openIntent("", "", 160).walls().get(0).length()).isCloseTo(20, within(1e-3));
  }

  @Test
  void ourExportKeepsARaisedWallABeamAndARadioOutsideTheWifiBands() {
    Plan plan =
        BuildingPlan.asNew(openIntent("", "'bottom_height':1.8", 160), "")
            .plan()
            .withRadio(radio -> radio.withFrequencyHz(28e9))
            .withBaseStation(
                old ->
                    old.withAntenna(new Antenna(AntennaPattern.Horn.TYPICAL, 30, -10))
                        .withGainDbi(17));
    Wall wall = plan.layout().walls().get(0);
    assertThat(wall.openingAt(wall.middle().withZ(1.7)).map(Opening::open)).contains(true);
    assertThat(wall.openingAt(wall.middle().withZ(1.9))).isEmpty();
    Path file = folder.resolve("own.zip");
    OpenIntentExport.write(plan, file);
    Plan back = BuildingImport.open(file).read(ImportOptions.DEFAULT, null).plan();
    assertThat(back.layout().walls().get(0).openings()).isEqualTo(wall.openings());
    assertThat(back.layout().baseStation()).isEqualTo(plan.layout().baseStation());
    assertThat(back.radio()).isEqualTo(plan.radio());
  }

  /** The first test project, with other lists. */
  private ImportedBuilding ekahau(Map<String, String> lists) {
    Map<String, String> entries = new TreeMap<>(ForeignFiles.ekahau());
    entries.remove("image-svg");
    lists.forEach(
        (name, list) ->
            entries.put(name + ".json", ForeignFiles.json("{'" + name + "':[" + list + "]}")));
    return new EkahauImport(
            ForeignFiles.zip(folder.resolve("a.esx"), entries), List.copyOf(entries.keySet()))
        .building(ImportOptions.DEFAULT);
  }

  /** Gains at 0°, 90°, 180° and 270°. */
  private static String cut(int alignment, int... gains) {
    return IntStream.range(0, 4)
        .mapToObj(i -> "{'angle':" + 90 * i + ",'gain':" + gains[i] + "}")
        .collect(Collectors.joining(",", "{'alignmentAngle':" + alignment + ",'gains':[", "]}"));
  }

  private AccessPoint withAntenna(String type, String mounting) {
    return ekahau(
            Map.of(
                "antennaTypes",
                "{'id':'t'," + type + "}",
                "simulatedRadios",
                """
        {'accessPointId':'p','radioTechnology':'BLUETOOTH','channel':[37],'antennaHeight':2.4,'antennaDirection':0},
        {'accessPointId':'p','channel':[1],'antennaHeight':2},
        {'accessPointId':'p','channel':[149],'antennaTypeId':'t','antennaHeight':1.5,'antennaDirection':90,'antennaTilt':-20,'antennaMounting':'%s'}"""
                    .formatted(mounting)))
        .stationPoint()
        .orElseThrow();
  }

  @Test
  void ekahauGivesTheChosenRadiosPatternAndAim() {
    AccessPoint patch =
        withAntenna(
            "'directional':true,'defaultMounting':'WALL','hplane':"
                + cut(0, 13, -5, -12, -8)
                + ",'eplane':"
                + cut(90, -9, 13, -9, -12),
            "WALL");
    assertThat(
            List.of(
                patch.radio().frequencyHz(),
                patch.position().z(),
                patch.antenna().azimuthDeg(),
                patch.antenna().tiltDeg()))
        .containsExactly(5.745e9, 1.5, 0.0, -20.0);
    assertThat(
            new double[] {
              gainDbi(patch, 1, 0, 0),
              gainDbi(patch, 0, -1, 0),
              gainDbi(patch, -1, 0, 0),
              gainDbi(patch, 0, 0, 1)
            })
        .containsExactly(new double[] {13, -5, -12, -9}, within(0.01));
    String dome =
        "'defaultMounting':'CEILING','hplane':"
            + cut(0, -4, -4, -4, -4)
            + ",'eplane':"
            + cut(90, 6, -4, -15, -4);
    AccessPoint hung = withAntenna(dome, "CEILING");
    assertThat(
            new double[] {gainDbi(hung, 0, 0, -1), gainDbi(hung, 0, 1, 0), gainDbi(hung, 0, 0, 1)})
        .containsExactly(new double[] {6, -4, -15}, within(0.01));
    assertThat(withAntenna(dome, "WALL").antenna().tiltDeg()).isEqualTo(70);
  }

  @Test
  void aSurveyedProjectGivesOnlyOurAccessPoints() {
    String place = "'location':{'floorPlanId':'up','coord':{'x':1,'y':1}}";
    ImportedBuilding building =
        ekahau(
            Map.of(
                "accessPoints",
                    "{'id':'n','name':'Next door','mine':false,"
                        + place
                        + "},{'id':'o','name':'Ours','mine':true,"
                        + place
                        + "}",
                "measuredRadios", "{'accessPointId':'o','accessPointMeasurementIds':['m']}",
                "accessPointMeasurements", "{'id':'m','channel':[100,104]}"));
    assertThat(building.accessPoints()).extracting(AccessPoint::name).containsExactly("Ours");
    assertThat(building.accessPoints().get(0).radio().frequencyHz()).isEqualTo(5.51e9);
    assertThat(building.summary().leftOut())
        .anyMatch(line -> line.startsWith("1 access point that"));
  }
}
