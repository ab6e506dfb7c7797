package org.risplanner.io;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small DXF files for tests. */
public final class Drawings {
  private Drawings() {}

  /** A record of a type, from group codes and values in turn. */
  public static String entity(String type, Object... groups) {
    return "  0\n"
        + type
        + "\n"
        + Stream.of(groups).map(each -> each + "\n").collect(Collectors.joining());
  }

  /** Open, through points given as x and y in turn, in metres times {@code scale}. */
  public static String lines(String layer, double scale, double... xy) {
    return IntStream.range(1, xy.length / 2)
        .mapToObj(
            i ->
                entity(
                    "LINE",
                    8,
                    layer,
                    10,
                    scale * xy[2 * i - 2],
                    20,
                    scale * xy[2 * i - 1],
                    11,
                    scale * xy[2 * i],
                    21,
                    scale * xy[2 * i + 1]))
        .collect(Collectors.joining());
  }

  public static String file(int unit, String blocks, String entities) {
    return "999\ncomment\n"
        + entity("SECTION", 2, "HEADER", 9, "$INSUNITS", 70, unit)
        + entity("ENDSEC")
        + entity("SECTION", 2, "BLOCKS")
        + blocks
        + entity("ENDSEC")
        + entity("SECTION", 2, "ENTITIES")
        + entities
        + entity("ENDSEC")
        + entity("EOF");
  }

  /**
   * Walls of 0.2 m around 12 × 8 m between their middles, with a window below, and a partition of
   * 0.1 m at x = 5 with a door from y = 3 to 3.9.
   */
  public static String house(double scale) {
    return lines(
            "x$0$A-WALL",
            scale,
            7,
            -0.1,
            -0.1,
            -0.1,
            -0.1,
            8.1,
            12.1,
            8.1,
            12.1,
            -0.1,
            9,
            -0.1,
            9,
            0.1,
            11.9,
            0.1,
            11.9,
            7.9,
            5.05,
            7.9,
            5.05,
            3.9,
            4.95,
            3.9,
            4.95,
            7.9,
            0.1,
            7.9,
            0.1,
            0.1,
            4.95,
            0.1,
            4.95,
            3,
            5.05,
            3,
            5.05,
            0.1,
            7,
            0.1,
            7,
            -0.1)
        + lines("A-GLAZ", scale, 7, 0.02, 9, 0.02, 9, -0.02, 7, -0.02)
        + entity(
            "ARC", 8, "A-DOOR", 10, 5.05 * scale, 20, 3 * scale, 40, 0.9 * scale, 50, 0, 51, 90)
        + lines("A-DOOR", scale, 5.05, 3, 5.95, 3)
        + lines("S-STEM-WALL", scale, -0.5, -0.5, 12.5, -0.5)
        + lines("Furniture", scale, 1, 1, 2, 1, 2, 2)
        + entity("TEXT", 8, "Notes", 10, scale, 20, 5 * scale, 40, 0.3 * scale, 1, "Hall");
  }
}
