package org.risplanner.ui.scene;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.ColourBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.model.results.MapComparisonModel;
import org.risplanner.ui.model.results.MapLayer;
import org.risplanner.ui.model.results.MapWipe;

/**
 * The floor map's colours, its value under the pointer, and the share of the area above a
 * threshold.
 */
final class MapLegend extends VBox {
  private static final Range THRESHOLDS = new Range(-300, 1e7, "", false);

  /**
   * A larger codebook gets a colour bar in place of keys. Of more base stations, those that serve
   * the most floor get one.
   */
  private static final int MOST_KEYS = 12;

  private final Label title = Nodes.output("map-title", "heading");
  private final ColourBar colours = new ColourBar(ColourMap.POWER, "", "");
  private final Label share = Nodes.output("map-share");
  private final Label unit = new Label();
  private final Label readout = Nodes.output("map-readout", "muted");
  private final Label caution = Nodes.output("map-caution", "caution");
  private final Label before = Nodes.output("map-before", "muted");
  private final HBox passKey =
      Nodes.row(
          key(Texts.get("map.fail"), ColourScale.passFailArgb(false)),
          key(Texts.get("map.pass"), ColourScale.passFailArgb(true)));
  private final FlowPane keys = new FlowPane(8, 0);
  private final NumberField threshold;
  private final Slider divider = new Slider(0, 1, 0.5);
  private final HBox modes;
  private final HBox thresholdRow;
  private final CoverageMapModel maps;
  private final PlanEditor editor;
  private @Nullable MapLayer layer;
  private @Nullable MapWipe wipe;
  private @Nullable Vec3 pointer;

  MapLegend(PlanEditor editor, CoverageMapModel maps, MapComparisonModel comparison) {
    this.maps = maps;
    this.editor = editor;
    getStyleClass().addAll("card", "map-legend");
    keys.setId("map-keys");
    threshold =
        new NumberField(
            Texts.get("map.threshold"), THRESHOLDS, maps::enterThreshold, editor.message()::set);
    threshold.setId("map-threshold");
    thresholdRow = Nodes.styled(Nodes.row(share, threshold, unit), "sliding");
    divider.setId("map-wipe");
    divider.setAccessibleText(Texts.get("map.compare"));
    divider.setBlockIncrement(0.05);
    divider.getStyleClass().add(Styles.SMALL);
    divider.valueProperty().bindBidirectional(comparison.position());
    ToggleButton compare = mode("map.compare", comparison.wanted());
    editor
        .planProperty()
        .map(plan -> plan.layout().surfaces().isEmpty() || plan.links() != LinkSet.ALL)
        .subscribe(compare::setDisable);
    modes =
        Nodes.styled(Nodes.row(mode("map.passFail", maps.passFail()), compare), "pills", "slim");
    getChildren()
        .addAll(
            title, colours, keys, passKey, thresholdRow, before, modes, divider, readout, caution);
    editor.planProperty().subscribe(plan -> showCaution());
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    editor.selection().subscribe(item -> point(pointer));
    maps.threshold()
        .subscribe(
            value -> {
              threshold.show(value.doubleValue());
              show(layer, wipe);
            });
  }

  private static Label key(String text, int argb) {
    return new Label(text, new Rectangle(22, 9, Pictures.colour(argb)));
  }

  private static List<Label> settingKeys(MapLayer shown) {
    boolean keyed =
        shown.quantity() == CoverageQuantity.SETTING && shown.colours().high() <= MOST_KEYS;
    return IntStream.rangeClosed(1, keyed ? (int) shown.colours().high() : 0)
        .mapToObj(number -> key(String.valueOf(number), shown.colours().argb(number)))
        .toList();
  }

  private static List<Label> stationKeys(MapLayer shown) {
    Layout layout = shown.plan().layout();
    int[] cells = new int[layout.baseStations().size()];
    IntStream.range(0, shown.map().cells().count())
        .mapToDouble(shown.map()::value)
        .filter(Double::isFinite)
        .forEach(number -> cells[(int) number - 1]++);
    List<Integer> on = BaseStations.indicesOn(layout);
    List<Label> labels = new ArrayList<>();
    on.stream()
        .sorted(Comparator.comparingInt(b -> -cells[b]))
        .limit(MOST_KEYS)
        .sorted()
        .forEach(b -> labels.add(key(Texts.shortName(layout, b), shown.colours().argb(b + 1))));
    if (on.size() > MOST_KEYS) {
      labels.add(
          Nodes.styled(new Label(Texts.get("map.moreStations", on.size() - MOST_KEYS)), "muted"));
    }
    return labels;
  }

  private static ToggleButton mode(String key, BooleanProperty state) {
    ToggleButton button = new ToggleButton(Texts.get(key));
    button.setId(Nodes.id(key));
    button.selectedProperty().bindBidirectional(state);
    return Nodes.withTip(button, key);
  }

  void show(@Nullable MapLayer shown, @Nullable MapWipe compared) {
    layer = shown;
    wipe = compared;
    setVisible(shown != null);
    if (shown == null) {
      return;
    }
    CoverageQuantity quantity = shown.quantity();
    title.setText(
        quantity == null ? Texts.get("map.placement") : Texts.get("map.title." + quantity.key()));
    unit.setText(
        quantity == null
            ? shown.plan().layout().hasRequirements() ? "%" : Texts.get("unit.rate")
            : quantity.unit(shown.plan()));
    colours.setValues(
        figure(shown.colours().low()),
        figure((shown.colours().low() + shown.colours().high()) / 2),
        figure(shown.colours().high()) + " " + unit.getText());
    boolean passFail = quantity != null && maps.showsPassFail();
    keys.getChildren()
        .setAll(quantity == CoverageQuantity.SERVER ? stationKeys(shown) : settingKeys(shown));
    boolean keyed = quantity == CoverageQuantity.SERVER || !keys.getChildren().isEmpty();
    Nodes.show(keys, keyed);
    Nodes.show(colours, !passFail && !keyed);
    Nodes.show(passKey, passFail);
    Nodes.show(before, compared != null && hasShare());
    threshold.setDisable(!maps.takesThreshold());
    double least = maps.threshold().get();
    if (compared != null) {
      String key = compared.ofProposal() ? "map.share.now" : "map.share.none";
      before.setText(Texts.get(key, 100 * compared.before().shareAbove(least)));
    }
    showReadings(true);
    showCaution();
    FloorMap after = compared == null ? shown.map() : compared.after();
    share.setText(
        Texts.get(
            shown.plan().layout().hasRequirements() ? "map.share.floor" : "map.share",
            100 * after.shareAbove(least)));
    point(pointer);
  }

  /** The zones' own shares stand in the results, and are not measured again on the map's cells. */
  private boolean hasShare() {
    return layer != null
        && layer.quantity() != null
        && !MapLayer.isNumbering(layer.quantity())
        && !(layer.quantity() == CoverageQuantity.MARGIN
            && layer.plan().layout().hasRequirements());
  }

  private void showCaution() {
    CoverageQuantity quantity = layer == null ? null : layer.quantity();
    boolean outdated = false;
    List<String> warnings = List.of();
    if (layer != null && quantity != null) {
      outdated = !layer.plan().withoutLabels().equals(editor.plan().withoutLabels());
      warnings = outdated ? warnings : Coverage.warnings(layer.plan(), quantity, layer.map());
    }
    caution.setText(
        outdated
            ? Texts.get("map.outdated")
            : warnings.isEmpty() ? "" : Texts.get("map.tooStrong"));
    caution.setTooltip(warnings.isEmpty() ? null : Nodes.tooltip(warnings.get(0)));
    Nodes.show(caution, !caution.getText().isEmpty());
  }

  private static String figure(double value) {
    return NumberFormats.show(value).replace('-', '−');
  }

  /** Where the selected user stands, which is how a keyboard reads a coverage map. */
  private @Nullable Vec3 selectedUser() {
    Item item = editor.selection().get();
    return layer != null
            && layer.quantity() != null
            && item != null
            && item.kind() == Item.Kind.USER
            && layer.plan().layout().contains(item)
        ? layer.plan().layout().positionOf(item)
        : null;
  }

  /** Null when the pointer is off the floor. */
  void point(@Nullable Vec3 under) {
    pointer = under;
    Vec3 at = under == null ? selectedUser() : under;
    OptionalDouble value =
        layer == null || at == null ? OptionalDouble.empty() : mapAt(layer, at).at(at);
    if (at == null || value.isEmpty()) {
      readout.setText(
          Texts.get(layer != null && layer.quantity() == null ? "map.click" : "map.rest"));
    } else {
      readout.setText(Texts.get("map.spot", at.x(), at.y(), reading(value.getAsDouble())));
    }
  }

  private String reading(double value) {
    if (value < -200) {
      return Texts.get("results.noSignal");
    }
    if (layer != null && layer.quantity() == CoverageQuantity.SERVER) {
      return BaseStations.inSentence(layer.plan().layout(), (int) value - 1);
    }
    return layer != null && layer.quantity() == CoverageQuantity.SETTING
        ? Texts.get("map.setting", value)
        : Table.figure(value, 1) + " " + unit.getText();
  }

  /** A picture leaves these out: a report measures the area on its own grid, and has no pointer. */
  void showReadings(boolean shown) {
    Nodes.show(thresholdRow, shown && hasShare());
    Nodes.show(
        modes,
        shown
            && layer != null
            && layer.quantity() != null
            && !MapLayer.isNumbering(layer.quantity()));
    Nodes.show(divider, shown && wipe != null);
    Nodes.show(readout, shown);
  }

  /** The map that is showing at a point. */
  private FloorMap mapAt(MapLayer shown, Vec3 point) {
    Region area = shown.map().cells().area();
    return wipe == null
        ? shown.map()
        : point.x() < area.min().x() + wipe.position() * area.size().x()
            ? wipe.before()
            : wipe.after();
  }
}
