package org.risplanner.io.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.zones.RoomOutline;
import org.risplanner.io.walls.WallGeometry;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Examples;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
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

  /** In metres. */
  private static final double STREET_STATION_HEIGHT = 6;

  private static final double STREET_USER_HEIGHT = 1.5;
  private static final double WIFI_BELOW_HZ = 7.2e9;
  private static final int USUAL_MBPS = 100;

  /** In dB/m: between what the two surveyed floors in docs/models.md need. */
  private static final double FURNISHED_CLUTTER = 0.3;

  /**
   * A new site with the practical settings and no surfaces. It has the file's zones, or the
   * building or the streets around the base station as one.
   */
  public static BuildingPlan asNew(ImportedBuilding building, String name) {
    ImportSummary summary = summarise(building);
    Plan site = withBuilding(Examples.emptySite().withName(name), building, summary);
    Plan served = AccessPointPlacement.onNewSite(site, building, summary);
    StartingPositions positions = new StartingPositions(served);
    BaseStation present = BaseStations.on(served.layout()).get(0);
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
    Plan placed =
        building.stationPoint().isPresent()
            ? served
            : served.withBaseStation(old -> old.withPosition(station));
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
    if (building.isOutdoors()) {
      return streets(plan, summary);
    }
    FloorPlan drawing = building.floorPlan();
    List<Vec3> outline =
        !building.walls().isEmpty()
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
   * In place of a plan's own building. Its surfaces, users and settings stay, and access points
   * move or add base stations. Another map of the same site is laid about the plan's own origin.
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
    Plan site = withBuilding(SiteEdits.switchModel(present, Model.MULTIPATH), building, summary);
    return new BuildingPlan(AccessPointPlacement.inPlan(site, building, summary), summary);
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
        walls.stream()
            .flatMap(
                wall ->
                    wall.openings().stream()
                        .filter(each -> !each.open() || each.width() < wall.length()))
            .map(Opening::kind)
            .toList();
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
  private static Plan withBuilding(Plan plan, ImportedBuilding building, ImportSummary summary) {
    double clutter = clutterDbPerMetre(plan, building, summary);
    return plan.withLayout(
            layout ->
                layout
                    .withWalls(building.walls())
                    .withBaseStations(
                        layout.baseStations().stream()
                            .map(station -> station.withOffsetDb(0))
                            .toList()))
        .withEnvironment(
            old ->
                (building.isOutdoors() ? old.outdoors() : old.indoors(building.ceilingHeight()))
                    .withStreets(building.isOutdoors())
                    .withClutterDbPerMetre(clutter)
                    .withExtraLossDb(Map.of())
                    .withOffsetDb(0))
        .withAttachments(
            old ->
                old.withFloorPlan(building.floorPlan())
                    .withCredit(building.credit())
                    .withMapOrigin(building.origin())
                    .withSurvey(null));
  }

  /** A plan keeps a clutter loss that was set by hand for the same kind of site. */
  private static double clutterDbPerMetre(
      Plan plan, ImportedBuilding building, ImportSummary summary) {
    Environment old = plan.environment();
    if (old.clutterDbPerMetre() > 0
        && plan.attachments().survey() == null
        && (old.ceiling() == null) == building.isOutdoors()) {
      summary.assume("The plan's clutter loss of %.2f dB/m.", old.clutterDbPerMetre());
      return old.clutterDbPerMetre();
    }
    if (building.isOutdoors()) {
      summary.assume("No clutter loss for trees, vehicles or people.");
      return 0;
    }
    summary.assume(
        "A clutter loss of %.1f dB/m, as in a furnished building. Calibrate from a survey, or set 0 for an empty one.",
        FURNISHED_CLUTTER);
    return FURNISHED_CLUTTER;
  }

  /** Empty if the base station has no open ground around it. */
  private static List<Zone> streets(Plan plan, ImportSummary summary) {
    try {
      Zone streets =
          Zone.of(
              "Streets",
              RoomOutline.around(plan, plan.layout().baseStation().position()),
              Requirement.ofRate(USUAL_MBPS));
      summary.assume(
          "The streets around the base station are one zone, which needs %d Mbit/s on 95 %% of it.",
          USUAL_MBPS);
      return List.of(streets.withUsers(0));
    } catch (InputException tooNarrow) {
      return List.of();
    }
  }
}
