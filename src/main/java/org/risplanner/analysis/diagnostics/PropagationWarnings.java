package org.risplanner.analysis.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Environment;
import org.risplanner.plan.LevelSlab;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;

/** Says where the paths between points cannot be trusted, whatever stands at those points. */
public final class PropagationWarnings {
  private PropagationWarnings() {}

  /**
   * {@code points} are the ends by their names, and {@code cutShort} counts the links whose trace
   * is incomplete.
   */
  public static List<String> about(Plan plan, Map<String, Vec3> points, long cutShort) {
    return about(
        plan,
        points,
        cutShort == 0 ? "" : cutShort == 1 ? "On one link" : "On " + cutShort + " links");
  }

  /**
   * {@code cutShort} says where traces are incomplete, as the start of a sentence; it is empty if
   * none is.
   */
  static List<String> about(Plan plan, Map<String, Vec3> points, String cutShort) {
    List<String> warnings = new ArrayList<>();
    if (!plan.model().hasWalls() && !plan.layout().walls().isEmpty()) {
      warnings.add("The article model is in open space: this plan's walls have no effect.");
    }
    if (!plan.model().hasWalls()
        && plan.layout().items().stream()
            .filter(AntennaEdits::hasAntenna)
            .anyMatch(item -> !AntennaEdits.of(plan.layout(), item).isIsotropic())) {
      warnings.add(
          "The article model has no antenna patterns: each antenna has its peak gain in every direction.");
    }
    if (!cutShort.isEmpty()) {
      warnings.add(
          cutShort
              + ", the signal comes by more weak reflections than can be traced, so the true level may be higher. "
              + (plan.environment().clutterDbPerMetre() == 0 && !plan.environment().streets()
                  ? "The building has no furniture to absorb them: give it a clutter loss."
                  : "If the plan depends on that level, measure it on the site."));
    }
    if (plan.model().isTraced()) {
      outsideTheRoom(plan.environment(), points).ifPresent(warnings::add);
    }
    warnings.addAll(materials(plan));
    if (plan.model() == Model.SITE && !plan.layout().walls().isEmpty()) {
      warnings.add(
          "The site model leaves reflections and diffraction out, so the path loss in shadowed areas is too high and the surfaces' gain is too high. Switch to the multipath model.");
    }
    return warnings;
  }

  private static Optional<String> outsideTheRoom(
      Environment environment, Map<String, Vec3> points) {
    double lowest = environment.floor() == null ? Double.NEGATIVE_INFINITY : 0;
    double highest =
        environment.ceiling() == null ? Double.POSITIVE_INFINITY : environment.ceiling().height();
    List<Map.Entry<String, Vec3>> outside =
        points.entrySet().stream()
            .filter(point -> point.getValue().z() <= lowest || point.getValue().z() >= highest)
            .toList();
    return outside.stream()
        .findFirst()
        .map(
            first ->
                first.getKey()
                    + (first.getValue().z() <= lowest
                        ? " is not above the floor"
                        : " is not below the ceiling")
                    + ", so it is taken to lie on it, where its reflection all but cancels it. Change its height."
                    + (outside.size() > 1
                        ? " The like holds for " + (outside.size() - 1) + " more."
                        : ""));
  }

  private static List<String> materials(Plan plan) {

    Stream<RadioMaterial> levels =
        Stream.of(plan.environment().floor(), plan.environment().ceiling())
            .filter(level -> plan.model().isTraced())
            .flatMap(level -> Optional.ofNullable(level).stream())
            .map(LevelSlab::material);
    return Stream.concat(
            plan.activeWalls().stream()
                .filter(wall -> wall.lossDb().isEmpty())
                .map(Wall::radioMaterial),
            levels)
        .distinct()
        .map(material -> material.under(plan.model()))
        .filter(
            material ->
                !BaseStations.radios(plan).stream()
                    .map(Radio::frequencyHz)
                    .allMatch(hertz -> material.bandAt(hertz).validGhz().contains(hertz / 1e9)))
        .map(
            material ->
                "ITU-R P.2040 gives "
                    + material.label()
                    + " only for "
                    + material.bands().stream()
                        .map(band -> band.validGhz().span())
                        .collect(Collectors.joining(" and "))
                    + ". Give a measured loss, or a permittivity and conductivity, instead.")
        .toList();
  }
}
