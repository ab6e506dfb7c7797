package org.risplanner.io.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.risplanner.io.dxf.DxfText.METRES;
import static org.risplanner.io.dxf.DxfText.NO_UNIT;
import static org.risplanner.io.dxf.DxfText.box;
import static org.risplanner.io.dxf.DxfText.groups;
import static org.risplanner.io.dxf.DxfText.line;
import static org.risplanner.io.dxf.DxfText.read;
import static org.risplanner.io.dxf.DxfText.section;
import static org.risplanner.io.dxf.DxfText.shell;
import static org.risplanner.io.dxf.DxfText.shellWith;
import static org.risplanner.io.dxf.DxfText.walls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.cli.Run;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.walls.WallGeometry;

class DxfScaleTest {
  @TempDir Path folder;

  private static double length(ImportedBuilding building) {
    return WallGeometry.extent(building.walls()).size().x();
  }

  private static boolean inDoubt(ImportedBuilding building) {
    return building.summary().assumed().stream().anyMatch(line -> line.contains("in doubt"));
  }

  @ParameterizedTest
  @CsvSource({"14, 0.1", "10, 0.9144", "13, 1e-6", "21, 0.3048006096"})
  void theHeadersUnitIsBelieved(int code, double metres) {
    ImportedBuilding building = read(code, "", shell("Walls", 0, 20 / metres, 0.2 / metres));
    assertThat(walls(building)).hasSameElementsAs(shellWith("0.2"));
    assertThat(inDoubt(building)).isFalse();
  }

  /** Three rooms 8 cm apart, which would be likelier as inches. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "0 | 100 | 12'6\"~x~13'5\" | 9'6\"~x~13'5\" | 10'10\"~x~13'5\"",
        "1 | 100 | 3,80~x~4,10 | 2.9m~×~4.1m | 3300x4100",
        "4 | 20 | 15.6~m² | Office~11,9~m2 | 146~sq~ft"
      })
  void roomLabelsGiveTheScale(
      int claimed, double perMetre, String first, String second, String third) {
    StringBuilder entities = new StringBuilder();
    double x = 0;
    for (Map.Entry<Double, String> room :
        List.of(Map.entry(3.8, first), Map.entry(2.9, second), Map.entry(3.3, third))) {
      entities.append(
          box("Walls", x * perMetre, 0, (x + room.getKey()) * perMetre, 4.1 * perMetre));
      entities.append(
          groups(
              "0 TEXT 8 Text 10 %s 20 %s 1 %s",
              (x + 0.4) * perMetre, 2 * perMetre, room.getValue()));
      x += room.getKey() + 0.08;
    }
    ImportedBuilding building = read(claimed, "", entities.toString());
    assertThat(length(building)).isCloseTo(10.16, within(0.03));
    assertThat(building.summary().taken()).anyMatch(line -> line.contains("3 room labels"));
  }

  @Test
  void aUnitFromThicknessAloneIsInDoubt() {
    ImportedBuilding building = read(NO_UNIT, "", shell("Walls", 0, 2000, 20));
    assertThat(length(building)).isEqualTo(20);
    assertThat(inDoubt(building)).isTrue();
  }

  @Test
  void theCommandCropsAndScalesASheet() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.dxf"),
            section("ENTITIES", shell("Walls", -500, 400, 4) + shell("Walls", 0, 400, 4)));
    Path out = folder.resolve("a.json");
    assertThat(Run.of("import", file, "--out", out, "--scale", 0.05).out())
        .contains("8 walls", "spans -502,-2,402,202 in", "-515,-15,-85,215");
    assertThat(
            Run.of("import", file, "--out", out, "--scale", 0.05, "--crop", "-50,202,200,-2").out())
        .contains("3 walls, 30.0 m in all, over 10.0 × 10.0 m", "4 lines outside the crop");
    assertThat(Run.of("import", file, "--out", out, "--crop", "900,0,950,50").err())
        .contains("holds no lines", "-502,-2,402,202");
    assertThat(Run.of("import", file, "--out", out, "--crop", "1,2,3").err())
        .contains("four numbers");
    assertThat(Run.of("import", file, "--out", out, "--crop", "1,2,1,4").err())
        .contains("a width and a height");
    assertThat(Run.of("import", file, "--out", out, "--scale", 0).err()).contains("The scale");
    assertThat(Run.of("import", file, "--out", out, "--scale", 1, "--unit", "m").err())
        .contains("not both");
  }

  @Test
  void aRightHeaderSurvivesMisleadingSigns() {
    String flats =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    shell("Walls", 7 * i, 6, 0.2)
                        + groups("0 TEXT 8 Text 10 %d 20 1 1 Flat~65~m2", 7 * i + 1))
            .collect(Collectors.joining());
    String gate = groups("0 ARC 8 Doors 10 1 20 0 40 2.8 50 0 51 90");
    String stray = line("Walls", 5000, 0, 5001, 0);
    assertThat(read(METRES, "", flats + gate + stray).choices().unit()).isEqualTo(LengthUnit.METRE);
  }
}
