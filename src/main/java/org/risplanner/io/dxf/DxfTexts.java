package org.risplanner.io.dxf;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;

/** Reads the entities TEXT, MTEXT and ATTRIB. */
final class DxfTexts {
  /** {@code anchor} is the share of its width that lies before its point. */
  record Text(String text, Vec3 at, double height, double radians, double anchor) {}

  private DxfTexts() {}

  /** One for each line, without the codes that format it. */
  static List<Text> lines(DxfEntity entity, Placement placement) {
    boolean paragraph = entity.type.equals("MTEXT");
    String[] lines =
        entity.groups.stream()
            .filter(group -> group.code() == 1 || (paragraph && group.code() == 3))
            .map(DxfEntity.Group::value)
            .collect(Collectors.joining())
            .replace("\\P", "\n")
            .replaceAll("\\\\S([^;]{0,20})[#^/]([^;]{0,20});", " $1/$2")
            .replaceAll("\\\\[ACcFfHpQTW][^;]{0,200};|\\\\[LlOoKkS]|[{}]|%%[uUoO]", "")
            .replace("\\~", " ")
            .replaceAll("%%[dD]", "°")
            .split("\n", 20);
    double height = entity.number(40, 0);
    double angle =
        paragraph && entity.has(11)
            ? Math.atan2(entity.number(21, 0), entity.number(11, 1))
            : Math.toRadians(entity.number(50, 0));
    int attachment = (int) entity.number(71, 1) - 1;
    int third = attachment / 3;
    double drop = paragraph ? 1 - third * (1.5 * lines.length - 0.5) / 2 : 0;
    Vec3 along = new Vec3(Math.cos(angle), Math.sin(angle), 0);
    Vec3 way = placement.plan(along).minus(placement.plan(Vec3.ZERO));
    Vec3 down = new Vec3(Math.sin(angle), -Math.cos(angle), 0).times(height);
    return IntStream.range(0, lines.length)
        .mapToObj(
            i ->
                new Text(
                    lines[i].substring(0, Math.min(200, lines[i].length())),
                    placement.plan(entity.point(10).plus(down.times(drop + 1.5 * i))),
                    height * placement.widening(along),
                    Math.atan2(way.y(), way.x()),
                    paragraph ? attachment % 3 / 2.0 : 0))
        .toList();
  }
}
