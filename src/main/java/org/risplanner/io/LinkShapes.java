package org.risplanner.io;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.Range;

/** Works out M, K and each N_l from the sizes of a file's links, turning vectors as needed. */
final class LinkShapes {
  private final List<Link> links;
  private final Map<Link, MatFiles.Variable> variables;
  private final Map<Integer, Size> sizes = new HashMap<>();
  private Map<Integer, Size> best = Map.of();
  private long bestMerit = -1;
  private String conflict = "";

  /** The antennas, elements or users at one end, and the variable that says so. */
  private record Size(int count, MatFiles.Variable source) {}

  private LinkShapes(Map<Link, MatFiles.Variable> variables) {
    this.variables = variables;
    // Matrices first: they leave no choice, and so are the best witnesses in a complaint.
    links =
        variables.keySet().stream()
            .sorted(
                Comparator.comparing((Link link) -> isVector(variable(link)))
                    .thenComparingInt(Link::from)
                    .thenComparingInt(Link::to))
            .toList();
  }

  /** The size of each end, numbered as in {@link Link}. */
  static Map<Integer, Integer> resolve(
      Map<Link, MatFiles.Variable> variables, MatFiles.@Nullable Variable weights) {
    LinkShapes shapes = new LinkShapes(variables);
    shapes.search(0, true, weights);
    if (shapes.bestMerit < 0) {
      throw new InputException(shapes.conflict);
    }
    return shapes.best.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, end -> end.getValue().count()));
  }

  private MatFiles.Variable variable(Link link) {
    return Objects.requireNonNull(variables.get(link));
  }

  private static boolean isVector(MatFiles.Variable variable) {
    return (variable.size(0) == 1) != (variable.size(1) == 1);
  }

  /** The reading as stored wins if it fits; otherwise the one with the most elements. */
  private void search(int next, boolean asStored, MatFiles.@Nullable Variable weights) {
    Map<Integer, Size> before = Map.copyOf(sizes);
    if (next == links.size()) {
      long merit =
          asStored
              ? Long.MAX_VALUE
              : sizes.entrySet().stream()
                  .filter(end -> end.getKey() != Link.BASE_STATION && end.getKey() != Link.USERS)
                  .mapToLong(end -> end.getValue().count())
                  .sum();
      if ((weights == null || agrees(Link.USERS, (int) weights.count(), weights))
          && merit > bestMerit) {
        bestMerit = merit;
        best = before;
      }
      return;
    }
    Link link = links.get(next);
    MatFiles.Variable variable = variable(link);
    for (int turn = 0; turn < (isVector(variable) ? 2 : 1); turn++) {
      if (agrees(link.to(), variable.size(turn), variable)
          && agrees(link.from(), variable.size(1 - turn), variable)) {
        search(next + 1, asStored && turn == 0, weights);
      }
      sizes.clear();
      sizes.putAll(before);
    }
  }

  private boolean agrees(int end, int count, MatFiles.Variable source) {
    Size known = sizes.computeIfAbsent(end, unknown -> new Size(count, source));
    String what =
        end == Link.BASE_STATION
            ? "antennas"
            : end == Link.USERS ? "users" : "elements on surface " + (end + 1);
    Range range =
        end == Link.BASE_STATION
            ? Limits.ANTENNAS
            : end == Link.USERS ? Limits.USERS : Limits.ELEMENTS;
    if (known.count() == count && range.contains(count)) {
      return true;
    }
    if (conflict.isEmpty()) {
      conflict =
          source.name()
              + " is "
              + source.shape()
              + ", which means "
              + count
              + " "
              + what
              + ", but "
              + (known.count() == count
                  ? "that must be " + range.describe()
                  : known.source().name()
                      + " is "
                      + known.source().shape()
                      + ", which means "
                      + known.count())
              + ". Each link must be receiver × transmitter, with realizations third, and weights has one entry for each user.";
    }
    return false;
  }
}
