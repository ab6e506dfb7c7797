package org.risplanner.io.building;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Material;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Region;

/**
 * The user's choices for an import. Whatever is null or empty is left to the reader.
 *
 * @param layers the role of each named layer. If one is given walls, no other is proposed for
 *     walls.
 * @param floor its name, or its number from 1
 * @param accessPoint the only one to take: its name, or its number from 1; empty for all
 * @param material of the walls for which the file names none
 * @param height in metres, where the file gives none; 0 for the reader's own
 * @param frequencyHz at which walls' losses are wanted; 0 for the access point's
 * @param crop the part of a drawing to take, in the drawing's own units
 * @param bandHz any frequency in the Wi-Fi band whose radios are wanted; 0 for the reader's choice
 */
public record ImportOptions(
    Map<String, LayerRole> layers,
    @Nullable LengthUnit unit,
    String floor,
    String accessPoint,
    @Nullable RadioMaterial material,
    double height,
    double frequencyHz,
    @Nullable Region crop,
    double bandHz) {
  public static final ImportOptions DEFAULT = new ImportOptions(Map.of(), null, "", "", null, 0, 0);

  public ImportOptions {
    layers = Map.copyOf(layers);
    if (height != 0) {
      Limits.WALL_SIZE.check("The height", height);
    }
    if (crop != null
        && !(crop.size().x() > 0 && crop.size().y() > 0 && Double.isFinite(crop.size().length()))) {
      throw new InputException(
          "The crop must have a width and a height. Give two opposite corners.");
    }
  }

  /** With no crop and no band. */
  public ImportOptions(
      Map<String, LayerRole> layers,
      @Nullable LengthUnit unit,
      String floor,
      String accessPoint,
      @Nullable RadioMaterial material,
      double height,
      double frequencyHz) {
    this(layers, unit, floor, accessPoint, material, height, frequencyHz, null, 0);
  }

  public double heightOr(double fallback) {
    return height > 0 ? height : fallback;
  }

  public RadioMaterial materialOrConcrete() {
    return Objects.requireNonNullElse(material, Material.CONCRETE.radioMaterial());
  }

  /**
   * The index of the name that {@code wanted} gives in full or by its number; {@code fallback} if
   * it is empty.
   */
  public static int choose(String what, String wanted, List<String> names, int fallback) {
    if (wanted.isBlank()) {
      return fallback;
    }
    String name = wanted.strip();
    IntStream byName =
        IntStream.range(0, names.size()).filter(i -> names.get(i).strip().equalsIgnoreCase(name));
    IntStream byNumber =
        IntStream.range(0, names.size()).filter(i -> name.equals(String.valueOf(i + 1)));
    String advice =
        names.isEmpty()
            ? "The file has none."
            : "Give one of these names, or its number: " + ImportSummary.list(names) + ".";
    return IntStream.concat(byName, byNumber)
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no " + what + " \"" + wanted + "\". " + advice));
  }

  /**
   * The index of the base station with this name, or this number from 1; the first that is on if it
   * is empty.
   */
  public static int baseStation(Layout layout, String wanted) {
    List<String> names =
        IntStream.range(0, layout.baseStations().size())
            .mapToObj(b -> BaseStations.name(layout, b))
            .toList();
    return choose("base station", wanted, names, BaseStations.indicesOn(layout).get(0));
  }

  /** The names, with a number after each that has come before, so that they can be told apart. */
  public static List<String> distinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                seen.add(names.get(i).strip().toLowerCase(Locale.ROOT)) && !names.get(i).isBlank()
                    ? names.get(i).strip()
                    : (names.get(i) + " (" + (i + 1) + ")").strip())
        .toList();
  }

  public ImportOptions withLayers(Map<String, LayerRole> value) {
    return new ImportOptions(
        value, unit, floor, accessPoint, material, height, frequencyHz, crop, bandHz);
  }

  public ImportOptions withUnit(@Nullable LengthUnit value) {
    return new ImportOptions(
        layers, value, floor, accessPoint, material, height, frequencyHz, crop, bandHz);
  }

  public ImportOptions withFloor(String value) {
    return new ImportOptions(
        layers, unit, value, accessPoint, material, height, frequencyHz, crop, bandHz);
  }

  public ImportOptions withAccessPoint(String value) {
    return new ImportOptions(
        layers, unit, floor, value, material, height, frequencyHz, crop, bandHz);
  }

  public ImportOptions withMaterial(@Nullable RadioMaterial value) {
    return new ImportOptions(
        layers, unit, floor, accessPoint, value, height, frequencyHz, crop, bandHz);
  }

  public ImportOptions withHeight(double value) {
    return new ImportOptions(
        layers, unit, floor, accessPoint, material, value, frequencyHz, crop, bandHz);
  }

  public ImportOptions withFrequencyHz(double value) {
    return new ImportOptions(
        layers, unit, floor, accessPoint, material, height, value, crop, bandHz);
  }

  public ImportOptions withCrop(@Nullable Region value) {
    return new ImportOptions(
        layers, unit, floor, accessPoint, material, height, frequencyHz, value, bandHz);
  }

  public ImportOptions withBandHz(double value) {
    return new ImportOptions(
        layers, unit, floor, accessPoint, material, height, frequencyHz, crop, value);
  }
}
