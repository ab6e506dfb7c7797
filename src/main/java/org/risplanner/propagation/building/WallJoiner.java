package org.risplanner.propagation.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;

/**
 * Turns walls as people draw them into segments that meet exactly and never overlap. A wall that is
 * cut in two becomes one again, and an end that stops inside another wall is taken to its middle,
 * so that no ray leaks through a join or counts twice at it.
 */
public final class WallJoiner {
  /** Ends nearer to each other than this, in metres, are one point. */
  private static final double SAME_POINT = 4e-4;

  private static final double SAME_LINE = 1e-5;

  /** The farthest that an end is moved to meet another wall, in metres. */
  private static final double MOST_REACH = 0.3;

  /** Each takes up to 260 kB. */
  private static final int MOST_TABLES = 64;

  private final PropagationScene scene;
  private final List<Wall> walls;
  private final Map<List<Object>, SlabTable> tables = new HashMap<>();

  private WallJoiner(PropagationScene scene) {
    this.scene = scene;
    walls = scene.walls();
  }

  public static List<WallSegment> segments(PropagationScene scene) {
    WallJoiner joiner = new WallJoiner(scene);
    List<WallSegment> drawn = joiner.snapped();
    SegmentIndex index = indexOf(drawn);
    boolean[] taken = new boolean[drawn.size()];
    List<WallSegment> merged = new ArrayList<>();
    int lines = 0;
    for (int first = 0; first < drawn.size(); first++) {
      if (!taken[first]) {
        merged.addAll(merge(run(drawn, index, first, taken), lines++));
      }
    }
    SegmentIndex mergedIndex = indexOf(merged);
    return merged.stream()
        .map(
            each ->
                each.withEnds(
                    joined(each, each.from, merged, mergedIndex),
                    joined(each, each.to, merged, mergedIndex)))
        .toList();
  }

  public static SegmentIndex indexOf(List<WallSegment> segments) {
    return SegmentIndex.of(segments, segment -> segment.from, segment -> segment.to);
  }

  /** A segment for each wall and each opening in it, with ends that all but meet made equal. */
  private List<WallSegment> snapped() {
    SegmentIndex index = SegmentIndex.of(walls, Wall::from, Wall::to);
    UnaryOperator<Vec3> snap =
        end ->
            Arrays.stream(index.near(end, end, SAME_POINT))
                .mapToObj(walls::get)
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .filter(other -> other.distanceTo(end) < SAME_POINT)
                .findFirst()
                .orElse(end);
    List<WallSegment> segments = new ArrayList<>();
    for (int w = 0; w < walls.size(); w++) {
      Wall wall = walls.get(w);
      for (List<WallPiece> column : WallPiece.columns(snapped(wall, snap))) {
        List<WallSegment.Layer> layers = new ArrayList<>(column.stream().map(this::layer).toList());
        // What is open up to the wall's top is no part of it.
        if (layers.get(layers.size() - 1).open()) {
          layers.remove(layers.size() - 1);
        }
        if (!layers.isEmpty()) {
          segments.add(
              new WallSegment(
                  column.get(0).from(),
                  column.get(0).to(),
                  w,
                  wall.thickness(),
                  layers,
                  List.of(w)));
        }
      }
    }
    return segments;
  }

  private static Wall snapped(Wall wall, UnaryOperator<Vec3> snap) {
    Vec3 from = snap.apply(wall.from());
    Vec3 to = snap.apply(wall.to());
    return from.distanceTo(to) < Limits.WALL_SIZE.min() ? wall : wall.withEnds(from, to);
  }

  private WallSegment.Layer layer(WallPiece piece) {
    Wall plain = piece.asWall();
    return new WallSegment.Layer(
        piece.top(),
        tables.computeIfAbsent(
            piece.isOpen()
                ? List.of()
                : List.of(plain.radioMaterial(), plain.thickness(), plain.lossDb()),
            kind ->
                new SlabTable(
                    piece.isOpen() ? Slab.air(scene.radio()) : new Slab(plain, scene),
                    tables.size() < MOST_TABLES)),
        piece.isOpen());
  }

  /** The segments that make one unbroken straight line with the first. */
  private static List<WallSegment> run(
      List<WallSegment> all, SegmentIndex index, int first, boolean[] taken) {
    List<WallSegment> run = new ArrayList<>(List.of(all.get(first)));
    taken[first] = true;
    for (int next = 0; next < run.size(); next++) {
      WallSegment member = run.get(next);
      for (int i : index.near(member.from, member.to, SAME_LINE)) {
        if (!taken[i] && continues(member, all.get(i))) {
          taken[i] = true;
          run.add(all.get(i));
        }
      }
    }
    return run;
  }

  private static boolean continues(WallSegment a, WallSegment b) {
    WallSegment longer = a.from.distanceTo(a.to) >= b.from.distanceTo(b.to) ? a : b;
    WallSegment shorter = longer == a ? b : a;
    return Stream.of(shorter.from, shorter.to)
            .allMatch(end -> Math.abs(longer.side(end.x(), end.y())) < SAME_LINE)
        && Stream.of(shorter.from, shorter.to)
            .anyMatch(end -> longer.distanceTo(end.x(), end.y()) < 2 * SAME_LINE);
  }

  /** Cuts a run at every end in it, and joins the neighbouring pieces that are alike. */
  private static List<WallSegment> merge(List<WallSegment> run, int line) {
    Vec3 along = run.get(0).to.minus(run.get(0).from).unit();
    NavigableMap<Double, Vec3> cuts = new TreeMap<>();
    run.forEach(
        member ->
            Stream.of(member.from, member.to)
                .forEach(end -> cuts.putIfAbsent(end.dot(along), end)));
    Queue<WallSegment> coming =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                member -> Math.min(member.from.dot(along), member.to.dot(along))));
    coming.addAll(run);
    List<WallSegment> present = new ArrayList<>();
    List<WallSegment> pieces = new ArrayList<>();
    for (Map.Entry<Double, Vec3> cut : cuts.headMap(cuts.lastKey()).entrySet()) {
      double here = cut.getKey() + SAME_LINE;
      while (!coming.isEmpty()
          && Math.min(coming.element().from.dot(along), coming.element().to.dot(along)) <= here) {
        present.add(coming.remove());
      }
      present.removeIf(
          member -> Math.max(member.from.dot(along), member.to.dot(along)) <= cut.getKey());
      if (!present.isEmpty()) {
        append(pieces, cut.getValue(), cuts.higherEntry(cut.getKey()).getValue(), line, present);
      }
    }
    return pieces;
  }

  private static void append(
      List<WallSegment> pieces, Vec3 from, Vec3 to, int line, List<WallSegment> present) {
    List<WallSegment.Layer> layers = layers(present);
    WallSegment last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    boolean alike = last != null && last.layers().equals(layers);
    List<Integer> members = last != null && alike ? last.walls : new ArrayList<>();
    present.forEach(member -> members.addAll(member.walls));
    double thickness = present.stream().mapToDouble(member -> member.thickness).max().orElseThrow();
    Vec3 start = alike ? pieces.remove(pieces.size() - 1).from : from;
    pieces.add(new WallSegment(start, to, line, thickness, layers, members));
  }

  /** Where walls overlap, each height takes the one that transmits least. */
  private static List<WallSegment.Layer> layers(List<WallSegment> overlapping) {
    if (overlapping.size() == 1) {
      return overlapping.get(0).layers();
    }
    List<WallSegment.Layer> layers = new ArrayList<>();
    for (double top :
        overlapping.stream()
            .flatMap(member -> member.layers().stream())
            .mapToDouble(WallSegment.Layer::top)
            .distinct()
            .sorted()
            .toArray()) {
      WallSegment.Layer least =
          overlapping.stream()
              .flatMap(
                  member -> member.layers().stream().filter(layer -> layer.top() >= top).limit(1))
              .min(
                  Comparator.<WallSegment.Layer>comparingDouble(
                          layer -> layer.slab().transmissionBound(1))
                      .thenComparingDouble(layer -> -layer.top()))
              .orElseThrow();
      if (!layers.isEmpty() && layers.get(layers.size() - 1).slab() == least.slab()) {
        layers.remove(layers.size() - 1);
      }
      layers.add(new WallSegment.Layer(top, least.slab(), least.open()));
    }
    return layers;
  }

  /** A loose end inside another wall, moved along its own line to that wall's middle plane. */
  private static Vec3 joined(WallSegment own, Vec3 end, List<WallSegment> all, SegmentIndex index) {
    Vec3 along = own.to.minus(own.from).unit();
    Vec3 best = end;
    double least = Math.min(MOST_REACH, own.from.distanceTo(own.to) / 3);
    for (int i : index.near(end, end, MOST_REACH)) {
      WallSegment other = all.get(i);
      if (other == own) {
        continue;
      }
      if (other.from.equals(end) || other.to.equals(end)) {
        return end;
      }
      double shift = -other.side(end.x(), end.y()) / other.across(along.x(), along.y());
      if (other.distanceTo(end.x(), end.y()) <= (own.thickness + other.thickness) / 2 + 1e-3
          && Math.abs(other.across(along.x(), along.y())) > 0.01
          && Math.abs(shift) < least) {
        least = Math.abs(shift);
        best = end.plus(along.times(shift));
      }
    }
    return best;
  }
}
