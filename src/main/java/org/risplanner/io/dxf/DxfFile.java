package org.risplanner.io.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.InputException;

/**
 * The parts of a text DXF file that a floor plan needs. Names of layers and blocks are kept in
 * upper case where they are keys.
 */
final class DxfFile {
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final Map<String, String> CODE_PAGES =
      Map.of("932", "Shift_JIS", "936", "GBK", "949", "EUC-KR", "950", "Big5", "874", "TIS-620");

  /** Of the codes from 100 on, those that are read: extrusions, handles and the layout's name. */
  private static final Set<Integer> LATER_CODES = Set.of(102, 210, 220, 230, 350, 360, 410);

  private static final double SURVEY_FOOT = 1200.0 / 3937;

  /** In the order of their numbers in $INSUNITS, from 1. */
  private static final List<LengthUnit> UNITS =
      List.of(
          LengthUnit.INCH,
          LengthUnit.FOOT,
          new LengthUnit("mi", "miles", 1609.344),
          LengthUnit.MILLIMETRE,
          LengthUnit.CENTIMETRE,
          LengthUnit.METRE,
          new LengthUnit("km", "kilometres", 1e3),
          new LengthUnit("µin", "microinches", 2.54e-8),
          new LengthUnit("mil", "mils", 2.54e-5),
          LengthUnit.YARD,
          new LengthUnit("Å", "ångströms", 1e-10),
          new LengthUnit("nm", "nanometres", 1e-9),
          new LengthUnit("µm", "micrometres", 1e-6),
          LengthUnit.DECIMETRE,
          new LengthUnit("dam", "decametres", 10),
          new LengthUnit("hm", "hectometres", 100),
          new LengthUnit("Gm", "gigametres", 1e9),
          new LengthUnit("au", "astronomical units", 1.495978707e11),
          new LengthUnit("ly", "light years", 9.4607304725808e15),
          new LengthUnit("pc", "parsecs", 3.0856775814914e16),
          new LengthUnit("US ft", "US survey feet", SURVEY_FOOT),
          new LengthUnit("US in", "US survey inches", SURVEY_FOOT / 12),
          new LengthUnit("US yd", "US survey yards", 3 * SURVEY_FOOT),
          new LengthUnit("US mi", "US survey miles", 5280 * SURVEY_FOOT));

  final List<DxfEntity> entities = new ArrayList<>();
  final Map<String, DxfEntity> blocks = new HashMap<>();

  final Map<String, DxfEntity> multilineStyles = new HashMap<>();

  /** Those that are off or frozen. */
  final Set<String> hiddenLayers = new HashSet<>();

  /** A frozen layer also hides all that is in the blocks on it, and one that is off does not. */
  final Set<String> frozenLayers = new HashSet<>();

  /** By their handles. */
  private final Map<String, DxfEntity> objects = new HashMap<>();

  /** What $INSUNITS claims. */
  @Nullable LengthUnit unit;

  private Charset codePage = Charset.forName("windows-1252");
  private String section = "";
  private List<DxfEntity> owner = entities;
  private boolean hasEntities;

  private DxfFile() {}

  static DxfFile parse(byte[] bytes) {
    String text =
        bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)
            ? new String(
                TextFiles.text(bytes).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
            : new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.startsWith("AutoCAD Binary DXF")) {
      throw new InputException("This is a binary DXF file. Save the drawing again as ASCII DXF.");
    }
    DxfFile file = new DxfFile();
    Iterator<String> lines =
        (text.startsWith("ï»¿") ? text.substring(3) : text).stripLeading().lines().iterator();
    DxfEntity current = new DxfEntity("");
    for (int line = 1; lines.hasNext() && !current.type.equals("EOF"); line += 2) {
      String code = lines.next().strip();
      if (!lines.hasNext()) {
        break;
      }
      int number = groupCode(code, line);
      String value = lines.next().trim();
      if (number == 0) {
        file.take(current);
        current = new DxfEntity(value.toUpperCase(Locale.ROOT));
      } else if (number < 100 || LATER_CODES.contains(number)) {
        current.groups.add(
            new DxfEntity.Group(number, number < 10 ? file.decoded(value) : value, line + 1));
      }
    }
    file.take(current);
    if (!file.hasEntities || file.section.equals("ENTITIES")) {
      throw new InputException(
          "The drawing is cut off, or has no section ENTITIES. Copy it or save it again.");
    }
    return file;
  }

  private static int groupCode(String text, int line) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException notOne) {
      throw new InputException(
          "Line "
              + line
              + " must be a DXF group code, not \""
              + ImportSummary.shortened(text)
              + "\". Save the drawing again as ASCII DXF.",
          notOne);
    }
  }

  /**
   * Newer files are in UTF-8 whatever they claim, and text that is valid as UTF-8 is hardly ever
   * anything else.
   */
  private String decoded(String raw) {
    if (raw.chars().allMatch(letter -> letter < 128 && letter != '\\')) {
      return raw;
    }
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    String text = new String(bytes, StandardCharsets.UTF_8);
    return ESCAPE
        .matcher(text.indexOf(0xFFFD) < 0 ? text : new String(bytes, codePage))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** The object that these names lead to, from an entity's extension dictionary. */
  Optional<DxfEntity> attached(DxfEntity entity, String... names) {
    Optional<DxfEntity> found = object(entity.text(360, ""));
    for (String name : names) {
      found =
          found.stream()
              .flatMap(dictionary -> dictionary.parts(3).stream())
              .filter(entry -> entry.text(3, "").equalsIgnoreCase(name))
              .findFirst()
              .flatMap(entry -> object(entry.text(360, entry.text(350, ""))));
    }
    return found;
  }

  private Optional<DxfEntity> object(String handle) {
    return Optional.ofNullable(objects.get(key(handle)));
  }

  private void take(DxfEntity entity) {
    switch (entity.type) {
      case "SECTION" -> {
        section = key(entity.text(2, ""));
        hasEntities |= section.equals("ENTITIES");
        owner = entities;
        header(entity.groups);
      }
      case "ENDSEC" -> section = "";
      case "LAYER" -> {
        if (entity.number(62, 7) < 0 || entity.flag(1)) {
          hiddenLayers.add(key(entity.text(2, "")));
        }
        if (entity.flag(1)) {
          frozenLayers.add(key(entity.text(2, "")));
        }
      }
      case "MLINESTYLE" -> multilineStyles.put(key(entity.text(2, "")), entity);
      case "DICTIONARY", "SPATIAL_FILTER", "XRECORD" ->
          objects.put(key(entity.text(5, "none")), entity);
      case "BLOCK" -> {
        blocks.put(key(entity.text(2, "")), entity);
        owner = entity.children;
      }
      case "VERTEX" -> {
        if (!owner.isEmpty()) {
          owner.get(owner.size() - 1).children.add(entity);
        }
      }
      default -> {
        if ((section.equals("ENTITIES") || section.equals("BLOCKS"))
            && !Set.of("ENDBLK", "SEQEND", "EOF").contains(entity.type)) {
          owner.add(entity);
        }
      }
    }
  }

  private void header(List<DxfEntity.Group> groups) {
    for (int i = 1; i < groups.size(); i++) {
      String value = groups.get(i).value();
      if (groups.get(i - 1).value().equals("$INSUNITS")) {
        int number = value.matches("\\d{1,2}") ? Integer.parseInt(value) : 0;
        unit = number >= 1 && number <= UNITS.size() ? UNITS.get(number - 1) : null;
      } else if (groups.get(i - 1).value().equals("$DWGCODEPAGE")) {
        String number = value.replaceAll("\\D", "");
        String name = CODE_PAGES.getOrDefault(number, "windows-" + number);
        codePage = Charset.isSupported(name) ? Charset.forName(name) : codePage;
      }
    }
  }
}
