package org.risplanner.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/**
 * Drags and maps among several base stations: on a floor of 30 access points and 1,000 walls, or in
 * the plan that the environment variable PLAN names.
 */
public final class NetworkBenchmark {
  private static final int COLUMNS = 31;
  private static final int ROWS = 16;
  private static final double ROOM = 4;

  private NetworkBenchmark() {}

  static void run() throws InterruptedException {
    String file = System.getenv("PLAN");
    Plan plan = file == null ? floor() : PlanFiles.read(Path.of(file));
    Layout layout = plan.layout();
    Benchmarks.print(
        "%d base stations on %d channels, %d walls, %d surfaces, %d users",
        layout.baseStations().size(),
        BaseStations.channels(layout, plan.radio()),
        layout.walls().size(),
        layout.surfaces().size(),
        layout.userCount());
    ZoneBenchmark.drags(
        plan,
        Stream.of(Item.baseStation(layout.baseStations().size() / 2), Item.surface(0), Item.user(0))
            .filter(layout::contains)
            .toList());
    Benchmarks.print(
        "%.0f MB of heap in use, of %d MB",
        Benchmarks.heapMegabytes(), Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Rooms of plasterboard, with every third wall across of concrete, and six channels. */
  public static Plan floor() {
    List<Wall> walls = new ArrayList<>();
    for (int x = 0; x <= COLUMNS; x++) {
      for (int y = 0; y <= ROWS; y++) {
        // Corners are shifted a little, so that walls do not join into long straight ones.
        if (x < COLUMNS) {
          walls.add(
              Wall.of(
                  corner(x, y),
                  corner(x + 1, y),
                  y % ROWS == 0 ? Material.CONCRETE : Material.PLASTERBOARD));
        }
        if (y < ROWS) {
          walls.add(
              Wall.of(
                  corner(x, y),
                  corner(x, y + 1),
                  x % 3 == 0 || x == COLUMNS ? Material.CONCRETE : Material.PLASTERBOARD));
        }
      }
    }
    List<BaseStation> stations =
        IntStream.range(0, 30)
            .mapToObj(
                b ->
                    new BaseStation(
                            new Vec3(6 + 12 * (b % 10), 10 + 20 * (b / 10), 2.6), 2, 17, 3, 0)
                        .withFrequencyHz(5.18e9 + 20e6 * ((b % 10 + 3 * (b / 10)) % 6)))
            .toList();
    Layout layout =
        new Layout(
                stations.get(0),
                List.of(),
                IntStream.range(0, 6)
                    .mapToObj(k -> User.at(new Vec3(49 + 7 * k, 19 + 4 * k, 1.2)))
                    .toList(),
                List.of(),
                walls)
            .withBaseStations(stations)
            .withSurfaces(
                List.of(
                    SiteEdits.aimed(
                        Surface.at(new Vec3(65, 37.5, 2), 256),
                        stations.get(15).position(),
                        new Vec3(70, 39, 1.2))))
            .withZones(
                List.of(
                    Zone.of(
                            "Floor",
                            Zone.rectangle(
                                new Vec3(0.5, 0.5, 0),
                                new Vec3(ROOM * COLUMNS - 0.5, ROOM * ROWS - 0.5, 0)),
                            Requirement.ofRate(50))
                        .withUsers(0)));
    return Plan.of("Floor", Model.MULTIPATH, layout)
        .withRadio(radio -> radio.withFrequencyHz(5.18e9).withBandwidthHz(20e6))
        .withEnvironment(room -> room.indoors(3).withClutterDbPerMetre(0.2))
        .withSolver(
            solver ->
                solver
                    .withControl(Control.FIXED)
                    .withObjective(Objective.COVERAGE)
                    .withThroughput(Throughput.WIFI));
  }

  private static Vec3 corner(int x, int y) {
    RandomStream random = RandomStream.of(x, y);
    return new Vec3(ROOM * x + 0.3 * random.uniform(), ROOM * y + 0.3 * random.uniform(), 0)
        .rounded(2);
  }
}
