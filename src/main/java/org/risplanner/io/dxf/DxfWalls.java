package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.MaterialNames;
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
    source
        .flatMap(layer -> layer.lines().stream())
        .filter(line -> (line.width() * scale > TOLERANCE) == wide)
        .forEach(
            line -> {
              Wall sized =
                  wide ? kind.withThickness(Math.rint(1000 * line.width() * scale) / 1000) : kind;
              for (int i = 1; i < line.points().size(); i++) {
                WallGeometry.withEnds(
                        sized,
                        toMetres.apply(line.points().get(i - 1)),
                        toMetres.apply(line.points().get(i)))
                    .ifPresent(lines::add);
              }
              WallCleaner.checkCount(lines.size());
            });
    return lines;
  }

  List<Wall> build(ImportOptions options, double height) {
    Wall pane =
        Wall.of(Vec3.ZERO, new Vec3(1, 0, 0), Material.GLASS)
            .withHeight(height)
            .withMountable(false);
    List<Wall> solid =
        WallCleaner.clean(solid(options, height), TOLERANCE, THICKNESS_SHARE).walls();
    List<Wall> glassLines = new ArrayList<>(lines(with(LayerRole.GLASS), pane, false));
    lines(with(LayerRole.GLASS), pane, true)
        .forEach(line -> glassLines.add(line.withThickness(pane.thickness())));
    OpeningFinder openings =
        new OpeningFinder(
            lines(
                with(LayerRole.DOORS).filter(layer -> LayerNames.namesDoors(layer.name())),
                pane,
                false),
            join(
                glassLines,
                lines(
                    with(LayerRole.DOORS).filter(layer -> !LayerNames.namesDoors(layer.name())),
                    pane,
                    false)),
            with(LayerRole.DOORS)
                .flatMap(layer -> layer.swings().stream())
                .map(swing -> swing.transformed(toMetres))
                .toList());
    List<Wall> closed = join(solid, openings.fillGaps(solid, solid, true));
    List<Wall> glass = glass(glassLines, new WallIndex(closed), pane);
    List<Wall> both = join(closed, glass);
    List<Wall> filled = join(both, openings.fillGaps(both, both, false));
    WallCleaner cleaned =
        WallCleaner.clean(
            join(
                filled,
                openings.doubleDoors(
                    Wall.of(Vec3.ZERO, new Vec3(1, 0, 0), options.materialOrConcrete())
                        .withHeight(height)
                        .withMountable(false))),
            TOLERANCE,
            THICKNESS_SHARE);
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

  private static List<Wall> join(List<Wall> first, List<Wall> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Layers of one material are paired together, since a wall's two faces may be on two layers. */
  private List<Wall> solid(ImportOptions options, double height) {
    Map<RadioMaterial, List<Layer>> byMaterial =
        with(LayerRole.WALLS)
            .collect(
                Collectors.groupingBy(
                    layer ->
                        MaterialNames.guess(LayerNames.shortName(layer.name()))
                            .orElse(options.materialOrConcrete()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Wall> walls = new ArrayList<>();
    byMaterial.forEach(
        (material, group) -> {
          Wall kind = Wall.of(Vec3.ZERO, new Vec3(1, 0, 0), material).withHeight(height);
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
                length(lines), length(pairing.paired), thickness.getMin(), thickness.getMax());
          }
          if (!pairing.single.isEmpty()) {
            summary.assume(
                "%,.1f m of single lines are walls %.2f m thick.",
                length(pairing.single), kind.thickness());
          }
        });
    return walls;
  }

  private static double length(List<Wall> walls) {
    return walls.stream().mapToDouble(Wall::length).sum();
  }

  /** The lines of a pane are its frame's, so their gap is not the glass's thickness. */
  private static List<Wall> glass(List<Wall> lines, WallIndex walls, Wall pane) {
    LinePairing pairing = new LinePairing(lines, DEEPEST_GLAZING);
    return WallCleaner.clean(
            join(pairing.paired, pairing.single).stream()
                .filter(line -> !LinePairing.isCovered(line, walls))
                .toList(),
            TOLERANCE,
            THICKNESS_SHARE)
        .walls()
        .stream()
        .filter(line -> line.length() >= SHORTEST_GLASS || line.thickness() > pane.thickness())
        .map(line -> line.withThickness(pane.thickness()))
        .toList();
  }
}
