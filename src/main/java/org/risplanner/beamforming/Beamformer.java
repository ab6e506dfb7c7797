package org.risplanner.beamforming;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Channels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.SolverSettings;

/** Maximises the objective over the precoder and the surfaces' phases. */
@API(status = API.Status.INTERNAL)
public final class Beamformer {
  private static final long STREAM = 3;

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
      Cancellation cancellation) {
    if (GeneralBeamformer.isNeeded(channels, settings)) {
      GeneralBeamformer general = new GeneralBeamformer(channels, settings, seed, realization);
      return previous == null
          ? general.solve(cancellation)
          : general.resume(previous, cancellation);
    }
    Beamformer plain = new Beamformer(channels, settings, seed, realization);
    return previous == null ? plain.solve(cancellation) : plain.resume(previous, cancellation);
  }

  /**
   * For one frequency, ideal elements and Shannon's rate. The seed and the realization's number
   * decide the random starts. An instance belongs to one thread.
   */
  public Beamformer(Channels channels, SolverSettings settings, long seed, int realization) {
    this.channels = channels;
    this.settings = settings;
    key = key(seed, realization);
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
  public Solution solve(Cancellation cancellation) {
    Solution best = optimise(InitialPoint.random(channels, key, 0), cancellation);
    Solution last = best;
    MultiStart restarts = new MultiStart(channels, key);
    for (int number = 1; number < settings.starts() && !cancellation.requested(); number++) {
      last = optimise(restarts.next(number, last, best), cancellation);
      if (last.rates().objective() > best.rates().objective()) {
        best = last;
      }
    }
    return best;
  }

  /** One solver run from a solution for similar channels, which may have had other sizes. */
  public Solution resume(Solution previous, Cancellation cancellation) {
    return optimise(InitialPoint.from(previous, channels, key), cancellation);
  }

  private Solution optimise(InitialPoint start, Cancellation cancellation) {
    Solution continuous = solver.solve(start, cancellation);
    return rounding == null ? continuous : rounding.refine(continuous, cancellation);
  }
}
