package org.risplanner.io.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.BuildingPlan;
import org.risplanner.io.building.BuildingSource;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.dxf.DxfImport;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.LargeFiles;
import org.risplanner.io.maps.GeoJsonImport;
import org.risplanner.io.maps.OsmImport;
import org.risplanner.io.wifi.EkahauImport;
import org.risplanner.io.wifi.OpenIntentImport;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;

/**
 * A file with a building in it, read once and ready for any choices. Every failure is an {@link
 * InputException} that names the file.
 */
public final class BuildingImport {
  private final Path file;
  private final BuildingSource source;

  /** A building as it was found, and the plan with it. */
  public record Result(ImportedBuilding building, Plan plan, ImportSummary summary) {}

  private BuildingImport(Path file, BuildingSource source) {
    this.file = file;
    this.source = source;
  }

  public static BuildingImport open(Path file) {
    FileKind kind = FileKind.of(file);
    return new BuildingImport(file, FileErrors.naming(file, () -> source(file, kind)));
  }

  private static BuildingSource source(Path file, FileKind kind) {
    return switch (kind) {
      case DRAWING -> new DxfImport(LargeFiles.read(file));
      case OPEN_STREET_MAP -> OsmImport.read(LargeFiles.read(file));
      case WIFI_ARCHIVE -> archive(file);
      case FOREIGN_JSON -> json(Json.parseForeign(LargeFiles.read(file)), name -> Optional.empty());
      default -> throw unknown();
    };
  }

  private static InputException unknown() {
    return new InputException(
        "This is no DXF drawing, Ekahau project, OpenIntent, OpenStreetMap or GeoJSON file.");
  }

  private static BuildingSource json(
      JsonNode root, Function<String, Optional<Supplier<byte[]>>> pictures) {
    if (OpenIntentImport.isOne(root)) {
      return new OpenIntentImport(root, pictures);
    }
    if (GeoJsonImport.isOne(root)) {
      return GeoJsonImport.read(root);
    }
    throw unknown();
  }

  /** An archive inside an archive is never opened. */
  private static BuildingSource archive(Path file) {
    List<String> entries = LargeFiles.entryNames(file);
    if (EkahauImport.isOne(entries)) {
      return new EkahauImport(file, entries);
    }
    String entry =
        entries.stream()
            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".json"))
            .min(
                Comparator.comparing(name -> !name.toLowerCase(Locale.ROOT).contains("openintent")))
            .orElseThrow(
                () ->
                    new InputException(
                        "The archive is no Ekahau project and no OpenIntent export. If it holds a drawing or a map, unpack it first."));
    return json(
        Json.parseForeign(LargeFiles.entry(file, entry)),
        name ->
            LargeFiles.entryNamed(entries, name).map(found -> () -> LargeFiles.entry(file, found)));
  }

  public Path file() {
    return file;
  }

  /** The roles under which only the named layers make walls. */
  public Map<String, LayerRole> onlyLayers(List<String> names) {
    if (source instanceof DxfImport drawing) {
      return FileErrors.naming(file, () -> drawing.only(names));
    }
    throw InputException.of("%s: Only a DXF drawing has layers.", file);
  }

  /** In place of the building of {@code into}, or with null for that as a new site. */
  public Result read(ImportOptions options, @Nullable Plan into) {
    return FileErrors.naming(
        file,
        () -> {
          ImportedBuilding building =
              source.building(
                  into == null ? options : options.withFrequencyHz(into.radio().frequencyHz()));
          BuildingPlan made =
              into == null
                  ? BuildingPlan.asNew(
                      building,
                      String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
                  : BuildingPlan.into(into, building);
          return new Result(building, made.plan(), made.summary());
        });
  }

  /** Null unless the file is a drawing. */
  public @Nullable DxfImport drawing() {
    return source instanceof DxfImport found ? found : null;
  }
}
