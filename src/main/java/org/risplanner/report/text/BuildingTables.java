package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.propagation.building.Slab;
import org.risplanner.report.drawing.FigureText;

/** The report's tables of a plan's walls, openings, floor and ceiling. */
final class BuildingTables {
  private BuildingTables() {}

  /** Like walls together: there may be thousands, and the plan view shows where they stand. */
  static Table walls(Plan plan) {
    Map<List<String>, List<Wall>> kinds =
        plan.activeWalls().stream()
            .collect(
                Collectors.groupingBy(
                    wall ->
                        List.of(
                            wall.lossDb().isPresent()
                                ? (plan.model() == Model.SITE
                                        ? ""
                                        : name(wall.radioMaterial()) + ", ")
                                    + "given loss"
                                : name(wall.radioMaterial()),
                            FigureText.number(wall.thickness()),
                            plan.environment().streets()
                                ? "various"
                                : FigureText.number(wall.height()),
                            wall.material() == Material.METAL && wall.lossDb().isEmpty()
                                ? "opaque"
                                : Table.figure(Slab.lossDb(wall, plan, 0), 1)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new Table(
        List.of(
            "Walls of",
            "Thickness (m)",
            "Height (m)",
            "Penetration loss (dB)",
            "Number",
            "Length (m)"),
        kinds.entrySet().stream()
            .map(
                kind ->
                    Stream.concat(
                            kind.getKey().stream(),
                            Stream.of(
                                String.valueOf(kind.getValue().size()),
                                Table.figure(
                                    kind.getValue().stream().mapToDouble(Wall::length).sum(), 1)))
                        .toList())
            .toList());
  }

  static Table levels(Plan plan) {
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, @Nullable LevelSlab> row =
        (which, level) ->
            rows.add(
                level == null
                    ? List.of(which, "none", "–", "–")
                    : List.of(
                        which,
                        name(level.material()),
                        FigureText.number(level.thickness()),
                        FigureText.number(level.height())));
    if (plan.model().isTraced()) {
      row.accept("Floor", plan.environment().floor());
      row.accept("Ceiling", plan.environment().ceiling());
    }
    return new Table(List.of("Level", "Material", "Thickness (m)", "Height (m)"), rows);
  }

  static String name(RadioMaterial material) {
    RadioMaterial.Band band = material.bands().get(0);
    return material.isCustom()
        ? "permittivity "
            + ParameterTables.plain(band.a())
            + ", "
            + ParameterTables.plain(band.c())
            + " S/m"
        : material.label();
  }

  /** Like doors and windows together. */
  static Table openings(Plan plan) {
    Map<List<String>, Long> kinds =
        plan.activeWalls().stream()
            .flatMap(wall -> WallPiece.inPlanView(wall).stream())
            .flatMap(
                piece ->
                    Stream.ofNullable(piece.opening())
                        .map(
                            opening ->
                                List.of(
                                    opening.kind().key()
                                        + ", "
                                        + (opening.open() ? "open" : name(opening.material())),
                                    FigureText.number(opening.sill()),
                                    FigureText.number(opening.height()),
                                    Table.figure(
                                        opening.open() ? 0 : Slab.lossDb(piece.asWall(), plan, 0),
                                        1))))
            .collect(
                Collectors.groupingBy(cells -> cells, LinkedHashMap::new, Collectors.counting()));
    return new Table(
        List.of("Openings", "Sill (m)", "Height (m)", "Penetration loss (dB)", "Number"),
        kinds.entrySet().stream()
            .map(
                kind ->
                    Stream.concat(
                            kind.getKey().stream(), Stream.of(String.valueOf(kind.getValue())))
                        .toList())
            .toList());
  }
}
