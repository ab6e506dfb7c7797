package org.risplanner.ui.model.common;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.WifiChannels;

/** The text that the user sees, from the resource bundle. */
public final class Texts {
  private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("org.risplanner.ui.texts");

  private static final Pattern MINUS = Pattern.compile("(?<![^ (=])-(?=\\d)");

  /** A long name keeps so many letters at each end. */
  private static final int NAME_END = 8;

  private Texts() {}

  /** Numbers have a decimal point in every locale, as they do in files. */
  public static String get(String key, Object... values) {
    return MINUS.matcher(String.format(Locale.ROOT, BUNDLE.getString(key), values)).replaceAll("−");
  }

  /** The explanation of a key's quantity or command, if it has one. */
  public static Optional<String> tip(String key) {
    return BUNDLE.containsKey(key + ".tip") ? Optional.of(get(key + ".tip")) : Optional.empty();
  }

  /** What a thing in the plan is called. */
  public static String name(Item item) {
    return switch (item.kind()) {
      case BASE_STATION -> get("item.baseStation");
      case SURFACE -> get("item.surface", item.index() + 1);
      case ZONE -> get("item.zone", item.index() + 1);
      case CLUSTER -> get("item.cluster", item.index() + 1);
      case WALL -> get("item.wall", item.index() + 1);
      case USER -> get("item.user", item.index() + 1);
    };
  }

  /** The same, with a base station under its own name. */
  public static String name(Layout layout, Item item) {
    return item.kind() == Item.Kind.BASE_STATION
        ? BaseStations.name(layout, item.index())
        : name(item);
  }

  /** For where there is little room: a base station's own name cut short, or "BS2". */
  public static String shortName(Layout layout, int station) {
    String own = layout.baseStations().get(station).name().strip();
    int[] letters = own.codePoints().toArray();
    // Access points' names tend to differ at their ends.
    return own.isEmpty()
        ? get("item.baseStation.short", station + 1)
        : letters.length <= 2 * NAME_END + 1
            ? own
            : new String(letters, 0, NAME_END)
                + "…"
                + new String(letters, letters.length - NAME_END, NAME_END);
  }

  /** For example "Wi-Fi 36"; empty if the frequency is not the centre of a Wi-Fi channel. */
  public static String wifiChannel(double hertz) {
    OptionalInt number = WifiChannels.number(hertz);
    return number.isPresent() ? get("station.wifi", number.getAsInt()) : "";
  }

  /** A failure in words that a user can act on. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return get("failure.memory");
    }
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : get("failure.unexpected", failure);
  }

  /** For example "2-bit (4 states)". */
  public static String resolution(int bits) {
    return bits == 0 ? get("selection.continuous") : get("selection.states", bits, 1 << bits);
  }
}
