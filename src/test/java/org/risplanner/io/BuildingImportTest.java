package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.Buildings;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.cli.Run;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.io.files.LargeFiles;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.plan.ZoneArea;
import org.risplanner.propagation.building.Slab;

class BuildingImportTest {
  @TempDir Path folder;

  private static Plan read(Path file, ImportOptions options) {
    return BuildingImport.open(file).read(options, null).plan();
  }

  private Plan read(String name, String text) throws IOException {
    return read(Files.writeString(folder.resolve(name), text), ImportOptions.DEFAULT);
  }

  @Test
  void ekahauGivesAFloorsWallsLossesPictureAndAccessPoints() {
    Path file = ForeignFiles.zip(folder.resolve("a.esx"), ForeignFiles.ekahau());
    Plan plan = read(file, ImportOptions.DEFAULT);
    assertThat(plan.layout().walls())
        .containsExactly(
            new Wall(
                new Vec3(2, 8, 0),
                new Vec3(18, 8, 0),
                2.7,
                RadioMaterial.named("studWall"),
                0.1,
                OptionalDouble.of(4.5),
                true));
    assertThat(plan.layout().baseStation())
        .isEqualTo(
            new BaseStation(new Vec3(16, 2, 2.2), 4, 14, Radio.DIPOLE_DBI, -90).withName("East"));
    assertThat(
            List.of(
                plan.radio().frequencyHz(),
                plan.radio().bandwidthHz(),
                plan.attachments().floorPlan().width()))
        .containsExactly(5.19e9, 40e6, 20.0);
    // The other one has a radio only at 2.4 GHz.
    assertThat(plan.layout().otherBaseStations()).isEmpty();
    assertThat(
            read(file, ImportOptions.DEFAULT.withAccessPoint("west"))
                .layout()
                .walls()
                .get(0)
                .lossDb())
        .hasValue(3);
    assertThat(read(file, ImportOptions.DEFAULT.withFloor("1")).layout().walls()).isEmpty();
    assertThatThrownBy(() -> read(file, ImportOptions.DEFAULT.withFloor("Roof")))
        .hasMessageContaining("Cellar, First");
  }

  @Test
  void openIntentWallsAreInPixelsAndNoAddressIsFollowed() throws IOException {
    Plan plan = read("a.json", ForeignFiles.OPEN_INTENT);
    assertThat(plan.layout().walls())
        .containsExactly(
            new Wall(
                new Vec3(2, 1, 0),
                new Vec3(18, 1, 0),
                2.8,
                Material.BRICK,
                0.25,
                OptionalDouble.of(8),
                true));
    assertThat(plan.layout().baseStation().position()).isEqualTo(new Vec3(5, 4, 2));
    assertThat(plan.layout().baseStation().powerDbm()).isEqualTo(13.01);
    assertThat(plan.attachments().floorPlan()).isNull();
    assertThat(
            read(
                    "b.json",
                    ForeignFiles.OPEN_INTENT
                        .replace("\"x\": 100", "\"x\": 2")
                        .replace("900", "18")
                        .replace("\"y\": 50}", "\"y\": 1}"))
                .layout()
                .walls())
        .isEqualTo(plan.layout().walls());
  }

  @Test
  void anOpenIntentExportComesBack() {
    Plan office =
        Examples.named("office")
            .withRadio(radio -> radio.withFrequencyHz(5.53e9).withBandwidthHz(80e6));
    Path file = folder.resolve("office.json");
    PlanFiles.write(office, file);
    assertThat(Run.of("export", file, "--openintent", "--out", folder.resolve("office.zip")).err())
        .contains("(-1.00, -1.00)");
    Plan back = read(folder.resolve("office.zip"), ImportOptions.DEFAULT);
    Vec3 shift = new Vec3(1, 1, 0);
    assertThat(back.layout().walls()).hasSameSizeAs(office.layout().walls());
    for (int i = 0; i < back.layout().walls().size(); i++) {
      Wall original = office.layout().walls().get(i);
      assertThat(back.layout().walls().get(i).from()).isEqualTo(original.from().plus(shift));
      assertThat(back.layout().walls().get(i).lossDb().orElseThrow())
          .isCloseTo(Slab.lossDb(original, office, 0), within(0.006));
    }
    assertThat(back.layout().baseStation().position())
        .isEqualTo(office.layout().baseStation().position().plus(shift));
    assertThat(back.radio())
        .extracting(Radio::frequencyHz, Radio::bandwidthHz)
        .containsExactly(5.53e9, 80e6);
    assertThat(back.attachments().floorPlan().picture())
        .isEqualTo(office.attachments().floorPlan().picture());
  }

  @Test
  void openStreetMapGivesBuildingsOnOpenGround() throws IOException {
    Plan plan = read("a.osm", ForeignFiles.OSM);
    List<Wall> walls = plan.layout().walls();
    // At 60° north a degree is 55,800 m of longitude and 111,412 m of latitude.
    assertThat(
            walls.stream().filter(wall -> wall.height() == 30.48).mapToDouble(Wall::length).sum())
        .isCloseTo(2 * (22.32 + 22.282), within(0.01));
    assertThat(walls).hasSize(10).filteredOn(wall -> wall.height() == 12).hasSize(6);
    assertThat(plan.environment().ceiling()).isNull();
    assertThat(plan.attachments().credit()).contains("© OpenStreetMap contributors");
    CoverageArea area = new CoverageArea(plan);
    assertThat(area.holds(new Vec3(10, 10, 1.5))).isFalse();
    assertThat(List.of(new Vec3(10, -5, 1.5), plan.layout().baseStation().position()))
        .allMatch(area::holds);
    assertThat(new ZoneArea(plan.layout(), 0).spread(200, 0)).hasSize(200).allMatch(area::holds);
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
  }

  @Test
  void geoJsonMayBeInDegreesOrInMetres() throws IOException {
    assertThat(read("a.geojson", ForeignFiles.GEO_JSON).layout().walls())
        .hasSize(4)
        .allMatch(wall -> wall.height() == 20.5 && Math.abs(wall.length() - 22.3) < 0.03);
    assertThat(
            read(
                    "a.json",
                    ForeignFiles.json(
                        "{'type': 'Polygon', 'coordinates': [[[500000, 4000000], [500030, 4000000], [500030, 4000040]]]}"))
                .layout()
                .walls())
        .extracting(Wall::length)
        .containsExactly(30.0, 40.0, 50.0);
  }

  @Test
  void anSvgIsAPicture() throws IOException {
    BufferedImage image =
        FloorPlanImages.decode(
            FloorPlanImages.read(Files.writeString(folder.resolve("a.svg"), ForeignFiles.SVG), 1));
    assertThat(
            List.of(
                image.getWidth(), image.getHeight(), image.getRGB(300, 30), image.getRGB(900, 30)))
        .containsExactly(2400, 60, 0xff000000, 0xffffffff);
  }

  @Test
  void nothingOutsideAFileIsRead() throws IOException {
    Path other =
        Files.write(
            folder.resolve("other.png"),
            Examples.named("office").attachments().floorPlan().picture().bytes());
    Path linking =
        Files.writeString(
            folder.resolve("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='10' height='10'><image width='10' height='10' href='"
                + other.toUri()
                + "'/></svg>");
    assertThatThrownBy(() -> FloorPlanImages.read(linking, 1))
        .hasMessageContaining("only links to");
    assertThatThrownBy(
            () ->
                read(
                    "a.osm",
                    "<!DOCTYPE osm [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><osm>&x;</osm>"))
        .hasMessageContaining("entities");
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    assertThatThrownBy(() -> read("a.osm", "<osm>" + "<a>".repeat(1000)))
        .hasMessageContaining("nesting");
    assertThatThrownBy(() -> read("a.geojson", "{\"features\": " + "[".repeat(1000)))
        .hasMessageContaining("nesting");
    Path bomb = folder.resolve("a.esx");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(bomb))) {
      archive.setLevel(1);
      archive.putNextEntry(new ZipEntry("floorPlans.json"));
      for (int i = 0; i <= LargeFiles.MOST_MEGABYTES; i++) {
        archive.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> BuildingImport.open(bomb)).hasMessageContaining("limit of 128 MB");
  }

  @Test
  void cleaningJoinsDropsAndMerges() {
    List<Wall> given =
        new ArrayList<>(Buildings.walls(Material.BRICK, 3, 0, 0, 2, 0.001, 5, 0, 5.01, 0));
    given.addAll(Buildings.walls(Material.BRICK, 3, 5.02, 0.01, 5, 4));
    given.addAll(Buildings.walls(Material.BRICK, 2, 5, 3, 5, 1));
    given.addAll(Buildings.walls(Material.BRICK, 3, 2, 2, 4.98, 2));
    WallCleaner cleaned = WallCleaner.clean(given, 0.03, 0);
    assertThat(cleaned.walls())
        .extracting(Wall::to)
        .containsExactly(new Vec3(5, 0, 0), new Vec3(5, 4, 0), new Vec3(5, 2, 0));
    assertThat(List.of(cleaned.duplicates(), cleaned.slivers(), cleaned.merged()))
        .containsExactly(1, 1, 1);
  }
}
