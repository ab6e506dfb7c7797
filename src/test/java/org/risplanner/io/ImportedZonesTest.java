package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.io.building.BuildingPlan;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.wifi.EkahauImport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;

class ImportedZonesTest {
  @TempDir Path folder;

  /** An L of 10 × 4 m and 4 × 6 m, with a doorway of 1 m. A pixel is 0.1 m, and y runs downward. */
  private Plan imported(Map<String, String> more) throws IOException {
    int[][] corners = {
      {40, 200}, {100, 200}, {100, 160}, {40, 160}, {40, 100}, {0, 100}, {0, 200}, {30, 200}
    };
    Map<String, String> lists = new HashMap<>(more);
    lists.put(
        "floorPlans",
        "{'id': 'f', 'name': 'Ground', 'width': 200, 'height': 200, 'metersPerUnit': 0.1}");
    lists.put(
        "wallPoints",
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    "{'id': '%s', 'location': {'floorPlanId': 'f', 'coord': {'x': %s, 'y': %s}}}"
                        .formatted(i, corners[i][0], corners[i][1]))
            .collect(Collectors.joining(",")));
    lists.put(
        "wallSegments",
        IntStream.range(0, 7)
            .mapToObj(i -> "{'wallPoints': ['%s', '%s']}".formatted(i, i + 1))
            .collect(Collectors.joining(",")));
    Path file = folder.resolve("floor.esx");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> list : lists.entrySet()) {
        archive.putNextEntry(new ZipEntry(list.getKey() + ".json"));
        archive.write(
            ("{'" + list.getKey() + "': [" + list.getValue() + "]}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return BuildingPlan.asNew(
            new EkahauImport(file, lists.keySet().stream().map(name -> name + ".json").toList())
                .building(ImportOptions.DEFAULT),
            "Floor")
        .plan();
  }

  @Test
  void theBuildingIsOneZoneInsideItsWallsAndThereIsNoOtherUser() throws IOException {
    Layout layout = imported(Map.of()).layout();
    assertThat(layout.users()).isEmpty();
    assertThat(layout.zones()).singleElement().extracting(Zone::users).isEqualTo(1);
    assertThat(new ZoneArea(layout, 0).squareMetres()).isCloseTo(9.6 * 3.6 + 3.6 * 6, within(0.1));
  }

  @Test
  void ekahausAreasComeWithTheirRequirementsAndExclusions() throws IOException {
    String square =
        "'floorPlanId': 'f', 'area': [{'x': 0, 'y': 200}, {'x': %1$s, 'y': 200}, {'x': %1$s, 'y': 160}, {'x': 0, 'y': 160}]";
    Layout layout =
        imported(
                Map.of(
                    "areas",
                        "{'name': 'Ward', 'requirementID': 'voice', "
                            + square.formatted(100)
                            + "}, {"
                            + square.formatted(50)
                            + "}, {'floorPlanId': 'other'}",
                    "exclusionAreas", "{'name': 'Lift', " + square.formatted(20) + "}",
                    "requirements",
                        """
      {'isDefault': true, 'criteria': [{'type': 'SIGNAL_STRENGTH', 'frequencyBand': 'FIVE', 'value': -75}]},
      {'requirementId': 'voice', 'criteria': [
        {'type': 'SIGNAL_STRENGTH', 'frequencyBand': 'TWO', 'value': -60},
        {'type': 'SIGNAL_STRENGTH', 'frequencyBand': 'FIVE', 'value': -65},
        {'type': 'SIGNAL_TO_NOISE_RATIO', 'frequencyBand': 'FIVE', 'value': 25}]}"""))
            .layout();
    assertThat(layout.zones()).extracting(Zone::name).containsExactly("Ward", "Area 2", "Lift");
    assertThat(layout.zones().get(0).requirement())
        .isEqualTo(Requirement.ofLevel(-65).withSinrDb(25));
    assertThat(layout.zones().get(1).requirement()).isEqualTo(Requirement.ofLevel(-75));
    assertThat(layout.zones().get(0).outline()).contains(new Vec3(10, 4, 0));
    assertThat(new ZoneArea(layout, 0).squareMetres()).isCloseTo(32, within(1e-6));
  }
}
