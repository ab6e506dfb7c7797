package org.risplanner.plan;

import java.util.Locale;
import org.risplanner.math.Vec3;

/** An upright slab on the floor. The plan keeps walls; the article model is in open space. */
public record Wall(Vec3 from, Vec3 to, double height, Material material, double thickness) {
  public Wall {
    Limits.checkPoint("from", from);
    Limits.checkPoint("to", to);
    Limits.WALL_SIZE.check("height", height);
    Limits.WALL_SIZE.check("thickness", thickness);
  }

  /** What a wall is made of. */
  public enum Material implements Keyed {
    CONCRETE(0.2),
    BRICK(0.12),
    PLASTERBOARD(0.025),
    WOOD(0.04),
    GLASS(0.006),
    METAL(0.002);

    private final double usualThickness;

    Material(double usualThickness) {
      this.usualThickness = usualThickness;
    }

    /** In metres. */
    public double usualThickness() {
      return usualThickness;
    }

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
