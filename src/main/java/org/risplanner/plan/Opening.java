package org.risplanner.plan;

import java.util.Locale;
import org.risplanner.plan.field.OpeningFields;

/**
 * A door or a window in a wall. Lengths are in metres.
 *
 * @param offset from the wall's first end to the opening's near side
 * @param sill the height of its lower side
 * @param height from its sill to its upper side
 * @param open whether there is nothing in it, in place of its material
 */
public record Opening(
    Kind kind,
    double offset,
    double width,
    double sill,
    double height,
    RadioMaterial material,
    double thickness,
    boolean open) {
  /** It sets the defaults, and how the opening is drawn. */
  public enum Kind implements Keyed {
    DOOR,
    WINDOW;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Opening {
    offset = OpeningFields.OFFSET.check(offset) + 0.0;
    OpeningFields.WIDTH.check(width);
    sill = OpeningFields.SILL.check(sill) + 0.0;
    OpeningFields.HEIGHT.check(height);
    OpeningFields.THICKNESS.check(thickness);
  }

  /** A shut wooden door or a glass window of a common size, at the wall's first end. */
  public static Opening of(Kind kind) {
    RadioMaterial material = (kind == Kind.DOOR ? Material.WOOD : Material.GLASS).radioMaterial();
    return kind == Kind.DOOR
        ? new Opening(kind, 0, 0.9, 0, 2.1, material, material.defaultThickness(), false)
        : new Opening(kind, 0, 1.2, 0.9, 1.2, material, material.defaultThickness(), false);
  }

  /** From the wall's first end to the opening's far side. */
  public double end() {
    return offset + width;
  }

  /** The height of its upper side. */
  public double top() {
    return sill + height;
  }

  /** Another material from the table brings its default thickness. */
  public Opening withMaterial(RadioMaterial value) {
    double depth = value.thicknessAfter(material, thickness);
    return new Opening(kind, offset, width, sill, height, value, depth, open);
  }

  public Opening withOffset(double value) {
    return new Opening(kind, value, width, sill, height, material, thickness, open);
  }

  public Opening withWidth(double value) {
    return new Opening(kind, offset, value, sill, height, material, thickness, open);
  }

  public Opening withSill(double value) {
    return new Opening(kind, offset, width, value, height, material, thickness, open);
  }

  public Opening withHeight(double value) {
    return new Opening(kind, offset, width, sill, value, material, thickness, open);
  }

  public Opening withThickness(double value) {
    return new Opening(kind, offset, width, sill, height, material, value, open);
  }

  public Opening withOpen(boolean value) {
    return new Opening(kind, offset, width, sill, height, material, thickness, value);
  }
}
