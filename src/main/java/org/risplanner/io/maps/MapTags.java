package org.risplanner.io.maps;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.plan.Limits;

/**
 * What a feature's tags say, in OpenStreetMap's terms and those of other maps. Keys are in lower
 * case.
 */
record MapTags(Map<String, String> tags) {
  static final double STOREY_HEIGHT = 3;

  private static final Pattern LENGTH =
      Pattern.compile(
          "~?\\s*(\\d+(?:[.,]\\d+)?)\\s*(m|met(?:er|re)s?|ft|feet|')?\\s*(?:(\\d+)\\s*\")?(?:\\s*;.*)?");

  /**
   * Polygons with one of these keys are ground or water, unless they are tagged as buildings too.
   */
  private static final List<String> GROUND =
      List.of(
          "landuse",
          "natural",
          "leisure",
          "amenity",
          "boundary",
          "place",
          "water",
          "waterway",
          "railway",
          "aeroway",
          "barrier");

  String get(String key) {
    return tags.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
  }

  private boolean has(String key) {
    return !get(key).matches("|no|false");
  }

  boolean isOutline() {
    return has("building");
  }

  boolean isPart() {
    return has("building:part");
  }

  boolean isBuilding() {
    return isOutline() || isPart();
  }

  /** Whether it says that it is something else. */
  boolean isOther() {
    return !isBuilding() && (!get("building").isEmpty() || GROUND.stream().anyMatch(this::has));
  }

  boolean isStreet() {
    return has("highway") && !isBuilding();
  }

  /** Of a street, in metres. */
  double width() {
    return get("highway").matches("footway|path|steps|cycleway|corridor|platform")
        ? 1.2
        : get("highway").equals("service") ? 3 : 7;
  }

  boolean hasNoWalls() {
    return get(isOutline() ? "building" : "building:part")
        .matches("roof|carport|canopy|demolished|destroyed|razed|proposed");
  }

  /**
   * A layer only orders what overlaps, so a building with a height may stand on the first below 0.
   */
  boolean isUnderground() {
    if (get("location").matches("underground|underwater")
        || get("tunnel").equals("yes")
        || get("building").equals("underground")
        || Stream.of("underground", "is_underground")
            .anyMatch(key -> get(key).matches("yes|true"))) {
      return true;
    }
    if (get("location").matches("surface|overground|outdoor")) {
      return false;
    }
    return get("layer").matches("-[2-9]")
        || (height().isEmpty()
            && (get("layer").equals("-1")
                || get("level").matches("-\\d+(\\s*;\\s*-\\d+)*")
                || get("building:levels").equals("0")
                || get("parking").equals("underground")));
  }

  /** Of its top, in metres. */
  OptionalDouble height() {
    return firstOf(
        metres("height", "building:height", "est_height", "render_height", "measuredheight"),
        metres("building:levels", "levels", "num_floors", "floors", "storeys"));
  }

  /** The height of its underside, in metres. A bridge that gives none leaves a storey free. */
  double bottom() {
    boolean bridge =
        Stream.of("building", "building:part")
                .anyMatch(key -> get(key).matches("(sky_?)?bridge|skyway"))
            || has("bridge")
            || get("location").matches("roof|rooftop|overhead");
    return firstOf(
            metres("min_height", "building:min_height", "render_min_height"),
            metres("building:min_level", "min_level", "min_floor"))
        .orElse(bridge ? STOREY_HEIGHT : 0);
  }

  private static OptionalDouble firstOf(OptionalDouble metres, OptionalDouble storeys) {
    return DoubleStream.concat(
            metres.stream(), storeys.stream().map(count -> STOREY_HEIGHT * count))
        .filter(Limits.WALL_SIZE::contains)
        .findFirst();
  }

  /** The first of these tags that is a positive number, perhaps with a unit. */
  private OptionalDouble metres(String... keys) {
    return Stream.of(keys)
        .map(key -> LENGTH.matcher(get(key)))
        .filter(Matcher::matches)
        .mapToDouble(
            found -> {
              double number = Double.parseDouble(found.group(1).replace(',', '.'));
              boolean feet = found.group(2) != null && !found.group(2).startsWith("m");
              double inches = found.group(3) == null ? 0 : Double.parseDouble(found.group(3));
              return feet ? LengthUnit.FOOT.metres() * (number + inches / 12) : number;
            })
        .filter(value -> value > 0)
        .findFirst();
  }
}
