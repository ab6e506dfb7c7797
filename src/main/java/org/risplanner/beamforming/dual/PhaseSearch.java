package org.risplanner.beamforming.dual;

import java.util.Arrays;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.ConvergenceTrace;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.StopReason;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.dual.GradientAscent.Result;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.task.Task;

/**
 * From one start to a local optimum among the elements' true states. Discrete phases are found as
 * continuous ones, rounded, and then swept element by element. It belongs to one thread.
 */
final class PhaseSearch {
  private static final int COMMON_PHASES = 8;

  /**
   * With so few, the best rounding often leads to no better an end than the plain one, so both are
   * followed.
   */
  private static final int FEW_ELEMENTS = 16;

  /**
   * Over many channels a sweep is costly: there are few, and one that gains less than this share is
   * the last.
   */
  private static final int FEW_SWEEPS = 8;

  private static final double COARSE_TOLERANCE = 3e-4;
  private static final int MOST_SWEEPS = 50;
  private static final int ADAPTING_ITERATIONS = 15;

  private final Problem problem;
  private final Channels first;
  private final boolean idealised;

  /** Whether the amplitudes' common scale is free, and so is set anew for each climb. */
  private final boolean rescales;

  private final GradientAscent continuous;

  /** Moves all but the discrete phases; it is {@code continuous} if there are none. */
  private final GradientAscent rest;

  PhaseSearch(Problem problem) {
    this.problem = problem;
    first = problem.channels();
    idealised = problem.isIdealised();
    rescales = idealised && !first.hasSeveralBaseStations();
    rest = new GradientAscent(problem, l -> states(l) == 0);
    continuous =
        !problem.features().contains(Feature.DISCRETE_PHASES)
            ? rest
            : new GradientAscent(
                problem,
                idealised
                    ? problem.realizations()
                    : problem.realizations().stream()
                        .map(each -> Cells.withSurfaces(each, Channels.Builder::relaxed))
                        .toList(),
                l -> states(l) != 1);
  }

  private int states(int surface) {
    return first.reflection(surface).states();
  }

  Configuration configuration(Result end) {
    return rest.configuration(end);
  }

  /**
   * The start has true phases, and the result has settings. The trace ends with a point for the
   * rounding and one for each sweep.
   */
  Result from(InitialPoint start, Task task) {
    Result relaxed = continuous.maximise(prepared(continuous.point(start), task), task);
    if (continuous.equals(rest)) {
      return relaxed;
    }
    double[] point =
        rescales ? rest.point(InitialPoint.from(configuration(relaxed), problem)) : relaxed.point();
    double[] plain = CascadedChannel.nearestSettings(first, point);
    double[] turned = rounded(point, task);
    boolean both = first.totalElements() <= FEW_ELEMENTS && !Arrays.equals(plain, turned);
    Result best = swept(turned, relaxed, start, task);
    Result other = both ? swept(plain, relaxed, start, task) : best;
    return other.value() > best.value() ? other : best;
  }

  /**
   * Under random phases, a search would give a cell's weaker users up too soon. So with several
   * base stations the phases first adapt to the start's users. Separate cells then choose theirs,
   * twice over.
   */
  private double[] prepared(double[] start, Task task) {
    double[] point = start;
    int rounds =
        !first.hasSeveralBaseStations() || first.surfaces() == 0
            ? 0
            : problem.hasSeparateCells() ? 2 : 1;
    for (int round = 0; round < rounds; round++) {
      point = continuous.phasesFitted(point, ADAPTING_ITERATIONS, task);
      point = problem.hasSeparateCells() ? continuous.withCellsOwnChoice(point, task) : point;
    }
    return point;
  }

  private Result swept(double[] states, Result relaxed, InitialPoint start, Task task) {
    if (SingleUserStates.applies(problem)) {
      SingleUserStates.improve(first, states, Arrays.hashCode(start.angles()), task);
    }
    Result best = rest.maximise(states, task);
    double value = value(best);
    double[] trace = ConvergenceTrace.joined(relaxed.trace(), value);
    for (int sweep = 0;
        sweep < (idealised ? MOST_SWEEPS : FEW_SWEEPS) && !task.stopped();
        sweep++) {
      double[] point = best.point().clone();
      if (!new StateSweep(problem, point).run(task) && idealised) {
        break;
      }
      Result next = rest.maximise(rescales ? rescaled(point) : point, task);
      double before = value;
      value = Math.max(before, value(next));
      if (value > before) {
        best = next;
        trace = ConvergenceTrace.joined(trace, value);
      }
      if (value - before
          <= (idealised ? problem.settings().tolerance() : COARSE_TOLERANCE) * Math.abs(before)) {
        break;
      }
    }
    return new Result(
        best.point(), value, trace, task.stopped() ? StopReason.CANCELLED : relaxed.reason());
  }

  /** The exact objective, where that is cheap. */
  private double value(Result result) {
    return idealised
        ? Scorer.score(problem, configuration(result)).rates().objective()
        : result.value();
  }

  private double[] rescaled(double[] point) {
    int phases = first.totalElements();
    return rest.point(
        new InitialPoint(
            Arrays.copyOf(point, phases), Arrays.copyOfRange(point, phases, point.length)));
  }

  /** Which states are nearest depends on a phase common to the surface. So it tries several. */
  private double[] rounded(double[] continuousPoint, Task task) {
    int[] offsets = CascadedChannel.offsets(first);
    double[] best = CascadedChannel.nearestSettings(first, continuousPoint);
    double highest = rest.smoothValue(best, task);
    for (int l = 0; l < first.surfaces(); l++) {
      for (int i = 1; states(l) > 1 && i < COMMON_PHASES; i++) {
        double[] trial = best.clone();
        for (int n = offsets[l]; n < offsets[l + 1]; n++) {
          trial[n] = first.reflection(l).nearest(continuousPoint[n] + commonPhase(l, i));
        }
        double value = rest.smoothValue(trial, task);
        if (value > highest) {
          highest = value;
          best = trial;
        }
      }
    }
    return best;
  }

  /**
   * For evenly spaced states, they lie within half a step either way: a whole step rounds alike,
   * and only turns the surface's signal.
   */
  private double commonPhase(int surface, int number) {
    return first.reflection(surface).isIdeal()
        ? (number < COMMON_PHASES / 2 ? number : number - COMMON_PHASES)
            * 2
            * Math.PI
            / (COMMON_PHASES * states(surface))
        : 2 * Math.PI * number / COMMON_PHASES;
  }
}
