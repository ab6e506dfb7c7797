package org.risplanner.io.channels;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;

/** The names of links in channel files, such as bs_ris1, ris1_ris2 and ris2_users. */
public final class LinkNames {
  private static final Pattern NAME =
      Pattern.compile("(?:bs|ris([1-9]\\d{0,5}))_(?:users|ris([1-9]\\d{0,5}))");

  private LinkNames() {}

  public static String of(Link link) {
    return (link.leavesBaseStation() ? "bs" : "ris" + (link.from() + 1))
        + "_"
        + (link.reachesUsers() ? "users" : "ris" + (link.to() + 1));
  }

  /** Empty if it is not shaped like a link's name; refused if it is, but no such link can be. */
  static Optional<Link> parse(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int from = parts.group(1) == null ? Link.BASE_STATION : Integer.parseInt(parts.group(1)) - 1;
    int to = parts.group(2) == null ? Link.USERS : Integer.parseInt(parts.group(2)) - 1;
    if (from >= to) {
      throw new InputException(
          name
              + " does not run forward. Signals pass the surfaces in order, so number them that way.");
    }
    if (from >= Limits.MOST_SURFACES || (to != Link.USERS && to >= Limits.MOST_SURFACES)) {
      throw new InputException(
          name + " is past the limit of " + Limits.MOST_SURFACES + " surfaces.");
    }
    return Optional.of(new Link(from, to));
  }

  static List<String> all(int surfaces) {
    return LinkSet.ALL.links(surfaces).stream().map(LinkNames::of).toList();
  }

  /**
   * The link that a variable's name was perhaps meant to be. A lone number must come closer, since
   * counts such as n_users look alike.
   */
  static Optional<String> meant(Variable variable) {
    int slips = variable.count() == 1 ? 1 : 2;
    return all(Limits.MOST_SURFACES).stream()
        .filter(name -> variable.numeric() && NameSuggestions.slips(variable.name(), name) <= slips)
        .min(Comparator.comparingInt(name -> NameSuggestions.slips(variable.name(), name)));
  }
}
