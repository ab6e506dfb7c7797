package org.risplanner.analysis.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Zone;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.tracing.PathSolver;
import org.risplanner.task.Task;

class MapAccuracyTest {
  @Test
  void aMapOfStreetsAgreesWithTheFullTraceInTheirShadows() {
    List<String> walls = new ArrayList<>();
    for (int block = 0; block < 25; block++) {
      List<Vec3> corners =
          Zone.rectangle(
              new Vec3(22 * (block % 5) + block % 3, 24 * Math.floorDiv(block, 5), 0),
              new Vec3(22 * (block % 5) + 16, 24 * Math.floorDiv(block, 5) + 15 + block % 4, 0));
      for (int i = 0; i < 4; i++) {
        Vec3 to = corners.get((i + 1) % 4);
        walls.add(
            "{\"from\": [%s, %s], \"to\": [%s, %s], \"height\": 20, \"material\": \"concrete\", \"thickness\": 0.5}"
                .formatted(corners.get(i).x(), corners.get(i).y(), to.x(), to.y()));
      }
    }
    Plan plan =
        PlanFiles.parse(
            """
      {"model": "multipath", "frequencyHz": 28e9, "baseStation": {"position": [19, 8, 6], "antennas": 1, "gainDbi": 0, "powerDbm": 0},
       "surfaces": [], "users": [{"position": [63, 68, 1.5], "gainDbi": 0}], "propagation": {"streets": true}, "walls": [%s]}"""
                .formatted(String.join(",", walls)));
    Coverage coverage =
        Coverage.ofInstalled(plan, CoverageQuantity.LEVEL, SignalField.installed(plan, List.of()));
    CoverageGrid cells = coverage.floor().cells(20);
    FloorMap map = coverage.map(cells, Task.on(2));
    double[] errors =
        IntStream.range(0, cells.count())
            .filter(cell -> !Double.isNaN(map.value(cell)))
            .mapToDouble(
                cell -> {
                  double full =
                      Decibels.of(
                          PathSolver.of(plan, TraceAccuracy.FULL)
                              .between(
                                  Terminal.isotropic(plan.layout().baseStation().position()),
                                  Terminal.isotropic(cells.centre(cell)))
                              .meanGain());
                  return full < -160 ? Double.NaN : map.value(cell) - full;
                })
            .filter(Double::isFinite)
            .toArray();
    assertThat(errors.length).isGreaterThan(100);
    assertThat(Arrays.stream(errors).map(Math::abs).max().orElseThrow()).isLessThan(1);
  }
}
