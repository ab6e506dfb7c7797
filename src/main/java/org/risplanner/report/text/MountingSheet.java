package org.risplanner.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.risplanner.advisor.placement.WallMount;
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
  /** Less than this, in metres, is not worth a sentence. */
  private static final double SLIGHT = 0.005;

  public static MountingSheet of(Plan plan, int index) {
    Surface surface = plan.layout().surfaces().get(index);
    Vec3 at = surface.position();
    Vec3 front = surface.mounting().normal().withZ(0);
    // In a corner, the wall behind the panel comes before the one beside it.
    return mounts(plan, surface)
        .filter(WallMount::reaches)
        .min(
            Comparator.comparing((WallMount mount) -> !mount.fits())
                .thenComparingDouble(
                    mount ->
                        mount.standOff()
                            - WallMount.BRACKET * outward(mount.wall(), at, front).dot(front)))
        .map(
            mount -> {
              Wall wall = mount.wall();
              Vec3 out = outward(wall, at, front);
              Vec3 right = new Vec3(-out.y(), out.x(), 0);
              double along = Math.max(0, Math.min(wall.length(), mount.along()));
              return new MountingSheet(
                  plan,
                  index,
                  OptionalInt.of(plan.activeWalls().indexOf(wall)),
                  wall.to().minus(wall.from()).dot(right) > 0 ? along : wall.length() - along,
                  Math.max(0, mount.standOff()),
                  Math.toDegrees(Math.atan2(front.dot(right), front.dot(out))));
            })
        .orElse(new MountingSheet(plan, index, OptionalInt.empty(), 0, 0, 0));
  }

  private static Stream<WallMount> mounts(Plan plan, Surface surface) {
    return plan.activeWalls().stream().map(wall -> WallMount.of(plan, surface, wall));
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
        "%s, on wall %d, %s from its left end.%s",
        size, wall.getAsInt() + 1, metres(fromLeft), overhangs());
  }

  /** Which wall, or where it stands if on none. */
  public String place() {
    if (wall.isEmpty()) {
      return "No wall is within reach, so it needs a stand or a ceiling mount, with its centre at "
          + AdviceText.position(panel().position())
          + "."
          + nearMiss();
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
        behind.map(opening -> " The panel is over a " + opening.kind().key() + ".").orElse("")
            + overhangs());
  }

  /** Why the wall that it seems to hang on does not hold it; empty if none is near. */
  private String nearMiss() {
    return mounts(plan, panel())
        .filter(WallMount::isNear)
        .min(Comparator.comparingDouble(WallMount::distance))
        .map(
            mount -> {
              int number = plan.activeWalls().indexOf(mount.wall()) + 1;
              return mount.pastEnd() > 0
                  ? AdviceText.format(
                      " It is %s beyond the end of wall %d.", metres(mount.pastEnd()), number)
                  : AdviceText.format(
                      " It is %s off wall %d, and a bracket reaches %s.",
                      metres(mount.standOff()), number, metres(WallMount.BRACKET));
            })
        .orElse("");
  }

  /** A sentence for each edge of its wall that it reaches past. */
  private String overhangs() {
    WallMount mount = WallMount.of(plan, panel(), support());
    String end = fromLeft < support().length() / 2 ? "left" : "right";
    double belowFloor = height() / 2 - mount.centreHeight();
    return reaches(mount.overhang(), "beyond the wall's " + end + " end")
        + reaches(mount.aboveTop(), "above the wall's top")
        + reaches(belowFloor, "below the floor");
  }

  private static String reaches(double length, String where) {
    return length < SLIGHT ? "" : " The panel reaches " + metres(length) + " " + where + ".";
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
