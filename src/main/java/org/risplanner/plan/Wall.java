package org.risplanner.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.WallFields;

/**
 * An upright slab that stands on the floor. The article's model takes no notice of walls.
 *
 * @param lossDb if present, the loss at any angle, in place of the material's
 * @param mountable whether the advisor may put a surface on it
 * @param openings its doors and windows, side by side, in order from its first end
 */
public record Wall(
    Vec3 from,
    Vec3 to,
    double height,
    RadioMaterial radioMaterial,
    double thickness,
    OptionalDouble lossDb,
    boolean mountable,
    List<Opening> openings) {
  public static final double USUAL_HEIGHT = 3;

  /** By how much rounding may make openings overlap, in metres. */
  private static final double SLACK = 1e-3;

  public Wall {
    from = from.withZ(0);
    to = to.withZ(0);
    Limits.checkPoint("from", from);
    Limits.checkPoint("to", to);
    WallFields.HEIGHT.check(height);
    WallFields.THICKNESS.check(thickness);
    lossDb.ifPresent(WallFields.LOSS::check);
    if (from.distanceTo(to) < Limits.WALL_SIZE.min()) {
      throw new InputException("A wall's ends, from and to, must be at least a millimetre apart.");
    }
    openings = openings.stream().sorted(Comparator.comparingDouble(Opening::offset)).toList();
    Range.counting(0, Limits.MOST_OPENINGS)
        .check("The number of a wall's doors and windows", openings.size());
    if (fitting(openings, from.distanceTo(to)).size() < openings.size()) {
      throw InputException.of(
          "Doors and windows must lie within their wall, which is %.2f m long, and must not overlap.",
          from.distanceTo(to));
    }
  }

  /** Those of some ordered openings that lie within a length, and clear of the one before. */
  private static List<Opening> fitting(List<Opening> openings, double length) {
    List<Opening> kept = new ArrayList<>();
    double free = 0;
    for (Opening opening : openings) {
      if (opening.offset() >= free - SLACK && opening.end() <= length + SLACK) {
        kept.add(opening);
        free = opening.end();
      }
    }
    return kept;
  }

  /** With no doors or windows. */
  public Wall(
      Vec3 from,
      Vec3 to,
      double height,
      RadioMaterial radioMaterial,
      double thickness,
      OptionalDouble lossDb,
      boolean mountable) {
    this(from, to, height, radioMaterial, thickness, lossDb, mountable, List.of());
  }

  public Wall(
      Vec3 from,
      Vec3 to,
      double height,
      Material material,
      double thickness,
      OptionalDouble lossDb,
      boolean mountable) {
    this(from, to, height, material.radioMaterial(), thickness, lossDb, mountable);
  }

  /** Of the default height and the material's default thickness. */
  public static Wall of(Vec3 from, Vec3 to, Material material) {
    return of(from, to, material.radioMaterial());
  }

  /** Of the default height and the material's default thickness. */
  public static Wall of(Vec3 from, Vec3 to, RadioMaterial material) {
    return new Wall(
        from,
        to,
        USUAL_HEIGHT,
        material,
        material.defaultThickness(),
        OptionalDouble.empty(),
        true);
  }

  /** The one of the six common materials that is most like {@link #radioMaterial()}. */
  public Material material() {
    return Material.nearest(radioMaterial);
  }

  public double length() {
    return from.distanceTo(to);
  }

  @API(status = API.Status.INTERNAL)
  public Stream<Vec3> ends() {
    return Stream.of(from, to);
  }

  public Vec3 middle() {
    return from.plus(to).times(0.5);
  }

  /** A level unit vector, to the left of the way from one end to the other. */
  public Vec3 normal() {
    return new Vec3(from.y() - to.y(), to.x() - from.x(), 0).unit();
  }

  /** The point of the wall's foot that is nearest to a point, at least so far from either end. */
  public Vec3 nearest(Vec3 point, double inset) {
    Vec3 along = to.minus(from).unit();
    double margin = Math.min(inset, length() / 2);
    return from.plus(
        along.times(Math.max(margin, Math.min(length() - margin, point.minus(from).dot(along)))));
  }

  /** The point of its foot that is so many metres from its first end. */
  public Vec3 pointAt(double metres) {
    return from.plus(to.minus(from).times(metres / length()));
  }

  /** How far from its first end, along it, a point is. */
  public double offsetOf(Vec3 point) {
    return point.minus(from).dot(to.minus(from).unit());
  }

  /**
   * Openings keep their distance from an end that stays, and otherwise their share of the length.
   * Those that no longer fit are dropped.
   */
  public Wall withEnds(Vec3 start, Vec3 end) {
    double length = start.withZ(0).distanceTo(end.withZ(0));
    double scale =
        start.equals(from) || end.equals(to) || Math.abs(length - length()) < SLACK
            ? 1
            : length / length();
    double shift = end.equals(to) ? length - length() : 0;
    List<Opening> moved =
        openings.stream()
            .filter(each -> each.offset() + shift > -SLACK)
            .map(
                each ->
                    each.withOffset(Math.max(0, scale * each.offset() + shift))
                        .withWidth(Math.max(Limits.WALL_SIZE.min(), scale * each.width())))
            .toList();
    return new Wall(
        start, end, height, radioMaterial, thickness, lossDb, mountable, fitting(moved, length));
  }

  public Wall withOpening(int index, Opening value) {
    return withOpenings(Lists.changed(openings, index, old -> value));
  }

  public Wall withHeight(double value) {
    return with(copy -> copy.height = value);
  }

  /** Another material brings its default thickness. */
  public Wall withMaterial(Material value) {
    return withMaterial(value.radioMaterial());
  }

  /** Another material from the table brings its default thickness. */
  public Wall withMaterial(RadioMaterial value) {
    double depth = value.thicknessAfter(radioMaterial, thickness);
    return new Wall(from, to, height, value, depth, lossDb, mountable, openings);
  }

  public Wall withThickness(double value) {
    return with(copy -> copy.thickness = value);
  }

  public Wall withLossDb(OptionalDouble value) {
    return with(copy -> copy.lossDb = value);
  }

  public Wall withMountable(boolean value) {
    return with(copy -> copy.mountable = value);
  }

  public Wall withOpenings(List<Opening> value) {
    return with(copy -> copy.openings = value);
  }

  /** The door or the window at a point of its plane. */
  public Optional<Opening> openingAt(Vec3 point) {
    double offset = offsetOf(point);
    return openings.stream()
        .filter(
            each ->
                offset >= each.offset()
                    && offset < each.end()
                    && point.z() >= each.sill()
                    && point.z() <= each.top())
        .findFirst();
  }

  private Wall with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Wall(
        copy.from,
        copy.to,
        copy.height,
        copy.radioMaterial,
        copy.thickness,
        copy.lossDb,
        copy.mountable,
        copy.openings);
  }

  private final class Builder {
    Vec3 from = from();
    Vec3 to = to();
    double height = height();
    RadioMaterial radioMaterial = radioMaterial();
    double thickness = thickness();
    OptionalDouble lossDb = lossDb();
    boolean mountable = mountable();
    List<Opening> openings = openings();
  }
}
