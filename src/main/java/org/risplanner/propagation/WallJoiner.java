package org.risplanner.propagation;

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
import org.risplanner.plan.Wall;

/**
 * Turns walls as people draw them into segments that meet exactly and never overlap. A wall that is
 * cut in two becomes one again, and an end that stops inside another wall is taken to its middle,
 * so that no ray leaks through a join or counts twice at it.
 */
final class WallJoiner {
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

  static List<WallSegment> segments(PropagationScene scene) {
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

  static SegmentIndex indexOf(List<WallSegment> segments) {
    return SegmentIndex.of(segments, segment -> segment.from, segment -> segment.to);
  }

  /** A segment for each wall, with ends that all but meet made equal. */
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
      SlabTable slab =
          tables.computeIfAbsent(
              List.of(wall.radioMaterial(), wall.thickness(), wall.lossDb()),
              kind ->
                  new SlabTable(
                      new Slab(wall, scene.model(), scene.radio()), tables.size() < MOST_TABLES));
      segments.add(
          new WallSegment(
              snap.apply(wall.from()),
              snap.apply(wall.to()),
              w,
              wall.thickness(),
              List.of(new WallSegment.Layer(wall.height(), slab)),
              List.of(w)));
    }
    return segments;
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
    List<WallSegment.Layer> layers = new ArrayList<>();
    overlapping.stream()
        .flatMap(member -> member.layers().stream())
        .sorted(
            Comparator.<WallSegment.Layer>comparingDouble(
                    layer -> layer.slab().transmissionBound(1))
                .thenComparingDouble(layer -> -layer.top()))
        .filter(layer -> layers.isEmpty() || layer.top() > layers.get(layers.size() - 1).top())
        .forEachOrdered(layers::add);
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
