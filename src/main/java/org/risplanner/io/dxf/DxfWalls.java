package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.MaterialNames;
import org.risplanner.io.dxf.DxfCurves.Polyline;
import org.risplanner.io.dxf.DxfDrawing.Layer;
import org.risplanner.io.walls.WallCleaner;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.io.walls.WallIndex;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Material;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;

/** Turns the layers that hold walls, glass and doors into a plan's walls. */
final class DxfWalls {
  /** Ends nearer than this meet, in metres. */
  private static final double TOLERANCE = 0.05;

  /** A middle line stops half a thickness short of the one that it meets. */
  private static final double THICKNESS_SHARE = 0.6;

  private static final double DEEPEST_GLAZING = 0.3;

  /** A shorter piece of glass by itself is taken for a frame or a mullion. */
  private static final double SHORTEST_GLASS = 0.3;

  private final List<Layer> layers;
  private final Map<String, LayerRole> roles;
  private final UnaryOperator<Vec3> toMetres;
  private final double scale;
  private final ImportSummary summary;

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
    for (Polyline line : source.flatMap(layer -> layer.lines().stream()).toList()) {
      if ((line.width() * scale > TOLERANCE) == wide) {
        Wall sized =
            wide ? kind.withThickness(Math.rint(1000 * line.width() * scale) / 1000) : kind;
        lines.addAll(WallGeometry.along(sized, line.points().stream().map(toMetres).toList()));
        WallCleaner.checkCount(lines.size());
      }
    }
    return lines;
  }

  List<Wall> build(ImportOptions options, double height) {
    Wall pane = WallGeometry.kind(Material.GLASS.radioMaterial(), height).withMountable(false);
    List<Wall> solid = clean(solid(options, height)).walls();
    List<Wall> glassLines = new ArrayList<>(lines(with(LayerRole.GLASS), pane, false));
    lines(with(LayerRole.GLASS), pane, true)
        .forEach(line -> glassLines.add(line.withThickness(pane.thickness())));
    Predicate<Layer> namesDoors = layer -> LayerNames.namesDoors(layer.name());
    OpeningFinder openings =
        new OpeningFinder(
            lines(with(LayerRole.DOORS).filter(namesDoors), pane, false),
            join(glassLines, lines(with(LayerRole.DOORS).filter(namesDoors.negate()), pane, false)),
            with(LayerRole.DOORS)
                .flatMap(layer -> layer.swings().stream())
                .map(swing -> swing.transformed(toMetres))
                .toList());
    List<Wall> closed = join(solid, openings.fillGaps(solid, solid, true));
    List<Wall> glass = glass(glassLines, new WallIndex(closed), pane);
    List<Wall> both = join(closed, glass);
    List<Wall> filled = join(both, openings.fillGaps(both, both, false));
    Wall door = WallGeometry.kind(options.materialOrConcrete(), height).withMountable(false);
    WallCleaner cleaned = clean(join(filled, openings.doubleDoors(door)));
    cleaned.summary().ifPresent(summary::take);
    List<Wall> walls = openings.withDoorsOnWalls(cleaned.walls());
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
    return WallCleaner.clean(walls, TOLERANCE, THICKNESS_SHARE);
  }

  private static List<Wall> join(List<Wall> first, List<Wall> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Layers of one material are paired together, since a wall's two faces may be on two layers. */
  private List<Wall> solid(ImportOptions options, double height) {
    Map<RadioMaterial, List<Layer>> byMaterial = new LinkedHashMap<>();
    for (Layer layer : with(LayerRole.WALLS).toList()) {
      RadioMaterial material =
          MaterialNames.guess(LayerNames.shortName(layer.name()))
              .orElse(options.materialOrConcrete());
      byMaterial.computeIfAbsent(material, key -> new ArrayList<>()).add(layer);
    }
    List<Wall> walls = new ArrayList<>();
    byMaterial.forEach(
        (material, group) -> {
          Wall kind = WallGeometry.kind(material, height);
          List<Wall> lines = lines(group.stream(), kind, false);
          LinePairing pairing = new LinePairing(lines, LinePairing.THICKEST);
          walls.addAll(
              join(join(pairing.paired, pairing.single), lines(group.stream(), kind, true)));
          List<String> names =
              group.stream().map(layer -> LayerNames.shortName(layer.name())).toList();
          summary.assume("Walls on %s are of %s.", ImportSummary.list(names), material.label());
          if (!pairing.paired.isEmpty()) {
            DoubleSummaryStatistics thickness =
                pairing.paired.stream().mapToDouble(Wall::thickness).summaryStatistics();
            summary.take(
                "Of %,.1f m of lines, pairs make %,.1f m of wall, %.2f to %.2f m thick.",
                WallGeometry.length(lines),
                WallGeometry.length(pairing.paired),
                thickness.getMin(),
                thickness.getMax());
          }
          if (!pairing.single.isEmpty()) {
            summary.assume(
                "%,.1f m of single lines are walls %.2f m thick.",
                WallGeometry.length(pairing.single), kind.thickness());
          }
        });
    return walls;
  }

  /** The lines of a pane are its frame's, so their gap is not the glass's thickness. */
  private static List<Wall> glass(List<Wall> lines, WallIndex walls, Wall pane) {
    LinePairing pairing = new LinePairing(lines, DEEPEST_GLAZING);
    List<Wall> free =
        join(pairing.paired, pairing.single).stream()
            .filter(line -> !LinePairing.isCovered(line, walls))
            .toList();
    return clean(free).walls().stream()
        .filter(line -> line.length() >= SHORTEST_GLASS || line.thickness() > pane.thickness())
        .map(line -> line.withThickness(pane.thickness()))
        .toList();
  }
}
