package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Channels;
import org.risplanner.math.Complex;
import org.risplanner.plan.Control;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/**
 * Stored settings of the surfaces, chosen on some realizations to serve others. Fixed control is a
 * codebook of one.
 */
@API(status = API.Status.INTERNAL)
public final class Codebook {
  private static final int ROUNDS = 3;
  private static final int SEED_ITERATIONS = 30;

  private final List<double[]> settings;
  private final double[] trace;
  private final StopReason reason;

  private Codebook(List<double[]> settings, double[] trace, StopReason reason) {
    this.settings = settings;
    this.trace = trace;
    this.reason = reason;
  }

  /**
   * Maximises the mean objective over the training set. The first start is {@code previous} if
   * given, and otherwise the optimum of the first realization alone. Further starts are the optima
   * of other realizations, or random.
   */
  public static Codebook train(
      List<Channels> set,
      SolverSettings solver,
      long seed,
      @Nullable Solution previous,
      Task task) {
    Channels first = set.get(0);
    long key = Beamformer.key(seed, -1);
    if (solver.method() == Method.RANDOM) {
      return new Codebook(
          IntStream.range(0, size(solver))
              .mapToObj(
                  b ->
                      GeneralBeamformer.nearestSettings(
                          first, InitialPoint.random(first, key, b).angles()))
              .toList(),
          new double[] {0},
          StopReason.CONVERGED);
    }
    JointSolver joint = new JointSolver(set, solver, true);
    JointSolver.Result best =
        joint.solve(
            joint.point(
                equalPowers(
                    previous == null
                        ? optimum(first, solver, seed, task)
                        : InitialPoint.fromTruePhases(previous, first, key))),
            task);
    for (int number = 1; number < solver.starts() && !task.stopped(); number++) {
      InitialPoint start =
          number % 3 != 0 && number < set.size()
              ? optimum(set.get(number), solver, seed, task)
              : InitialPoint.random(first, key, number);
      JointSolver.Result next =
          joint.solve(joint.point(number < 3 ? equalPowers(start) : start), task);
      best = next.value() > best.value() ? next : best;
    }
    List<double[]> settings =
        new ArrayList<>(List.of(Arrays.copyOf(best.point(), first.totalElements())));
    if (size(solver) > 1) {
      addSettings(settings, set, joint, best.point(), solver, seed, task);
    }
    return new Codebook(List.copyOf(settings), best.trace(), best.reason());
  }

  /** One surface setting that is already known. */
  public static Codebook of(Solution solution) {
    return new Codebook(List.of(solution.angles()), solution.trace(), solution.stopReason());
  }

  private static int size(SolverSettings solver) {
    return solver.control() == Control.CODEBOOK ? solver.codebookSize() : 1;
  }

  private static InitialPoint equalPowers(InitialPoint start) {
    Arrays.fill(start.amplitudes(), 1);
    return start;
  }

  private static InitialPoint optimum(
      Channels channels, SolverSettings solver, long seed, Task task) {
    return InitialPoint.from(
        new Beamformer(
                GeneralBeamformer.idealCarrier(channels, false),
                solver
                    .withThroughput(Throughput.SHANNON)
                    .withStarts(1)
                    .withIterations(SEED_ITERATIONS),
                seed,
                -1)
            .solve(task),
        channels,
        0);
  }

  /**
   * Lloyd's algorithm: each realization goes to its best setting, and each setting is fitted to its
   * realizations. The first setting stays, so that a codebook is never worse than fixed control.
   */
  private static void addSettings(
      List<double[]> settings,
      List<Channels> set,
      JointSolver joint,
      double[] point,
      SolverSettings solver,
      long seed,
      Task task) {
    int count = Math.min(size(solver), set.size() + 1);
    SolverSettings brief = solver.withIterations(Math.min(solver.iterations(), SEED_ITERATIONS));
    for (int b = 1; b < count; b++) {
      settings.add(
          GeneralBeamformer.nearestSettings(
              set.get(0),
              optimum(set.get((b - 1) * set.size() / (count - 1)), solver, seed, task).angles()));
    }
    for (int round = 0; round < ROUNDS && !task.stopped(); round++) {
      List<double[]> values = new ArrayList<>();
      for (double[] setting : settings) {
        double[] trial = point.clone();
        System.arraycopy(setting, 0, trial, 0, setting.length);
        values.add(joint.values(trial, task));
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
          (b, group) -> {
            JointSolver own = new JointSolver(group, brief, true);
            InitialPoint start = equalPowers(InitialPoint.random(group.get(0), 0, 0));
            truePhases(group.get(0), settings.get(b), start.angles());
            settings.set(
                b, Arrays.copyOf(own.solve(own.point(start), task).point(), start.angles().length));
          });
    }
  }

  private static void truePhases(Channels channels, double[] setting, double[] phases) {
    int[] offsets = CascadedChannel.offsets(channels);
    for (int l = 0; l < channels.surfaces(); l++) {
      for (int n = offsets[l]; n < offsets[l + 1]; n++) {
        Complex value = channels.reflection(l).coefficient(setting[n]);
        phases[n] = Math.atan2(value.im(), value.re());
      }
    }
  }

  /**
   * The best stored setting for a realization, with its own precoder. The trace is that of the
   * training.
   */
  public Solution solve(
      Channels channels, SolverSettings solver, long seed, int realization, Task task) {
    Solution best =
        settings.stream()
            .map(
                setting ->
                    PrecoderSolver.solve(
                        channels, setting, null, solver, Beamformer.key(seed, realization), task))
            .max(Comparator.comparingDouble(each -> each.rates().objective()))
            .orElseThrow();
    return solver.method() == Method.RANDOM ? best : best.reachedBy(trace, reason);
  }
}
