package org.risplanner.io.channels;

import java.util.Comparator;
import org.risplanner.plan.Link;

/**
 * A link of a channel file.
 *
 * @param station the index of the base station that it leaves; 0 if it leaves a surface
 */
record FileLink(int station, Link link) {
  static final Comparator<FileLink> ORDER =
      Comparator.comparingInt((FileLink each) -> each.link.from())
          .thenComparingInt(FileLink::station)
          .thenComparingInt(FileLink::to);

  /** The number of a base station as an end. They count down from {@link Link#BASE_STATION}. */
  static int end(int station) {
    return Link.BASE_STATION - station;
  }

  int from() {
    return link.leavesBaseStation() ? end(station) : link.from();
  }

  int to() {
    return link.to();
  }
}
