package org.risplanner.propagation;

import org.risplanner.math.Decibels;

/** How far below the strongest path the tracer looks, and the budget at which it stops anyway. */
public enum TraceAccuracy {
  /** For every figure that is reported. */
  FULL(40, 60_000, 4000, 256, 2000, 20_000),

  /**
   * For maps and zones. Shadows are lit by far beams, so it looks as far as {@link #FULL}, and only
   * leaves weak paths out.
   */
  MAP(25, 60_000, 4000, 256, 2000, 400),

  /**
   * For the points that a setting is made on, of which only the strongest paths are aimed along.
   */
  TRAINING_POINTS(16, 60_000, 4000, 256, 2000, 48),

  /** For the advisor's trials. */
  DRAFT(25, 12_000, 600, 64, 60, 400),

  /**
   * For a drag, where each step has a new source. A small building gets fewer {@link #beams(int)}.
   */
  PREVIEW(25, 12_000, 600, 64, 60, 400),

  /** For the points of a map or a zone during a drag. */
  PREVIEW_POINTS(16, 12_000, 600, 64, 60, 48),

  /** For ranking hundreds of places. It leaves diffraction at edges out. */
  COARSE(12, 400, 0, 0, 0, 20);

  /** No reflected or diffracted path is followed below this gain: −200 dB. */
  public static final double LEAST_GAIN = 1e-20;

  /** The share of the strongest path's power below which a path is dropped. */
  public final double range;

  /** From one point. */
  private final int beams;

  private final int beamsToEdges;

  /** The most edges that are kept. */
  public final int edges;

  private final int beamsFromEdge;

  /** Between two points. */
  public final int paths;

  TraceAccuracy(
      double rangeDb, int beams, int beamsToEdges, int edges, int beamsFromEdge, int paths) {
    range = Decibels.toRatio(-rangeDb);
    this.beams = beams;
    this.beamsToEdges = beamsToEdges;
    this.edges = edges;
    this.beamsFromEdge = beamsFromEdge;
    this.paths = paths;
  }

  /**
   * From one point, among so many straight stretches of wall. In a small building, later beams
   * mostly go round the same rooms again.
   */
  public int beams(int segments) {
    return this == PREVIEW || this == PREVIEW_POINTS
        ? Math.min(beams, 1000 + 40 * segments)
        : beams;
  }

  /**
   * Those of them in which edges are looked for. A drag's points take fewer in a small building.
   */
  public int beamsToEdges(int segments) {
    return this == PREVIEW_POINTS ? Math.min(beamsToEdges, 12 * segments) : beamsToEdges;
  }

  /** From each edge, likewise. */
  public int beamsFromEdge(int segments) {
    return this == PREVIEW_POINTS ? Math.min(beamsFromEdge, 2 + segments) : beamsFromEdge;
  }
}
