package org.risplanner.beamforming;

import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Channels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/** Maximises the objective over the precoder and the surfaces' phases. */
@API(status = API.Status.INTERNAL)
public final class Beamformer {
  private static final long STREAM = 3;

  /** From so many elements on there are few realizations to share out, and so the starts are. */
  private static final int LARGE = 8192;

  private final Channels channels;
  private final SolverSettings settings;
  private final long key;
  private final Solver solver;
  private final @Nullable PhaseQuantiser rounding;

  /**
   * Finds phases for this realization alone: by the settings' starts, or by one run from a previous
   * solution if one is given.
   */
  public static Solution solve(
      Channels channels,
      SolverSettings settings,
      long seed,
      int realization,
      @Nullable Solution previous,
      Task task) {
    if (GeneralBeamformer.isNeeded(channels, settings)) {
      GeneralBeamformer general = new GeneralBeamformer(channels, settings, seed, realization);
      return previous == null ? general.solve(task) : general.resume(previous, task);
    }
    Beamformer plain = new Beamformer(channels, settings, seed, realization);
    return previous == null ? plain.solve(task) : plain.resume(previous, task);
  }

  /**
   * For one frequency, ideal elements and Shannon's rate. The seed and the realization's number
   * decide the random starts. An instance belongs to one thread.
   */
  public Beamformer(Channels channels, SolverSettings settings, long seed, int realization) {
    this(channels, settings, key(seed, realization));
  }

  private Beamformer(Channels channels, SolverSettings settings, long key) {
    this.channels = channels;
    this.settings = settings;
    this.key = key;
    solver = Solver.of(channels, settings, key);
    rounding =
        IntStream.range(0, channels.surfaces()).anyMatch(l -> channels.phaseBits(l) > 0)
            ? solver.quantiser(channels, settings)
            : null;
  }

  static long key(long seed, int realization) {
    return RandomStream.key(seed, realization, STREAM);
  }

  /** The best of the settings' random starts. */
  public Solution solve(Task task) {
    boolean large = channels.totalElements() >= LARGE && !settings.method().alternates();
    if (large && channels.users() == 1) {
      return bestOfRandom(0, Stream.empty(), task);
    }
    Solution best = optimise(InitialPoint.random(channels, key, 0), task);
    if (large && MultiStart.servesAll(best)) {
      return bestOfRandom(1, Stream.of(best), task);
    }
    Solution last = best;
    MultiStart restarts = new MultiStart(channels, key);
    for (int number = 1; number < settings.starts() && !task.stopped(); number++) {
      task.progress((double) number / settings.starts());
      last = optimise(restarts.next(number, last, best), task);
      if (last.rates().objective() > best.rates().objective()) {
        best = last;
      }
    }
    return best;
  }

  /**
   * With no choice of users to make, starts do not depend on each other and can run side by side.
   */
  private Solution bestOfRandom(int first, Stream<Solution> known, Task task) {
    AtomicInteger done = new AtomicInteger(first);
    Solution[] found = new Solution[settings.starts()];
    task.runAll(
        found.length - first,
        job -> {
          int number = first + job;
          if (number == 0 || !task.stopped()) {
            found[number] =
                new Beamformer(channels, settings, key)
                    .optimise(InitialPoint.random(channels, key, number), task);
          }
          synchronized (done) {
            task.progress((double) done.incrementAndGet() / found.length);
          }
        });
    return Stream.concat(known, Stream.of(found).filter(Objects::nonNull))
        .max(Comparator.comparingDouble(solution -> solution.rates().objective()))
        .orElseThrow();
  }

  /** One solver run from a solution for similar channels, which may have had other sizes. */
  public Solution resume(Solution previous, Task task) {
    return optimise(InitialPoint.from(previous, channels, key), task);
  }

  private Solution optimise(InitialPoint start, Task task) {
    Solution continuous = solver.solve(start, task);
    return rounding == null ? continuous : rounding.refine(continuous, task);
  }
}
