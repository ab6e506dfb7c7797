package org.risplanner.io.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Examples;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Limits;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Model;
import org.risplanner.plan.NodeIds;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/** A plan with an imported building in it, and the summary of the whole import. */
public record BuildingPlan(Plan plan, ImportSummary summary) {
  /** Each would add a row to every comparison and report. */
  private static final int MOST_ALTERNATIVES = 4;

  /** In metres. */
  private static final double STREET_STATION_HEIGHT = 6;

  private static final double STREET_USER_HEIGHT = 1.5;
  private static final double WIFI_BELOW_HZ = 7.2e9;
  private static final int USUAL_MBPS = 100;

  /**
   * A new site with the practical settings and no surfaces. It has the file's zones, or the
   * building as one; among streets it has one user instead.
   */
  public static BuildingPlan asNew(ImportedBuilding building, String name) {
    ImportSummary summary = summarise(building);
    Plan site = withBuilding(Examples.emptySite().withName(name), building);
    Plan tuned =
        building
            .stationPoint()
            .map(AccessPoint::radio)
            .map(radio -> withRadio(site, radio, summary))
            .orElse(site);
    if (tuned.radio().equals(site.radio())) {
      summary.assume(
          "A frequency of %.0f GHz, as for every new site.", site.radio().frequencyHz() / 1e9);
    }
    Plan served = withAccessPoints(tuned, building, summary);
    StartingPositions positions = new StartingPositions(served);
    BaseStation present = served.layout().baseStation();
    double ceiling = building.ceilingHeight();
    double stationHeight =
        building.isOutdoors()
            ? STREET_STATION_HEIGHT
            : Math.min(present.position().z(), 0.85 * ceiling);
    double userHeight =
        building.isOutdoors()
            ? STREET_USER_HEIGHT
            : Math.min(served.layout().usersCentre().z(), ceiling / 2);
    Vec3 station =
        building.stationPoint().isPresent()
            ? present.position()
            : positions.station().withZ(stationHeight);
    Plan placed = served.withBaseStation(old -> old.withPosition(station));
    List<Zone> zones =
        zones(placed, building, summary).stream().map(zone -> zone.withHeight(userHeight)).toList();
    if (building.stationPoint().isEmpty()) {
      summary.assume("A position for the base station, to be moved.");
    }
    OptionalInt first =
        IntStream.range(0, zones.size()).filter(z -> !zones.get(z).excluded()).findFirst();
    if (first.isEmpty()) {
      summary.assume("One user, to be moved or replaced.");
      return new BuildingPlan(
          placed.withLayout(
              layout ->
                  layout.withUsers(List.of(User.at(positions.user(station).withZ(userHeight))))),
          summary);
    }
    return new BuildingPlan(
        placed
            .withSolver(solver -> solver.withObjective(Objective.COVERAGE))
            .withLayout(
                layout ->
                    layout
                        .withZones(zones)
                        .withZone(first.getAsInt(), zone -> zone.withUsers(1))
                        .withUsers(List.of())
                        .withIds(NodeIds.BY_PLACE)),
        summary);
  }

  private static List<Zone> zones(Plan plan, ImportedBuilding building, ImportSummary summary) {
    List<Zone> zones = new ArrayList<>(building.zones());
    Range.counting(0, Limits.MOST_ZONES - 1).check("The number of areas", zones.size());
    if (!zones.isEmpty()) {
      summary.take(
          "As zones: "
              + ImportSummary.list(
                  zones.stream()
                      .map(zone -> zone.name() + (zone.excluded() ? " (excluded)" : ""))
                      .toList())
              + ".");
    }
    if (zones.stream().anyMatch(zone -> !zone.excluded())) {
      summary.assume(
          "Each area's level and signal-to-noise ratio, or else −67 dBm, on 95 % of it.");
      return zones;
    }
    FloorPlan drawing = building.floorPlan();
    List<Vec3> outline =
        building.isOutdoors()
            ? List.of()
            : !building.walls().isEmpty()
                ? BuildingZone.outline(building.walls())
                : drawing == null
                    ? List.of()
                    : Zone.rectangle(
                        drawing.origin(),
                        drawing.origin().plus(new Vec3(drawing.width(), drawing.height(), 0)));
    if (!outline.isEmpty()) {
      boolean wifi = plan.radio().frequencyHz() < WIFI_BELOW_HZ;
      zones.add(
          0,
          Zone.of(
                  "Building",
                  outline,
                  wifi ? Requirement.USUAL_WIFI : Requirement.ofRate(USUAL_MBPS))
              .withUsers(0));
      summary.assume(
          "The building is one zone, which needs "
              + (wifi ? "−67 dBm" : USUAL_MBPS + " Mbit/s")
              + " on 95 % of its floor.");
    }
    return zones;
  }

  /**
   * In place of a plan's own building. Its surfaces, users and settings stay, and an access point
   * moves its base station. Another map of the same site is laid about the plan's own origin.
   */
  public static BuildingPlan into(Plan present, ImportedBuilding found) {
    ImportedBuilding building = found.about(present.attachments().mapOrigin());
    ImportSummary summary = summarise(building);
    int walls = present.layout().walls().size();
    if (walls > 0) {
      summary.leaveOut("The " + AdviceText.count(walls, "wall") + " that the plan had.");
    }
    summary.leaveOut(
        building.zones().size(), "area", ", since the plan keeps its own zones and users.");
    double hertz = present.radio().frequencyHz();
    if (building.walls().stream().anyMatch(wall -> wall.lossDb().isPresent())
        && (hertz < 2e9 || hertz > WIFI_BELOW_HZ)) {
      summary.assume(
          "The walls' losses are for Wi-Fi bands, and are used unchanged at the plan's %.1f GHz.",
          hertz / 1e9);
    }
    Plan site = withBuilding(SiteEdits.switchModel(present, Model.MULTIPATH), building);
    return new BuildingPlan(withAccessPoints(site, building, summary), summary);
  }

  private static ImportSummary summarise(ImportedBuilding building) {
    Limits.checkWallCount(building.walls().size());
    ImportSummary summary = building.summary().copy();
    List<Wall> walls = building.walls();
    if (walls.isEmpty()) {
      summary.leftOut().add(0, "There are no walls in it. Draw them on the floor plan.");
      return summary;
    }
    Vec3 size = WallGeometry.extent(walls).size();
    List<Opening.Kind> kinds =
        walls.stream().flatMap(wall -> wall.openings().stream()).map(Opening::kind).toList();
    String openings =
        Stream.of(Opening.Kind.values())
            .filter(kinds::contains)
            .map(kind -> ", " + AdviceText.count(Collections.frequency(kinds, kind), kind.key()))
            .collect(Collectors.joining());
    String sentence =
        AdviceText.format(
            "%s, %,.1f m in all, over %.1f × %.1f m%s.",
            AdviceText.count(walls.size(), "wall"),
            WallGeometry.length(walls),
            size.x(),
            size.y(),
            openings);
    summary.taken().add(0, sentence);
    MapOrigin origin = building.origin();
    if (origin != null) {
      summary.take(
          "The origin is at latitude %.6f° and longitude %.6f°, with x east and y north.",
          origin.latitudeDeg(), origin.longitudeDeg());
    }
    summary.assume(
        building.isOutdoors()
            ? "Level, paved ground."
            : AdviceText.format(
                "A concrete floor, and a concrete ceiling at %.2f m.", building.ceilingHeight()));
    return summary;
  }

  /** A calibration was for the building that is replaced. */
  private static Plan withBuilding(Plan plan, ImportedBuilding building) {
    return plan.withLayout(layout -> layout.withWalls(building.walls()))
        .withEnvironment(
            old ->
                (building.isOutdoors() ? old.outdoors() : old.indoors(building.ceilingHeight()))
                    .withStreets(building.isOutdoors())
                    .withExtraLossDb(Map.of())
                    .withOffsetDb(0))
        .withAttachments(
            old ->
                old.withFloorPlan(building.floorPlan())
                    .withCredit(building.credit())
                    .withMapOrigin(building.origin())
                    .withSurvey(null));
  }

  private static Plan withRadio(Plan plan, AccessPoint.Transmitter radio, ImportSummary summary) {
    summary.take(
        "The base station's radio: %.3f GHz, %.0f MHz, %s and %.1f dBm in all.",
        radio.frequencyHz() / 1e9,
        radio.bandwidthHz() / 1e6,
        AdviceText.count(radio.antennas(), "antenna"),
        radio.powerDbm());
    summary.assume("Antennas with a dipole's gain in every direction: the file holds no pattern.");
    return plan.withRadio(
            old -> old.withFrequencyHz(radio.frequencyHz()).withBandwidthHz(radio.bandwidthHz()))
        .withBaseStation(
            station ->
                station
                    .withAntennas(radio.antennas())
                    .withPowerDbm(Math.rint(100 * radio.powerDbm()) / 100));
  }

  private static Plan withAccessPoints(
      Plan plan, ImportedBuilding building, ImportSummary summary) {
    AccessPoint chosen = building.stationPoint().orElse(null);
    if (chosen == null) {
      return plan;
    }
    double ceiling = building.ceilingHeight();
    // On the ceiling itself, an antenna's reflection would all but cancel it.
    Function<AccessPoint, BaseStation> station =
        point -> {
          Vec3 at = point.position();
          Vec3 hung = at.withZ(Math.max(0.1, Math.min(at.z(), ceiling - 0.1))).rounded(4);
          return plan.layout().baseStation().withAzimuthDeg(point.azimuthDeg()).withPosition(hung);
        };
    summary.take(
        "The access point %s, at (%.2f, %.2f) m, as the base station.",
        ImportSummary.shortened(chosen.name()), chosen.position().x(), chosen.position().y());
    if (chosen.position().z() > ceiling - 0.1) {
      summary.assume(
          "The base station is 0.1 m below the ceiling. The file has it at %.2f m.",
          chosen.position().z());
    }
    List<AccessPoint> others =
        building.accessPoints().stream()
            .filter(point -> !point.equals(chosen))
            .sorted(
                Comparator.comparingDouble(point -> point.position().distanceTo(chosen.position())))
            .toList();
    boolean compared = plan.links() == LinkSet.ALL && plan.attachments().alternatives().isEmpty();
    Map<String, Alternative> kept = new LinkedHashMap<>();
    for (AccessPoint point : others.stream().limit(compared ? MOST_ALTERNATIVES : 0).toList()) {
      String name = ImportSummary.shortened(point.name());
      kept.putIfAbsent(name, new Alternative(name, station.apply(point), List.of()));
    }
    if (!kept.isEmpty()) {
      summary.take("As alternatives to compare with: %s.", ImportSummary.list(kept.keySet()));
    }
    summary.leaveOut(
        others.size() - kept.size(), "other access point", ": a plan has one base station.");
    List<Alternative> alternatives = List.copyOf(kept.values());
    return plan.withBaseStation(old -> station.apply(chosen))
        .withAttachments(old -> kept.isEmpty() ? old : old.withAlternatives(alternatives));
  }
}
