package org.risplanner.analysis.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risplanner.analysis.routes.LinkEnds;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;

class LinkWarningsTest {
  private static final String ROOM =
      """
     {"model": "multipath", "frequencyHz": 5.5e9, "baseStation": {"position": [1, 1, 2]}, "users": [{"position": [8, 1, 1.2]}],
      "floor": {"material": "metal"}, "ceiling": {"material": "metal", "height": 3}, "propagation": {"reflections": 2},
      "surfaces": [%s], "walls": [%s]}""";

  private static List<String> warnings(String surface, String walls) {
    Plan plan = PlanFiles.parse(ROOM.formatted(surface, walls));

    return LinkWarnings.about(
        plan,
        LinkEnds.of(plan, new ChannelGenerator().channels(plan, 0).cells(), TraceAccuracy.FULL),
        true);
  }

  private static String box(int x) {
    int[][] corners = {{x - 1, 0}, {x + 1, 0}, {x + 1, 2}, {x - 1, 2}, {x - 1, 0}};
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                "{\"from\": %s, \"to\": %s, \"height\": 3, \"material\": \"metal\"}"
                    .formatted(Arrays.toString(corners[i]), Arrays.toString(corners[i + 1])))
        .collect(Collectors.joining(","));
  }

  @Test
  void aPanelOnTheCeilingIsWarnedOfOnlyIfItFacesAlongIt() {
    String panel =
        "{\"position\": [5, 2, 3], \"columns\": 4, \"rows\": 4, \"azimuthDeg\": -90, \"tiltDeg\": %d}";
    assertThat(warnings(panel.formatted(-90), "")).isEmpty();
    assertThat(warnings(panel.formatted(0), ""))
        .singleElement()
        .asString()
        .startsWith("Surface 1 is not below the ceiling");
  }

  @Test
  void aMetalBoxIsNamedAsTheCause() {
    assertThat(warnings("", box(1)))
        .singleElement()
        .asString()
        .startsWith("No path leaves the base station")
        .contains("wall 2 (metal)");
    assertThat(
            warnings(
                "{\"position\": [4, 5, 2], \"columns\": 4, \"rows\": 4, \"azimuthDeg\": -90}",
                box(8)))
        .singleElement()
        .asString()
        .startsWith("No path reaches user 1: wall 4 (metal)");
  }

  @Test
  void aClutterLossIsAdvisedOnlyWhereThereIsNone() {
    Plan empty = PlanFiles.parse(ROOM.formatted("", ""));
    assertThat(PropagationWarnings.about(empty, Map.of(), 1))
        .singleElement()
        .asString()
        .contains("give it a clutter loss");
    assertThat(
            PropagationWarnings.about(
                empty.withEnvironment(old -> old.withClutterDbPerMetre(0.3)), Map.of(), 1))
        .singleElement()
        .asString()
        .doesNotContain("clutter");
  }
}
