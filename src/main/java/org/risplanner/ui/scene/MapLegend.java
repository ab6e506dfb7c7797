package org.risplanner.ui.scene;

import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.plan.Range;
import org.risplanner.report.ColourMap;
import org.risplanner.report.Table;
import org.risplanner.ui.controls.ColourBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.model.results.MapLayer;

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
  private final HBox thresholdRow;
  private final CoverageMapModel maps;
  private final PlanEditor editor;
  private @Nullable MapLayer layer;
  private @Nullable Vec3 pointer;

  MapLegend(PlanEditor editor, CoverageMapModel maps) {
    this.maps = maps;
    this.editor = editor;
    getStyleClass().addAll("card", "map-legend");
    NumberField threshold =
        NumberField.holding(
            Texts.get("map.threshold"),
            THRESHOLDS,
            0,
            maps.threshold()::set,
            editor.message()::set);
    threshold.setId("map-threshold");
    thresholdRow = Nodes.styled(Nodes.row(share, threshold, unit), "sliding");
    getChildren().addAll(title, colours, thresholdRow, readout, caution);
    editor.planProperty().subscribe(plan -> showCaution());
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    editor.selection().subscribe(item -> point(pointer));
    maps.threshold()
        .subscribe(
            value -> {
              threshold.show(value.doubleValue());
              show(layer);
            });
  }

  void show(@Nullable MapLayer shown) {
    layer = shown;
    setVisible(shown != null);
    if (shown == null) {
      return;
    }
    CoverageQuantity quantity = shown.quantity();
    title.setText(
        quantity == null ? Texts.get("map.placement") : Texts.get("map.title." + quantity.key()));
    unit.setText(quantity == null ? Texts.get("unit.rate") : quantity.unit());
    colours.setValues(
        figure(shown.colours().low()),
        figure((shown.colours().low() + shown.colours().high()) / 2),
        figure(shown.colours().high()) + " " + unit.getText());
    Nodes.show(thresholdRow, quantity != null);
    showCaution();
    share.setText(Texts.get("map.share", 100 * shown.map().shareAbove(maps.threshold().get())));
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
        layer == null || at == null ? OptionalDouble.empty() : layer.map().at(at);
    if (at == null || value.isEmpty()) {
      readout.setText(
          layer != null && layer.quantity() == null
              ? Texts.get("map.click")
              : Texts.get("map.rest"));
    } else {
      readout.setText(
          Texts.get(
              "map.spot",
              at.x(),
              at.y(),
              value.getAsDouble() < -200
                  ? Texts.get("results.noSignal")
                  : Table.figure(value.getAsDouble(), 1) + " " + unit.getText()));
    }
  }

  /** A picture leaves these out: a report measures the area on its own grid, and has no pointer. */
  void showReadings(boolean shown) {
    Nodes.show(thresholdRow, shown && layer != null && layer.quantity() != null);
    Nodes.show(readout, shown);
  }
}
