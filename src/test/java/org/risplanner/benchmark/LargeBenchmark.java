package org.risplanner.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.study.Studies;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Item;
import org.risplanner.plan.Material;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.report.Report;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/**
 * Large panels, many walls and many users: the time to a preview, to the mean and to a map, and the
 * memory.
 */
final class LargeBenchmark {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private LargeBenchmark() {}

  /** The example with square panels of this side. */
  static Plan withPanels(Plan plan, int side) {
    return plan.withLayout(
        layout -> layout.withEachSurface(surface -> surface.withGrid(Grid.of(side, side))));
  }

  /**
   * The corridor with two corners, where the signal must pass both panels, in one realization with
   * phases of its own.
   */
  static Plan chain(int side) {
    return withPanels(Examples.named("z-corridor"), side)
        .withRadio(radio -> radio.withSubcarriers(1))
        .withSolver(solver -> SolverSettings.of(Method.DUAL))
        .withSampling(sampling -> sampling.withRealizations(1));
  }

  /** The office with so many users at seeded places. */
  static Plan withUsers(Plan office, int count) {
    Random random = new Random(1);
    User like = office.layout().users().get(0);
    List<User> users =
        Stream.generate(
                () ->
                    like.withPosition(
                        new Vec3(
                            random.nextDouble(0.5, 23.5),
                            random.nextDouble(0.5, 13.5),
                            like.position().z())))
            .limit(count)
            .toList();
    return office.withLayout(layout -> layout.withClusters(List.of()).withUsers(users));
  }

  /**
   * A floor of so many rooms of 5 × 4 m, each with two plasterboard walls that leave a doorway, and
   * the office's equipment near its middle.
   */
  static Plan rooms(int count) {
    int columns = (int) Math.ceil(Math.sqrt(count));
    List<Wall> walls =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Vec3(
                        5 * (i % columns - columns / 2) + 10.6,
                        4 * (i / columns - columns / 2) + 6.5,
                        0))
            .flatMap(
                corner ->
                    Stream.of(
                        Wall.of(corner, corner.plus(new Vec3(4, 0, 0)), Material.PLASTERBOARD),
                        Wall.of(corner, corner.plus(new Vec3(0, 3, 0)), Material.PLASTERBOARD)))
            .toList();
    return Examples.named("office")
        .withAttachments(old -> old.withFloorPlan(null))
        .withLayout(layout -> layout.withWalls(walls));
  }

  /** The office's 1,152 elements are shared by 8 surfaces. */
  static Plan crowdedOffice() {
    return withUsers(
        withPanels(SiteEdits.setSurfaceCount(Examples.named("office"), 8, false), 12), 64);
  }

  static void run() throws Exception {
    Plan office = Examples.named("office");
    SiteBenchmark.drags(
        "warming up", withPanels(office, 30), List.of(Item.surface(0), Item.surface(1)));
    SiteBenchmark.maps("warming up", withPanels(office, 30));
    SiteBenchmark.maps(
        "office", office.withBaseStation(station -> station.withPosition(new Vec3(3, 7.1, 2.5))));
    for (Map.Entry<String, Plan> each :
        List.of(
            Map.entry("office", office),
            Map.entry("office, two 32 × 32", withPanels(office, 32)),
            Map.entry("office, 30 users", withUsers(office, 30)),
            Map.entry("office, two 76 × 76", withPanels(office, 76)),
            Map.entry("chain, two 128 × 128", chain(128)),
            Map.entry("office, 200 walls", SiteBenchmark.office(200)))) {
      SiteBenchmark.drags(each.getKey(), each.getValue(), List.of(Item.surface(0)));
    }
    double[] small = iteration(chain(32));
    double[] large = iteration(chain(128));
    Benchmarks.print(
        "an iteration, two 32 × 32 and two 128 × 128: %.2f and %.2f ms (%.1f times), %.1f and %.1f MB (%.1f times)",
        small[0], large[0], large[0] / small[0], small[1], large[1], large[1] / small[1]);

    SiteBenchmark.maps("1,000 rooms of two walls", rooms(1000));
    SiteBenchmark.maps("office with 1,980 screens", SiteBenchmark.office(2000));
    stopping(
        "solving two 128 × 128",
        stop -> Simulation.of(chain(128)).evaluate(Task.on(THREADS).stoppedBy(stop)));
    stopping(
        "the report on 64 users",
        stop -> Report.of(crowdedOffice(), null, Task.on(THREADS).stoppedBy(stop)));
    stopping(
        "comparing",
        stop -> PlanComparison.of(Examples.named("warehouse"), Task.on(THREADS).stoppedBy(stop)));
    stopping(
        "a study",
        stop ->
            Studies.named("distance", 1).run(1000, Task.on(THREADS).stoppedBy(stop), soFar -> {}));
    process("two 128 × 128, solve in a 1 GB heap", chain(128), 3, "solve", "result.mat");
    process("office, report", office, 3, "report", "report.pdf");
    process("8 surfaces and 64 users, report", crowdedOffice(), 1, "report", "report.pdf");
  }

  /**
   * The mean milliseconds of an iteration, and the megabytes that the channels and the solver hold.
   */
  private static double[] iteration(Plan plan) {
    new ChannelGenerator().channels(plan, 0);
    double before = Benchmarks.heapMegabytes();
    Channels channels = new ChannelGenerator().channels(plan, 0);
    Problem problem = Problem.of(channels, plan.solver().withStarts(1), 1, 0);
    double megabytes = Benchmarks.heapMegabytes() - before;
    Beamformer.solve(problem, Task.on(1));
    Stopwatch watch = new Stopwatch();
    int iterations = 0;
    while (watch.seconds() < 3) {
      iterations += Beamformer.solve(problem, Task.on(1)).iterations();
    }
    return new double[] {1000 * watch.seconds() / iterations, megabytes};
  }

  /** How long the work goes on after a stop. The window does not wait for that. */
  private static void stopping(String name, Consumer<BooleanSupplier> work) {
    double worst = 0;
    for (double at : new double[] {0.3, 1, 2.5}) {
      Stopwatch watch = new Stopwatch();
      BooleanSupplier stop = () -> watch.seconds() > at;
      Task.runUnless(stop, () -> work.accept(stop));
      worst = Math.max(worst, watch.seconds() - at);
    }
    Benchmarks.print("%s ends %.0f ms after a stop, at worst", name, 1000 * worst);
  }

  private static void process(String name, Plan plan, int runs, String command, String output)
      throws Exception {
    Path folder = Files.createTempDirectory("benchmark");
    PlanFiles.write(plan, folder.resolve("plan.json"));
    Benchmarks.print(
        "%s: %.1f s",
        name,
        Benchmarks.seconds(
            runs,
            0,
            Child.of(
                List.of("-Xmx1g", "-XX:+UseParallelGC"),
                Main.class,
                command,
                folder.resolve("plan.json"),
                "--out",
                folder.resolve(output))));
    Benchmarks.delete(folder);
  }
}
