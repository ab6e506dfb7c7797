package org.risplanner.propagation.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.Vec3;

/** A bounding-box tree over line segments in the plan view. Its nodes are open to other walks. */
public final class SegmentIndex {
  private static final int LEAF_SIZE = 4;

  /** A box with two halves, or a leaf that lists its segments. */
  public static final class Node {
    public final double centreX;
    public final double centreY;
    final double halfWidth;
    final double halfDepth;
    public final Node[] halves;
    public final int[] segments;

    private Node(double[] ends, List<Integer> members) {
      DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
      DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
      for (int segment : members) {
        for (int end = 4 * segment; end < 4 * segment + 4; end += 2) {
          xs.accept(ends[end]);
          ys.accept(ends[end + 1]);
        }
      }
      centreX = members.isEmpty() ? 0 : (xs.getMin() + xs.getMax()) / 2;
      centreY = members.isEmpty() ? 0 : (ys.getMin() + ys.getMax()) / 2;
      // The margin outweighs rounding in the tests against the box.
      halfWidth = members.isEmpty() ? 0 : xs.getMax() - centreX + 1e-7;
      halfDepth = members.isEmpty() ? 0 : ys.getMax() - centreY + 1e-7;
      if (members.size() <= LEAF_SIZE) {
        halves = new Node[0];
        segments = members.stream().mapToInt(Integer::intValue).toArray();
        return;
      }
      int axis = halfWidth > halfDepth ? 0 : 1;
      members.sort(Comparator.comparingDouble(i -> ends[4 * i + axis] + ends[4 * i + 2 + axis]));
      int middle = members.size() / 2;
      halves =
          new Node[] {
            new Node(ends, members.subList(0, middle)),
            new Node(ends, members.subList(middle, members.size()))
          };
      segments = new int[0];
    }

    /** How far a·x + b·y can be from its value at the centre, within the box. */
    public double spread(double a, double b) {
      return Math.abs(a) * halfWidth + Math.abs(b) * halfDepth;
    }
  }

  private final Node root;

  /** {@code ends} holds x, y, x, y for each segment. */
  SegmentIndex(double[] ends) {
    root = new Node(ends, new ArrayList<>(IntStream.range(0, ends.length / 4).boxed().toList()));
  }

  static <T> SegmentIndex of(List<T> segments, Function<T, Vec3> from, Function<T, Vec3> to) {
    return new SegmentIndex(
        segments.stream()
            .flatMap(segment -> Stream.of(from.apply(segment), to.apply(segment)))
            .flatMapToDouble(end -> DoubleStream.of(end.x(), end.y()))
            .toArray());
  }

  public Node root() {
    return root;
  }

  /** In rising order, every segment within reach of the line between two points, and a few more. */
  public int[] near(Vec3 from, Vec3 to, double reach) {
    Corridor corridor = new Corridor(from, to, reach);
    corridor.search(root);
    int[] found = Arrays.copyOf(corridor.found, corridor.count);
    Arrays.sort(found);
    return found;
  }

  /** The strip of floor along a line. */
  private static final class Corridor {
    private final double x;
    private final double y;
    private final double alongX;
    private final double alongY;
    private final double halfLength;
    private final double reach;
    private int[] found = new int[16];
    private int count;

    Corridor(Vec3 from, Vec3 to, double reach) {
      this.reach = reach;
      x = (from.x() + to.x()) / 2;
      y = (from.y() + to.y()) / 2;
      halfLength = to.minus(from).withZ(0).length() / 2;
      alongX = halfLength > 0 ? (to.x() - x) / halfLength : 1;
      alongY = halfLength > 0 ? (to.y() - y) / halfLength : 0;
    }

    void search(Node node) {
      double dx = node.centreX - x;
      double dy = node.centreY - y;
      if (Math.abs(dx * alongY - dy * alongX) > reach + node.spread(alongY, alongX)
          || Math.abs(dx * alongX + dy * alongY)
              > reach + halfLength + node.spread(alongX, alongY)) {
        return;
      }
      for (Node half : node.halves) {
        search(half);
      }
      for (int segment : node.segments) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = segment;
      }
    }
  }
}
