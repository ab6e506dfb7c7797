package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/** A drawing's model space by layer, with every block in its place, in the drawing's own unit. */
final class DxfDrawing {
  private static final int MOST_DEPTH = 32;

  /** Blocks within blocks can make a small file stand for any number of points. */
  private static final int MOST_POINTS = 3_000_000;

  /** Their coordinates are the world's. All others' are in their own planes. */
  private static final Set<String> IN_WORLD =
      Set.of("LINE", "ELLIPSE", "SPLINE", "MLINE", "LEADER", "MTEXT");

  /** The names that CAD programs give to the blocks of dimensions, tables and hatch patterns. */
  private static final Pattern NOTE_BLOCK = Pattern.compile("(?i)\\*[DTX]\\d*");

  /**
   * What a block passes on to its entities.
   *
   * @param layer that of its reference, which those on layer 0 take, and all if it is frozen
   * @param note whether they are only for the picture
   */
  private record Context(Placement placement, Clip clip, String layer, boolean note, int depth) {}

  /** By their names in upper case. */
  private final Map<String, Layer> layers = new TreeMap<>();

  private final Map<String, Integer> unread = new TreeMap<>();
  private final Map<String, Integer> unshown = new TreeMap<>();
  private final DxfFile file;
  private long points;

  DxfDrawing(DxfFile file) {
    this.file = file;
    Context top = new Context(Placement.WORLD, Clip.NONE, "0", false, 0);
    for (DxfEntity entity : file.entities) {
      if (entity.number(67, 0) == 0 && entity.text(410, "Model").equalsIgnoreCase("Model")) {
        place(entity, top);
      } else if (!entity.type.equals("VIEWPORT")) {
        unshown.merge("in paper space", 1, Integer::sum);
      }
    }
    layers.values().forEach(DxfDrawing::addPiecewiseSwings);
  }

  /** Those that have something on them. */
  List<Layer> layers() {
    return List.copyOf(layers.values());
  }

  /** How many entities of each type were passed over. */
  Map<String, Integer> unread() {
    return unread;
  }

  /** How many entities a CAD program would not show in model space, by the reason. */
  Map<String, Integer> unshown() {
    return unshown;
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

  private void place(DxfEntity entity, Context outer) {
    count(1 + entity.groups.size() / 16 + entity.children.size());
    if (entity.number(60, 0) != 0 || (entity.type.equals("ATTRIB") && entity.flag(1))) {
      unshown.merge("invisible", 1, Integer::sum);
      return;
    }
    String own = entity.text(8, "0");
    boolean frozen = outer.depth > 0 && file.frozenLayers.contains(DxfFile.key(outer.layer));
    String name = own.equals("0") || frozen ? outer.layer : own;
    boolean inWorld =
        IN_WORLD.contains(entity.type) || (entity.type.equals("POLYLINE") && entity.flag(8));
    Placement placement = inWorld ? outer.placement : outer.placement.inPlane(entity.extrusion());
    Context context =
        new Context(
            placement, outer.clip, name, outer.note || entity.type.equals("LEADER"), outer.depth);
    switch (entity.type) {
      case "INSERT" -> insert(entity, context);
      case "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION" -> {
        Context inner = new Context(outer.placement, outer.clip, name, true, deeper(outer.depth));
        block(entity).ifPresent(block -> block.children.forEach(child -> place(child, inner)));
      }
      case "TEXT", "MTEXT", "ATTRIB" ->
          DxfTexts.lines(entity, placement).stream()
              .filter(text -> outer.clip.shows(text.at()))
              .forEach(layer(name).texts()::add);
      case "POINT", "VIEWPORT", "ATTDEF" -> {}
      default -> curves(entity, context);
    }
  }

  private void curves(DxfEntity entity, Context context) {
    DxfCurves curves = new DxfCurves(entity, file);
    if (curves.lines.isEmpty()) {
      unread.merge(entity.type, 1, Integer::sum);
      return;
    }
    Layer layer = layer(context.layer);
    Placement placement = context.placement;
    List<Polyline> placed = new ArrayList<>();
    for (Polyline line : curves.lines) {
      count(line.points().size());
      double width =
          line.width() * placement.widening(line.points().get(1).minus(line.points().get(0)));
      placed.add(new Polyline(line.points().stream().map(placement::plan).toList(), width));
    }
    if (placed.stream().anyMatch(context.clip::cuts)) {
      unshown.merge("cut off by a block's clipping boundary", 1, Integer::sum);
    }
    List<Polyline> shown =
        placed.stream().flatMap(line -> context.clip.parts(line).stream()).toList();
    (context.note ? layer.notes() : layer.lines()).addAll(shown);
    if (context.note || shown.isEmpty()) {
      return;
    }
    if (curves.filled) {
      layer.hatches().add(placed);
    } else if (Math.abs(placement.x().unit().cross(placement.y().unit()).z()) > 0.9) {
      curves.swings.stream()
          .map(swing -> swing.transformed(placement::plan))
          .filter(swing -> context.clip.shows(swing.hinge()))
          .forEach(layer.swings()::add);
    }
  }

  /** Lines that follow each other in the file, end to end, count as one. */
  private static void addPiecewiseSwings(Layer layer) {
    Set<Vec3> tips = new HashSet<>();
    layer.swings().forEach(swing -> Collections.addAll(tips, swing.first(), swing.last()));
    List<Vec3> chain = new ArrayList<>();
    for (int i = 0; i <= layer.lines().size(); i++) {
      List<Vec3> next = i < layer.lines().size() ? layer.lines().get(i).points() : List.of();
      if (next.isEmpty() || chain.isEmpty() || !next.get(0).equals(chain.get(chain.size() - 1))) {
        Swing.along(chain).stream()
            .filter(swing -> !tips.contains(swing.first()))
            .forEach(layer.swings()::add);
        chain.clear();
      }
      chain.addAll(next.subList(chain.isEmpty() ? 0 : 1, next.size()));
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

  private Optional<DxfEntity> block(DxfEntity reference) {
    return Optional.ofNullable(file.blocks.get(DxfFile.key(reference.text(2, ""))));
  }

  private void insert(DxfEntity insert, Context outer) {
    DxfEntity block = block(insert).orElse(null);
    if (block == null || (block.children.isEmpty() && block.flag(4))) {
      unread.merge("external reference", 1, Integer::sum);
      return;
    }
    boolean note = outer.note || NOTE_BLOCK.matcher(insert.text(2, "")).matches();
    int columns = Math.max(1, (int) insert.number(70, 1));
    int rows = Math.max(1, (int) insert.number(71, 1));
    count((long) columns * rows);
    for (int copy = 0; copy < columns * rows; copy++) {
      int row = copy / columns;
      Placement placement =
          outer
              .placement
              .moved(insert.point(10))
              .turned(Math.toRadians(insert.number(50, 0)))
              .moved(new Vec3(copy % columns * insert.number(44, 0), row * insert.number(45, 0), 0))
              .scaled(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1))
              .moved(block.point(10).times(-1));
      Clip clip = outer.clip.inside(file, insert, placement);
      Context inner = new Context(placement, clip, outer.layer, note, deeper(outer.depth));
      block.children.forEach(child -> place(child, inner));
    }
  }
}
