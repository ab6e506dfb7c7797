package org.risplanner.io.dxf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.io.dxf.DxfCurves.Polyline;
import org.risplanner.io.dxf.DxfCurves.Swing;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/** A drawing's model space by layer, with every block in its place, in the drawing's own unit. */
final class DxfDrawing {
  private static final int MOST_DEPTH = 32;

  /** Blocks within blocks can make a small file stand for any number of points. */
  private static final int MOST_POINTS = 3_000_000;

  /** {@code anchor} is the share of its width that lies before its point. */
  record Text(String text, Vec3 at, double height, double radians, double anchor) {}

  /** {@code hidden} says that it is off or frozen. */
  record Layer(
      String name, boolean hidden, List<Polyline> lines, List<Swing> swings, List<Text> texts) {
    Layer(String name, boolean hidden) {
      this(name, hidden, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  /** By their names in upper case. */
  private final Map<String, Layer> layers = new TreeMap<>();

  private final Map<String, Integer> unread = new TreeMap<>();
  private final DxfFile file;
  private long points;

  DxfDrawing(DxfFile file) {
    this.file = file;
    file.entities.stream()
        .filter(entity -> entity.number(67, 0) == 0)
        .forEach(entity -> place(entity, new AffineTransform(), "0", 0));
  }

  /** Those that have something on them. */
  List<Layer> layers() {
    return List.copyOf(layers.values());
  }

  /** How many entities of each type were passed over. */
  Map<String, Integer> unread() {
    return unread;
  }

  private Layer layer(String name) {
    return layers.computeIfAbsent(
        DxfFile.key(name), key -> new Layer(name, file.hiddenLayers.contains(key)));
  }

  private void count(long more) {
    points += more;
    if (points > MOST_POINTS) {
      throw new InputException(
          "With its blocks in place, the drawing has more than the limit of 3 million points. Save one floor by itself.");
    }
  }

  /** In a block, what is on layer 0 takes the layer that the block is put on. */
  private void place(DxfEntity entity, AffineTransform outer, String inherited, int depth) {
    count(1 + entity.groups.size() / 16 + entity.children.size());
    if (entity.number(60, 0) != 0) {
      return;
    }
    String name = entity.text(8, "0").equals("0") ? inherited : entity.text(8, "0");
    AffineTransform transform = new AffineTransform(outer);
    transform.scale(DxfCurves.isMirrored(entity) ? -1 : 1, 1);
    switch (entity.type) {
      case "INSERT" -> insert(entity, transform, name, depth);
      case "DIMENSION" ->
          block(entity).forEach(child -> place(child, transform, name, deeper(depth)));
      case "TEXT", "MTEXT", "ATTRIB" -> layer(name).texts().addAll(texts(entity, transform));
      case "POINT", "VIEWPORT", "ATTDEF", "WIPEOUT" -> {}
      default -> {
        DxfCurves curves = new DxfCurves(entity);
        if (curves.lines.isEmpty()) {
          unread.merge(entity.type, 1, Integer::sum);
        }
        for (Polyline line : curves.lines) {
          count(line.points().size());
          List<Vec3> placed = line.points().stream().map(point -> moved(point, transform)).toList();
          layer(name).lines().add(new Polyline(placed, line.width() * scale(transform)));
        }
        curves.swings.forEach(
            swing -> layer(name).swings().add(swing.transformed(point -> moved(point, transform))));
      }
    }
  }

  private static int deeper(int depth) {
    if (depth == MOST_DEPTH) {
      throw new InputException(
          "Blocks are nested more than the limit of "
              + MOST_DEPTH
              + " deep, or one contains itself.");
    }
    return depth + 1;
  }

  private List<DxfEntity> block(DxfEntity reference) {
    DxfEntity block = file.blocks.get(DxfFile.key(reference.text(2, "")));
    return block == null ? List.of() : block.children;
  }

  private void insert(DxfEntity insert, AffineTransform outer, String layer, int depth) {
    DxfEntity block = file.blocks.get(DxfFile.key(insert.text(2, "")));
    if (block == null || (block.children.isEmpty() && block.flag(4))) {
      unread.merge("external reference", 1, Integer::sum);
      return;
    }
    int columns = Math.max(1, (int) insert.number(70, 1));
    int rows = Math.max(1, (int) insert.number(71, 1));
    count((long) columns * rows);
    for (int copy = 0; copy < columns * rows; copy++) {
      int row = copy / columns;
      AffineTransform transform = new AffineTransform(outer);
      transform.translate(insert.number(10, 0), insert.number(20, 0));
      transform.rotate(Math.toRadians(insert.number(50, 0)));
      transform.translate(copy % columns * insert.number(44, 0), row * insert.number(45, 0));
      transform.scale(insert.number(41, 1), insert.number(42, 1));
      transform.translate(-block.number(10, 0), -block.number(20, 0));
      block.children.forEach(child -> place(child, transform, layer, deeper(depth)));
    }
  }

  private static Vec3 moved(Vec3 point, AffineTransform transform) {
    Point2D moved = transform.transform(new Point2D.Double(point.x(), point.y()), null);
    if (!(Math.abs(moved.getX()) + Math.abs(moved.getY()) < 1e30)) {
      throw new InputException(
          "The drawing has a point that is infinitely far away. Audit it in the CAD program, and save it again.");
    }
    return new Vec3(moved.getX(), moved.getY(), 0);
  }

  private static double scale(AffineTransform transform) {
    return Math.sqrt(Math.abs(transform.getDeterminant()));
  }

  /** One for each line, without the codes that format it. */
  private static List<Text> texts(DxfEntity entity, AffineTransform transform) {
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
    Vec3 way =
        moved(new Vec3(Math.cos(angle), Math.sin(angle), 0), transform)
            .minus(moved(Vec3.ZERO, transform));
    Vec3 down = new Vec3(Math.sin(angle), -Math.cos(angle), 0).times(height);
    return IntStream.range(0, lines.length)
        .mapToObj(
            i ->
                new Text(
                    lines[i].substring(0, Math.min(200, lines[i].length())),
                    moved(entity.point(10).plus(down.times(drop + 1.5 * i)), transform),
                    height * scale(transform),
                    Math.atan2(way.y(), way.x()),
                    paragraph ? attachment % 3 / 2.0 : 0))
        .toList();
  }
}
