package org.risplanner.channel.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Phasors;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.OrientedPattern;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.building.Obstacles;

/** One end of a link on a site: where each antenna or element is, and how it radiates. */
public final class AntennaArray {
  public final double[] x;
  public final double[] y;
  public final double[] z;
  public final Vec3 centre;

  /** The corners of the rectangle that holds every element. */
  public final List<Vec3> corners;

  /** How far the farthest element is from the centre. */
  public final double radius;

  /** Zero for antennas. */
  final Vec3 normal;

  /** Null for a panel and for isotropic antennas. */
  final @Nullable OrientedPattern pattern;

  /** Over an isotropic antenna, head-on. */
  public final double gain;

  public final Grid grid;

  /** From one element to the next, along a row and down a column. */
  public final Vec3 across;

  public final Vec3 down;

  private final Object identity;

  private AntennaArray(
      Object identity, Terminal middle, Grid grid, Vec3 across, Vec3 down, double gain) {
    this.identity = identity;
    centre = middle.position();
    normal = middle.normal();
    pattern = middle.antenna();
    this.gain = gain;
    this.grid = grid;
    this.across = across;
    this.down = down;
    Vec3 width = across.times(grid.columns() - 1);
    Vec3 height = down.times(grid.rows() - 1);
    Vec3 first = centre.minus(width.plus(height).times(0.5));
    corners =
        grid.elements() == 1
            ? List.of(first)
            : grid.rows() == 1
                ? List.of(first, first.plus(width))
                : List.of(
                    first, first.plus(width), first.plus(height), first.plus(width).plus(height));
    radius = first.distanceTo(centre);
    x = new double[grid.elements()];
    y = new double[x.length];
    z = new double[x.length];
    for (int n = 0; n < x.length; n++) {
      int row = n / grid.columns();
      Vec3 place = first.plus(across.times(n % grid.columns())).plus(down.times(row));
      x[n] = place.x();
      y[n] = place.y();
      z[n] = place.z();
    }
  }

  /** Other points of the same array. */
  private AntennaArray(AntennaArray whole, List<Vec3> points) {
    identity = new Object();
    centre = whole.centre;
    corners = whole.corners;
    radius = whole.radius;
    normal = whole.normal;
    pattern = whole.pattern;
    gain = whole.gain;
    grid = whole.grid;
    across = whole.across;
    down = whole.down;
    x = points.stream().mapToDouble(Vec3::x).toArray();
    y = points.stream().mapToDouble(Vec3::y).toArray();
    z = points.stream().mapToDouble(Vec3::z).toArray();
  }

  /** The plan's base station: a half-wavelength array, broadside to its azimuth and tilt. */
  public static AntennaArray ofStation(Plan plan) {
    BaseStation station = plan.layout().baseStation();
    double wavelength = plan.radio().wavelength();
    Mounting axes = station.antenna().orientation();
    Grid grid = station.grid();
    return new AntennaArray(
        List.of(station.withPowerDbm(0), wavelength, plan.stationGainDbi()),
        Terminal.of(station.position(), station.antenna()),
        grid,
        axes.right().times(wavelength / 2),
        grid.rows() == 1 ? Vec3.ZERO : axes.down().times(wavelength / 2),
        Decibels.toRatio(plan.stationGainDbi()));
  }

  /** An element of area A has the gain 4πA cos θ/λ² in front, and none behind. */
  public static AntennaArray of(Surface surface, Pitch pitch, double wavelength) {
    Mounting mounting = surface.mounting();
    return new AntennaArray(
        List.of(
            surface.position(),
            surface.grid(),
            mounting.normal(),
            mounting.right(),
            pitch,
            wavelength),
        new Terminal(surface.position(), mounting.normal()),
        surface.grid(),
        mounting.right().times(pitch.horizontal()),
        mounting.down().times(pitch.vertical()),
        FreeSpace.apertureGain(wavelength, pitch.horizontal() * pitch.vertical()));
  }

  /** A user's antenna, at any position. */
  public static AntennaArray of(User user, Vec3 position) {
    return new AntennaArray(
        List.of(position, user.gainDbi(), user.antenna()),
        Terminal.of(position, user.antenna()),
        Grid.of(1, 1),
        Vec3.ZERO,
        Vec3.ZERO,
        Decibels.toRatio(user.gainDbi()));
  }

  public Terminal terminal() {
    return new Terminal(centre, normal, pattern);
  }

  /** One antenna or element. */
  public Terminal terminal(int n) {
    return new Terminal(new Vec3(x[n], y[n], z[n]), normal, pattern);
  }

  /** The numbers of evenly spread elements, at most so many along each side, corners included. */
  public int[] lattice(int side) {
    int columns = Math.min(side, grid.columns());
    int rows = Math.min(side, grid.usedRows());
    return IntStream.range(0, rows * columns)
        .map(
            i ->
                i / columns * (grid.usedRows() - 1) / Math.max(1, rows - 1) * grid.columns()
                    + i % columns * (grid.columns() - 1) / Math.max(1, columns - 1))
        .map(n -> Math.min(n, count() - 1))
        .distinct()
        .toArray();
  }

  /** Some of its elements, by their numbers. */
  public AntennaArray only(int[] chosen) {
    return new AntennaArray(
        this, Arrays.stream(chosen).mapToObj(n -> new Vec3(x[n], y[n], z[n])).toList());
  }

  /** Elements at these rows and columns, which need not be whole numbers, in reading order. */
  public AntennaArray at(double[] rows, double[] columns) {
    return new AntennaArray(
        this,
        Arrays.stream(rows)
            .boxed()
            .flatMap(
                row ->
                    Arrays.stream(columns)
                        .mapToObj(
                            column ->
                                corners.get(0).plus(across.times(column)).plus(down.times(row))))
            .toList());
  }

  /** The phase of each element's distance from a point, e^{−j2πd/λ}, as a single row. */
  public ComplexMatrix phasesFrom(Vec3 point, double wavelength) {
    double[] angles = new double[count()];
    for (int n = 0; n < angles.length; n++) {
      double dx = x[n] - point.x();
      double dy = y[n] - point.y();
      double dz = z[n] - point.z();
      angles[n] = -2 * Math.PI / wavelength * Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
    return Phasors.of(angles);
  }

  /**
   * The phases of a plane wave, given by its phase steps in radians along a row and down a column.
   */
  public ComplexMatrix planeWave(double perColumn, double perRow) {
    ComplexMatrix along = steps(grid.columns(), perColumn);
    ComplexMatrix downward = steps(grid.usedRows(), perRow);
    ComplexMatrix wave = new ComplexMatrix(1, count());
    for (int row = 0, n = 0; n < count(); row++) {
      double re = downward.real(0)[row];
      double im = downward.imag(0)[row];
      for (int column = 0; column < grid.columns() && n < count(); column++, n++) {
        double cos = along.real(0)[column];
        double sin = along.imag(0)[column];
        wave.set(0, n, re * cos - im * sin, re * sin + im * cos);
      }
    }
    return wave;
  }

  static ComplexMatrix steps(int count, double step) {
    double[] angles = new double[count];
    Arrays.setAll(angles, i -> i * step);
    return Phasors.of(angles);
  }

  public Obstacles.Outline outline() {
    return new Obstacles.Outline(terminal(), corners, radius);
  }

  public int count() {
    return x.length;
  }

  boolean isPanel() {
    return !normal.equals(Vec3.ZERO);
  }

  /** Whether any part of the other end is in front of this one. */
  public boolean faces(AntennaArray other) {
    return !isPanel()
        || other.corners.stream().anyMatch(corner -> corner.minus(centre).dot(normal) > 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AntennaArray elements && identity.equals(elements.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }
}
