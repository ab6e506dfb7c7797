package org.risplanner.ui.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SearchableComboBox;
import org.risplanner.analysis.study.Study;
import org.risplanner.analysis.study.Sweep;
import org.risplanner.math.RoundNumbers;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Parameter;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.editing.PlanEditor;

/** Which parameter of the open plan to vary, and over what values. */
final class SweepForm extends HBox {
  private static final Range ANY = new Range(-1e15, 1e15, "", false);

  private final PlanEditor editor;

  private final List<NumberField> fields = new ArrayList<>();
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final SearchableComboBox<String> names = new SearchableComboBox<>();
  private String chosen = "";

  SweepForm(PlanEditor editor) {
    this.editor = editor;
    getStyleClass().add("row");
    names.setId("sweep-parameter");
    names.setVisibleRowCount(16);
    names.setConverter(
        DropDown.converter(names.getItems(), name -> labels.getOrDefault(name, name)));
    // While the user types, the list is filtered and its value may be null for a moment.
    names
        .valueProperty()
        .subscribe(
            name -> {
              if (name != null && !name.equals(chosen)) {
                chosen = name;
                suggest(name);
              }
            });
    getChildren().addAll(Nodes.label("sweep.vary"), names);
    for (String key : List.of("sweep.from", "sweep.to", "sweep.step")) {
      NumberField field = NumberField.holding(key, ANY, 0, editor.message()::set);
      field.setId(Nodes.id(key));
      fields.add(field);
      getChildren().addAll(Nodes.label(key), field);
    }
    editor.planProperty().map(SweepForm::parameterSources).subscribe(sources -> list());
  }

  /** All that decides which parameters there are. */
  private static List<Object> parameterSources(Plan plan) {
    return List.of(
        plan.layout().items(), plan.activeWalls().size(), plan.model(), plan.environment());
  }

  private void list() {
    labels.clear();
    Parameters.of(editor.plan()).forEach(each -> labels.put(each.name(), each.axisLabel()));
    names.getItems().setAll(labels.keySet());
    int first = BaseStations.indicesOn(editor.plan().layout()).get(0);
    String power =
        first == 0 ? "baseStation.powerDbm" : "otherBaseStations[" + (first - 1) + "].powerDbm";
    names.setValue(labels.containsKey(chosen) ? chosen : power);
  }

  /** Makes the sweep as it is set now, on any thread. */
  Supplier<Study> recipe() {
    Plan plan = editor.plan();
    String name = chosen;
    double[] range = fields.stream().mapToDouble(NumberField::value).toArray();
    return () -> Sweep.of(plan, Parameters.named(plan, name), range[0], range[1], range[2]);
  }

  /** About ten round values near the present one. */
  private void suggest(String name) {
    Parameter parameter = Parameters.named(editor.plan(), name);
    Range range = parameter.range();
    double now = parameter.read().applyAsDouble(editor.plan());
    double reach =
        range.unit().startsWith("dB")
            ? 20
            : range.min() < 0 ? 5 : Double.isFinite(now) && now > 0 ? now : 5;
    double step = Math.max(range.whole() ? 1 : 0, RoundNumbers.step(reach / 5));
    double middle = Double.isFinite(now) ? Math.rint(now / step) * step : reach;
    double from =
        Math.max(Math.ceil(range.min() / step) * step, middle - Math.ceil(reach / step) * step);
    double[] values = {from, Math.min(range.max(), middle + reach), step};
    for (int i = 0; i < values.length; i++) {
      fields.get(i).show(Double.parseDouble(NumberFormats.show(values[i])));
    }
  }
}
