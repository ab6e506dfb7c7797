package org.risplanner.beamforming;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Vectors;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * Finds one setting of the surfaces for a set of realizations and all their subcarriers, with the
 * elements' true states.
 */
final class JointSolver {
  /** {@code point} is laid out as in {@link JointObjective}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(double[] point, double value, double[] trace, StopReason reason) {}

  private static final int MOST_SWEEPS = 8;
  private static final int COMMON_PHASES = 8;

  /** A sweep that gains less than this share is the last. */
  private static final double SWEEP_TOLERANCE = 3e-4;

  private final List<Channels> set;
  private final Channels first;
  private final SolverSettings settings;
  private final List<RateUtility> utilities;
  private final boolean movesPhases;
  private final int[] offsets;

  JointSolver(List<Channels> set, SolverSettings settings, boolean movesPhases) {
    this.set = set;
    this.settings = settings;
    this.movesPhases = movesPhases;
    first = set.get(0);
    offsets = CascadedChannel.offsets(first);
    utilities = set.stream().map(each -> new RateUtility(settings, each)).toList();
  }

  RateUtility utility() {
    return utilities.get(0);
  }

  /** From these phases, and the same uplink amplitudes on every subcarrier. */
  double[] point(InitialPoint start) {
    int count = set.stream().mapToInt(each -> each.subcarriers().size()).sum();
    int users = first.users();
    int phases = start.angles().length;
    double[] point = Arrays.copyOf(start.angles(), phases + count * users);
    int at = phases;
    for (int r = 0; r < set.size(); r++) {
      RateUtility utility = utilities.get(r);
      double[] amplitudes = new double[users];
      Arrays.setAll(amplitudes, k -> utility.counts(k) ? start.amplitudes()[k] : 0);
      if (Vectors.dot(amplitudes, amplitudes) == 0) {
        Arrays.fill(amplitudes, 1);
      }
      // So that they move at the phases' pace.
      Vectors.scale(
          Math.sqrt(Math.max(1, (double) phases / count) / Vectors.dot(amplitudes, amplitudes)),
          amplitudes);
      for (int c = 0; c < set.get(r).subcarriers().size(); c++, at += users) {
        System.arraycopy(amplitudes, 0, point, at, users);
      }
    }
    return point;
  }

  /** If phases are moved, those of the start are true phases; if not, they are settings. */
  Result solve(double[] start, Task task) {
    if (!movesPhases) {
      return maximise(set, l -> false, start, task);
    }
    if (IntStream.range(0, first.surfaces()).noneMatch(l -> states(l) > 0)) {
      return maximise(set, l -> true, start, task);
    }
    Result relaxed =
        maximise(
            set.stream().map(each -> withReflections(each, ElementReflection::relaxed)).toList(),
            l -> states(l) != 1,
            start,
            task);
    Result best = maximise(set, l -> states(l) == 0, rounded(relaxed.point(), task), task);
    DoubleStream.Builder trace = DoubleStream.builder();
    Arrays.stream(relaxed.trace()).forEach(trace);
    trace.add(best.value());
    for (int sweep = 0; sweep < MOST_SWEEPS && !task.stopped(); sweep++) {
      double[] point = best.point().clone();
      double before = best.value();
      new JointStateSearch(set, utilities, point).sweep(task);
      Result next = maximise(set, l -> states(l) == 0, point, task);
      if (next.value() > before) {
        best = next;
        trace.add(best.value());
      }
      if (best.value() - before <= SWEEP_TOLERANCE * Math.abs(before)) {
        break;
      }
    }
    return new Result(
        best.point(),
        best.value(),
        trace.build().toArray(),
        task.stopped() ? StopReason.CANCELLED : relaxed.reason());
  }

  /** Each realization's objective at a point. */
  double[] values(double[] point, Task task) {
    JointObjective objective = new JointObjective(set, utilities, l -> false, task);
    objective.evaluate(point, new double[point.length]);
    return objective.values();
  }

  private int states(int surface) {
    return first.reflection(surface).states();
  }

  /** Which states are nearest depends on a phase common to the surface, so several are tried. */
  private double[] rounded(double[] continuous, Task task) {
    JointObjective objective = new JointObjective(set, utilities, l -> false, task);
    double[] gradient = new double[continuous.length];
    double[] best = continuous.clone();
    IntStream.range(0, first.surfaces()).forEach(l -> round(continuous, l, 0, best));
    objective.setStage(0);
    double highest = objective.evaluate(best, gradient);
    for (int l = 0; l < first.surfaces(); l++) {
      for (int i = 1; states(l) > 1 && i < COMMON_PHASES; i++) {
        double[] trial = best.clone();
        round(continuous, l, 2 * Math.PI * i / COMMON_PHASES, trial);
        double value = objective.evaluate(trial, gradient);
        if (value > highest) {
          highest = value;
          System.arraycopy(trial, 0, best, 0, best.length);
        }
      }
    }
    return best;
  }

  private void round(double[] continuous, int surface, double commonPhase, double[] result) {
    for (int n = offsets[surface]; n < offsets[surface + 1]; n++) {
      result[n] = first.reflection(surface).nearest(continuous[n] + commonPhase);
    }
  }

  private Result maximise(
      List<Channels> channels, IntPredicate adjustable, double[] start, Task task) {
    JointObjective objective = new JointObjective(channels, utilities, adjustable, task);
    Lbfgs optimiser =
        new Lbfgs(
            objective,
            IntStream.concat(
                    Arrays.stream(offsets).skip(1),
                    IntStream.rangeClosed(first.totalElements() + 1, objective.size()))
                .toArray());
    ConvergenceTrace trace = new ConvergenceTrace(settings, task);
    double[] point = start;
    for (int stage = 0;
        stage < objective.stages() && trace.reason() != StopReason.CANCELLED;
        stage++) {
      objective.setStage(stage);
      trace.beginStage(objective.stages() - stage);
      optimiser.startAt(point);
      boolean rising = true;
      while (rising && trace.goesOn(optimiser.value())) {
        rising = optimiser.step();
      }
      point = optimiser.point().clone();
    }
    return new Result(point, optimiser.value(), trace.values(), trace.reason());
  }

  /** The same channels with other elements, at the carrier and at each subcarrier. */
  static Channels withReflections(Channels channels, UnaryOperator<ElementReflection> change) {
    Channels.Builder builder = channels.toBuilder();
    IntStream.range(0, channels.surfaces())
        .forEach(l -> builder.reflection(l, change.apply(channels.reflection(l))));
    return builder
        .subcarriers(
            channels.subcarriers().size() == 1
                ? List.of()
                : channels.subcarriers().stream()
                    .map(each -> withReflections(each, change))
                    .toList())
        .build();
  }
}
