package org.risplanner.propagation;

import java.util.List;
import java.util.Optional;
import org.risplanner.math.Complex;
import org.risplanner.math.Vec3;

/**
 * One way from a point to another. It does not matter which end transmits.
 *
 * @param length in metres
 * @param departure the unit direction in which it leaves the first end
 * @param arrival the unit direction from the second end back along it
 * @param field the amplitude between vertically polarised 0 dBi antennas, with the phases of all
 *     that it meets and without that of its length
 * @param pattern the share of power that the two ends' patterns leave of it
 */
public record PropagationPath(
    double length, Vec3 departure, Vec3 arrival, Complex field, double pattern, Course course) {

  /** What is seldom asked of a path, and so is worked out only then. */
  public interface Course {
    /** In order from the first end. */
    List<Interaction> interactions();

    /** Whether it has been mirrored left to right: by an odd number of walls. */
    boolean mirroredSideways();

    /** Whether it has been mirrored top to bottom, by the floor and the ceiling. */
    boolean mirroredVertically();

    /** It stays the same while the ends move. */
    Identity identity();

    /** For a diffracted path, the undiffracted one whose shadow boundary is nearest. */
    Optional<Identity> nearestSpecular();
  }

  /**
   * What tells one path from another.
   *
   * @param key names the walls and the edge that turn a path
   * @param order rises with the reflections, and is highest for a diffracted path
   * @param length in metres
   */
  public record Identity(long key, int order, double length) {}

  /** The power gain between 0 dBi antennas. */
  public double gain() {
    return field.power();
  }

  /** The power gain with the ends' patterns. */
  public double patternedGain() {
    return field.power() * pattern;
  }
}
