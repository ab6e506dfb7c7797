package org.risplanner.io.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.tables.NumberTable.Column;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.MapOrigin;
import org.risplanner.plan.Plan;

/** A survey's two columns of position: x and y in the plan, or longitude and latitude. */
record SurveyPlaces(Column east, Column north) {
  private static final String NAME =
      "(?i)\\W*(gps|current|rx|ue)?[\\s_.]?(%s)[\\s_]*[(\\[]?(°|deg(rees)?|dd|wgs ?84)?\\W*";
  private static final Pattern LATITUDE = Pattern.compile(NAME.formatted("lat|latitude"));
  private static final Pattern LONGITUDE =
      Pattern.compile(NAME.formatted("lon|lng|long|longitude"));

  /** A point further than this from the plan's origin, in metres, is a receiver with no fix. */
  private static final double FURTHEST = 50_000;

  /** From the words of a table's first lines. It takes x and y if there are both kinds. */
  static SurveyPlaces among(List<String> words) {
    Function<Pattern, Optional<String>> named =
        name ->
            words.stream()
                .filter(name.asMatchPredicate())
                .map(word -> word.replace("\"", "").strip())
                .findFirst();
    Optional<String> longitude = named.apply(LONGITUDE);
    Optional<String> latitude = named.apply(LATITUDE);
    return longitude.isEmpty()
            || latitude.isEmpty()
            || (ImportTables.X.isAmong(words) && ImportTables.Y.isAmong(words))
        ? new SurveyPlaces(ImportTables.X, ImportTables.Y)
        : new SurveyPlaces(
            new Column(longitude.get(), MapOrigin.LONGITUDE, true),
            new Column(latitude.get(), MapOrigin.LATITUDE, true));
  }

  /**
   * Each row's point in the plan, by its line. Rows that are far from it on the Earth have none.
   */
  Map<Integer, Vec3> positions(List<NumberTable.Row> rows, Plan plan, Consumer<String> warnings) {
    MapOrigin origin = plan.attachments().mapOrigin();
    boolean named = !east.equals(ImportTables.X);
    if (named && origin == null) {
      throw new InputException(
          "The survey gives latitude and longitude, and the plan has no place on the Earth. Import the site from a map, or give the plan a \"mapOrigin\".");
    }
    Function<NumberTable.Row, Vec3> given = row -> new Vec3(row.get(east, 0), row.get(north, 0), 0);
    // GIS programs call degrees x and y too.
    boolean degrees =
        origin != null
            && (named
                || rows.stream()
                    .allMatch(row -> origin.toPlan(given.apply(row)).length() < FURTHEST));
    double height = plan.layout().usersCentre().rounded(2).z();
    Map<Integer, Vec3> positions = new LinkedHashMap<>();
    for (NumberTable.Row row : rows) {
      Vec3 point =
          origin != null && degrees ? origin.toPlan(given.apply(row)).rounded(3) : given.apply(row);
      if (!degrees || point.length() < FURTHEST) {
        positions.put(row.line(), point.withZ(row.get(ImportTables.Z, height)));
      }
    }
    if (origin != null && positions.isEmpty()) {
      throw InputException.of(
          "Every point is over 50 km from the plan's origin, at latitude %.4f° and longitude %.4f°. Check that the two columns are not swapped.",
          origin.latitudeDeg(), origin.longitudeDeg());
    }
    if (positions.size() < rows.size()) {
      warnings.accept(
          AdviceText.count(rows.size() - positions.size(), "row")
              + " skipped: the position is over 50 km from the plan's origin.");
    }
    if (degrees && !named) {
      warnings.accept(
          "The columns x and y are read as longitude and latitude, since they lie at the plan's origin.");
    }
    return positions;
  }
}
