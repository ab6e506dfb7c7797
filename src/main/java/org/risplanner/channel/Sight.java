package org.risplanner.channel;

import java.util.List;
import java.util.Optional;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Model;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;

/** Quick link budgets from centre to centre, in the far field, under either model. */
public final class Sight {
  /**
   * An antenna array or a panel, seen from afar.
   *
   * @param normal zero if it radiates alike in all directions
   * @param gain of one antenna or element head-on, over an isotropic antenna
   */
  public record End(Vec3 position, Vec3 normal, double gain, int count) {}

  /** Where a straight path first meets a wall, and what all its walls take together. */
  public record Cut(Vec3 point, double lossDb) {}

  private final Plan plan;
  private final Obstacles obstacles;

  public Sight(Plan plan) {
    this.plan = plan;
    obstacles = new Obstacles(plan.activeWalls(), plan.radio());
  }

  public End station() {
    BaseStation station = plan.layout().baseStation();
    return new End(
        station.position(), Vec3.ZERO, Decibels.toRatio(station.gainDbi()), station.antennas());
  }

  public End user(User user) {
    return new End(user.position(), Vec3.ZERO, Decibels.toRatio(user.gainDbi()), 1);
  }

  /** The surface need not be one of the plan's. */
  public End panel(Surface surface) {
    Pitch pitch = plan.pitchOf(surface);
    return new End(
        surface.position(),
        plan.model() == Model.SITE ? surface.mounting().normal() : Vec3.ZERO,
        4
            * Math.PI
            * pitch.horizontal()
            * pitch.vertical()
            / Math.pow(plan.radio().wavelength(), 2),
        surface.elements());
  }

  /** The share of power that passes from all of one end to all of the other: at most one. */
  public double gain(End a, End b) {
    double cosines = cosine(a, b) * cosine(b, a);
    if (cosines == 0) {
      return 0;
    }
    double wavelength = plan.radio().wavelength();
    double spreading =
        wavelength / (4 * Math.PI * Math.max(wavelength, a.position().distanceTo(b.position())));
    double[] walls = {1};
    obstacles.along(
        a.position(), a.normal(), b.position(), b.normal(), (share, gain) -> walls[0] *= gain);
    return Math.min(
            1, a.gain() * a.count() * b.gain() * b.count() * cosines * spreading * spreading)
        * walls[0];
  }

  /** Of the angle between an end's normal and the way to another end; 0 behind it. */
  public static double cosine(End from, End to) {
    return from.normal().equals(Vec3.ZERO)
        ? 1
        : Math.max(0, to.position().minus(from.position()).unit().dot(from.normal()));
  }

  /** Empty if no wall is in the way. */
  public Optional<Cut> cut(End from, End to) {
    double[] found = {Double.POSITIVE_INFINITY, 1};
    obstacles.along(
        from.position(),
        from.normal(),
        to.position(),
        to.normal(),
        (share, gain) -> {
          found[0] = Math.min(found[0], share);
          found[1] *= gain;
        });
    return found[0] > 1
        ? Optional.empty()
        : Optional.of(
            new Cut(
                from.position().plus(to.position().minus(from.position()).times(found[0])),
                -Decibels.of(found[1])));
  }

  /** Whether a panel reaches into a wall that it is not mounted on. */
  public boolean hitsWall(Surface surface) {
    Pitch pitch = plan.pitchOf(surface);
    Vec3 half = surface.mounting().right().times(surface.grid().columns() * pitch.horizontal() / 2);
    Vec3 drop = surface.mounting().down().times(surface.grid().rows() * pitch.vertical() / 2);
    Vec3 centre = surface.position();
    List<Vec3> corners =
        List.of(
            centre.plus(half).plus(drop),
            centre.minus(half).plus(drop),
            centre.minus(half).minus(drop),
            centre.plus(half).minus(drop));
    double reach = half.length() + drop.length();
    List<Wall> walls = plan.activeWalls();
    for (int w = 0; w < walls.size(); w++) {
      Wall wall = walls.get(w);
      if (wall.nearest(centre, 0).distanceTo(centre.withZ(0)) > reach + wall.thickness()
          || obstacles.carries(w, centre, surface.mounting().normal())) {
        continue;
      }
      for (int i = 0; i < corners.size(); i++) {
        Vec3 a = corners.get(i);
        Vec3 b = corners.get((i + 1) % corners.size());
        boolean within =
            a.z() < wall.height()
                && wall.nearest(a, 0).distanceTo(a.withZ(0)) < wall.thickness() / 2;
        if (within || obstacles.crosses(w, a.x(), a.y(), a.z(), b.x(), b.y(), b.z())) {
          return true;
        }
      }
    }
    return false;
  }
}
