package org.risplanner.beamforming.dual;

import java.util.Arrays;
import java.util.List;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.dual.GradientAscent.Result;
import org.risplanner.channel.Channels;
import org.risplanner.channel.EstimationError;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.Vectors;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/**
 * Finds the best precoder on each subcarrier of one realization while the surfaces keep one
 * setting.
 */
public final class PrecoderSolver {
  private static final int ERROR_DRAWS = 4;

  private final Problem whole;
  private final Problem folded;
  private final GradientAscent powers;
  private final Configuration phases;

  private PrecoderSolver(Problem problem, double[] settings) {
    whole = problem;
    SolverSettings given = problem.settings();
    phases = Configuration.of(problem.channels(), settings);
    folded =
        problem.on(
            List.of(CascadedChannel.folded(problem.channels(), settings)),
            given.withMethod(Method.DUAL).withStarts(given.starts()));
    powers = new GradientAscent(folded, l -> false);
  }

  /** The elements' settings lie end to end. More cooperation never gives less. */
  public static Configuration solve(Problem problem, double[] settings, Task task) {
    Configuration own = withOwnCooperation(problem, settings, task);
    return problem
        .withLessCooperation()
        .map(
            less ->
                Scorer.better(
                        Scorer.score(problem, own),
                        Scorer.score(problem, solve(less, settings, task)))
                    .configuration())
        .orElse(own);
  }

  /** The same, without trying less cooperation. */
  static Configuration withOwnCooperation(Problem problem, double[] settings, Task task) {
    PrecoderSolver solver = new PrecoderSolver(problem, settings);
    return problem.hasSeparateCells()
        ? solver.separate(task)
        : solver.from(solver.firstAmplitudes(task.quiet()), task);
  }

  /** From a point of the {@link MeanObjective}. */
  static Configuration resume(Problem problem, double[] point, Task task) {
    PrecoderSolver solver = new PrecoderSolver(problem, point);
    return problem.hasSeparateCells()
        ? solver.separate(task)
        : solver.from(
            Arrays.copyOfRange(point, problem.channels().totalElements(), point.length), task);
  }

  private Configuration separate(Task task) {
    return phases.with(SeparateCells.solve(folded, task.quiet()));
  }

  private Configuration from(double[] amplitudes, Task task) {
    Result end = powers.maximise(amplitudes, task);
    Configuration.Precoding found = powers.configuration(end).precoding();
    List<Configuration.Turn> turns = found.turns();

    if (TurnScheduler.applies(folded)) {
      turns = new TurnScheduler(folded, leakage()).schedule(turns.get(0), task);
    }
    return phases
        .with(new Configuration.Precoding(turns, found.uplinkAmplitudes(), true))
        .withTrace(end.trace(), end.reason());
  }

  /**
   * What each user hears through the error of the estimate, over the noise, for each watt that is
   * sent to others. Adding more such error shows its size at these phases.
   */
  private double[] leakage() {
    Channels carrier = whole.channels().withSubcarriers(List.of());
    double[] leakage = new double[carrier.users()];
    for (int draw = 0; draw < ERROR_DRAWS && whole.estimationError() > 0; draw++) {
      ComplexMatrix error =
          CascadedChannel.effective(
              EstimationError.add(carrier, whole.estimationError(), whole.seed(), draw),
              phases.angles());
      ComplexMatrix estimate = CascadedChannel.effective(folded.channels(), new double[0]);
      for (int k = 0; k < leakage.length; k++) {
        Products.addScaledRow(-1, 0, estimate, k, error, k);
        leakage[k] += error.rowPower(k) / carrier.antennas() / carrier.noiseWatts() / ERROR_DRAWS;
      }
    }
    return leakage;
  }

  /** Under the sum rate, optima differ in who is served, so each subcarrier gets all the starts. */
  private double[] firstAmplitudes(Task task) {
    SolverSettings settings = folded.settings();
    List<Channels> band = folded.subcarriers(0);
    int users = folded.channels().users();
    double[] equal = powers.point(InitialPoint.random(folded.channels(), folded.seed(), 0));
    if (settings.objective().isFair() || users == 1) {
      return equal;
    }
    double[] found = new double[equal.length];
    for (int c = 0; c < band.size(); c++) {
      double[] own =
          DualSolver.withOwnCooperation(
                  Problem.of(
                      band.get(c), settings.withThroughput(Throughput.SHANNON), folded.seed(), c),
                  task)
              .precoding()
              .uplinkAmplitudes();
      double length = Math.sqrt(Vectors.dot(own, own));
      powers.setAmplitudes(
          c, Arrays.stream(own).map(each -> length > 0 ? each / length : 1).toArray(), found);
    }
    if (settings.throughput() == Throughput.SHANNON) {
      return found;
    }
    // Above the cap, power is better spent on users whom Shannon's optimum leaves out.
    Result fromEqual = powers.maximise(equal, task);
    Result fromShannon = powers.maximise(found, task);
    return (fromEqual.value() > fromShannon.value() ? fromEqual : fromShannon).point();
  }
}
