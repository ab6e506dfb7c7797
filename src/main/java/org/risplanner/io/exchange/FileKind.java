package org.risplanner.io.exchange;

import java.nio.file.Path;
import java.util.Locale;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.LargeFiles;
import org.risplanner.io.json.EmbeddedPlans;
import org.risplanner.io.tables.MsiFile;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.InputException;

/** What a file holds, judged by its contents first and by its name after that. */
public enum FileKind {
  DRAWING,
  WIFI_ARCHIVE,
  OPEN_STREET_MAP,
  /** OpenIntent or GeoJSON. */
  FOREIGN_JSON,
  /** A floor plan's picture. */
  PICTURE,
  ANTENNA_PATTERN,
  /** A table of measured levels or path gains. */
  SURVEY,
  /** Any other table. */
  USERS,
  /** A plan, a report or a channel file, or nothing that is known. */
  OTHER;

  private static final int LOOKED_AT = 1 << 16;

  public boolean isBuilding() {
    return compareTo(FOREIGN_JSON) <= 0;
  }

  /**
   * Refuses the formats that people will try and that cannot be read, and says what to do instead.
   */
  public static FileKind of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    UnreadFormats.check(file);
    return FileErrors.naming(file, () -> of(file, start(file), ending));
  }

  /** A letter for each byte, from the first that is no mark or space. */
  static String start(Path file) {
    return LargeFiles.start(file, LOOKED_AT).replaceFirst("^(ï»¿|ÿþ|þÿ)?\\s*", "");
  }

  static boolean isDrawing(String start) {
    return start.startsWith("AutoCAD Binary DXF")
        || (start.matches("(?s)(999|0)\\s*[\\r\\n].*") && start.contains("SECTION"));
  }

  private static FileKind of(Path file, String start, String ending) {
    if (isDrawing(start) || ending.equals("dxf")) {
      return DRAWING;
    }
    if ((start.startsWith("PK") && !ending.equals("npz")) || ending.equals("esx")) {
      return WIFI_ARCHIVE;
    }
    if ((start.startsWith("<") && start.matches("(?s).*<osm[\\s>].*")) || ending.equals("osm")) {
      return OPEN_STREET_MAP;
    }
    if (ending.equals("geojson")
        || (start.startsWith("{")
            && !start.contains("\"baseStation\"")
            && start.matches(
                "(?s).*\"(floorplans|accesspoints|openintent_version|wall_materials|features|geometry|coordinates)\".*"))) {
      return FOREIGN_JSON;
    }
    if (ending.matches("png|jpe?g|svg") || (ending.equals("pdf") && !holdsPlan(file))) {
      return PICTURE;
    }
    if (MsiFile.isOne(start) || ending.matches("msi|pln")) {
      return ANTENNA_PATTERN;
    }
    if (ending.matches("csv|tsv|txt")) {
      return SurveyTables.isOne(start) ? SURVEY : USERS;
    }
    return OTHER;
  }

  private static boolean holdsPlan(Path file) {
    try {
      return !EmbeddedPlans.read(file).isEmpty();
    } catch (InputException none) {
      return false;
    }
  }
}
