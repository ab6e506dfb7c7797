package org.risplanner.io.maps;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.MapOrigin;

/** A system that a map names, such as EPSG:2263. Positions are always east first, as in GeoJSON. */
final class CoordinateSystem {
  /** A short name, a URN or an address. Of a compound system, the first is the horizontal one. */
  private static final Pattern CODE =
      Pattern.compile("(?i)(EPSG|ESRI)(?:[:/][\\d.]*(?=[:/]))?[:/ ](\\d{4,6})(?!\\d)");

  private final String name;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toDegrees;

  private CoordinateSystem(String name) {
    this.name = name;
    CRSFactory systems = new CRSFactory();
    system = systems.createFromName(name);
    toDegrees =
        new CoordinateTransformFactory()
            .createTransform(
                system, systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
  }

  /** Whether it is GeoJSON's own, which needs no look-up. */
  static boolean isWgs84(String stated) {
    return stated.matches("(?is)|.*(CRS:?8[34]h?|WGS ?84|\\D4326|\\D4979)");
  }

  /** Empty if it is not known. No address is followed. */
  static Optional<CoordinateSystem> named(String stated) {
    Matcher code = CODE.matcher(stated);
    if (!code.find()) {
      return Optional.empty();
    }
    String number = code.group(2);
    try {
      String authority = number.length() == 6 ? "ESRI" : code.group(1).toUpperCase(Locale.ROOT);
      // A system about the Earth's centre needs three coordinates.
      return Optional.of(
              new CoordinateSystem(
                  number.matches("900913|102100|102113") ? "EPSG:3857" : authority + ":" + number))
          .filter(found -> !found.system.getParameterString().contains("geocent"));
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  String name() {
    return name;
  }

  boolean isInDegrees() {
    return system.isGeographic();
  }

  boolean isInFeet() {
    return system.getParameterString().matches(".*(units=\\S*ft|to_meter=0\\.304).*");
  }

  /** With x as longitude and y as latitude, in WGS 84. */
  Vec3 degrees(Vec3 point) {
    try {
      ProjCoordinate place =
          toDegrees.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
      if (MapOrigin.LONGITUDE.contains(place.x) && MapOrigin.LATITUDE.contains(place.y)) {
        return new Vec3(place.x, place.y, 0);
      }
    } catch (Proj4jException | IllegalStateException outside) {
      throw refusal(point);
    }
    throw refusal(point);
  }

  private InputException refusal(Vec3 point) {
    return InputException.of(
        "The position (%.1f, %.1f) cannot be converted from %s. Export the map in WGS 84 (EPSG:4326).",
        point.x(), point.y(), name);
  }
}
