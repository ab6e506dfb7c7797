package org.risplanner.plan;

import java.util.OptionalDouble;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.WallFields;

/**
 * An upright slab that stands on the floor. The article's model takes no notice of walls.
 *
 * @param lossDb if present, the loss at any angle, in place of the material's
 * @param mountable whether the advisor may put a surface on it
 */
public record Wall(
    Vec3 from,
    Vec3 to,
    double height,
    RadioMaterial radioMaterial,
    double thickness,
    OptionalDouble lossDb,
    boolean mountable) {
  public static final double USUAL_HEIGHT = 3;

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

  public Wall withEnds(Vec3 start, Vec3 end) {
    return new Wall(start, end, height, radioMaterial, thickness, lossDb, mountable);
  }

  public Wall withHeight(double value) {
    return new Wall(from, to, value, radioMaterial, thickness, lossDb, mountable);
  }

  /** Another material brings its default thickness. */
  public Wall withMaterial(Material value) {
    return withMaterial(value.radioMaterial());
  }

  /** Another material from the table brings its default thickness. */
  public Wall withMaterial(RadioMaterial value) {
    return value.equals(radioMaterial)
        ? this
        : new Wall(
            from,
            to,
            height,
            value,
            value.isCustom() ? thickness : value.defaultThickness(),
            lossDb,
            mountable);
  }

  public Wall withThickness(double value) {
    return new Wall(from, to, height, radioMaterial, value, lossDb, mountable);
  }

  public Wall withLossDb(OptionalDouble value) {
    return new Wall(from, to, height, radioMaterial, thickness, value, mountable);
  }

  public Wall withMountable(boolean value) {
    return new Wall(from, to, height, radioMaterial, thickness, lossDb, value);
  }
}
