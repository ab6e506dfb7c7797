package org.risplanner.analysis.montecarlo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.channel.EstimationError;
import org.risplanner.plan.Control;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** How a precoder and phases are chosen for given channels. Any thread may use it. */
public final class BeamformingMethod {
  /**
   * The window, the report and the sweeps ask for the same plans again and again, and training
   * takes seconds.
   */
  private static final Map<TrainingSet, Training> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private static final int MOST_RECENT = 128;

  /** A codebook that is trained when it is first needed. */
  private static final class Training {
    private final Function<Task, Codebook> trainer;
    private final ReentrantLock lock = new ReentrantLock();
    private @Nullable Codebook codebook;

    Training(Function<Task, Codebook> trainer) {
      this.trainer = trainer;
    }

    /**
     * One that was cut short is not kept, and whoever is cancelled does not wait for another
     * thread's.
     */
    Codebook get(Task task) {
      while (!lock.tryLock()) {
        if (task.stopped()) {
          return trainer.apply(task);
        }
        LockSupport.parkNanos(5_000_000);
      }
      try {
        Codebook found = codebook != null ? codebook : trainer.apply(task);
        if (!task.stopped()) {
          codebook = found;
        }
        return found;
      } finally {
        lock.unlock();
      }
    }
  }

  private final SolverSettings solver;
  private final long seed;
  private final double estimationError;
  private final @Nullable Training training;

  /**
   * With phases for each realization. The solver sees the channels with this relative error
   * variance.
   */
  public BeamformingMethod(SolverSettings solver, long seed, double estimationError) {
    this(solver, seed, estimationError, null);
  }

  private BeamformingMethod(
      SolverSettings solver, long seed, double estimationError, @Nullable Training training) {
    this.solver = solver;
    this.seed = seed;
    this.estimationError = estimationError;
    this.training = training;
  }

  public static BeamformingMethod of(Plan plan) {
    return of(plan, () -> TrainingSet.of(plan));
  }

  /**
   * For estimates: a fixed setting or a codebook is chosen on at most so many realizations, with
   * fewer paths.
   */
  public static BeamformingMethod draft(Plan plan, int most) {
    return of(plan, () -> TrainingSet.draft(plan, most));
  }

  /** Whether a plan's phases are chosen once, and then held. */
  public static boolean needsTraining(Plan plan) {
    return plan.solver().control() != Control.PER_DRAW
        && plan.layout().surfaces().stream().anyMatch(surface -> !surface.hardware().isPlate());
  }

  private static BeamformingMethod of(Plan plan, Supplier<TrainingSet> set) {
    return new BeamformingMethod(
        plan.solver(),
        plan.sampling().seed(),
        plan.radio().estimationError(),
        needsTraining(plan) ? recent(set.get()) : null);
  }

  private static synchronized Training recent(TrainingSet set) {
    if (RECENT.size() >= MOST_RECENT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return RECENT.computeIfAbsent(
        set,
        missing ->
            new Training(stop -> set.train(new ChannelGenerator(set.accuracy()), null, stop)));
  }

  /** A file has no other realizations, so a fixed setting or a codebook is chosen on its own. */
  public BeamformingMethod trainedOn(ChannelSet set) {
    return solver.control() == Control.PER_DRAW || set.realization(0).surfaces() == 0
        ? this
        : new BeamformingMethod(
            solver,
            seed,
            estimationError,
            new Training(
                stop -> {
                  MemoryEstimate.threadsThatFit(
                      40L * set.count() * set.realization(0).coefficients(), 1);
                  return Beamformer.train(
                      Problem.ofTraining(
                          IntStream.range(0, set.count())
                              .mapToObj(
                                  r ->
                                      EstimationError.add(
                                          set.realization(r), estimationError, seed, r))
                              .toList(),
                          solver,
                          seed),
                      stop);
                }));
  }

  /** With the phases held at a known setting, and only the precoder found. */
  public BeamformingMethod holding(Codebook codebook) {
    return new BeamformingMethod(solver, seed, estimationError, new Training(stop -> codebook));
  }

  public void train(Task task) {
    if (training != null) {
      training.get(task.quiet());
    }
  }

  public SolverSettings solver() {
    return solver;
  }

  public long seed() {
    return seed;
  }

  /** Designs on the estimate, and scores on the truth. */
  public Solution solve(Channels truth, int realization, Task task) {
    return design(truth, realization, null, task);
  }

  /** The same, in one solver run from a solution for similar channels. */
  public Solution resume(Channels truth, int realization, Solution previous, Task task) {
    return design(truth, realization, previous, task);
  }

  private Solution design(Channels truth, int realization, @Nullable Solution previous, Task task) {
    Channels estimate = EstimationError.add(truth, estimationError, seed, realization);
    Problem problem = Problem.of(estimate, solver, seed, realization);
    Solution solution =
        training == null
            ? Beamformer.solve(problem.resuming(previous), task)
            : training.get(task.quiet()).solve(problem, task);
    return estimationError == 0 ? solution : solution.appliedTo(truth);
  }
}
