package org.risplanner.io.dxf;

import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.risplanner.io.dxf.Polyline.Segment;
import org.risplanner.math.Vec3;

/** Finds the straight pieces near a point, in a drawing's own unit. */
final class SegmentIndex {
  private final STRtree tree = new STRtree();

  SegmentIndex(Stream<Segment> segments) {
    segments
        .filter(segment -> segment.length() > 0)
        .forEach(segment -> tree.insert(box(segment.from(), segment.to()), segment));
    tree.build();
  }

  private static Envelope box(Vec3 a, Vec3 b) {
    return new Envelope(a.x(), b.x(), a.y(), b.y());
  }

  /** Those whose boxes meet the box around two points. */
  Stream<Segment> between(Vec3 a, Vec3 b) {
    Stream.Builder<Segment> found = Stream.builder();
    tree.query(box(a, b), item -> found.add((Segment) item));
    return found.build();
  }

  Stream<Segment> near(Vec3 point, double reach) {
    Vec3 corner = new Vec3(reach, reach, 0);
    return between(point.minus(corner), point.plus(corner))
        .filter(segment -> segment.distanceTo(point) <= reach);
  }
}
