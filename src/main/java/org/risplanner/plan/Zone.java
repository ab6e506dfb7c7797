package org.risplanner.plan;

import java.util.List;
import java.util.function.Consumer;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.ZoneFields;

/**
 * A level area that must meet a requirement, or that is left out of all others. Any outline can be
 * stored, so that a faulty one can be mended.
 *
 * @param outline its corners on the floor, in order
 * @param height of its users' antennas
 * @param users how many stand in it at random, for the sum rate
 * @param excluded whether it is a hole in the other zones, as a lift shaft is
 */
public record Zone(
    String name,
    List<Vec3> outline,
    double height,
    Requirement requirement,
    int users,
    double weight,
    double gainDbi,
    Antenna antenna,
    boolean excluded) {
  public Zone {
    Range.counting(0, 200).check("The length of a zone's name", name.length());
    Range.counting(1, Limits.MOST_CORNERS).check("The number of a zone's corners", outline.size());
    outline = outline.stream().map(corner -> corner.withZ(0)).toList();
    outline.forEach(corner -> Limits.checkPoint("outline", corner));
    ZoneFields.HEIGHT.check(height);
    ZoneFields.USERS.check(users);
    ZoneFields.WEIGHT.check(weight);
    ZoneFields.GAIN.check(gainDbi);
  }

  /** With one user, who has a dipole 1.2 m above the floor. */
  public static Zone of(String name, List<Vec3> outline, Requirement requirement) {
    return new Zone(
        name, outline, 1.2, requirement, 1, 1, Radio.DIPOLE_DBI, Antenna.ISOTROPIC, false);
  }

  /** The outline of the rectangle with two opposite corners. */
  public static List<Vec3> rectangle(Vec3 corner, Vec3 opposite) {
    return List.of(
        corner,
        new Vec3(opposite.x(), corner.y(), 0),
        opposite,
        new Vec3(corner.x(), opposite.y(), 0));
  }

  /** The mean of its corners, at its height. */
  public Vec3 middle() {
    return outline.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / outline.size()).withZ(height);
  }

  /** None stand in one that is excluded. */
  public int userCount() {
    return excluded ? 0 : users;
  }

  /** One of its users. */
  public User userAt(Vec3 position) {
    return new User(position, weight, gainDbi, antenna);
  }

  public Zone withName(String value) {
    return with(copy -> copy.name = value);
  }

  public Zone withOutline(List<Vec3> value) {
    return with(copy -> copy.outline = value);
  }

  public Zone withHeight(double value) {
    return with(copy -> copy.height = value);
  }

  public Zone withRequirement(Requirement value) {
    return with(copy -> copy.requirement = value);
  }

  public Zone withUsers(int value) {
    return with(copy -> copy.users = value);
  }

  public Zone withWeight(double value) {
    return with(copy -> copy.weight = value);
  }

  public Zone withGainDbi(double value) {
    return with(copy -> copy.gainDbi = value);
  }

  public Zone withAntenna(Antenna value) {
    return with(copy -> copy.antenna = value);
  }

  public Zone withExcluded(boolean value) {
    return with(copy -> copy.excluded = value);
  }

  /** With its middle at a point. */
  public Zone movedTo(Vec3 point) {
    Vec3 shift = point.minus(middle());
    return withOutline(outline.stream().map(corner -> corner.plus(shift).rounded(6)).toList())
        .withHeight(point.z());
  }

  private Zone with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Zone(
        copy.name,
        copy.outline,
        copy.height,
        copy.requirement,
        copy.users,
        copy.weight,
        copy.gainDbi,
        copy.antenna,
        copy.excluded);
  }

  private final class Builder {
    String name = name();
    List<Vec3> outline = outline();
    double height = height();
    Requirement requirement = requirement();
    int users = users();
    double weight = weight();
    double gainDbi = gainDbi();
    Antenna antenna = antenna();
    boolean excluded = excluded();
  }
}
