package org.risplanner.io.channels;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;

/** The names of links in channel files, such as bs_ris1, bs2_users, ris1_ris2 and ris2_users. */
public final class LinkNames {
  private static final Pattern NAME =
      Pattern.compile("(?:bs(0|[1-9]\\d{0,5})?|ris([1-9]\\d{0,5}))_(?:users|ris([1-9]\\d{0,5}))");

  private static final Pattern STATION = Pattern.compile("(?i)bs_?0*([1-9]\\d?)");

  private LinkNames() {}

  /** With a base station's number from 1, or with 0 for a file's only one. */
  public static String of(int number, Link link) {
    return (link.leavesBaseStation()
            ? "bs" + (number == 0 ? "" : number)
            : "ris" + (link.from() + 1))
        + "_"
        + (link.reachesUsers() ? "users" : "ris" + (link.to() + 1));
  }

  /** The number of the base station in a link's name; 0 if there is none. */
  public static int number(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches() && parts.group(1) != null ? Integer.parseInt(parts.group(1)) : 0;
  }

  /** Empty if it is not shaped like a link's name; refused if it is, but no such link can be. */
  static Optional<FileLink> parse(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int from = parts.group(2) == null ? Link.BASE_STATION : Integer.parseInt(parts.group(2)) - 1;
    int to = parts.group(3) == null ? Link.USERS : Integer.parseInt(parts.group(3)) - 1;
    if (from >= to) {
      throw new InputException(
          name
              + " does not run forward. Signals pass the surfaces in order, so number them that way.");
    }
    if (from >= Limits.MOST_SURFACES || (to != Link.USERS && to >= Limits.MOST_SURFACES)) {
      throw new InputException(
          name + " is past the limit of " + Limits.MOST_SURFACES + " surfaces.");
    }
    if ("0".equals(parts.group(1))) {
      throw new InputException(name + " names base station 0. Number the base stations from 1.");
    }
    if (number(name) > Limits.MOST_BASE_STATIONS) {
      throw new InputException(
          name + " is past the limit of " + Limits.MOST_BASE_STATIONS + " base stations.");
    }
    return Optional.of(new FileLink(Math.max(0, number(name) - 1), new Link(from, to)));
  }

  /**
   * Of all links that so many numbered base stations can have, or with 0 one that has no number.
   */
  public static List<String> all(int stations, int surfaces) {
    return LinkSet.ALL.links(surfaces).stream()
        .flatMap(
            link ->
                IntStream.rangeClosed(Math.min(1, stations), stations)
                    .mapToObj(number -> of(number, link)))
        .distinct()
        .toList();
  }

  /** Of all links of the base station that a mistyped name seems to number. */
  static List<String> like(String name, int surfaces) {
    Matcher station = STATION.matcher(name);
    int number = station.lookingAt() ? Integer.parseInt(station.group(1)) : 0;
    return LinkSet.ALL.links(surfaces).stream().map(link -> of(number, link)).toList();
  }

  /**
   * The link that a variable's name was perhaps meant to be. A lone number must come closer, since
   * counts such as n_users look alike.
   */
  static Optional<String> meant(Variable variable) {
    int slips = variable.count() == 1 ? 1 : 2;
    return like(variable.name(), Limits.MOST_SURFACES).stream()
        .filter(name -> variable.numeric() && NameSuggestions.slips(variable.name(), name) <= slips)
        .min(Comparator.comparingInt(name -> NameSuggestions.slips(variable.name(), name)));
  }
}
