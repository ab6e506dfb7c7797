package org.risplanner.beamforming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.math.RegularisedInverse;

/**
 * Chooses where each further start begins. When not everyone can be served, local optima differ
 * most in who is, so starts then take turns: a greedy choice of users, the best choice so far with
 * one user exchanged, and a random one.
 */
final class MultiStart {
  /** A user with less than this share of the strongest user's uplink amplitude is not served. */
  private static final double SERVED = 0.02;

  /** The others begin with this amplitude, from which they can still come back. */
  private static final double FAINT = 0.001;

  /** With more, choosing would take longer than solving, and matter less. */
  private static final int MOST_CHOSEN = 16;

  private final Channels channels;
  private final long key;
  private final Set<Set<Integer>> tried = new HashSet<>();

  MultiStart(Channels channels, long key) {
    this.channels = channels;
    this.key = key;
  }

  /** {@code last} is where the start before this one ended. */
  InitialPoint next(int number, Solution last, Solution best) {
    tried.add(served(last));
    InitialPoint start = InitialPoint.random(channels, key, number);
    Set<Integer> served = served(best);
    if (number % 3 == 0
        || served.isEmpty()
        || served.size() == channels.users()
        || served.size() > MOST_CHOSEN) {
      return start;
    }
    PhaseGradient cascade = new PhaseGradient(channels, surface -> false);
    cascade.setAngles(start.angles());
    ComplexMatrix effective = cascade.effective();
    List<Set<Integer>> choices = new ArrayList<>();
    if (number % 3 == 1) {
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

  static boolean servesAll(Solution solution) {
    return served(solution).size() == solution.rates().users();
  }

  private static Set<Integer> served(Solution solution) {
    double[] amplitudes = solution.amplitudes();
    double largest = Arrays.stream(amplitudes).map(Math::abs).max().orElse(0);
    return IntStream.range(0, amplitudes.length)
        .filter(k -> Math.abs(amplitudes[k]) > SERVED * largest)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
