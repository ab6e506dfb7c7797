package org.risplanner.channel.factor;

import java.util.List;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.Terminal;

/**
 * Where the far end of a path seems to be, seen from the near one: straight ahead at the path's
 * length, and mirrored as the path has been.
 */
final class PathImage {
  private final Vec3 farCentre;
  private final Vec3 imageCentre;

  /** Along the path, level across it and upright across it: at the far end, and at its image. */
  private final List<Vec3> farAxes;

  private final List<Vec3> imageAxes;

  /** Each direction points from its own end along the path. */
  PathImage(
      PropagationPath path,
      Vec3 nearCentre,
      Vec3 nearDirection,
      Vec3 farCentre,
      Vec3 farDirection) {
    this.farCentre = farCentre;
    imageCentre = nearCentre.plus(nearDirection.times(path.length()));
    farAxes = axes(farDirection.times(-1), false, false);
    imageAxes =
        axes(nearDirection, path.course().mirroredSideways(), path.course().mirroredVertically());
  }

  private static List<Vec3> axes(Vec3 along, boolean mirroredSideways, boolean mirroredVertically) {
    Vec3 level = new Vec3(0, 0, 1).cross(along).unit();
    return List.of(
        along,
        level.times(mirroredSideways ? -1 : 1),
        along.cross(level).times(mirroredVertically ? -1 : 1));
  }

  /** The image of a point of the far end. */
  Terminal of(Terminal far) {
    return new Terminal(
        imageCentre.plus(turned(far.position().minus(farCentre))),
        turned(far.normal()),
        far.antenna() == null ? null : far.antenna().transformed(this::turned));
  }

  private Vec3 turned(Vec3 offset) {
    Vec3 image = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      image = image.plus(imageAxes.get(axis).times(offset.dot(farAxes.get(axis))));
    }
    return image;
  }
}
