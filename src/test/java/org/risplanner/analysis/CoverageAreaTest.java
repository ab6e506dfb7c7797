package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;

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
}
