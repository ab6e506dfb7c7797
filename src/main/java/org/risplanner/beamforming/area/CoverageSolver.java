package org.risplanner.beamforming.area;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.StopReason;
import org.risplanner.channel.MeanChannels;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.Complex;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.RandomStream;
import org.risplanner.task.Task;

/** Finds the setting under which most of an area's samples pass. It belongs to one thread. */
public final class CoverageSolver {
  private static final List<CoverageObjective.Stage> STAGES =
      List.of(
          new CoverageObjective.Stage(6, true, 0.5),
          new CoverageObjective.Stage(2, true, 1),
          new CoverageObjective.Stage(1, false, 2),
          new CoverageObjective.Stage(0.7, false, 4),
          new CoverageObjective.Stage(0.4, false, 8));

  /**
   * A start from an earlier setting takes this stage alone, which lifts what an edit has left dark.
   */
  private static final CoverageObjective.Stage RESUMED = new CoverageObjective.Stage(2, true, 2);

  /** So wide that it rises with the level, however far that is over the threshold. */
  private static final CoverageObjective.Stage AIMING = new CoverageObjective.Stage(100, true, 0.5);

  /** It takes so many iterations even after a stop, so that a drag is always followed. */
  private static final int RESUMED_ITERATIONS = 5;

  /**
   * The strongest signals at the surfaces are followed over them: one for each surface, and so many
   * more.
   */
  private static final int FEEDS_BEYOND_SURFACES = 2;

  private static final int MOST_SIGNALS = 4;
  private static final double LEFT_OUT = 0.02;

  /** Enough to aim at one point, and to tell which of two starts leads further. */
  private static final int TRIAL_ITERATIONS = 15;

  /** A stage ends once it gains less than this in an iteration, three times in a row. */
  private static final double LEAST_GAIN = 2e-5;

  private final MeanChannels channels;
  private final List<Integer> columns;
  private final List<CoverageObjective.Feed> feeds;
  private final CellCoupling coupling;
  private final int iterations;
  private final long seed;

  /**
   * {@code cells} are those of the base stations that are on, {@code columns} those of each
   * surface, and {@code iterations} is the most for one setting.
   */
  public CoverageSolver(
      List<MeanChannels> cells,
      CellCoupling coupling,
      List<Integer> columns,
      int iterations,
      long seed) {
    this.columns = columns;
    this.coupling = coupling;
    this.iterations = iterations;
    this.seed = seed;
    List<CoverageObjective.Feed> all =
        IntStream.range(0, cells.size())
            .mapToObj(
                b ->
                    new CoverageObjective.Feed(
                        b, new MeanField(cells.get(b), false, MOST_SIGNALS, LEFT_OUT)))
            .toList();
    ToDoubleBiFunction<CoverageObjective.Feed, Integer> arriving =
        (feed, l) -> coupling.transmitSnr(feed.cell()) * feed.field().mostArrivingWatts()[l];
    double[] strongest =
        IntStream.range(0, columns.size())
            .mapToDouble(
                l ->
                    all.stream()
                        .mapToDouble(feed -> arriving.applyAsDouble(feed, l))
                        .reduce(Double.MIN_NORMAL, Math::max))
            .toArray();
    feeds =
        all.stream()
            .sorted(
                Comparator.comparingDouble(
                    feed ->
                        -IntStream.range(0, strongest.length)
                            .mapToDouble(l -> arriving.applyAsDouble(feed, l) / strongest[l])
                            .sum()))
            .limit(FEEDS_BEYOND_SURFACES + columns.size())
            .toList();
    channels = feeds.get(0).field().channels();
  }

  /**
   * Whether a base station's signal is followed over the surfaces. The points need their links only
   * for those.
   */
  public boolean reflects(int cell) {
    return feeds.stream().anyMatch(feed -> feed.cell() == cell);
  }

  private boolean fits(Configuration setting) {
    return setting.surfaces() == channels.surfaces()
        && IntStream.range(0, channels.surfaces())
            .allMatch(l -> setting.phases(l).length == channels.elements().get(l));
  }

  /**
   * Its trace is the percentage of the samples that pass. After a stop it is the best so far.
   *
   * @param samples of which the first that needs the surfaces should lie in the middle of those
   * @param starting stops the search for a widened beam, without which the best so far is worth
   *     nothing
   * @param earlier a setting to go on from, if it is for surfaces of the same sizes
   */
  public Configuration solve(
      List<AreaPoint> samples, @Nullable Configuration earlier, Task starting, Task task) {
    Configuration previous = earlier != null && fits(earlier) ? earlier : null;
    double weights = samples.stream().mapToDouble(AreaPoint::weight).sum();
    CoverageObjective objective = new CoverageObjective(feeds, coupling, samples, task);
    int[] ends = ends();
    Lbfgs optimiser = new Lbfgs(objective, ends);
    double[] angles =
        previous == null ? firstStart(objective, samples, starting, task) : start(previous);
    List<CoverageObjective.Stage> stages = previous == null ? STAGES : List.of(RESUMED);
    DoubleStream.Builder trace = DoubleStream.builder();
    int taken = 0;
    for (int stage = 0; stage < stages.size() && (stage == 0 || !task.stopped()); stage++) {
      objective.setStage(stages.get(stage));
      optimiser.startAt(angles);
      if (stage == 0) {
        trace.add(objective.share() / weights);
      }
      int last =
          previous != null
              ? RESUMED_ITERATIONS
              : taken + (iterations - taken) / (stages.size() - stage);
      for (int slight = 0;
          slight < 3 && taken < last && (previous != null || !task.stopped());
          taken++) {
        double before = optimiser.value();
        slight =
            !optimiser.step()
                ? 3
                : optimiser.value() - before < LEAST_GAIN * weights ? slight + 1 : 0;
        trace.add(objective.share() / weights);
      }
      angles = optimiser.point().clone();
      task.progress((stage + 1.0) / stages.size());
    }
    double[][] phases = new double[channels.surfaces()][];
    for (int l = 0; l < phases.length; l++) {
      int surface = l;
      phases[l] =
          Arrays.stream(angles, l == 0 ? 0 : ends[l - 1], ends[l])
              .map(
                  angle ->
                      objective
                          .elements(surface)
                          .setting(channels.reflections().get(surface), angle))
              .toArray();
    }
    return Configuration.of(phases)
        .withTrace(
            trace.build().map(share -> 100 * share).toArray(),
            previous != null || task.stopped()
                ? StopReason.CANCELLED
                : taken < iterations ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT);
  }

  /** The phases that the elements had, or random ones. */
  private double[] start(@Nullable Configuration previous) {
    DoubleStream.Builder angles = DoubleStream.builder();
    for (int l = 0; l < channels.surfaces(); l++) {
      RandomStream random = RandomStream.of(seed, l);
      double[] settings = previous == null ? null : previous.phases(l);
      for (int n = 0; n < channels.elements().get(l); n++) {
        Complex held =
            settings == null
                ? Complex.polar(1, random.angle())
                : channels.reflections().get(l).coefficient(settings[n]);
        angles.add(Math.atan2(held.im(), held.re()));
      }
    }
    return angles.build().toArray();
  }

  /** Where each surface's angles end. */
  private int[] ends() {
    return IntStream.rangeClosed(1, channels.surfaces())
        .map(l -> channels.elements().stream().limit(l).mapToInt(count -> count).sum())
        .toArray();
  }

  /**
   * The better of a widened beam and random phases. Those do better where the samples lie in
   * several directions.
   */
  private double[] firstStart(
      CoverageObjective objective, List<AreaPoint> all, Task starting, Task task) {
    List<AreaPoint> middle =
        all.stream().filter(sample -> sample.needsSurfaces(coupling)).limit(1).toList();
    if (middle.isEmpty() || starting.stopped()) {
      return start(null);
    }
    CoverageObjective.Feed best =
        Collections.max(
            feeds,
            Comparator.comparingDouble(
                feed ->
                    coupling.transmitSnr(feed.cell())
                        * feed.field().mostReflected(middle.get(0).cells().get(feed.cell()))));
    CoverageObjective one =
        new CoverageObjective(
            List.of(new CoverageObjective.Feed(0, best.field())),
            coupling.alone(best.cell()),
            List.of(
                new AreaPoint(
                    List.of(middle.get(0).cells().get(best.cell())), middle.get(0).weight())),
            task);
    one.setStage(AIMING);
    objective.setStage(STAGES.get(0));
    WideBeam beam = new WideBeam(objective, tried(one, start(null), starting).point());
    int[] ends = ends();
    for (int l = ends.length - 1; l >= 0 && !starting.stopped(); l--) {
      beam.widen(ends[l] - channels.elements().get(l), channels.elements().get(l), columns.get(l));
    }
    return task.stopped()
        ? beam.angles()
        : Stream.of(beam.angles(), start(null))
            .map(angles -> tried(objective, angles, task))
            .max(Comparator.comparingDouble(Lbfgs::value))
            .orElseThrow()
            .point();
  }

  private Lbfgs tried(CoverageObjective objective, double[] start, Task task) {
    Lbfgs optimiser = new Lbfgs(objective, ends());
    optimiser.startAt(start);
    int taken = 0;
    while (taken < Math.min(iterations, TRIAL_ITERATIONS) && !task.stopped() && optimiser.step()) {
      taken++;
    }
    return optimiser;
  }
}
