package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

class CoverageAreaTest {
  private static CoverageArea between(double length) {
    return new CoverageArea(
        PlanFiles.parse(
            """
        {"format": 1, "model": "multipath", "ceiling": {"height": 3}, "surfaces": [],
         "baseStation": {"position": [0, 0, 2]}, "users": [{"position": [0.5, 0, 1]}],
         "walls": [{"from": [-L, 4], "to": [L, 4]}, {"from": [-L, -4], "to": [L, -4]},
                   {"from": [-9, -1], "to": [-9, 1]}, {"from": [9, -1], "to": [9, 1]}]}
        """
                .replace("L", String.valueOf(length))));
  }

  @Test
  void fourScreensAroundTheBaseStationMakeNoRoom() {
    assertThat(between(1).holds(new Vec3(3, 3, 1))).isTrue();
    assertThat(between(1).isIndoors()).isFalse();
    assertThat(between(20).isIndoors()).isTrue();
  }

  @Test
  void aZoneIsMappedWhereTheWallsLeaveAGap() {
    Plan room =
        Examples.emptySite()
            .withEnvironment(Environment::outdoors)
            .withLayout(
                layout ->
                    layout.withWalls(
                        List.of(
                            Wall.of(new Vec3(0, 0, 0), new Vec3(20, 0, 0), Material.CONCRETE),
                                Wall.of(new Vec3(0, 0, 0), new Vec3(0, 10, 0), Material.CONCRETE),
                            Wall.of(new Vec3(20, 0, 0), new Vec3(20, 10, 0), Material.CONCRETE),
                                Wall.of(
                                    new Vec3(0, 10, 0),
                                    new Vec3(19.5, 10, 0),
                                    Material.CONCRETE))));
    Plan zoned = Edits.addZone(room, Zone.rectangle(new Vec3(0, 0, 0), new Vec3(20, 10, 0)));
    ToLongFunction<Plan> blank =
        plan -> {
          CoverageArea area = new CoverageArea(plan);
          CoverageGrid cells = area.cells(40);
          return IntStream.range(0, cells.count()).filter(area.mask(cells).negate()).count();
        };
    assertThat(blank.applyAsLong(room)).isEqualTo(20);
    assertThat(blank.applyAsLong(zoned)).isZero();
  }
}
