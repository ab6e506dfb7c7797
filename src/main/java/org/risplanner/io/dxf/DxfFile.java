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

  final List<DxfEntity> entities = new ArrayList<>();
  final Map<String, DxfEntity> blocks = new HashMap<>();

  /** Those that are off or frozen. */
  final Set<String> hiddenLayers = new HashSet<>();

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
      } else if (number < 100 || number == 230) {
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
      }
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
        unit =
            switch (value) {
              case "1" -> LengthUnit.INCH;
              case "2" -> LengthUnit.FOOT;
              case "4" -> LengthUnit.MILLIMETRE;
              case "5" -> LengthUnit.CENTIMETRE;
              case "6" -> LengthUnit.METRE;
              default -> null;
            };
      } else if (groups.get(i - 1).value().equals("$DWGCODEPAGE")) {
        String number = value.replaceAll("\\D", "");
        String name = CODE_PAGES.getOrDefault(number, "windows-" + number);
        codePage = Charset.isSupported(name) ? Charset.forName(name) : codePage;
      }
    }
  }
}
