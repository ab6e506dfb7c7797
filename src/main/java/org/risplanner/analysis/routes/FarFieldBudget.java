package org.risplanner.analysis.routes;

import java.util.List;
import java.util.Optional;
import org.risplanner.channel.Sight;
import org.risplanner.channel.network.Cell;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.Obstacles;
import org.risplanner.propagation.tracing.PathSolver;

/** Quick link budgets from centre to centre, in the far field, under any model. */
public final class FarFieldBudget {
  /**
   * An antenna array or a panel, seen from afar.
   *
   * @param terminal its centre and its pattern
   * @param gain of one antenna or element head-on, over an isotropic antenna
   */
  public record End(Terminal terminal, double gain, int count) {
    public Vec3 position() {
      return terminal.position();
    }
  }

  private final Plan plan;
  private final Obstacles obstacles;
  private final PathSolver solver;

  public FarFieldBudget(Plan plan) {
    this(plan, TraceAccuracy.FULL);
  }

  public FarFieldBudget(Plan plan, TraceAccuracy accuracy) {
    this(plan, accuracy, BaseStations.on(plan.layout()).size());
  }

  /** At one cell's frequency. */
  public FarFieldBudget(Cell cell, TraceAccuracy accuracy) {
    this(cell.plan(), accuracy, cell.stations());
  }

  private FarFieldBudget(Plan plan, TraceAccuracy accuracy, int stations) {
    this.plan = plan;
    obstacles = Obstacles.of(plan, stations);
    solver = PathSolver.of(plan, accuracy, stations);
  }

  /** Of a plan with one base station that is on. For several, see {@link Feeds}. */
  public End station() {
    return station(BaseStations.on(plan.layout()).get(0));
  }

  /** All that are on. */
  public List<End> stations() {
    return BaseStations.on(plan.layout()).stream().map(this::station).toList();
  }

  /** Any base station, at the plan's frequency. */
  public End station(BaseStation station) {
    return new End(
        antenna(station.position(), station.antenna()),
        Decibels.toRatio(plan.stationGainDbi(station)),
        station.antennas());
  }

  private Terminal antenna(Vec3 position, Antenna antenna) {
    return Terminal.of(position, plan.model().hasWalls() ? antenna : Antenna.ISOTROPIC);
  }

  public End user(User user) {
    return new End(antenna(user.position(), user.antenna()), Decibels.toRatio(user.gainDbi()), 1);
  }

  /** The surface need not be one of the plan's. */
  public End panel(Surface surface) {
    Pitch pitch = plan.pitchOf(surface);
    return new End(
        new Terminal(
            surface.position(), plan.model().hasWalls() ? surface.mounting().normal() : Vec3.ZERO),
        FreeSpace.apertureGain(plan.radio().wavelength(), pitch.horizontal() * pitch.vertical()),
        surface.elements());
  }

  public PathSet paths(End from, End to) {
    return solver.between(from.terminal(), to.terminal());
  }

  /** The mean share of power that passes from all of one end to all of the other. */
  public double gain(End from, End to) {
    PathSet paths = paths(from, to);
    return paths.meanGain() * apertures(from, to, paths);
  }

  /** The two ends' whole gains, held to where their strongest path would pass all the power. */
  public static double apertures(End from, End to, PathSet paths) {
    return Math.min(from.gain() * from.count() * to.gain() * to.count(), 1 / paths.freeSpaceGain());
  }

  /** Of the angle between an end's normal and the way to another end; 0 behind it. */
  public static double cosine(End from, End to) {
    return from.terminal().pattern(to.position().minus(from.position()).unit());
  }

  /** Empty if no wall is in the way. */
  public Optional<Sight.Cut> cut(End from, End to) {
    List<Obstacles.Crossing> crossings = obstacles.along(from.terminal(), to.terminal());
    double gain =
        crossings.stream()
            .mapToDouble(crossing -> crossing.transmission().power())
            .reduce(1, (a, b) -> a * b);
    return crossings.stream()
        .findFirst()
        .map(
            first ->
                new Sight.Cut(
                    from.position().plus(to.position().minus(from.position()).times(first.share())),
                    -Decibels.of(gain)));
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
          || obstacles.carries(w, new Terminal(centre, surface.mounting().normal()))) {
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
