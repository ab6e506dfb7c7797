package org.risplanner.io.dxf;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.math.Vec3;

/** Writes DXF text for tests, and imports it. */
final class DxfText {
  static final int NO_UNIT = 0;
  static final int METRES = 6;

  private DxfText() {}

  /** From group codes and values between spaces. A tilde stands for a space in a value. */
  static String groups(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values).replace(' ', '\n').replace('~', ' ') + "\n";
  }

  static String line(String layer, double x0, double y0, double x1, double y1) {
    return groups("0 LINE 8 %s 10 %s 20 %s 11 %s 21 %s", layer, x0, y0, x1, y1);
  }

  /** The vertices of a rectangle. */
  static String corners(double x0, double y0, double x1, double y1) {
    return groups(
        "10 %1$s 20 %2$s 10 %3$s 20 %2$s 10 %3$s 20 %4$s 10 %1$s 20 %4$s", x0, y0, x1, y1);
  }

  static String box(String layer, double x0, double y0, double x1, double y1) {
    return groups("0 LWPOLYLINE 8 %s 70 1", layer) + corners(x0, y0, x1, y1);
  }

  /** Double lines, with their middles from (x, 0) to (x + length, length / 2). */
  static String shell(String layer, double x, double length, double thickness) {
    double half = thickness / 2;
    return box(layer, x - half, -half, x + length + half, length / 2 + half)
        + box(layer, x + half, half, x + length - half, length / 2 - half);
  }

  static String block(String name, String entities) {
    return groups("0 BLOCK 2 %s", name) + entities + groups("0 ENDBLK");
  }

  static String section(String name, String records) {
    return groups("0 SECTION 2 %s", name) + records + groups("0 ENDSEC");
  }

  static DxfImport drawing(int unit, String sections, String entities) {
    String text =
        section("HEADER", groups("9 $INSUNITS 70 %d", unit))
            + sections
            + section("ENTITIES", entities);
    return new DxfImport(text.getBytes(StandardCharsets.UTF_8));
  }

  static ImportedBuilding read(int unit, String sections, String entities) {
    return drawing(unit, sections, entities).building(ImportOptions.DEFAULT);
  }

  /** Each wall as "x0 y0 x1 y1 thickness", in metres, with its lower end first. */
  static List<String> walls(ImportedBuilding building) {
    return building.walls().stream()
        .map(
            wall ->
                Stream.concat(
                        wall.ends()
                            .map(end -> end.rounded(3))
                            .sorted(
                                Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::y))
                            .flatMap(end -> Stream.of(end.x(), end.y())),
                        Stream.of(wall.thickness()))
                    .map(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  /** What {@link #walls} gives for a shell of 20 m at x = 0, and some others. */
  static List<String> shellWith(String thickness, String... others) {
    return Stream.concat(
            Stream.of("0 0 20 0 ", "20 0 20 10 ", "0 10 20 10 ", "0 0 0 10 ")
                .map(ends -> ends + thickness),
            Stream.of(others))
        .toList();
  }
}
