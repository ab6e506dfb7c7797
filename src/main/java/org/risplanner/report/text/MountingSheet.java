package org.risplanner.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;

/**
 * Where one panel goes, in an installer's terms. Left and right are those of someone who stands in
 * the room and faces the wall.
 *
 * @param wall the index of the wall that it hangs on; empty if none is near enough
 * @param fromLeft of its centre from the wall's left end, in metres
 * @param standOff of its centre from the wall's face, in metres
 * @param turnDeg from flat on the wall; positive if it faces to the right
 */
public record MountingSheet(
    Plan plan, int surface, OptionalInt wall, double fromLeft, double standOff, double turnDeg) {
  /** How far a bracket may reach, beyond half the panel's diagonal, in metres. */
  private static final double LONGEST_BRACKET = 0.6;

  public static MountingSheet of(Plan plan, int index) {
    Surface surface = plan.layout().surfaces().get(index);
    Vec3 at = surface.position();
    Vec3 front = surface.mounting().normal().withZ(0);
    double reach = LONGEST_BRACKET + Math.hypot(plan.widthOf(surface), plan.heightOf(surface)) / 2;
    // In a corner, the wall behind the panel comes before the one beside it.
    return plan.activeWalls().stream()
        .filter(
            wall ->
                wall.height() >= at.z()
                    && gap(wall, at) <= reach
                    && outward(wall, at, front).dot(front) > -0.01)
        .min(
            Comparator.comparingDouble(
                wall -> gap(wall, at) - LONGEST_BRACKET * outward(wall, at, front).dot(front)))
        .map(
            wall -> {
              Vec3 out = outward(wall, at, front);
              Vec3 right = new Vec3(-out.y(), out.x(), 0);
              double along = wall.offsetOf(at);
              return new MountingSheet(
                  plan,
                  index,
                  OptionalInt.of(plan.activeWalls().indexOf(wall)),
                  wall.to().minus(wall.from()).dot(right) > 0 ? along : wall.length() - along,
                  Math.max(0, gap(wall, at)),
                  Math.toDegrees(Math.atan2(front.dot(right), front.dot(out))));
            })
        .orElse(new MountingSheet(plan, index, OptionalInt.empty(), 0, 0, 0));
  }

  private static double gap(Wall wall, Vec3 at) {
    return wall.nearest(at, 0).distanceTo(at.withZ(0)) - wall.thickness() / 2;
  }

  private static Vec3 outward(Wall wall, Vec3 at, Vec3 front) {
    return wall.normal()
        .times(at.plus(front.times(1e-6)).minus(wall.from()).dot(wall.normal()) < 0 ? -1 : 1);
  }

  /** Such as "12.8 × 12.8 cm". */
  static String size(Plan plan, Surface surface) {
    return Table.figure(100 * plan.widthOf(surface), 1)
        + " × "
        + Table.figure(100 * plan.heightOf(surface), 1)
        + " cm";
  }

  public Surface panel() {
    return plan.layout().surfaces().get(surface);
  }

  public double width() {
    return plan.widthOf(panel());
  }

  public double height() {
    return plan.heightOf(panel());
  }

  public Wall support() {
    return plan.activeWalls().get(wall.orElseThrow());
  }

  /** Whether the wall's first end is its left one. */
  public boolean startsLeft() {
    Vec3 out = outward(support(), panel().position(), panel().mounting().normal());
    return support().to().minus(support().from()).dot(new Vec3(-out.y(), out.x(), 0)) > 0;
  }

  /** Its size, and its place on its wall. */
  public String summary() {
    String size = size(plan, panel());
    if (wall.isEmpty() || !plan.model().hasWalls()) {
      return size + (plan.model().hasWalls() ? ", on no wall." : ".");
    }
    return AdviceText.format(
        "%s, on wall %d, %s from its left end.", size, wall.getAsInt() + 1, metres(fromLeft));
  }

  /** Which wall, or where it stands if on none. */
  public String place() {
    if (wall.isEmpty()) {
      return "No wall is within reach, so it needs a stand or a ceiling mount, with its centre at "
          + AdviceText.position(panel().position())
          + ".";
    }
    Wall support = support();
    Optional<Opening> behind = support.openingAt(panel().position());
    return AdviceText.format(
        "On wall %d (%s, %s long). Seen from the panel's side, its left end is at %s and its right end at %s.%s",
        wall.getAsInt() + 1,
        BuildingTables.name(support.radioMaterial()),
        metres(support.length()),
        corner(startsLeft() ? support.from() : support.to()),
        corner(startsLeft() ? support.to() : support.from()),
        behind.map(opening -> " The panel is over a " + opening.kind().key() + ".").orElse(""));
  }

  public Table table() {
    double tilt = panel().mounting().tiltDeg();
    return new Table(
        List.of(
            "Width × height",
            "Centre from left end",
            "Centre height",
            "Centre off the wall",
            wall.isEmpty() ? "Azimuth" : "Turned",
            "Tilted"),
        List.of(
            List.of(
                size(plan, panel()),
                wall.isEmpty() ? "no wall" : metres(fromLeft),
                metres(panel().position().z()),
                wall.isEmpty() ? "no wall" : Table.figure(100 * standOff, 0) + " cm",
                wall.isEmpty()
                    ? Table.figure(panel().mounting().azimuthDeg(), 1) + "°"
                    : angle(turnDeg, "right", "left", "flat"),
                angle(tilt, "up", "down", "upright"))));
  }

  private static String angle(double degrees, String positive, String negative, String none) {
    return Math.abs(degrees) < 0.05
        ? none
        : Table.figure(Math.abs(degrees), 1) + "° " + (degrees > 0 ? positive : negative);
  }

  private static String corner(Vec3 point) {
    return "(" + Table.figure(point.x(), 2) + ", " + Table.figure(point.y(), 2) + ")";
  }

  public static String metres(double length) {
    return Table.figure(length, 2) + " m";
  }
}
