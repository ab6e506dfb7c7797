package org.risplanner.io.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.risplanner.io.dxf.DxfText.METRES;
import static org.risplanner.io.dxf.DxfText.block;
import static org.risplanner.io.dxf.DxfText.box;
import static org.risplanner.io.dxf.DxfText.corners;
import static org.risplanner.io.dxf.DxfText.groups;
import static org.risplanner.io.dxf.DxfText.line;
import static org.risplanner.io.dxf.DxfText.read;
import static org.risplanner.io.dxf.DxfText.section;
import static org.risplanner.io.dxf.DxfText.shell;
import static org.risplanner.io.dxf.DxfText.shellWith;
import static org.risplanner.io.dxf.DxfText.walls;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.MaterialNames;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Opening;
import org.risplanner.plan.RadioMaterial;

class DxfWallsTest {
  private static String hatch(String layer, double outer, double inner) {
    return groups("0 HATCH 8 %s 92 2 72 0", layer)
        + corners(-outer, -outer, 20 + outer, 10 + outer)
        + groups("92 2 72 0")
        + corners(inner, inner, 20 - inner, 10 - inner)
        + groups("75 0 98 1 10 50 20 50");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Walls", "Windows", "0"})
  void doorsAreKnownByTheirShape(String layer) {
    String blocks =
        section(
            "BLOCKS", block("b", groups("0 ARC 40 .9 50 0 51 90") + box("0", 0, 0, 0.045, 0.9)));
    StringBuilder entities = new StringBuilder(shell("Walls", 0, 20, 0.2));
    entities.append(box("Walls", 0.1, 4.95, 2, 5.05)).append(box("Walls", 2.9, 4.95, 6, 5.05));
    entities.append(box("Walls", 6.9, 4.95, 12, 5.05)).append(box("Walls", 12.9, 4.95, 19.9, 5.05));
    // In a gap, mirrored in a gap, and on a wall that has no gap.
    entities.append(
        groups(
            "0 INSERT 8 %1$s 2 b 10 2 20 5.05 0 INSERT 8 %1$s 2 b 10 6.9 20 4.95 41 -1 42 -1 0 INSERT 8 %1$s 2 b 10 15 20 .1",
            layer));
    // A swing of straight pieces with no leaf, and a corner shower.
    entities.append(groups("0 LWPOLYLINE 8 %s", layer));
    for (int i = 0; i <= 6; i++) {
      entities.append(
          groups(
              "10 %s 20 %s",
              12 + 0.9 * Math.cos(i * Math.PI / 12), 5.05 + 0.9 * Math.sin(i * Math.PI / 12)));
    }
    entities.append(groups("0 LWPOLYLINE 8 Bath 70 1 10 .1 20 .1 10 1 20 .1 42 .4142 10 .1 20 1"));
    ImportedBuilding building = read(METRES, blocks, entities.toString());
    assertThat(walls(building)).hasSameElementsAs(shellWith("0.2", "0 5 20 5 0.1"));
    assertThat(
            building.walls().stream()
                .flatMap(
                    wall ->
                        wall.openings().stream()
                            .filter(opening -> opening.kind() == Opening.Kind.DOOR)
                            .map(
                                door -> wall.pointAt(door.offset() + door.width() / 2).rounded(2))))
        .containsExactlyInAnyOrder(
            new Vec3(2.45, 5, 0),
            new Vec3(6.45, 5, 0),
            new Vec3(12.45, 5, 0),
            new Vec3(15.45, 0, 0));
  }

  @Test
  void aCorridorOfSingleLinesAndARoundedCornerStayWalls() {
    String outline =
        "0 LWPOLYLINE 8 Walls 70 1 10 0 20 0 10 19 20 0 42 .4142 10 20 20 1 10 20 20 10 10 0 20 10";
    ImportedBuilding building =
        read(
            METRES,
            "",
            groups(outline) + line("Walls", 0, 4, 20, 4) + line("Walls", 0, 5.2, 20, 5.2));
    assertThat(walls(building)).hasSize(4 + 9 + 2).contains("0 4 20 4 0.2", "0 5.2 20 5.2 0.2");
    assertThat(building.walls()).allMatch(wall -> wall.openings().isEmpty());
  }

  @Test
  void thickWallsInCentimetresAreAsTheHeaderSays() {
    StringBuilder rooms = new StringBuilder(box("Walls", 0, 0, 9000, 4000));
    for (int i = 0; i < 12; i++) {
      double x = 100 + i % 6 * 8900 / 6.0;
      double y = i < 6 ? 100 : 2050;
      rooms.append(box("Walls", x, y, x + 8900 / 6.0 - 100, y + 1850));
    }
    ImportedBuilding building = read(5, "", rooms.toString());
    assertThat(walls(building))
        .hasSize(10)
        .allMatch(wall -> wall.endsWith(" 1"))
        .contains("0.5 20 89.5 20 1");
    assertThat(building.summary().assumed()).anyMatch(line -> line.contains("in doubt"));
  }

  @Test
  void hatchesAreWallsAndCountOnce() {
    assertThat(walls(read(METRES, "", hatch("A-WALL-PATT", 1, 1))))
        .hasSameElementsAs(shellWith("2"));
    assertThat(
            walls(
                read(
                    METRES,
                    "",
                    hatch("Wall~hatch", 0.15, 0.15) + shell("Brick~walls", 0, 20, 0.3))))
        .containsExactlyInAnyOrderElementsOf(shellWith("0.3"));
    // Insulation outside brick.
    assertThat(walls(read(METRES, "", hatch("Walls", 0.18, -0.06) + hatch("Walls", 0.06, 0.18))))
        .hasSameElementsAs(shellWith("0.36"));
  }

  @Test
  void theStrokesOfAnExplodedHatchAreNoWalls() {
    String strokes =
        IntStream.range(5, 90)
            .mapToObj(i -> line("Walls", 0.2 * i, -0.5, 0.2 * i + 1, 0.5))
            .collect(Collectors.joining());
    assertThat(walls(read(METRES, "", shell("Walls", 0, 20, 1) + strokes)))
        .hasSameElementsAs(shellWith("1"));
  }

  @Test
  void aColumnStandsInTheWayFromBothSides() {
    String entities =
        shell("Walls", 0, 20, 0.2)
            + box("S-COLS", 4.7, 4.8, 5.3, 5.2)
            + box("S-COLS", 4.9, 4.9, 5.1, 5.1)
            + box("S-COLS", 9.9, -0.1, 10.1, 0.1)
            + groups("0 CIRCLE 8 Walls 10 15 20 5 40 .4");
    assertThat(walls(read(METRES, "", entities)))
        .containsExactlyInAnyOrderElementsOf(
            shellWith(
                "0.2",
                "4.7 5 5.3 5 0.4",
                "5 4.8 5 5.2 0.6",
                "14.6 5 15.4 5 0.8",
                "15 4.6 15 5.4 0.8"));
  }

  @Test
  void postsAndStepsDoNotSkewWalls() {
    String posts =
        line("Walls", 0, 360, 500, 360)
            + line("Walls", 10, 350, 500, 350)
            + line("Walls", 0, 0, 0, 360)
            + line("Walls", 10, 10, 10, 350)
            + box("Walls", 490, 350, 500, 360)
            + box("Walls", 0, 350, 10, 360)
            + box("Walls", 0, 0, 10, 10);
    String step = box("Walls", 0, 600, 400, 618) + box("Walls", 400, 600, 800, 610);
    assertThat(walls(read(5, "", posts + step)))
        .containsExactlyInAnyOrder(
            "0.05 0 0.05 3.55 0.1",
            "0.05 3.55 5 3.55 0.1",
            "0 6.09 4 6.09 0.18",
            "4 6.05 8 6.05 0.1",
            "4 6.05 4 6.09 0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "WALLS, Indoor walls;Systemwand;ExtWall01;A-WALL-METAL-STUD;Außenwände;Walls and doors;S-COLS;СТЕНЫ;墙体;Drywall",
    "DOORS, A-DOOR;Outdoor doors;Innentüren;A-WALL-DOOR;Porte",
    "GLASS, A-GLAZ;Curtain Wall;Dachfenster;WINDOW_2",
    "PICTURE, Outdoor spaces;Wallpaper;Leinwand;Wall lights;S-STEM-WALL;Mural;Fiberglass;A-WALL-DEMO;Стенд"
  })
  void layersAreKnownByWholeWords(LayerRole role, String names) {
    List<Layer> layers = Stream.of(names.split(";")).map(name -> new Layer(name, false)).toList();
    layers.forEach(
        layer -> layer.lines().add(new Polyline(List.of(Vec3.ZERO, new Vec3(1, 0, 0)), 0)));
    assertThat(LayerNames.roles(layers, Map.of()))
        .allSatisfy((name, found) -> assertThat(found).as(name).isEqualTo(role));
  }

  @ParameterizedTest
  @CsvSource({
    "studWall, A-WALL-METAL-STUD;Timber studs;4) Wall. Dry;ITU_R_PLASTERBOARD;Metallständerwand",
    "concrete, Stahlbetonwand;Steel reinforced concrete;Concrete partition;Cinder Block",
    "metal, Elevator Shaft;Steel Fire/Exit Door;Warehouse Rack",
    "wood, Hollow Wood Door;Bookshelf",
    "none, Study walls;Laundry;Outdoor wall;Track;Forklift bay;Milestone;Glass wool"
  })
  void materialsAreKnownByWholeWords(String material, String names) {
    for (String name : names.split(";")) {
      assertThat(MaterialNames.guess(name).map(RadioMaterial::key).orElse("none"))
          .as(name)
          .isEqualTo(material);
    }
  }
}
