package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;

/** Which of the forward links exist. */
public enum LinkSet implements Keyed {
  /** The article's model: into the first surface, on to each next one, and from all to users. */
  CHAIN("chain"),
  /** The article's baseline: into every surface, and from each straight to the users. */
  SINGLE_BOUNCE("singleBounce"),
  /** Every forward link, the direct one included. */
  ALL("all");

  private final String key;

  LinkSet(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }

  /** The links among so many surfaces, ordered by where they start. */
  public List<Link> links(int surfaces) {
    List<Link> links = new ArrayList<>();
    for (int from = Link.BASE_STATION; from < surfaces; from++) {
      for (int to = from + 1; to <= surfaces; to++) {
        Link link = new Link(from, to == surfaces ? Link.USERS : to);
        if (contains(link)) {
          links.add(link);
        }
      }
    }
    return List.copyOf(links);
  }

  public boolean contains(Link link) {
    return switch (this) {
      case CHAIN -> link.reachesUsers() ? !link.leavesBaseStation() : link.to() == link.from() + 1;
      case SINGLE_BOUNCE -> link.leavesBaseStation() != link.reachesUsers();
      case ALL -> true;
    };
  }
}
