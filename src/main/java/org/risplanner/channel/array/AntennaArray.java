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
import org.risplanner.plan.Surface;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.Obstacles;
import org.risplanner.propagation.Terminal;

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

  /** Zero for antennas, which radiate alike in all directions. */
  final Vec3 normal;

  /** Over an isotropic antenna, head-on. */
  public final double gain;

  final Grid grid;

  /** From one element to the next, along a row and down a column. */
  public final Vec3 across;

  public final Vec3 down;

  private final Object identity;

  private AntennaArray(
      Object identity, Vec3 centre, Grid grid, Vec3 across, Vec3 down, Vec3 normal, double gain) {
    this.identity = identity;
    this.centre = centre;
    this.normal = normal;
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

  /** Some of another's elements, by their numbers. */
  private AntennaArray(AntennaArray whole, int[] chosen) {
    identity = new Object();
    centre = whole.centre;
    corners = whole.corners;
    radius = whole.radius;
    normal = whole.normal;
    gain = whole.gain;
    grid = whole.grid;
    across = whole.across;
    down = whole.down;
    x = Arrays.stream(chosen).mapToDouble(n -> whole.x[n]).toArray();
    y = Arrays.stream(chosen).mapToDouble(n -> whole.y[n]).toArray();
    z = Arrays.stream(chosen).mapToDouble(n -> whole.z[n]).toArray();
  }

  /** A level half-wavelength array, broadside to its azimuth. */
  public static AntennaArray of(BaseStation station, double wavelength) {
    Vec3 step = Mounting.FREE.turned(station.azimuthDeg(), 0).right().times(wavelength / 2);
    return new AntennaArray(
        List.of(station.withPowerDbm(0), wavelength),
        station.position(),
        Grid.of(station.antennas(), 1),
        step,
        Vec3.ZERO,
        Vec3.ZERO,
        Decibels.toRatio(station.gainDbi()));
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
        surface.position(),
        surface.grid(),
        mounting.right().times(pitch.horizontal()),
        mounting.down().times(pitch.vertical()),
        mounting.normal(),
        FreeSpace.apertureGain(wavelength, pitch.horizontal() * pitch.vertical()));
  }

  public static AntennaArray antenna(Vec3 position, double gainDbi) {
    return new AntennaArray(
        List.of(position, gainDbi),
        position,
        Grid.of(1, 1),
        Vec3.ZERO,
        Vec3.ZERO,
        Vec3.ZERO,
        Decibels.toRatio(gainDbi));
  }

  public Terminal terminal() {
    return new Terminal(centre, normal);
  }

  /** One antenna or element. */
  public Terminal terminal(int n) {
    return new Terminal(new Vec3(x[n], y[n], z[n]), normal);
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

  public AntennaArray only(int[] chosen) {
    return new AntennaArray(this, chosen);
  }

  /**
   * The phases of a plane wave, given by its phase steps in radians along a row and down a column.
   */
  public ComplexMatrix planeWave(double perColumn, double perRow) {
    double[] angles = new double[count()];
    for (int n = 0; n < angles.length; n++) {
      int row = n / grid.columns();
      angles[n] = (n - row * grid.columns()) * perColumn + row * perRow;
    }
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
