package org.risplanner.ui.scene.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** The scene's colours. An unseen node takes them from the style sheet, as -ink-grid and so on. */
public final class Palette extends Region {
  /** What a colour is for. */
  public enum Ink {
    PAPER,
    GRID,
    AXIS,
    TEXT,
    STATION,
    STATION_OFF,
    FRAME,
    USER,
    BELOW_TARGET,
    NO_SERVICE,
    BEAM,
    PATH,
    BLOCKED,
    PROPOSAL,
    SELECTED
  }

  private static final Map<Ink, CssMetaData<Palette, Color>> RULES = new EnumMap<>(Ink.class);
  private static final List<CssMetaData<? extends Styleable, ?>> ALL_RULES =
      new ArrayList<>(Region.getClassCssMetaData());

  static {
    for (Ink ink : Ink.values()) {
      RULES.put(
          ink,
          new CssMetaData<>(
              "-ink-" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              StyleConverter.getColorConverter(),
              Color.GRAY) {
            @Override
            public boolean isSettable(Palette palette) {
              return true;
            }

            @Override
            public StyleableProperty<Color> getStyleableProperty(Palette palette) {
              return palette.property(ink);
            }
          });
    }
    ALL_RULES.addAll(RULES.values());
  }

  private final Map<Ink, SimpleStyleableObjectProperty<Color>> colours = new EnumMap<>(Ink.class);

  public Palette(Runnable changed) {
    getStyleClass().add("palette");
    setManaged(false);
    RULES.forEach(
        (ink, rule) -> colours.put(ink, new SimpleStyleableObjectProperty<>(rule, Color.GRAY)));
    colours.values().forEach(colour -> colour.subscribe((before, after) -> changed.run()));
  }

  public Color of(Ink ink) {
    return property(ink).get();
  }

  public Color of(Ink ink, double opacity) {
    return of(ink).deriveColor(0, 1, 1, opacity);
  }

  private SimpleStyleableObjectProperty<Color> property(Ink ink) {
    return Objects.requireNonNull(colours.get(ink));
  }

  @Override
  public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
    return Collections.unmodifiableList(ALL_RULES);
  }
}
