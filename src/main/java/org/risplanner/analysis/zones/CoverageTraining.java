package org.risplanner.analysis.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.area.AreaPoint;
import org.risplanner.beamforming.area.CoverageSolver;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/** Makes the fixed setting or the codebook for a plan's zones, at the carrier frequency. */
public final class CoverageTraining {

  /** Those of a lone zone. A null could hide between fewer. */
  private static final int POINTS = 1500;

  private static final int ITERATIONS = 250;
  private static final int DRAFT_ITERATIONS = 40;

  private record Point(Vec3 position, AreaPoint sample) {}

  private CoverageTraining() {}

  /** Whether a plan's stored settings are made for its zones. */
  public static boolean applies(Plan plan) {
    return plan.solver().objective() == Objective.COVERAGE
        && plan.solver().control() != Control.PER_DRAW
        && plan.solver().method() == Method.DUAL
        && ZoneSamples.of(plan, 0, ZoneSamples.TRAINING).stream()
            .anyMatch(samples -> samples.fault().isEmpty());
  }

  /** After a stop it is the best so far. {@code previous} are settings to go on from, if any. */
  public static Codebook train(
      Plan plan,
      ChannelGenerator generator,
      boolean draft,
      List<Configuration> previous,
      Task task) {
    if (!plan.solver().plugin().isEmpty()) {
      throw new InputException(
          "The objective coverage needs the solver dual: "
              + plan.solver().plugin()
              + " is given channels, and no zones.");
    }
    List<Cell> cells = Cell.all(plan);
    CellCoupling coupling = CellCoupling.of(plan);
    CoverageSolver solver =
        new CoverageSolver(
            cells.stream()
                .map(cell -> generator.statistics(cell, Subcarrier.carrier(cell.plan().radio())))
                .toList(),
            coupling,
            plan.layout().surfaces().stream().map(surface -> surface.grid().columns()).toList(),
            Math.min(plan.solver().iterations(), draft ? DRAFT_ITERATIONS : ITERATIONS),
            plan.sampling().seed());
    AreaLinks links =
        new AreaLinks(
            cells,
            coupling,
            solver::reflects,
            draft ? TraceAccuracy.PREVIEW_POINTS : TraceAccuracy.TRAINING_POINTS);
    List<ZoneSamples> zones =
        ZoneSamples.of(plan, draft ? ZoneCheck.DRAFT_POINTS : POINTS, ZoneSamples.TRAINING).stream()
            .filter(samples -> samples.fault().isEmpty())
            .toList();
    List<Point> points = new ArrayList<>();
    for (ZoneSamples each : zones) {

      double weight = 1.0 / zones.size() / each.points().size();
      points.addAll(
          ZoneCheck.atEach(
              each.points(),
              links.in(each.zone(), weight),
              Point::new,
              task.stoppedBy(() -> false)));
    }

    List<List<AreaPoint>> groups = groups(plan, coupling, points);
    return new Codebook(
        IntStream.range(0, groups.size())
            .mapToObj(
                b ->
                    solver.solve(
                        groups.get(b),
                        b < previous.size() ? previous.get(b) : null,
                        draft ? task.stoppedBy(() -> false) : task,
                        task.part((double) b / groups.size(), (b + 1.0) / groups.size())))
            .toList(),
        Method.DUAL.key());
  }

  /**
   * The samples of each setting. A lone setting also has those that pass anyway, so that its trace
   * is the whole share.
   */
  private static List<List<AreaPoint>> groups(
      Plan plan, CellCoupling coupling, List<Point> points) {
    Predicate<Point> needy = point -> point.sample().needsSurfaces(coupling);
    List<List<Point>> groups =
        Neighbourhoods.of(
            points.stream().filter(needy).toList(),
            Point::position,
            plan.solver().control() == Control.CODEBOOK ? plan.solver().codebookSize() : 1);
    return groups.stream()
        .map(
            group ->
                Stream.concat(
                        group.stream(),
                        points.stream().filter(point -> groups.size() == 1 && !needy.test(point)))
                    .map(Point::sample)
                    .toList())
        .toList();
  }
}
