package org.risplanner.io.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.plan.Wall;

class DxfEntitiesTest {
  private static final String SHELL = shell("Walls", 0, 20, 0.2);

  @Test
  void whatCadHidesMakesNoWallAndIsCounted() {
    String tables = section("TABLES", groups("0 LAYER 2 Frozen 70 1 0 LAYER 2 Off-walls 62 -7"));
    String blocks =
        section(
            "BLOCKS",
            block("b", line("Walls", 0, 2, 0, 4) + line("0", 1, 2, 1, 4))
                + block("nested", groups("0 INSERT 8 Walls 2 b"))
                + block("*D1", line("0", 0, 7, 20, 7) + line("Walls", 0, 8, 20, 8)));
    ImportedBuilding building =
        read(
            METRES,
            tables + blocks,
            SHELL
                + groups("0 INSERT 8 Frozen 2 nested 10 3 0 INSERT 8 Off-walls 2 b 10 6")
                + groups("0 INSERT 8 Walls 2 b 10 9 60 1 0 INSERT 8 Walls 2 b 10 12 67 1")
                + groups("0 DIMENSION 8 Walls 2 *D1 0 LEADER 8 Walls 10 15 20 1 10 18 20 4"));
    assertThat(walls(building)).hasSameElementsAs(shellWith("0.2", "6 2 6 4 0.2"));
    assertThat(String.join(" ", building.summary().leftOut()))
        .contains("2 hidden layers", "3 lines of dimensions", "1 in paper space", "1 invisible");
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, 100 0 100 4 0.2",
    "1, true, 100 4 100 10 0.2",
    "0, false, 100 0 100 10 0.2"
  })
  void aClippedBlockShowsOnlyItsPart(int enabled, boolean inverted, String wall) {
    // The boundary is 50 to the right of where the filter's first matrix puts it in the block.
    String boundary = groups("10 49 20 -1 10 54 20 1");
    String matrices =
        "1 0 0 -50 0 1 0 0 0 0 1 0 1 0 0 0 0 1 0 0 0 0 1 0".replaceAll("\\S+", "40 $0");
    String objects =
        groups("0 DICTIONARY 5 A1 3 ACAD_FILTER 360 A2 0 DICTIONARY 5 A2 3 SPATIAL 350 A3")
            + groups("0 SPATIAL_FILTER 5 A3 360 %s", inverted ? "A4" : "0")
            + boundary
            + groups("71 %d %s 0 DICTIONARY 5 A4 3 ACAD_XREC_ROUNDTRIP 360 A5", enabled, matrices)
            + groups("0 XRECORD 5 A5 102 ACAD_INVERTEDCLIP_ROUNDTRIP")
            + boundary;
    String sections =
        section("BLOCKS", block("b", line("Walls", 0, 0, 10, 0))) + section("OBJECTS", objects);
    assertThat(walls(read(METRES, sections, groups("0 INSERT 360 A1 2 b 10 100 50 90"))))
        .containsExactly(wall);
  }

  @Test
  void eachPieceOfAPolylineHasItsOwnWidth() {
    String light =
        "0 LWPOLYLINE 8 Walls 70 1 10 0 20 0 40 .4 41 .4 10 20 20 0 40 .1 41 .1 10 20 20 10 40 .1 41 .1 10 0 20 10 40 .1 41 .1";
    String heavy =
        "0 POLYLINE 8 Walls 40 .3 41 .3 0 VERTEX 10 30 20 0 0 VERTEX 10 35 20 0 40 .15 41 .15 0 VERTEX 10 35 20 5 0 SEQEND";
    String blocks =
        section("BLOCKS", block("unit", groups("0 LWPOLYLINE 43 1 10 0 20 0 10 1 20 0")));
    assertThat(
            walls(
                read(
                    METRES,
                    blocks,
                    groups(light)
                        + groups(heavy)
                        + groups("0 INSERT 8 Walls 2 unit 10 40 41 6 42 .25"))))
        .containsExactlyInAnyOrder(
            "0 0 20 0 0.4",
            "20 0 20 10 0.1",
            "0 10 20 10 0.1",
            "0 0 0 10 0.1",
            "30 0 35 0 0.3",
            "35 0 35 5 0.15",
            "40 0 46 0 0.25");
  }

  @Test
  void anUprightPlaneIsSeenFromAbove() {
    String upright =
        groups("0 LWPOLYLINE 8 Walls 70 1 38 -5 210 0 220 -1 230 0") + corners(2, 0, 8, 3);
    String blocks = section("BLOCKS", block("b", box("0", 2, 0, 8, 3)));
    assertThat(
            walls(
                read(
                    METRES,
                    blocks,
                    upright + groups("0 INSERT 8 Walls 2 b 30 12 210 1 220 0 230 0"))))
        .containsExactlyInAnyOrder("2 5 8 5 0.2", "12 2 12 8 0.2");
  }

  @Test
  void aMultilineHasItsStylesWidthAndSide() {
    String style = section("OBJECTS", groups("0 MLINESTYLE 2 W 49 0.06 49 -0.06"));
    String entities =
        groups("0 MLINE 8 Walls 2 W 40 1 70 0 11 0 21 0 11 20 21 0 11 20 21 10")
            + groups("0 MLINE 8 Walls 2 W 40 2 70 2 11 0 21 20 11 20 21 20")
            + groups(
                "0 MLINE 8 Walls 2 Lost 11 0 21 30 12 1 22 0 13 0 23 1 74 1 41 .2 74 1 41 -.1 11 9 21 30");
    assertThat(walls(read(METRES, style, entities)))
        .containsExactlyInAnyOrder(
            "0 -0.06 20.06 -0.06 0.12",
            "20.06 -0.06 20.06 10 0.12",
            "0 20.12 20 20.12 0.24",
            "0 30.05 9 30.05 0.3");
  }

  @Test
  void aHatchsClockwiseEdgeIsFollowed() {
    String outer = "72 2 10 0 20 0 40 5.1 50 0 51 90 73 1 72 1 10 0 20 5.1 11 0 21 4.9";
    String inner = "72 2 10 0 20 0 40 4.9 50 270 51 360 73 0 72 1 10 4.9 20 0 11 5.1 21 0";
    List<Wall> arc =
        read(METRES, "", groups("0 HATCH 8 Walls 92 1 %s %s 75 0 98 1 10 9 20 9", outer, inner))
            .walls();
    assertThat(WallGeometry.length(arc)).isCloseTo(2.5 * Math.PI, within(0.05));
    assertThat(arc).allMatch(wall -> wall.middle().x() > 0 && wall.middle().y() > 0);
  }
}
