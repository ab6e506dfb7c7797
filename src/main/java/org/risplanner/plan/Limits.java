package org.risplanner.plan;

import org.risplanner.math.Vec3;

/** The range of every number in a plan. Files, options and fields are all held to these. */
public final class Limits {
  public static final int MOST_BASE_STATIONS = 64;
  public static final int MOST_SURFACES = 8;
  public static final int MOST_ELEMENTS = 65_536;
  public static final int MOST_USERS = 64;
  public static final int MOST_WALLS = 10_000;

  /** In one wall. */
  public static final int MOST_OPENINGS = 200;

  public static final int MOST_ZONES = 200;

  /** Of one zone. */
  public static final int MOST_CORNERS = 2000;

  public static final int MOST_ALTERNATIVES = 12;
  public static final long MOST_COEFFICIENTS = 50_000_000;

  public static final Range BASE_STATIONS = Range.counting(1, MOST_BASE_STATIONS);
  public static final Range SURFACES = Range.counting(1, MOST_SURFACES);
  public static final Range ELEMENTS = Range.counting(1, MOST_ELEMENTS);
  public static final Range TOTAL_ELEMENTS = Range.counting(1, MOST_SURFACES * MOST_ELEMENTS);
  public static final Range ANTENNAS = Range.counting(1, 256);
  public static final Range USERS = Range.counting(1, MOST_USERS);
  public static final Range BITS = Range.counting(1, 8);
  public static final Range COORDINATE = Range.of(-100_000, 100_000, "m");
  public static final Range RADIUS = Range.of(0, 100_000, "m");
  public static final Range CLEARANCE = Range.of(0, 1000, "m");
  public static final Range PITCH = Range.of(0.000_001, 10, "m");
  public static final Range WALL_SIZE = Range.of(0.001, 1000, "m");
  public static final Range WALL_LOSS = Range.of(0, 300, "dB");
  public static final Range PERMITTIVITY = Range.of(1, 10_000, "");
  public static final Range CONDUCTIVITY = Range.of(0, 1e8, "S/m");
  public static final Range REFLECTIONS = Range.counting(0, 100);
  public static final Range CLUTTER = Range.of(0, 100, "dB/m");
  public static final Range LEVEL_CORRECTION = Range.of(-100, 100, "dB");
  public static final Range FLOOR_WIDTH = Range.of(0.01, 100_000, "m");
  public static final Range BANDWIDTH = Range.of(1, 1e12, "Hz");
  public static final Range NOISE_FIGURE = Range.of(0, 100, "dB");
  public static final Range FREQUENCY = Range.of(1e7, 1e13, "Hz");
  public static final Range POWER = Range.of(-150, 150, "dBm");
  public static final Range NOISE = Range.of(-250, 100, "dBm");
  public static final Range RICIAN_FACTOR = Range.of(0, 1e12, "");
  public static final Range INTER_SURFACE_GAIN = Range.of(-100, 100, "dB");
  public static final Range ESTIMATION_ERROR = Range.of(0, 100, "");
  public static final Range ANTENNA_GAIN = Range.of(-50, 60, "dBi");
  public static final Range LOSS = Range.of(0, 100, "dB");

  /** Measurements of a passive element can come out a little above 0 dB. */
  public static final Range ELEMENT_AMPLITUDE = Range.of(-300, 1, "dB");

  public static final Range ELEMENT_PHASE = Range.of(-100_000, 100_000, "degrees");
  public static final Range WEIGHT = Range.of(0, 1_000_000, "");
  public static final Range AZIMUTH = Range.of(-360, 360, "degrees");
  public static final Range TILT = Range.of(-90, 90, "degrees");

  /** Every seed survives being read as a double, as JSON readers commonly do. */
  public static final Range SEED = Range.counting(-1e15, 1e15);

  public static final Range REALIZATIONS = Range.counting(1, 1_000_000);
  public static final Range STARTS = Range.counting(1, 1000);
  public static final Range ITERATIONS = Range.counting(1, 1_000_000);
  public static final Range TOLERANCE = Range.of(0, 1, "");

  private Limits() {}

  static void checkPoint(String field, Vec3 point) {
    COORDINATE.check(field + " x", point.x());
    COORDINATE.check(field + " y", point.y());
    COORDINATE.check(field + " z", point.z());
  }

  /** Refuses a realization with more channel coefficients than {@link #MOST_COEFFICIENTS}. */
  public static void checkCoefficients(long count) {
    if (count > MOST_COEFFICIENTS) {
      throw InputException.of(
          "The links need %,d channel coefficients, and the limit is %,d (50 million). Use fewer elements or fewer surfaces.",
          count, MOST_COEFFICIENTS);
    }
  }

  /** Readers call this before they read the walls themselves. */
  public static void checkWallCount(int count) {
    Range.counting(0, MOST_WALLS).check("The number of walls", count);
  }
}
