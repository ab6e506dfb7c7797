package org.risplanner.beamforming.dual;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.ConvergenceTrace;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.RateUtility;
import org.risplanner.beamforming.StopReason;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Lbfgs;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Control;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/**
 * L-BFGS on a problem's {@link MeanObjective}, through its ever sharper stages. It keeps its
 * scratch space from run to run, and belongs to one thread.
 */
final class GradientAscent {
  /**
   * {@code point} is laid out as in {@link MeanObjective}, and {@code value} is that of the last
   * stage.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(double[] point, double value, double[] trace, StopReason reason) {}

  private final Problem problem;
  private final MeanObjective objective;
  private final Lbfgs optimiser;
  private final List<Channels> set;
  private final int phases;

  /** Whether the precoders' variables stay as they are. */
  private boolean holding;

  /** Moves the uplink amplitudes, and the phases of the {@code adjustable} surfaces. */
  GradientAscent(Problem problem, IntPredicate adjustable) {
    this(problem, problem.realizations(), adjustable);
  }

  /** With stand-ins for the problem's channels. */
  GradientAscent(Problem problem, List<Channels> set, IntPredicate adjustable) {
    this.problem = problem;
    this.set = set;
    phases = problem.channels().totalElements();
    objective = new MeanObjective(set, problem.utilities(), adjustable);
    // Each surface is a block, and so is each user's amplitude, which is very stiff near zero.
    optimiser =
        new Lbfgs(
            this::evaluate,
            IntStream.concat(
                    Arrays.stream(CascadedChannel.offsets(problem.channels())).skip(1),
                    IntStream.rangeClosed(phases + 1, objective.size()))
                .toArray());
  }

  /** From these phases, and the same uplink amplitudes on every subcarrier. */
  double[] point(InitialPoint start) {
    int users = problem.channels().users();
    int count = problem.realizations().stream().mapToInt(each -> each.subcarriers().size()).sum();
    double[] point = Arrays.copyOf(start.angles(), objective.size());
    for (int r = 0; r < problem.realizations().size(); r++) {
      RateUtility utility = problem.utilities().get(r);
      double[] amplitudes = new double[users];
      Arrays.setAll(amplitudes, k -> utility.counts(k) ? start.amplitudes()[k] : 0);
      if (Vectors.dot(amplitudes, amplitudes) == 0) {
        Arrays.fill(amplitudes, 1);
      }
      // So that they move at the phases' pace.
      Vectors.scale(
          Math.sqrt(Math.max(1, (double) phases / count) / Vectors.dot(amplitudes, amplitudes)),
          amplitudes);
      objective.subcarriers(r).forEach(each -> put(each, amplitudes, point));
    }
    return point;
  }

  /** Gives one subcarrier of the first realization other amplitudes. */
  void setAmplitudes(int subcarrier, double[] amplitudes, double[] point) {
    put(objective.subcarriers(0).get(subcarrier), amplitudes, point);
  }

  private static void put(SubcarrierRates subcarrier, double[] amplitudes, double[] point) {
    System.arraycopy(
        subcarrier.precoder.variables(amplitudes),
        0,
        point,
        subcarrier.offset,
        subcarrier.precoder.size());
  }

  Result maximise(InitialPoint start, Task task) {
    return maximise(point(start), task);
  }

  /**
   * Base stations that do not cooperate would not choose their precoders for the whole, so theirs
   * are held.
   */
  Result maximise(double[] start, Task task) {
    return maximise(start, problem.settings(), problem.hasSeparateCells(), task);
  }

  /** The phases alone, for so many iterations at most. */
  double[] phasesFitted(double[] start, int iterations, Task task) {
    return maximise(
            start,
            problem
                .settings()
                .withIterations(Math.min(iterations, problem.settings().iterations())),
            true,
            task.quiet())
        .point();
  }

  /** With the amplitudes that separate cells choose at the point's phases. */
  double[] withCellsOwnChoice(double[] start, Task task) {
    double[] point = start.clone();
    SolverSettings brief =
        problem
            .settings()
            .withControl(Control.PER_DRAW)
            .withThroughput(Throughput.SHANNON)
            .withStarts(Math.min(2, problem.settings().starts()));
    for (int r = 0; r < set.size() && !task.stopped(); r++) {
      List<ComplexMatrix> beams =
          SeparateCells.solve(
                  problem.on(List.of(CascadedChannel.folded(set.get(r), start)), brief),
                  task.quiet())
              .turns()
              .get(0)
              .bySubcarrier();
      for (int c = 0; c < beams.size(); c++) {
        put(
            objective.subcarriers(r).get(c),
            IntStream.range(0, set.get(r).users())
                .mapToDouble(beams.get(c)::rowPower)
                .map(Math::sqrt)
                .toArray(),
            point);
      }
    }
    return point;
  }

  private double evaluate(double[] point, double[] gradient) {
    double value = objective.evaluate(point, gradient);
    if (holding) {
      Arrays.fill(gradient, phases, gradient.length, 0);
    }
    return value;
  }

  private Result maximise(
      double[] start, SolverSettings settings, boolean holdsPrecoders, Task task) {
    holding = holdsPrecoders;
    objective.runIn(task);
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

  /** The value of the first and smoothest stage. */
  double smoothValue(double[] point, Task task) {
    objective.runIn(task);
    objective.setStage(0);
    return objective.evaluate(point, new double[point.length]);
  }

  /**
   * The phases and the first realization's downlink precoders. The middle subcarrier's powers serve
   * at the carrier.
   */
  Configuration configuration(Result end) {
    Channels channels = problem.channels();
    List<ComplexMatrix> beams = objective.beams(end.point());
    SubcarrierRates middle = objective.subcarriers(0).get(beams.size() / 2);
    return Configuration.of(channels, end.point())
        .with(
            new Configuration.Precoding(
                List.of(
                    new Configuration.Turn(
                        1,
                        beams.size() == 1
                            ? beams.get(0)
                            : new SubcarrierRates(
                                    channels,
                                    problem.settings().cooperation(),
                                    l -> false,
                                    middle.offset)
                                .beams(end.point()),
                        beams)),
                middle.precoder.amplitudes(),
                false))
        .withTrace(end.trace(), end.reason());
  }
}
