package org.risplanner.io.dxf;

import static org.risplanner.io.walls.WallGeometry.joined;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.MaterialNames;
import org.risplanner.io.dxf.Polyline.Segment;
import org.risplanner.io.walls.Column;
import org.risplanner.io.walls.EndJoiner;
import org.risplanner.io.walls.HatchedAreas;
import org.risplanner.io.walls.LinePairing;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.io.walls.WallFaces;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.io.walls.WallIndex;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Material;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Range;
import org.risplanner.plan.Wall;

/** Turns the layers that hold walls, glass and doors into a plan's walls. */
final class DxfWalls {
  /** Ends nearer than this meet, in metres. */
  private static final double TOLERANCE = 0.05;

  /** A middle line stops half a thickness short of the one that it meets. */
  private static final double THICKNESS_SHARE = 0.6;

  /** A wider line is a wall of its own width, and no face of one. */
  private static final double WIDEST_STROKE = 0.0501;

  private static final double DEEPEST_GLAZING = 0.3;

  /** A shorter piece of glass by itself is taken for a frame or a mullion. */
  private static final double SHORTEST_GLASS = 0.3;

  /** The radii, in metres, of the arcs that can be doors on a layer that is not for doors. */
  private static final Range DOOR_WIDTH = Range.of(0.55, 1.4, "m");

  /** What layers share whose lines are read together. */
  private record Group(RadioMaterial material, boolean ofColumns, boolean ofHatching) {
    static Group of(Layer layer, ImportOptions options) {
      String name = layer.name();
      return new Group(
          MaterialNames.guess(LayerNames.shortName(name)).orElse(options.materialOrConcrete()),
          LayerNames.namesColumns(name),
          LayerNames.namesHatching(name));
    }

    /** Whether it often repeats walls that other layers have. */
    boolean isSecondary() {
      return ofColumns || ofHatching;
    }
  }

  private final List<Layer> layers;
  private final Map<String, LayerRole> roles;
  private final UnaryOperator<Vec3> toMetres;
  private final double scale;
  private final ImportSummary summary;

  /** The arcs and leaves of doors on layers of walls and glass. */
  private final Set<Segment> doorParts = new HashSet<>();

  private final List<Column> columns = new ArrayList<>();

  DxfWalls(
      List<Layer> layers,
      Map<String, LayerRole> roles,
      UnaryOperator<Vec3> toMetres,
      double scale,
      ImportSummary summary) {
    this.layers = layers;
    this.roles = roles;
    this.toMetres = toMetres;
    this.scale = scale;
    this.summary = summary;
  }

  private Stream<Layer> with(LayerRole role) {
    return layers.stream().filter(layer -> roles.get(layer.name()) == role);
  }

  /** Each straight piece as a wall like {@code kind}. The wide ones, or the others. */
  private List<Wall> lines(Stream<Layer> source, Wall kind, boolean wide) {
    List<Wall> lines = new ArrayList<>();
    source
        .flatMap(Layer::segments)
        .filter(line -> (line.width() * scale > WIDEST_STROKE) == wide && !doorParts.contains(line))
        .forEach(
            line -> {
              Wall sized =
                  wide ? kind.withThickness(Math.rint(1000 * line.width() * scale) / 1000) : kind;
              WallGeometry.withEnds(sized, toMetres.apply(line.from()), toMetres.apply(line.to()))
                  .ifPresent(lines::add);
              WallCleaner.checkCount(lines.size());
            });
    return lines;
  }

  /** Finds the doors on every layer, and keeps their lines from becoming walls or glass. */
  private OpeningFinder openings(Wall pane) {
    List<Swing> sure = new ArrayList<>();
    Map<Swing, DoorShape> doubtful = new LinkedHashMap<>();
    for (Layer layer : layers) {
      LayerRole role = roles.getOrDefault(layer.name(), LayerRole.HIDDEN);
      if (role == LayerRole.DOORS) {
        layer.swings().forEach(swing -> sure.add(swing.transformed(toMetres)));
      } else if (LayerNames.mayHoldDoors(layer, role)) {
        for (DoorShape shape : DoorShape.on(layer, radius -> DOOR_WIDTH.contains(radius * scale))) {
          if (role == LayerRole.PICTURE) {
            doubtful.put(shape.swing().transformed(toMetres), shape);
          } else if (shape.isHung() || role == LayerRole.GLASS) {
            sure.add(shape.swing().transformed(toMetres));
            doorParts.addAll(shape.lines());
          }
        }
      }
    }
    sure.forEach(doubtful::remove);
    Predicate<Layer> namesDoors = layer -> LayerNames.namesDoors(layer.name());
    return new OpeningFinder(
        lines(with(LayerRole.DOORS).filter(namesDoors), pane, false),
        joined(
            glassLines(pane),
            lines(with(LayerRole.DOORS).filter(namesDoors.negate()), pane, false)),
        sure,
        doubtful);
  }

  private List<Wall> glassLines(Wall pane) {
    return joined(
            lines(with(LayerRole.GLASS), pane, false), lines(with(LayerRole.GLASS), pane, true))
        .stream()
        .map(line -> line.withThickness(pane.thickness()))
        .toList();
  }

  List<Wall> build(ImportOptions options, double height) {
    Wall pane = WallGeometry.kind(Material.GLASS.radioMaterial(), height).withMountable(false);
    OpeningFinder openings = openings(pane);
    List<Wall> solid = clean(solid(options, height)).walls();
    List<Wall> crosses = Column.walls(columns);
    List<Wall> closed = joined(solid, openings.fillGaps(solid, joined(solid, crosses), true));
    List<Wall> glass = glass(glassLines(pane), new WallIndex(closed), pane);
    List<Wall> both = joined(closed, glass);
    List<Wall> filled = joined(both, openings.fillGaps(both, joined(both, crosses), false));
    Wall door = WallGeometry.kind(options.materialOrConcrete(), height).withMountable(false);
    WallCleaner cleaned = clean(joined(filled, openings.doubleDoors(door)));
    cleaned.summary().ifPresent(summary::take);
    List<Wall> walls = openings.withDoorsOnWalls(cleaned.walls());
    if (!crosses.isEmpty()) {
      summary.take(AdviceText.count(crosses.size() / 2, "column") + ", each as two crossed walls.");
      walls =
          joined(
              EndJoiner.extended(joined(walls, crosses), TOLERANCE, THICKNESS_SHARE)
                  .subList(0, walls.size()),
              crosses);
    }
    if (walls.stream().anyMatch(wall -> !wall.openings().isEmpty())) {
      summary.assume(
          "Doors are shut, of wood and 2.1 m high. Windows are single glass, from 0.9 to 2.1 m.");
    }
    if (!glass.isEmpty()) {
      summary.assume("Glass that is not in a gap of a wall is a single pane of full height.");
    }
    summary.leaveOut(openings.unplaced(), "door swing", " for which no wall was found.");
    return walls;
  }

  private static WallCleaner clean(List<Wall> walls) {
    return WallCleaner.cleanExact(walls, TOLERANCE, THICKNESS_SHARE);
  }

  /** Layers of one material are paired together, since a wall's two faces may be on two layers. */
  private List<Wall> solid(ImportOptions options, double height) {
    Map<Group, List<Layer>> groups = new LinkedHashMap<>();
    with(LayerRole.WALLS)
        .filter(layer -> !layer.lines().isEmpty())
        .sorted(Comparator.comparing(layer -> Group.of(layer, options).isSecondary()))
        .forEach(
            layer ->
                groups
                    .computeIfAbsent(Group.of(layer, options), key -> new ArrayList<>())
                    .add(layer));
    List<Wall> walls = new ArrayList<>();
    groups.forEach(
        (group, members) -> {
          List<String> names =
              members.stream().map(layer -> LayerNames.shortName(layer.name())).toList();
          summary.assume(
              "%s on %s are of %s.",
              group.ofColumns ? "Columns" : "Walls",
              ImportSummary.list(names),
              group.material.label());
          Wall kind = WallGeometry.kind(group.material, height);
          List<Wall> found =
              joined(
                  outlined(lines(members.stream(), kind, false), group, walls),
                  lines(members.stream(), kind, true));
          if (group.isSecondary()) {
            WallIndex earlier = new WallIndex(walls);
            found =
                found.stream()
                    .flatMap(wall -> WallGeometry.outside(wall, earlier))
                    .filter(wall -> !LinePairing.isCovered(wall, earlier))
                    .toList();
          }
          walls.addAll(found);
        });
    return walls;
  }

  /** The walls that thin lines show. The columns among them are set aside. */
  private List<Wall> outlined(List<Wall> lines, Group group, List<Wall> earlier) {
    List<Column> shapes = group.ofColumns ? Column.among(lines, 2, 4) : Column.among(lines, 1, 1.6);
    WallFaces faces = faces(lines, shapes);
    WallIndex walls = new WallIndex(joined(earlier, faces.paired()));
    List<Column> free =
        shapes.stream()
            .filter(
                shape ->
                    !shape.isPartOf(walls)
                        || (group.ofColumns && !LinePairing.isCovered(shape.body(), walls)))
            .toList();
    if (free.size() < shapes.size()) {
      faces = faces(lines, free);
    }
    columns.addAll(free);
    if (!faces.paired().isEmpty()) {
      DoubleSummaryStatistics thickness =
          faces.paired().stream().mapToDouble(Wall::thickness).summaryStatistics();
      summary.take(
          "Of %,.1f m of lines, pairs make %,.1f m of wall, %.2f to %.2f m thick.",
          WallGeometry.length(lines),
          WallGeometry.length(faces.paired()),
          thickness.getMin(),
          thickness.getMax());
    }
    if (faces.single().isEmpty()) {
      return faces.paired();
    }
    if (group.ofColumns) {
      summary.leaveOut(faces.single().size(), "line", " on a layer of columns, and part of none.");
      return faces.paired();
    }
    summary.assume(
        "%,.1f m of single lines are walls %.2f m thick.",
        WallGeometry.length(faces.single()), lines.get(0).thickness());
    return joined(faces.paired(), faces.single());
  }

  private WallFaces faces(List<Wall> lines, List<Column> without) {
    Set<Wall> outlines =
        without.stream().flatMap(column -> column.outline().stream()).collect(Collectors.toSet());
    HatchedAreas hatches =
        new HatchedAreas(
            with(LayerRole.WALLS)
                .flatMap(layer -> layer.hatches().stream())
                .map(
                    rings ->
                        rings.stream()
                            .map(ring -> ring.points().stream().map(toMetres).toList())
                            .toList()));
    List<Vec3> labels =
        layers.stream()
            .filter(layer -> roles.get(layer.name()) != LayerRole.HIDDEN)
            .flatMap(layer -> layer.texts().stream())
            .filter(text -> text.text().matches(".*\\p{L}{4}.*"))
            .map(text -> toMetres.apply(text.at()))
            .toList();
    return WallFaces.of(
        lines.stream().filter(line -> !outlines.contains(line)).toList(),
        hatches,
        wall -> labels.stream().anyMatch(label -> WallGeometry.holds(wall, label, 0)));
  }

  /** The lines of a pane are its frame's, so their gap is not the glass's thickness. */
  private static List<Wall> glass(List<Wall> lines, WallIndex walls, Wall pane) {
    LinePairing pairing = new LinePairing(lines, DEEPEST_GLAZING);
    List<Wall> free =
        joined(pairing.paired, pairing.single).stream()
            .filter(line -> !LinePairing.isCovered(line, walls))
            .toList();
    return clean(free).walls().stream()
        .filter(line -> line.length() >= SHORTEST_GLASS || line.thickness() > pane.thickness())
        .map(line -> line.withThickness(pane.thickness()))
        .toList();
  }
}
