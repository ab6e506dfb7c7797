package org.risplanner.report.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Environment;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Opening;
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
    boolean streets = plan.environment().streets();
    return Columns.of(plan.activeWalls())
        .text("Walls of", wall -> kind(wall, plan))
        .text("Thickness (m)", wall -> FigureText.number(wall.thickness()))
        .text("Height (m)", wall -> streets ? "various" : FigureText.number(wall.height()))
        .text("Penetration loss (dB)", wall -> isOpaque(wall) ? "opaque" : loss(wall, plan))
        .merged()
        .text("Number", List::size)
        .figure("Length (m)", 1, walls -> walls.stream().mapToDouble(Wall::length).sum())
        .table();
  }

  private static String kind(Wall wall, Plan plan) {
    String material = name(wall.radioMaterial());
    return wall.lossDb().isEmpty()
        ? material
        : (plan.model() == Model.SITE ? "" : material + ", ") + "given loss";
  }

  private static boolean isOpaque(Wall wall) {
    return wall.material() == Material.METAL && wall.lossDb().isEmpty();
  }

  private static String loss(Wall wall, Plan plan) {
    return Table.figure(Slab.lossDb(wall, plan, 0), 1);
  }

  static Table levels(Plan plan) {
    Environment environment = plan.environment();
    return new Table(
        List.of("Level", "Material", "Thickness (m)", "Height (m)"),
        plan.model().isTraced()
            ? List.of(level("Floor", environment.floor()), level("Ceiling", environment.ceiling()))
            : List.of());
  }

  private static List<String> level(String which, @Nullable LevelSlab level) {
    if (level == null) {
      return List.of(which, "none", "–", "–");
    }
    String thickness = FigureText.number(level.thickness());
    return List.of(which, name(level.material()), thickness, FigureText.number(level.height()));
  }

  static String name(RadioMaterial material) {
    RadioMaterial.Band band = material.bands().get(0);
    String numbers = ParameterTables.plain(band.a()) + ", " + ParameterTables.plain(band.c());
    return material.isCustom() ? "permittivity " + numbers + " S/m" : material.label();
  }

  /** Like doors and windows together. */
  static Table openings(Plan plan) {
    List<WallPiece> pieces =
        plan.activeWalls().stream()
            .flatMap(wall -> WallPiece.inPlanView(wall).stream())
            .filter(piece -> piece.opening() != null)
            .toList();
    Function<WallPiece, Opening> opening = piece -> Objects.requireNonNull(piece.opening());
    return Columns.of(pieces)
        .text(
            "Openings",
            opening.andThen(
                each -> each.kind().key() + ", " + (each.open() ? "open" : name(each.material()))))
        .text("Sill (m)", piece -> FigureText.number(opening.apply(piece).sill()))
        .text("Height (m)", piece -> FigureText.number(opening.apply(piece).height()))
        .text("Penetration loss (dB)", piece -> piece.isOpen() ? "0.0" : loss(piece.asWall(), plan))
        .merged()
        .text("Number", List::size)
        .table();
  }
}
