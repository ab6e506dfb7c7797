package org.risplanner.beamforming.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Scorer;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.cascade.PhaseGradient;
import org.risplanner.beamforming.precoder.ParametricPrecoder;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;
import org.risplanner.task.Task;

/**
 * The best of the starts on an idealised problem. When not everyone can be served, local optima
 * differ most in who is, so starts then take turns: a greedy choice of users, the best choice so
 * far with one user exchanged, and a random one.
 */
final class MultiStart {
  /** A user with less than this share of the strongest user's uplink amplitude is not served. */
  private static final double SERVED = 0.02;

  /** The others begin with this amplitude, from which they can still come back. */
  private static final double FAINT = 0.001;

  /** With more, choosing would take longer than solving, and matter less. */
  private static final int MOST_CHOSEN = 16;

  /** From so many elements on there are few realizations to share out, and so the starts are. */
  private static final int LARGE = 8192;

  private final Channels channels;
  private final long key;
  private final Set<Set<Integer>> tried = new HashSet<>();

  /** Null for one base station. */
  private final @Nullable ParametricPrecoder cells;

  private MultiStart(Problem problem) {
    channels = problem.channels();
    key = problem.seed();
    cells =
        channels.hasSeveralBaseStations()
            ? ParametricPrecoder.of(channels, problem.settings().cooperation())
            : null;
  }

  /** Takes a start to its end, on one thread. */
  interface Run {
    Configuration from(InitialPoint start);
  }

  /** {@code runs} is given the problem, or a copy of it for each thread. */
  static Configuration best(Problem problem, Function<Problem, Run> runs, Task task) {
    Channels channels = problem.channels();
    Solution previous = problem.previous();
    if (previous != null) {
      return runs.apply(problem).from(InitialPoint.from(previous.configuration(), problem));
    }
    boolean large = channels.totalElements() >= LARGE;
    if (large && channels.users() == 1) {
      return sideBySide(problem, runs, List.of(), task);
    }
    Run run = runs.apply(problem);
    Configuration last = run.from(InitialPoint.random(channels, problem.seed(), 0));
    int starts = problem.settings().starts();
    if (starts == 1 || (large && served(last).size() == channels.users())) {
      return starts == 1 ? last : sideBySide(problem, runs, List.of(last), task);
    }
    MultiStart restarts = new MultiStart(problem);
    Solution best = Scorer.score(problem, last);
    for (int number = 1; number < starts && !task.stopped(); number++) {
      task.progress((double) number / starts);
      last = run.from(restarts.next(number, last, best.configuration()));
      best = Scorer.better(best, Scorer.score(problem, last));
    }
    return best.configuration();
  }

  /** With no choice of users to make, the starts that are left do not depend on each other. */
  private static Configuration sideBySide(
      Problem problem, Function<Problem, Run> runs, List<Configuration> known, Task task) {
    Configuration[] ends = known.toArray(new Configuration[problem.settings().starts()]);
    AtomicInteger done = new AtomicInteger(known.size());

    task.runAll(
        ends.length - known.size(),
        job -> {
          int number = known.size() + job;
          if (number == 0 || !task.stopped()) {
            ends[number] =
                runs.apply(problem.resuming(null))
                    .from(InitialPoint.random(problem.channels(), problem.seed(), number));
          }
          synchronized (done) {
            task.progress((double) done.incrementAndGet() / ends.length);
          }
        });
    return Stream.of(ends)
        .filter(Objects::nonNull)
        .map(end -> Scorer.score(problem, end))
        .reduce(Scorer::better)
        .orElseThrow()
        .configuration();
  }

  /** {@code last} is where the start before this one ended. */
  private InitialPoint next(int number, Configuration last, Configuration best) {
    tried.add(served(last));
    InitialPoint start = InitialPoint.random(channels, key, number);
    Set<Integer> served = served(best);
    if (number % 3 == 0
        || served.isEmpty()
        || (served.size() == channels.users() && cells == null)
        || served.size() > MOST_CHOSEN) {
      return start;
    }
    PhaseGradient cascade = new PhaseGradient(channels, surface -> false);
    cascade.setAngles(start.angles());
    ComplexMatrix effective = cascade.effective();
    List<Set<Integer>> choices = new ArrayList<>();
    if (number % 3 == 1 && cells != null) {
      // With other phases, a choice that was tried may still do better.
      additions(served).forEach(choices::add);
      choices.add(served.size() == channels.users() ? served : choices.get(0));
      choices.forEach(tried::remove);
    } else if (number % 3 == 1) {
      Set<Integer> chosen = new TreeSet<>();
      while (chosen.size() < served.size()) {
        chosen =
            additions(chosen)
                .max(Comparator.comparingDouble(set -> promise(effective, set)))
                .orElseThrow();
      }
      choices.add(chosen);
    } else {
      for (int out : served) {
        Set<Integer> rest = new TreeSet<>(served);
        rest.remove(out);
        additions(rest).forEach(choices::add);
        if (cells != null && !rest.isEmpty()) {
          choices.add(rest);
        }
      }
    }
    Optional<Set<Integer>> choice =
        choices.stream()
            .filter(set -> !tried.contains(set))
            .max(Comparator.comparingDouble(set -> promise(effective, set)));
    choice.ifPresent(
        set -> {
          tried.add(set);
          Arrays.setAll(start.amplitudes(), k -> set.contains(k) ? 1 : FAINT);
        });
    return start;
  }

  private Stream<Set<Integer>> additions(Set<Integer> chosen) {
    return IntStream.range(0, channels.users())
        .filter(k -> !chosen.contains(k))
        .mapToObj(
            k -> {
              Set<Integer> more = new TreeSet<>(chosen);
              more.add(k);
              return more;
            });
  }

  /** The weighted sum rate of these users at equal power. */
  private double promise(ComplexMatrix effective, Set<Integer> users) {
    if (cells != null) {
      cells.load(
          cells.variables(
              IntStream.range(0, channels.users())
                  .mapToDouble(k -> users.contains(k) ? 1 : 0)
                  .toArray()),
          0);
      double[] rates = cells.quickRates(effective);
      return users.stream().mapToDouble(k -> channels.weight(k) * rates[k]).sum();
    }
    List<Integer> list = List.copyOf(users);
    ComplexMatrix rows = new ComplexMatrix(list.size(), channels.antennas());
    IntStream.range(0, list.size())
        .forEach(i -> Products.addScaledRow(1, 0, effective, list.get(i), rows, i));
    double[] scales = new double[list.size()];
    Arrays.fill(scales, Math.sqrt(channels.powerWatts() / channels.noiseWatts() / list.size()));
    RegularisedInverse inverse = new RegularisedInverse(list.size(), channels.antennas());
    inverse.compute(rows, scales);
    return IntStream.range(0, list.size())
        .mapToDouble(i -> -channels.weight(list.get(i)) * Math.log(inverse.inverse().real(i)[i]))
        .sum();
  }

  private static Set<Integer> served(Configuration end) {
    double[] amplitudes = end.precoding().uplinkAmplitudes();
    double largest = Arrays.stream(amplitudes).map(Math::abs).max().orElse(0);
    return IntStream.range(0, amplitudes.length)
        .filter(k -> Math.abs(amplitudes[k]) > SERVED * largest)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
