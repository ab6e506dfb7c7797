package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping.Axis;
import org.risplanner.io.channels.ChannelMapping.Transpose;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.Range;

/** Works out M, K, each N_l and the realizations from the sizes of a file's links. */
final class LinkShapes {
  /** A link's variable, with the transpose that the user or a layout asks for. */
  record Given(Variable variable, Transpose transpose) {
    boolean isVector() {
      return LinkArray.of(variable, 2, transpose).isVector();
    }
  }

  /** {@code ends} has the size of each end, numbered as in {@link FileLink}. */
  record Reading(Map<FileLink, LinkArray> links, Map<Integer, Integer> ends, int realizations) {
    long elements() {
      return ends.entrySet().stream()
          .filter(end -> end.getKey() >= 0 && end.getKey() != Link.USERS)
          .mapToLong(Map.Entry::getValue)
          .sum();
    }

    boolean hasRealizationsFirst() {
      return links.values().stream()
          .anyMatch(
              array ->
                  array.realizationAxis() == 0 && array.variable().count() > array.realizations());
    }

    int stations() {
      return links.keySet().stream().mapToInt(FileLink::station).max().orElseThrow() + 1;
    }

    /** How many variables of two dimensions it takes for a vector in each realization. */
    long vectorsByRealization() {
      return links.values().stream()
          .filter(link -> link.variable().size(2) == 1 && link.realizations() > 1)
          .count();
    }
  }

  /** The antennas, elements, users or realizations, and the variable that says so. */
  private record Size(int count, Variable source) {}

  /** Stands for the realizations among the ends. */
  private static final int REALIZATIONS = Integer.MIN_VALUE;

  /** Ends a search among dozens of links that each fit several ways. */
  private static final int MOST_STEPS = 200_000;

  private final List<Map.Entry<FileLink, Given>> links;
  private final @Nullable Variable weights;
  private final boolean realizationsFirst;
  private final boolean axisGiven;
  private final boolean vectorsByRealization;
  private final boolean turnsVectors;
  private final Map<Integer, Size> sizes = new HashMap<>();
  private final Map<FileLink, LinkArray> chosen = new HashMap<>();
  private @Nullable Reading best;
  private long bestMerit = Long.MIN_VALUE;
  private int steps;
  private String conflict = "";

  private LinkShapes(
      Map<FileLink, Given> given,
      @Nullable Variable weights,
      Axis axis,
      boolean realizationsFirst,
      boolean turnsVectors) {
    this.weights = weights;
    this.turnsVectors = turnsVectors;
    axisGiven = axis != Axis.AUTO;
    this.realizationsFirst = realizationsFirst;
    vectorsByRealization =
        axisGiven || given.values().stream().anyMatch(each -> each.variable().size(2) > 1);
    // Matrices first: they leave no choice, and so are the best witnesses in a complaint.
    Comparator<Map.Entry<FileLink, Given>> matricesFirst =
        Comparator.comparing(entry -> entry.getValue().isVector());
    links =
        given.entrySet().stream()
            .sorted(matricesFirst.thenComparing(Map.Entry.comparingByKey(FileLink.ORDER)))
            .toList();
    search(0, true);
  }

  /** Vectors are turned as needed. Unless the axis is given, realizations come last if they can. */
  static Reading resolve(Map<FileLink, Given> given, @Nullable Variable weights, Axis axis) {
    LinkShapes shapes = new LinkShapes(given, weights, axis, axis == Axis.FIRST, true);
    Reading found = shapes.best;
    if (found == null && axis == Axis.AUTO && shapes.vectorsByRealization) {
      found = new LinkShapes(given, weights, axis, true, true).best;
    }
    if (found == null) {
      throw new InputException(shapes.conflict);
    }
    return found;
  }

  /** With every transpose just as given; empty if the sizes do not fit. */
  static Optional<Reading> exactly(Map<FileLink, Given> given, Axis axis) {
    return Optional.ofNullable(new LinkShapes(given, null, axis, axis == Axis.FIRST, false).best);
  }

  /** MATLAB drops a last dimension of one, so a matrix may be a vector in each realization. */
  private List<LinkArray> choices(Given given) {
    Variable variable = given.variable();
    boolean threeDimensions = variable.size(2) > 1;
    int usualAxis = threeDimensions && realizationsFirst ? 0 : 2;
    List<LinkArray> choices = new ArrayList<>();
    choices.add(LinkArray.of(variable, usualAxis, given.transpose()));
    if (!threeDimensions && vectorsByRealization) {
      for (int axis = 0; axis < 2; axis++) {
        if (variable.size(axis) > 1
            && (axis == (realizationsFirst ? 0 : 1) || variable.size(1 - axis) == 1)) {
          choices.add(LinkArray.of(variable, axis, given.transpose()));
        }
      }
    }
    return choices;
  }

  /** The reading as stored wins if it fits; otherwise the one with the most elements. */
  private void search(int next, boolean asStored) {
    Map<Integer, Size> before = Map.copyOf(sizes);
    if (next == links.size()) {
      if (weights == null || agrees(Link.USERS, (int) weights.count(), weights)) {
        keepIfBest(asStored);
      }
      return;
    }
    FileLink link = links.get(next).getKey();
    for (LinkArray choice : choices(links.get(next).getValue())) {
      for (int turn = 0;
          turn < (turnsVectors && choice.isVector() ? 2 : 1) && steps++ < MOST_STEPS;
          turn++) {
        LinkArray array = turn == 0 ? choice : choice.turned();
        if (agrees(link.to(), array.receivers(), array.variable())
            && agrees(link.from(), array.transmitters(), array.variable())
            && (array.realizations() == 1
                || agrees(REALIZATIONS, array.realizations(), array.variable()))) {
          chosen.put(link, array);
          search(next + 1, asStored && turn == 0);
        }
        sizes.clear();
        sizes.putAll(before);
      }
    }
  }

  private void keepIfBest(boolean asStored) {
    Map<Integer, Integer> ends = new HashMap<>();
    sizes.forEach((end, size) -> ends.put(end, size.count()));
    int realizations = Objects.requireNonNullElse(ends.remove(REALIZATIONS), 1);
    Reading reading = new Reading(Map.copyOf(chosen), ends, realizations);
    // An axis that is named is meant for every variable that it fits.
    long merit =
        (axisGiven ? 1 : -1) * (reading.vectorsByRealization() << 40)
            + (asStored ? 1L << 30 : 0)
            + reading.elements();
    if (merit > bestMerit) {
      bestMerit = merit;
      best = reading;
    }
  }

  private boolean agrees(int end, int count, Variable source) {
    Size known = sizes.computeIfAbsent(end, unknown -> new Size(count, source));
    int kind = end == REALIZATIONS ? end : Math.max(Link.BASE_STATION, end);
    String what =
        switch (kind) {
          case REALIZATIONS -> "realizations";
          case Link.BASE_STATION -> "antennas";
          case Link.USERS -> "users";
          default -> "elements on surface " + (end + 1);
        };
    Range range =
        switch (kind) {
          case REALIZATIONS -> Limits.REALIZATIONS;
          case Link.BASE_STATION -> Limits.ANTENNAS;
          case Link.USERS -> Limits.USERS;
          default -> Limits.ELEMENTS;
        };
    if (known.count() == count && range.contains(count)) {
      return true;
    }
    if (conflict.isEmpty()) {
      String other =
          known.count() == count
              ? "that must be " + range.describe()
              : known.source().name()
                  + " is "
                  + known.source().shape()
                  + ", which means "
                  + known.count();
      conflict =
          AdviceText.format(
              "%s is %s, %s %d %s, but %s. Each link must be receiver × transmitter, with the same number of realizations or just one, and weights has one entry for each user. To transpose a variable G, name it as G' or G.' in --link.",
              source.name(),
              source.shape(),
              end == REALIZATIONS ? "so it has" : "which means",
              count,
              what,
              other);
    }
    return false;
  }
}
