package org.risplanner.analysis.zones;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;
import org.risplanner.task.Task;

/** Every zone that has a requirement, checked against it. */
public record ZoneCheck(List<ZoneResult> zones) {
  /**
   * The points of a lone zone, for every reported share. They leave it uncertain by about a point.
   */
  public static final int POINTS = 1200;

  /** The same for a drag and for a search. */
  public static final int DRAFT_POINTS = 120;

  private static final int POINTS_PER_JOB = 10;

  /** On points that no setting was made on. */
  public static ZoneCheck of(Plan plan, SignalField field, int points, Task task) {

    return new ZoneCheck(
        ZoneSamples.of(plan, points, ZoneSamples.SCORING).stream()
            .map(
                samples ->
                    ZoneResult.of(
                        plan,
                        samples,
                        atEach(
                            samples.points(),
                            field.forAntenna(samples.zone().userAt(Vec3.ZERO)),
                            ZoneResult.Place::new,
                            task)))
            .toList());
  }

  /** A result for each point, on the task's threads. */
  static <T, R> List<R> atEach(
      List<Vec3> points,
      Supplier<Function<Vec3, T>> fields,
      BiFunction<Vec3, T, R> result,
      Task task) {
    return task
        .quiet()
        .all(
            (points.size() + POINTS_PER_JOB - 1) / POINTS_PER_JOB,
            (job, stop) -> {
              Function<Vec3, T> field = fields.get();
              return points.stream()
                  .skip((long) job * POINTS_PER_JOB)
                  .limit(POINTS_PER_JOB)
                  .map(point -> result.apply(point, field.apply(point)))
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** What is wrong with any of a plan's zones, in sentences. */
  public static List<String> faults(Plan plan) {
    List<Zone> zones = plan.layout().zones();
    Stream<String> ofExcluded =
        IntStream.range(0, zones.size())
            .filter(
                z -> zones.get(z).excluded() && !new ZoneArea(plan.layout(), z).fault().isEmpty())
            .mapToObj(
                z ->
                    "The excluded zone "
                        + zones.get(z).name()
                        + " "
                        + new ZoneArea(plan.layout(), z).fault()
                        + ".");
    return Stream.concat(
            ZoneSamples.of(plan, 0, ZoneSamples.SCORING).stream()
                .map(ZoneSamples::fault)
                .filter(fault -> !fault.isEmpty()),
            ofExcluded)
        .toList();
  }

  public boolean passes() {
    return zones.stream().allMatch(ZoneResult::passes);
  }

  public int passing() {
    return (int) zones.stream().filter(ZoneResult::passes).count();
  }

  /** The share of all the zones' area that meets its requirement. */
  public double share() {
    double area = zones.stream().mapToDouble(ZoneResult::squareMetres).sum();
    return area == 0
        ? 0
        : zones.stream().mapToDouble(zone -> zone.share() * zone.squareMetres()).sum() / area;
  }

  /** Each zone counts alike, as each must pass. */
  public double merit() {
    return zones.stream().mapToDouble(ZoneResult::merit).average().orElse(0);
  }

  /** Whether more zones pass or, with as many, the share is higher by more than it is uncertain. */
  public boolean isBetterThan(ZoneCheck other) {
    return passing() != other.passing()
        ? passing() > other.passing()
        : share() > other.share() + 0.01;
  }

  /** That of the zone with the least. */
  public double marginDb() {
    return zones.stream().mapToDouble(ZoneResult::marginDb).min().orElse(0);
  }
}
