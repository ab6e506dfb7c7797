package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.analysis.routes.PathReport;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.propagation.Interaction;

/** Propagation paths as tables and phrases. */
public final class PathTables {
  private PathTables() {}

  /** The strongest few paths of each link. */
  public static Table links(Layout layout, List<LinkPaths> links, int pathsEach) {
    List<List<String>> rows = new ArrayList<>();
    for (LinkPaths link : links) {
      String name = name(layout, link.from()) + " › " + name(layout, link.to());
      if (link.strongest().isEmpty()) {
        rows.add(List.of(name, "–", "–", "–", "no path"));
      }
      link.strongest().stream()
          .limit(pathsEach)
          .forEach(path -> rows.add(row(name, path, link.meanGainDb())));
    }
    return new Table(header("Link"), rows);
  }

  /** Paths between the same two points, numbered from the strongest. */
  public static Table paths(List<PathReport> paths, double meanGainDb) {
    return new Table(
        header("Path"),
        IntStream.range(0, paths.size())
            .mapToObj(i -> row(String.valueOf(i + 1), paths.get(i), meanGainDb))
            .toList());
  }

  private static List<String> header(String first) {
    return List.of(first, "Length (m)", "Gain (dB)", "Against all paths (dB)", "What it meets");
  }

  private static List<String> row(String name, PathReport path, double meanGainDb) {
    return List.of(
        name,
        Table.figure(path.metres(), 2),
        Table.figure(path.gainDb(), 1),
        Table.figure(path.gainDb() - meanGainDb, 1),
        met(path));
  }

  /** For example "through wall 5, off the floor". */
  static String met(PathReport path) {
    return path.met().isEmpty()
        ? "nothing: line of sight"
        : path.met().stream().map(PathTables::phrase).collect(Collectors.joining(", "));
  }

  private static String phrase(Interaction met) {
    String wall = "wall " + (met.wall() + 1);
    return switch (met.kind()) {
      case TRANSMISSION -> "through " + wall;
      case WALL_REFLECTION -> "off " + wall;
      case FLOOR_REFLECTION -> "off the floor";
      case CEILING_REFLECTION -> "off the ceiling";
      case EDGE_DIFFRACTION -> "round the end of " + wall;
      case TOP_DIFFRACTION -> "over " + wall;
    };
  }

  private static String name(Layout layout, Item item) {
    return item.kind() == Item.Kind.BASE_STATION
        ? StationText.label(layout, item.index())
        : (item.kind() == Item.Kind.SURFACE ? "S" : "U") + (item.index() + 1);
  }
}
