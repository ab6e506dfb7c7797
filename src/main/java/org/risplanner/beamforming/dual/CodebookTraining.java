package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.dual.GradientAscent.Result;
import org.risplanner.channel.Channels;
import org.risplanner.plan.Control;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * Chooses the settings that maximise the mean objective over a training set. Fixed control is a
 * codebook of one.
 */
record CodebookTraining(Problem problem, Task task) {
  private static final int ROUNDS = 3;
  private static final int SEED_ITERATIONS = 30;

  /**
   * The first is the best for the whole set. Its first start is the solution to resume, or else the
   * optimum of the first realization alone. Further starts are the optima of other realizations, or
   * random.
   */
  List<Configuration> settings() {
    Solution previous = problem.previous();
    PhaseSearch search = new PhaseSearch(problem);
    Result best =
        search.from(
            equalPowers(
                previous == null ? optimum(0) : InitialPoint.fromTruePhases(previous, problem)),
            task);
    for (int number = 1; number < problem.settings().starts() && !task.stopped(); number++) {
      InitialPoint start =
          number % 3 != 0 && number < problem.realizations().size()
              ? optimum(number)
              : InitialPoint.random(problem.channels(), problem.seed(), number);
      Result next = search.from(number < 3 ? equalPowers(start) : start, task);
      best = next.value() > best.value() ? next : best;
    }
    List<Configuration> settings =
        new ArrayList<>(List.of(Configuration.of(problem.channels(), best.point())));
    if (problem.settings().control() == Control.CODEBOOK && problem.settings().codebookSize() > 1) {
      addSettings(settings, best.point());
    }
    Result general = best;
    return settings.stream()
        .map(each -> each.withTrace(general.trace(), general.reason()))
        .toList();
  }

  private static InitialPoint equalPowers(InitialPoint start) {
    Arrays.fill(start.amplitudes(), 1);
    return start;
  }

  private InitialPoint optimum(int realization) {
    return DualSolver.carrierOptimum(
        problem, problem.realizations().get(realization), SEED_ITERATIONS, task);
  }

  /**
   * Lloyd's algorithm: each realization goes to its best setting, and each setting is fitted to its
   * realizations. The first setting stays, so that a codebook is never worse than fixed control.
   */
  private void addSettings(List<Configuration> settings, double[] point) {
    List<Channels> set = problem.realizations();
    Channels first = problem.channels();
    int count = Math.min(problem.settings().codebookSize(), set.size() + 1);
    SolverSettings brief =
        problem
            .settings()
            .withIterations(Math.min(problem.settings().iterations(), SEED_ITERATIONS));
    for (int b = 1; b < count; b++) {
      settings.add(
          Configuration.of(
              first, optimum((b - 1) * set.size() / (count - 1)).rounded(first).angles()));
    }
    MeanObjective objective = new MeanObjective(set, problem.utilities(), l -> false);
    objective.runIn(task);
    for (int round = 0; round < ROUNDS && !task.stopped(); round++) {
      List<double[]> values = new ArrayList<>();
      for (Configuration setting : settings) {
        double[] trial = point.clone();
        System.arraycopy(setting.angles(), 0, trial, 0, first.totalElements());
        objective.evaluate(trial, new double[trial.length]);
        values.add(objective.values());
      }
      // At first the general setting takes no part, or it would leave the new ones nothing to learn
      // from.
      int from = round == 0 ? 1 : 0;
      Map<Integer, List<Channels>> groups =
          IntStream.range(0, set.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      r ->
                          IntStream.range(from, count)
                              .boxed()
                              .max(Comparator.comparingDouble(b -> values.get(b)[r]))
                              .orElseThrow(),
                      Collectors.mapping(set::get, Collectors.toList())));
      groups.remove(0);
      groups.forEach(
          (b, group) ->
              settings.set(
                  b,
                  Configuration.of(
                      first,
                      new PhaseSearch(problem.on(group, brief))
                          .from(truePhases(group.get(0), settings.get(b)), task)
                          .point())));
    }
  }

  private static InitialPoint truePhases(Channels channels, Configuration setting) {
    CascadedChannel cascade = new CascadedChannel(channels.cells().members().get(0).channels());
    cascade.setAngles(setting.angles());
    return equalPowers(new InitialPoint(cascade.angles(), new double[channels.users()]));
  }
}
