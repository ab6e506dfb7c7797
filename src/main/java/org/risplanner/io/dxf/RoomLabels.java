package org.risplanner.io.dxf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.dxf.DxfTexts.Text;
import org.risplanner.io.dxf.Polyline.Segment;
import org.risplanner.math.Vec3;

/** Finds a drawing's scale from the labels that give its rooms' sides or areas. */
final class RoomLabels {
  private static final String NUMBER = "(\\d{1,5}(?:[.,]\\d{1,3})?)";
  private static final String FEET =
      "(\\d{1,3}) ?['′’][ -]{0,3}(\\d{1,2}(?:\\.\\d+)?)?(?: \\d/\\d)? ?(?:[\"″”]|'')?";
  private static final String UNIT = " ?(mm|cm|m|ft)?";
  private static final String START = "(?<![\\d.,])";
  private static final Pattern IN_FEET = Pattern.compile(START + FEET + " ?[x×*] ?" + FEET);
  private static final Pattern SIDES =
      Pattern.compile(START + NUMBER + UNIT + " ?[x×*] ?" + NUMBER + UNIT + "(?![\\w'\"])");
  private static final Pattern AREA =
      Pattern.compile(
          START + NUMBER + " ?(?:(m ?\\^?[²2]|㎡|м[²2]|qm|sq\\.? ?m)|sq\\.? ?f|s\\.?f\\b|ft[²2])");

  private static final int MOST_LABELS = 200;

  /** Two scales agree within this ratio. Rooms are not quite rectangles, and labels are rounded. */
  private static final double AGREEING = 1.1;

  private static final double CLOSE = 1.03;

  /**
   * The metres in one unit by which most labels fit their rooms.
   *
   * @param labels how many do
   * @param exact whether rooms of three or more sizes agree closely. Like flats with one label each
   *     agree too, on the flat's area and not the room's.
   */
  record Scale(double metres, int labels, boolean exact) {}

  private RoomLabels() {}

  /** {@code size} is at least that of the largest room. */
  static Optional<Scale> scale(Stream<Text> texts, Stream<Segment> walls, double size) {
    List<Text> labels =
        texts.filter(text -> stated(text.text()).length > 0).limit(MOST_LABELS).toList();
    SegmentIndex index = new SegmentIndex(labels.isEmpty() ? Stream.empty() : walls);
    double[] scales =
        labels.stream()
            .mapToDouble(label -> scale(stated(label.text()), room(label.at(), index, size)))
            .filter(scale -> scale > 0 && Double.isFinite(scale))
            .sorted()
            .toArray();
    boolean varied =
        labels.stream().map(label -> Arrays.toString(stated(label.text()))).distinct().count() > 2;
    return Arrays.stream(scales)
        .mapToObj(
            least ->
                Arrays.stream(scales)
                    .filter(other -> other >= least && other <= AGREEING * least)
                    .toArray())
        .max(Comparator.comparingInt(group -> group.length))
        .filter(
            group ->
                2 * group.length > scales.length
                    || (group.length > 2 && 3 * group.length >= scales.length))
        .map(
            group ->
                new Scale(
                    group[group.length / 2],
                    group.length,
                    varied
                        && group.length > 2
                        && group[3 * group.length / 4] < CLOSE * group[group.length / 4]));
  }

  /** A room's two sides in metres, or its area in square metres, or nothing. */
  private static double[] stated(String label) {
    String text = label.toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00a0]+", " ");
    Matcher feet = IN_FEET.matcher(text);
    if (feet.find()) {
      return IntStream.of(1, 3)
          .mapToDouble(i -> (12 * number(feet, i) + number(feet, i + 1)) * LengthUnit.INCH.metres())
          .toArray();
    }
    Matcher sides = SIDES.matcher(text);
    if (sides.find()) {
      double shorter = Math.min(number(sides, 1), number(sides, 3));
      // Bare whole numbers could be feet or metres, or the size of a window or a tile.
      double unit =
          sides.group(4) != null
              ? LengthUnit.named(sides.group(4)).metres()
              : shorter >= 1500
                  ? 0.001
                  : shorter < 50 && sides.group().matches(".*[.,]\\d.*") ? 1 : 0;
      if (unit * shorter >= 1) {
        return new double[] {unit * number(sides, 1), unit * number(sides, 3)};
      }
    }
    Matcher area = AREA.matcher(text);
    if (!area.find() || area.group(1).matches(".*[.,]\\d{3}")) {
      return new double[0];
    }
    return new double[] {
      number(area, 1) * (area.group(2) != null ? 1 : Math.pow(LengthUnit.FOOT.metres(), 2))
    };
  }

  private static double number(Matcher found, int group) {
    return found.group(group) == null
        ? 0
        : Double.parseDouble(found.group(group).replace(',', '.'));
  }

  /** 0 if the sides are not in the room's proportion. */
  private static double scale(double[] stated, double[] room) {
    Arrays.sort(stated);
    Arrays.sort(room);
    if (stated.length == 1) {
      return Math.sqrt(stated[0] / (room[0] * room[1]));
    }
    double shorter = stated[0] / room[0];
    double longer = stated[1] / room[1];
    return Math.max(shorter, longer) <= AGREEING * Math.min(shorter, longer)
        ? (shorter + longer) / 2
        : 0;
  }

  /** The clear spans through a point, along the nearest wall and across it. */
  private static double[] room(Vec3 at, SegmentIndex walls, double size) {
    Vec3 along =
        DoubleStream.of(size / 256, size / 16, size)
            .boxed()
            .flatMap(
                reach ->
                    walls
                        .near(at, reach)
                        .min(Comparator.comparingDouble(wall -> wall.distanceTo(at)))
                        .stream())
            .findFirst()
            .map(Segment::direction)
            .orElse(new Vec3(1, 0, 0));
    return Stream.of(along, new Vec3(-along.y(), along.x(), 0))
        .mapToDouble(way -> clear(at, way, walls, size) + clear(at, way.times(-1), walls, size))
        .toArray();
  }

  /**
   * How far it is to the wall that faces a direction; infinite if there is none. Rays go in a fan,
   * since one could leave by a door or a window.
   */
  private static double clear(Vec3 at, Vec3 way, SegmentIndex walls, double size) {
    double least = Double.POSITIVE_INFINITY;
    for (double slope : new double[] {0, -0.3, 0.3, -0.6, 0.6}) {
      Vec3 ray = way.plus(new Vec3(-way.y(), way.x(), 0).times(slope));
      ToDoubleFunction<Segment> distance =
          wall ->
              wall.from().minus(at).cross(wall.direction()).z() / ray.cross(wall.direction()).z();
      least =
          walls
              .between(at, at.plus(ray.times(Math.min(size, least))))
              .filter(
                  wall ->
                      ray.cross(wall.from().minus(at)).z() * ray.cross(wall.to().minus(at)).z()
                          <= 0)
              .filter(wall -> distance.applyAsDouble(wall) > 0)
              .min(Comparator.comparingDouble(distance))
              .filter(wall -> Math.abs(wall.direction().dot(way)) < 0.1)
              .stream()
              .mapToDouble(distance)
              .reduce(least, Math::min);
    }
    return least;
  }
}
