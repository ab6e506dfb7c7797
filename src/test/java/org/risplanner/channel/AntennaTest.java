package org.risplanner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.Buildings;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.exchange.PlanImport;
import org.risplanner.io.tables.MsiFile;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.AntennaPattern.Horn;
import org.risplanner.plan.AntennaPattern.Standard;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Link;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.FreeSpace;

/** Patterns against their formulas, and channels against Friis. */
public class AntennaTest {
  private static final Plan OPEN =
      Buildings.of(3.5, List.of())
          .withLayout(
              layout ->
                  Edits.move(
                      Edits.move(layout, Item.BASE_STATION, new Vec3(0, 0, 10)),
                      Item.user(0),
                      new Vec3(30, 0, 10)));

  private static double downDb(AntennaPattern pattern, double azimuthDeg, double elevationDeg) {
    Vec3 way = Mounting.FREE.turned(azimuthDeg, elevationDeg).normal();
    return -Decibels.of(pattern.relativeGain(way.x(), way.y(), way.z()));
  }

  private static Plan with(Plan plan, Item item, Antenna antenna) {
    return plan.withLayout(layout -> AntennaEdits.change(layout, item, old -> antenna));
  }

  private static double directDb(Plan plan) {
    return Decibels.of(
        new ChannelGenerator().channels(plan, 0).link(Link.BASE_STATION, Link.USERS).power());
  }

  static Stream<AntennaPattern> lossless() {
    return Stream.of(Standard.DIPOLE, Horn.TYPICAL, new Horn(6, 9), new Horn(110, 70));
  }

  @ParameterizedTest
  @MethodSource("lossless")
  void theNominalGainRadiatesWhatIsSent(AntennaPattern pattern) {
    double sum = 0;
    for (double elevation = -89.75; elevation < 90; elevation += 0.5) {
      for (double azimuth = -179.75; azimuth < 180; azimuth += 0.5) {
        sum +=
            Decibels.toRatio(-downDb(pattern, azimuth, elevation))
                * Math.cos(Math.toRadians(elevation));
      }
    }
    assertThat(-Decibels.of(sum * Math.pow(Math.toRadians(0.5), 2) / (4 * Math.PI)))
        .isCloseTo(pattern.nominalGainDbi(), within(0.1));
  }

  @Test
  void theSectorFollowsTr38901() {
    assertThat(downDb(Standard.SECTOR, 32.5, 0)).isCloseTo(3, within(1e-9));
    assertThat(downDb(Standard.SECTOR, -65, 32.5)).isCloseTo(15, within(1e-9));
    assertThat(downDb(Standard.SECTOR, 180, 0)).isCloseTo(30, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(
      value = Model.class,
      names = {"SITE", "MULTIPATH"})
  void aHornHasItsGainOnlyWhereItPoints(Model model) {
    Plan plan = OPEN.withModel(model);
    double isotropic = directDb(plan);
    double peak = Horn.TYPICAL.nominalGainDbi();
    assertThat(directDb(with(plan, Item.BASE_STATION, new Antenna(Horn.TYPICAL, 0, 0))) - isotropic)
        .isCloseTo(peak, within(1e-3));
    assertThat(
            directDb(with(plan, Item.BASE_STATION, new Antenna(Horn.TYPICAL, 0, -13))) - isotropic)
        .isCloseTo(peak - 3, within(1e-3));
    assertThat(directDb(with(plan, Item.user(0), new Antenna(Horn.TYPICAL, 167, 0))) - isotropic)
        .isCloseTo(peak - 3, within(1e-3));
    assertThat(directDb(with(plan, Item.user(0), new Antenna(Horn.TYPICAL, 0, 0))) - isotropic)
        .isCloseTo(peak - 30, within(1e-3));
  }

  @Test
  void aReflectionLeavesInItsOwnDirection() {
    // The mirror is seen 45° to the left of the base station and of the user, who looks the other
    // way.
    Plan room =
        Buildings.specular(
            OPEN.withLayout(
                layout -> layout.withWalls(Buildings.walls(Material.METAL, 30, -50, 15, 80, 15))),
            1);
    Plan aimed =
        with(
            with(room, Item.BASE_STATION, new Antenna(Horn.TYPICAL, 45, 0)),
            Item.user(0),
            new Antenna(Horn.TYPICAL, 122, 0));
    double expected =
        Decibels.of(FreeSpace.gain(room.radio().wavelength(), 30 * Math.sqrt(2)))
            + 2 * Horn.TYPICAL.nominalGainDbi()
            - 3;
    assertThat(directDb(aimed)).isCloseTo(expected, within(0.05));
    assertThat(Coverage.ofSnr(aimed).at(new Vec3(30, 0, 10)))
        .isCloseTo(expected - aimed.radio().noiseDbm(), within(0.05));
  }

  @Test
  void aPlanarArraySteersInElevation() {
    Plan plan =
        OPEN.withBaseStation(station -> station.withAntennas(6).withRows(3).withTiltDeg(-10))
            .withLayout(
                layout ->
                    Edits.move(
                        layout,
                        Item.user(0),
                        Mounting.FREE
                            .turned(0, -40)
                            .normal()
                            .times(5000)
                            .plus(new Vec3(0, 0, 10))));
    ComplexMatrix row =
        new ChannelGenerator().channels(plan, 0).link(Link.BASE_STATION, Link.USERS);
    IntToDoubleFunction phase = m -> Math.atan2(row.imag(0)[m], row.real(0)[m]);
    // 30° below the broadside, each lower row is a quarter of a wavelength nearer.
    assertThat(Math.IEEEremainder(phase.applyAsDouble(2) - phase.applyAsDouble(0), 2 * Math.PI))
        .isCloseTo(Math.PI / 2, within(1e-3));
    assertThat(Math.IEEEremainder(phase.applyAsDouble(1) - phase.applyAsDouble(0), 2 * Math.PI))
        .isCloseTo(0, within(1e-3));
  }

  /** 10 dB down on the right and 20 on the left, with its beam 6° below the horizon. */
  public static String msi() {
    return "NAME Test 1\r\nFREQUENCY\t3500\r\nGAIN 10 dBd\r\nTILT ELECTRICAL\r\nHORIZONTAL 4\r\n0\t0\r\n90\t10\r\n180\t30\r\n270\t20\r\nVERTICAL 360\r\n"
        + IntStream.range(0, 360)
            .mapToObj(
                angle ->
                    angle
                        + " "
                        + Math.min(30, Math.abs(Math.IEEEremainder(angle - 6, 360)))
                        + "\r\n")
            .collect(Collectors.joining());
  }

  @Test
  void anMsiFileGivesItsCutsAndTravelsInThePlan(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a.msi"), msi());
    Plan plan =
        PlanImport.antennaPattern(file, Item.BASE_STATION, OPEN, note -> fail(note)).apply(OPEN);
    AntennaPattern pattern = plan.layout().baseStation().pattern();
    assertThat(plan.layout().baseStation().gainDbi()).isEqualTo(12.15);
    assertThat(
            new double[] {
              downDb(pattern, 0, -6),
              downDb(pattern, 0, 0),
              downDb(pattern, -90, -6),
              downDb(pattern, 90, -6),
              downDb(pattern, 45, -6),
              downDb(pattern, 0, 90)
            })
        .containsExactly(new double[] {0, 6, 10, 20, 10, 30}, within(1e-6));
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
    Files.writeString(file, msi().substring(0, msi().indexOf("\n100 ")));
    assertThatThrownBy(() -> MsiFile.read(file, 3.5e9, note -> {}))
        .hasMessageContaining("VERTICAL cut")
        .hasMessageContaining("cut off");
  }

  @Test
  void aPatternInAFileBringsItsGain() {
    Plan plan =
        PlanFiles.parse(
            "{\"model\": \"site\", \"baseStation\": {\"pattern\": \"sector\"}, \"surfaces\": [], \"users\": [{\"position\": [5, 0, 0], \"pattern\": \"dipole\", \"gainDbi\": 2.13}]}");
    assertThat(plan.layout().baseStation().gainDbi()).isEqualTo(8);
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
  }

  @Test
  void aSweepOfRowsOrTiltStillMeansTheSurface() {
    assertThat(Parameters.named(Examples.named("l-corridor"), "tiltDeg").name())
        .isEqualTo("surfaces[0].tiltDeg");
  }
}
