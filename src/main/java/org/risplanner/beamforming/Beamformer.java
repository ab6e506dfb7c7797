package org.risplanner.beamforming;

import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Channels;
import org.risplanner.math.RandomStream;
import org.risplanner.plan.SolverSettings;

/** Maximises the weighted sum rate over the precoder and the surfaces' phases. */
public final class Beamformer {
  private static final long STREAM = 3;

  private final Channels channels;
  private final SolverSettings settings;
  private final long key;
  private final Solver solver;
  private final @Nullable DiscreteSearch search;

  /** The seed and the draw's number decide the random starts. An instance belongs to one thread. */
  public Beamformer(Channels channels, SolverSettings settings, long seed, int draw) {
    this.channels = channels;
    this.settings = settings;
    key = RandomStream.key(seed, draw, STREAM);
    solver =
        switch (settings.method()) {
          case DUAL -> new DualSolver(channels, settings, surface -> true);
          case FP -> new AlternatingSolver(channels, settings, new ElementStep(channels.users()));
        };
    search = DiscreteSearch.isNeeded(channels) ? new DiscreteSearch(channels, settings) : null;
  }

  /** The best of the settings' random starts. */
  public Solution solve(Cancellation cancellation) {
    Solution best = climb(Start.random(channels, key, 0), cancellation);
    for (int number = 1; number < settings.starts() && !cancellation.requested(); number++) {
      Solution next = climb(Start.random(channels, key, number), cancellation);
      if (next.rates().sumRate() > best.rates().sumRate()) {
        best = next;
      }
    }
    return best;
  }

  /** One climb from a solution for similar channels, which may have had other sizes. */
  public Solution resume(Solution previous, Cancellation cancellation) {
    return climb(Start.from(previous, channels, key), cancellation);
  }

  private Solution climb(Start start, Cancellation cancellation) {
    Solution continuous = solver.solve(start, cancellation);
    return search == null ? continuous : search.refine(continuous, cancellation);
  }
}
