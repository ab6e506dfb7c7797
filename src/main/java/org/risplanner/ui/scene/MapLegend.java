package org.risplanner.ui.scene;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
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
  private static final Range THRESHOLDS = new Range(-300, 300, "", false);

  private final Label title = Nodes.output("map-title", "heading");
  private final ColourBar colours = new ColourBar(ColourMap.POWER, "", "");
  private final Label share = Nodes.output("map-share");
  private final Label unit = new Label();
  private final Label readout = Nodes.output("map-readout", "muted");
  private final Label caution = Nodes.output("map-caution", "caution");
  private final Label before = Nodes.output("map-before", "muted");
  private final HBox passKey = Nodes.row(key("map.fail", false), key("map.pass", true));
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
    NumberField threshold =
        NumberField.holding("map.threshold", THRESHOLDS, 0, editor.message()::set);
    threshold.onEntry(maps.threshold()::set).setId("map-threshold");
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
        .addAll(title, colours, passKey, thresholdRow, before, modes, divider, readout, caution);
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

  private static Label key(String text, boolean passes) {
    return new Label(
        Texts.get(text), new Rectangle(22, 9, Pictures.colour(ColourScale.passFailArgb(passes))));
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
    unit.setText(quantity == null ? Texts.get("unit.rate") : quantity.unit(layer.plan()));
    colours.setValues(
        figure(shown.colours().low()),
        figure((shown.colours().low() + shown.colours().high()) / 2),
        figure(shown.colours().high()) + " " + unit.getText());
    boolean passFail = quantity != null && maps.passFail().get();
    Nodes.show(colours, !passFail);
    Nodes.show(passKey, passFail);
    Nodes.show(before, compared != null);
    double threshold = maps.threshold().get();
    if (compared != null) {
      String key = compared.ofProposal() ? "map.share.now" : "map.share.none";
      before.setText(Texts.get(key, 100 * compared.before().shareAbove(threshold)));
    }
    showReadings(true);
    showCaution();
    FloorMap after = compared == null ? shown.map() : compared.after();
    share.setText(Texts.get("map.share", 100 * after.shareAbove(threshold)));
    point(pointer);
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
      String level =
          value.getAsDouble() < -200
              ? Texts.get("results.noSignal")
              : Table.figure(value.getAsDouble(), 1) + " " + unit.getText();
      readout.setText(Texts.get("map.spot", at.x(), at.y(), level));
    }
  }

  /** A picture leaves these out: a report measures the area on its own grid, and has no pointer. */
  void showReadings(boolean shown) {
    Nodes.show(thresholdRow, shown && layer != null && layer.quantity() != null);
    Nodes.show(modes, thresholdRow.isVisible());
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
