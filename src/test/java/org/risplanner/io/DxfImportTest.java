package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.risplanner.io.Drawings.entity;
import static org.risplanner.io.Drawings.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.cli.Run;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Wall;

class DxfImportTest {
  @TempDir Path folder;

  private BuildingImport.Result read(String text) throws IOException {
    return BuildingImport.open(Files.writeString(folder.resolve("a.dxf"), text))
        .read(ImportOptions.DEFAULT, null);
  }

  private List<Wall> walls(String blocks, String entities) throws IOException {
    return BuildingImport.open(
            Files.writeString(folder.resolve("a.dxf"), Drawings.file(6, blocks, entities)))
        .read(ImportOptions.DEFAULT.withUnit(LengthUnit.METRE), null)
        .plan()
        .layout()
        .walls();
  }

  private static double length(List<Wall> walls) {
    return walls.stream().mapToDouble(Wall::length).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 6, METRE",
    "1, 0, METRE",
    "1000, 1, MILLIMETRE",
    "100, 4, CENTIMETRE",
    "39.3700787, 4, INCH",
    "3.2808399, 6, FOOT"
  })
  void doubleLinesBecomeWallsWithOpeningsInWhateverUnit(double scale, int claimed, LengthUnit unit)
      throws IOException {
    BuildingImport.Result result = read(Drawings.file(claimed, "", Drawings.house(scale)));
    List<Wall> walls = result.plan().layout().walls();
    assertThat(result.building().choices().unit()).isEqualTo(unit);
    assertThat(walls)
        .extracting(Wall::thickness)
        .containsExactlyInAnyOrder(0.2, 0.2, 0.2, 0.2, 0.1);
    assertThat(length(walls)).isCloseTo(48, within(0.01));
    assertThat(
            walls.stream()
                .flatMap(
                    wall ->
                        wall.openings().stream()
                            .map(
                                opening ->
                                    opening.kind()
                                        + " "
                                        + wall.pointAt(opening.offset() + opening.width() / 2)
                                            .rounded(2)
                                        + " "
                                        + Math.round(100 * opening.width()))))
        .containsExactlyInAnyOrder(
            "WINDOW " + new Vec3(8, 0, 0) + " 200", "DOOR " + new Vec3(5, 3.45, 0) + " 90");
    assertThat(result.plan().attachments().floorPlan()).isNotNull();
    assertThat(new CoverageArea(result.plan()).isIndoors()).isTrue();
    assertThat(PlanFiles.parse(PlanFiles.print(result.plan()))).isEqualTo(result.plan());
  }

  @Test
  void blocksAreMovedScaledTurnedAndMirrored() throws IOException {
    String blocks =
        entity("BLOCK", 2, "inner", 10, 1, 20, 0)
            + lines("0", 1, 1, 0, 3, 0)
            + entity("ENDBLK")
            + entity("BLOCK", 2, "outer", 10, 0, 20, 0)
            + entity("INSERT", 2, "INNER", 10, 0, 20, 1, 41, -2)
            + entity("ENDBLK");
    List<Wall> walls =
        walls(
            blocks,
            entity("INSERT", 8, "Walls", 2, "outer", 10, 10, 20, 0, 50, 90)
                + entity("INSERT", 8, "Walls", 2, "inner", 10, 20, 20, 5, 230, -1)
                + entity("LINE", 8, "Walls", 10, 30, 20, 0, 11, 30, 21, 2, 230, -1)
                + entity("LINE", 8, "Walls", 67, 1, 10, 0, 20, 0, 11, 99, 21, 99));
    assertThat(walls)
        .extracting(wall -> List.of(wall.from(), wall.to()))
        .containsExactly(
            List.of(new Vec3(9, 0, 0), new Vec3(9, -4, 0)),
            List.of(new Vec3(-20, 5, 0), new Vec3(-22, 5, 0)),
            List.of(new Vec3(30, 0, 0), new Vec3(30, 2, 0)));
  }

  @Test
  void curvesAreFollowed() throws IOException {
    List<Wall> bulged =
        walls("", entity("LWPOLYLINE", 8, "墙体", 70, 1, 10, 0, 20, 0, 42, 1, 10, 10, 20, 0));
    assertThat(length(bulged)).isCloseTo(10 + 5 * Math.PI, within(0.03));
    assertThat(bulged).allMatch(wall -> wall.middle().y() <= 0);
    List<Wall> ring =
        walls(
            "",
            entity("ARC", 8, "Wand", 40, 4.9, 50, 270, 51, 90)
                + entity("ARC", 8, "Wand", 40, 5.1, 50, 270, 51, 90));
    assertThat(length(ring)).isCloseTo(5 * Math.PI, within(0.1));
    assertThat(ring)
        .allMatch(wall -> Math.abs(wall.thickness() - 0.2) < 0.005 && wall.middle().x() > 0);
    // A rational quadratic that is a quarter of a circle.
    List<Wall> spline =
        walls(
            "",
            entity(
                "SPLINE",
                8,
                "walls",
                71,
                2,
                40,
                0,
                40,
                0,
                40,
                0,
                40,
                1,
                40,
                1,
                40,
                1,
                41,
                1,
                41,
                Math.sqrt(0.5),
                41,
                1,
                10,
                5,
                20,
                0,
                10,
                5,
                20,
                5,
                10,
                0,
                20,
                5));
    assertThat(spline).hasSize(6).allMatch(wall -> Math.abs(wall.to().length() - 5) < 1e-3);
  }

  @Test
  void theGapBetweenTwoRoomsOutlinesIsOneWall() throws IOException {
    List<Wall> walls =
        walls(
            "",
            lines("0", 1, 0, 0, 4, 0, 4, 5, 0, 5, 0, 0)
                + lines("0", 1, 4.15, 0, 9, 0, 9, 5, 4.15, 5, 4.15, 0));
    assertThat(walls)
        .hasSize(5)
        .filteredOn(wall -> wall.thickness() == 0.15)
        .extracting(Wall::middle)
        .containsExactly(new Vec3(4.075, 2.5, 0));
  }

  @Test
  void aCavityWallCountsOnce() throws IOException {
    assertThat(
            walls(
                "",
                DoubleStream.of(0, 0.1, 0.16, 0.3)
                    .mapToObj(y -> lines("Walls", 1, 0, y, 9, y))
                    .collect(Collectors.joining())))
        .extracting(Wall::thickness)
        .containsExactly(0.3);
  }

  @Test
  void mapCoordinatesAreMovedToTheOrigin() throws IOException {
    assertThat(walls("", lines("Walls", 1, 500_000, 4_000_000, 500_010, 4_000_000)))
        .extracting(Wall::to)
        .containsExactly(new Vec3(10, 0, 0));
  }

  @Test
  void layersAndUnitsCanBeChosenOnTheCommandLine() throws IOException {
    Path file = Files.writeString(folder.resolve("a.dxf"), Drawings.file(6, "", Drawings.house(1)));
    Path out = folder.resolve("a.json");
    assertThat(
            Run.of(
                    "import",
                    file,
                    "--out",
                    out,
                    "--layers",
                    "furniture",
                    "--unit",
                    "feet",
                    "--json")
                .json()
                .get("wallLengthM")
                .asDouble())
        .isCloseTo(0.6096, within(1e-3));
    assertThat(Run.of("import", file, "--out", out, "--layers", "nothing").err())
        .contains("a.dxf", "A-WALL");
    Path office = folder.resolve("office.json");
    PlanFiles.write(Examples.named("office"), office);
    assertThat(Run.of("import", file, "--into", office, "--out", out).out())
        .contains("5 walls", "that the plan had");
    assertThat(PlanFiles.read(out).layout().surfaces())
        .isEqualTo(Examples.named("office").layout().surfaces());
    assertThat(
            Run.of("import", Files.writeString(folder.resolve("a.dwg"), "AC1032"), "--out", out)
                .err())
        .contains("Save the drawing as ASCII DXF");
  }

  @Test
  void blocksWithoutEndAreRefused() {
    assertThatThrownBy(
            () ->
                walls(
                    entity("BLOCK", 2, "a") + entity("INSERT", 2, "a") + entity("ENDBLK"),
                    entity("INSERT", 2, "a")))
        .hasMessageContaining("contains itself");
    assertThatThrownBy(
            () ->
                walls(
                    entity("BLOCK", 2, "a") + lines("0", 1, 0, 0, 1, 1) + entity("ENDBLK"),
                    entity("INSERT", 2, "a", 70, 30_000, 71, 30_000)))
        .hasMessageContaining("3 million");
  }
}
