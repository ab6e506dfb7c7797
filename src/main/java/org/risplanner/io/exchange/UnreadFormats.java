package org.risplanner.io.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.tables.MsiFile;
import org.risplanner.plan.InputException;

/** The formats that people will try and that cannot be read, with what to do instead. */
final class UnreadFormats {
  private static final int LOOKED_AT = 2048;
  private static final String NO_MARK = "(?!)";
  private static final String AS_DXF = "floor plan as ASCII DXF, or as PDF or PNG to trace.";

  /** Known by the ending of a file's name, or by a mark in its first bytes. */
  private record Format(String endings, String mark, String advice) {}

  private static final List<Format> ALL =
      List.of(
          new Format(
              "dw[gt]",
              "^AC10",
              "DWG files cannot be read. Save the drawing as ASCII DXF: in AutoCAD or BricsCAD with Save As or the command DXFOUT, or with the free ODA File Converter."),
          new Format(
              "ifc(zip|xml)?",
              "FILE_SCHEMA\\s*\\(\\s*\\(\\s*'IFC|<ifcXML",
              "IFC models cannot be read. In the program that made the model, or in FreeCAD, export one storey's "
                  + AS_DXF),
          new Format(
              "sh3[dx]",
              "(?s)^PK.{0,26}\\x04Home|^PK.{0,28}Home\\.xml|<home\\s",
              "Sweet Home 3D files cannot be read. Use its Plan › Export to SVG format, and import the SVG as a floor plan to trace."),
          new Format(
              "rvt|rfa|nw[cdf]|pla|vwx|dgn|dwfx?|skp|3dm|fcstd|vsdx?",
              NO_MARK,
              "This drawing program's own files cannot be read. In that program, export one storey's "
                  + AS_DXF),
          new Format(
              "obj|stl|ply|fbx|3ds|dae|glb|gltf|blend|usd[acz]?|ste?p|ige?s",
              "^ISO-10303-21|^glTF|<scene\\s+version",
              "3D models cannot be read. Cut the model level, about 1 m above the floor, and export that "
                  + AS_DXF),
          new Format(
              "pbf|osm\\.(bz2|gz)",
              NO_MARK,
              "Packed OpenStreetMap files cannot be read. Export a small area as .osm from openstreetmap.org, or unpack this one."),
          new Format(
              "sh[px]|gpkg|km[lz]|gml|citygml|city\\.json|cityjson|fgb|topojson",
              "<kml[\\s>]|CityModel[\\s>]|\"type\"\\s*:\\s*\"CityJSON\"",
              "This map format cannot be read. Export the buildings' outlines and heights as GeoJSON, as with QGIS or ogr2ogr."),
          new Format(
              "ibw[cx]?|ibx|netspu?|sspr",
              NO_MARK,
              "This planning program's own files cannot be read. Export the floor as OpenIntent or as ASCII DXF, and a survey as CSV."),
          new Format(
              "ant|adf|nsma|ff[dse]|uan|ap[ab]|pat|pafx?|nec|cut|grd",
              "(?m)^(REVNUM|ANTMAN):,|CST Farfield|^##File Type: Far ?[Ff]ield|^begin_<parameters>|^Theta \\[deg",
              "This format of antenna pattern cannot be read. " + MsiFile.ADVICE),
          new Format(
              "xls[xmb]?|ods|numbers",
              NO_MARK,
              "Spreadsheets cannot be read. Save the sheet as CSV."));

  private UnreadFormats() {}

  /**
   * Refuses a file in one of them, unless it only has such a name and holds something that is read.
   */
  static void check(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String start = FileErrors.naming(file, () -> FileKind.start(file));
    if (FileKind.isDrawing(start) || MsiFile.isOne(start) || start.contains("\"baseStation\"")) {
      return;
    }
    String first = start.substring(0, Math.min(LOOKED_AT, start.length()));
    for (Format format : ALL) {
      if (name.matches("(?s).*\\.(" + format.endings() + ")")
          || Pattern.compile(format.mark()).matcher(first).find()) {
        throw new InputException(format.advice()).in(file.toString());
      }
    }
  }
}
