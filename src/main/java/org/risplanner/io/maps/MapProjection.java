package org.risplanner.io.maps;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Region;

/**
 * From a map's coordinates to the plan's, in metres from the map's middle.
 *
 * @param origin null if the map does not say where on the Earth it is
 */
record MapProjection(UnaryOperator<Vec3> toPlan, @Nullable MapOrigin origin) {
  /**
   * @param stated the name of the map's coordinate system; empty for degrees in WGS 84
   * @param centre of a map in degrees, if it has one
   */
  static MapProjection of(
      List<Vec3> points,
      String stated,
      @Nullable Vec3 centre,
      @Nullable LengthUnit unit,
      ImportSummary summary) {
    Region all = Region.around(points);
    boolean degrees =
        points.stream()
            .allMatch(
                point ->
                    MapOrigin.LONGITUDE.contains(point.x())
                        && MapOrigin.LATITUDE.contains(point.y()));
    CoordinateSystem system = null;
    if (!CoordinateSystem.isWgs84(stated)) {
      system = CoordinateSystem.named(stated).orElse(null);
      if (system == null) {
        summary.assume(
            "The coordinate system %s is not known%s. Check the size, or export the map in WGS 84 (EPSG:4326).",
            ImportSummary.shortened(stated),
            degrees && all.size().length() <= 1 ? ", and the coordinates are read as degrees" : "");
      }
    }
    if (system != null && !system.isInDegrees() && degrees && all.size().length() < 0.1) {
      summary.assume(
          "The coordinates are read as degrees, since they are too small for %s.", system.name());
    } else if (system != null && (degrees || !system.isInDegrees())) {
      summary.take("The coordinates are in %s, as the file says.", system.name());
      if (system.isInFeet()) {
        summary.assume(
            "Heights that name no unit are in metres, though the coordinates are in feet.");
      }
      return onEarth(points, system::degrees, null);
    } else if (!degrees || (unit != null && all.size().length() > 1)) {
      LengthUnit length = Objects.requireNonNullElse(unit, LengthUnit.METRE);
      Vec3 middle = middle(all);
      summary.assume(
          "The coordinates are not degrees, and are read as %s. The origin is at (%.1f, %.1f), and its place on the Earth is not known.",
          length.plural(), middle.x(), middle.y());
      return new MapProjection(point -> point.minus(middle).times(length.metres()), null);
    }
    return onEarth(points, point -> point, centre);
  }

  private static MapProjection onEarth(
      List<Vec3> points, UnaryOperator<Vec3> toDegrees, @Nullable Vec3 centre) {
    double first = toDegrees.apply(points.get(0)).x();
    // Longitudes run on across the 180th meridian.
    Region all =
        Region.around(
            points.stream()
                .map(toDegrees)
                .map(
                    place ->
                        new Vec3(first + Math.IEEEremainder(place.x() - first, 360), place.y(), 0))
                .toList());
    if (all.size().length() > 1) {
      throw new InputException(
          "The map's buildings are spread over more than a degree. Export a smaller area, or give the unit if the coordinates are lengths.");
    }
    Vec3 middle =
        (centre != null && all.widened(0.05).contains(centre) ? centre : middle(all)).rounded(9);
    MapOrigin origin = new MapOrigin(middle.y(), Math.IEEEremainder(middle.x(), 360));
    return new MapProjection(point -> origin.toPlan(toDegrees.apply(point)), origin);
  }

  private static Vec3 middle(Region all) {
    return all.min().plus(all.max()).times(0.5);
  }
}
