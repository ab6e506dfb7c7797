package org.risplanner.io.walls;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Wall;

/**
 * The walls that the lines of a drawing show. Close lines are always one wall's faces. Lines
 * further apart could also be the two walls of a corridor, and need a sign that they are not.
 *
 * @param paired walls between two lines
 * @param single walls of one line
 */
public record WallFaces(List<Wall> paired, List<Wall> single) {
  /** In metres. Up to this, two lines are a wall with no other sign. */
  public static final double THICKEST_USUAL = 0.65;

  /** No corridor is narrower. */
  private static final double NARROWEST_CORRIDOR = 0.85;

  private static final double THICKEST_UNHATCHED = 1.55;
  private static final double THICKEST_HATCHED = 2.55;

  /** A drawing with this share of its lines in pairs does not draw walls as single lines. */
  private static final double MOSTLY = 0.75;

  /**
   * Pairs the lines that are one wall's faces.
   *
   * @param lines given as walls, whose material and height the result keeps
   * @param labelled whether there is text within a wall's body, as in a room
   */
  public static WallFaces of(List<Wall> lines, HatchedAreas hatched, Predicate<Wall> labelled) {
    LinePairing thin =
        new LinePairing(
            lines.stream().filter(line -> !hatched.surround(line)).toList(), THICKEST_USUAL);
    WallFaces usual = new WallFaces(thin.paired, thin.single);
    Predicate<Wall> certain =
        wall ->
            hatched.hold(wall.middle())
                || (wall.thickness() < NARROWEST_CORRIDOR && wall.length() > 3 * wall.thickness());
    WallIndex curves = curves(thin.single);
    Predicate<Wall> curved =
        wall ->
            curves
                .near(wall.middle(), wall.middle(), wall.thickness())
                .anyMatch(line -> WallGeometry.areParallel(wall, line));
    Predicate<Wall> possible =
        curved.or(wall -> wall.length() >= 2 * wall.thickness()).and(labelled.negate());
    WallFaces thick =
        usual.pairedFurther(
            possible.and(certain.or(wall -> wall.thickness() <= THICKEST_UNHATCHED)));
    double inPairs = 2 * WallGeometry.length(thick.paired);
    if (thick.paired.size() < 3
        || inPairs < MOSTLY * (inPairs + WallGeometry.length(thick.single))) {
      thick = usual.pairedFurther(possible.and(certain));
    }
    // The short piers between a thick wall's openings come last, or a doorway's jambs would pair.
    Set<Double> known =
        thick.paired.stream()
            .map(Wall::thickness)
            .filter(each -> each > THICKEST_USUAL)
            .collect(Collectors.toSet());
    return known.isEmpty() ? usual : thick.pairedFurther(wall -> known.contains(wall.thickness()));
  }

  /** The lines that another continues with a slight bend. */
  private static WallIndex curves(List<Wall> lines) {
    WallIndex index = new WallIndex(lines);
    BiPredicate<Wall, Vec3> bends =
        (line, end) ->
            index
                .near(end, end, 0)
                .anyMatch(
                    next ->
                        next.ends().anyMatch(end::equals)
                            && !WallGeometry.areParallel(line, next)
                            && Math.abs(line.normal().dot(next.normal())) > 0.9);
    return new WallIndex(
        lines.stream().filter(line -> line.ends().anyMatch(end -> bends.test(line, end))).toList());
  }

  private WallFaces pairedFurther(Predicate<Wall> wanted) {
    LinePairing more =
        new LinePairing(
            single, THICKEST_HATCHED, wanted.and(wall -> wall.thickness() > THICKEST_USUAL));
    List<Wall> both = WallGeometry.joined(paired, more.paired);
    WallIndex index = new WallIndex(both);
    List<Wall> outer =
        both.stream().filter(wall -> !LinePairing.isInsideAnother(wall, index)).toList();
    WallIndex bodies = new WallIndex(EndJoiner.extended(outer, LinePairing.SAME_LINE, 0.6));
    return new WallFaces(
        outer, more.single.stream().filter(line -> !LinePairing.isCovered(line, bodies)).toList());
  }
}
