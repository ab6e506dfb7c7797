package org.risplanner.io.channels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.channel.Channels;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;

/**
 * The index of each user's base station in a channel file.
 *
 * @param columns one for each realization, or one for all
 */
record Serving(List<List<Integer>> columns) {
  private static final int MOST_LISTED = 16;

  List<Integer> in(int realization) {
    return columns.get(realization % columns.size());
  }

  /** {@code numbers} count from 1, and are in column order. */
  static Serving given(Variable variable, double[] numbers, LinkShapes.Reading reading) {
    int users = users(reading);
    int count = numbers.length == users ? 1 : reading.realizations();
    List<Integer> sizes = variable.sizes().stream().filter(size -> size > 1).toList();
    boolean inColumns = sizes.equals(List.of(users, count));
    boolean inRows = sizes.equals(List.of(count, users));
    if (numbers.length != users * count || !(inColumns || inRows || sizes.size() < 2)) {
      throw InputException.of(
          "%s is %s, and the links have %s and %s. Give one base station for each user, or a column of them for each realization.",
          variable.name(),
          variable.shape(),
          AdviceText.count(users, "user"),
          AdviceText.count(reading.realizations(), "realization"));
    }
    int stations = reading.stations();
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != Math.rint(numbers[i]) || numbers[i] < 1 || numbers[i] > stations) {
        throw InputException.of(
            "%s(%d) is %s, and the links are of %s. Give each user's base station as a whole number, counted from 1.",
            variable.name(),
            i + 1,
            Json.number(numbers[i]),
            AdviceText.count(stations, "base station"));
      }
    }
    // A square one has its realizations where the links have theirs.
    boolean turned = inRows && (!inColumns || reading.hasRealizationsFirst());
    return new Serving(
        IntStream.range(0, count)
            .mapToObj(
                r ->
                    IntStream.range(0, users)
                        .mapToObj(k -> (int) numbers[turned ? k * count + r : r * users + k] - 1)
                        .toList())
            .toList());
  }

  /** Each user takes the base station that brings it most, as a mean over all realizations. */
  static Serving strongest(
      LinkShapes.Reading reading, IntFunction<List<Channels>> cells, Consumer<String> notes) {
    int stations = reading.stations();
    double[][] watts = new double[users(reading)][stations];
    for (int r = 0; stations > 1 && r < reading.realizations(); r++) {
      List<Channels> realization = cells.apply(r);
      for (int b = 0; b < stations; b++) {
        double[] own = meanWatts(realization.get(b));
        for (int k = 0; k < own.length; k++) {
          watts[k][b] += own[k];
        }
      }
    }
    List<Integer> best =
        Arrays.stream(watts)
            .map(
                each -> IntStream.range(0, stations).reduce(0, (a, b) -> each[b] > each[a] ? b : a))
            .toList();
    if (stations > 1) {
      notes.accept(
          "The file has no variable serving, so each user takes the base station with the strongest mean power, direct and reflected: "
              + NameSuggestions.firstOf(
                  best.stream().map(b -> String.valueOf(b + 1)).toList(), MOST_LISTED)
              + ".");
    }
    return new Serving(List.of(best));
  }

  /** At each user, with the beam aimed at it. Over random phases, all paths add as powers. */
  private static double[] meanWatts(Channels cell) {
    Map<Integer, double[]> at = new HashMap<>();
    at.put(
        Link.BASE_STATION,
        DoubleStream.generate(cell::powerWatts).limit(cell.antennas()).toArray());
    at.put(Link.USERS, new double[cell.users()]);
    IntStream.range(0, cell.surfaces()).forEach(l -> at.put(l, new double[cell.elements(l)]));
    for (Link link : LinkSet.ALL.links(cell.surfaces())) {
      ComplexMatrix matrix = cell.link(link.from(), link.to());
      double[] from = Objects.requireNonNull(at.get(link.from()));
      double[] to = Objects.requireNonNull(at.get(link.to()));
      boolean turned = Channels.isTransposed(link);
      for (int r = 0; matrix != null && r < to.length; r++) {
        for (int t = 0; t < from.length; t++) {
          to[r] += from[t] * (turned ? matrix.power(t, r) : matrix.power(r, t));
        }
      }
    }
    return Objects.requireNonNull(at.get(Link.USERS));
  }

  private static int users(LinkShapes.Reading reading) {
    return Objects.requireNonNull(reading.ends().get(Link.USERS));
  }
}
