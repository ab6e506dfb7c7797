package org.risplanner.ui.inspector;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.SliderScale;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The sliders for L, N and each N_l. */
final class AllocationPane extends VBox {
  /** The sliders end here; the boxes beside them take any size within the limits. */
  private static final int LARGEST_ON_SLIDER = 2048;

  private final ToggleSwitch hold = new ToggleSwitch(Texts.get("allocation.hold"));

  private final Form totals;
  private final Form each;
  private final AllocationCurveModel curves;
  private int surfaces = -1;

  AllocationPane(PlanEditor editor, AllocationCurveModel curves) {
    this.curves = curves;
    totals = Nodes.styled(new Form(editor), "aligned");
    each = Nodes.styled(new Form(editor), "aligned", "tight");
    hold.setId("allocation-hold");
    hold.selectedProperty().bindBidirectional(curves.holdTotal());
    Nodes.withTip(hold, "allocation.hold");
    PlanPart<Double> count =
        Parts.count(
            Parts.PLAN,
            plan -> plan.layout().surfaces().size(),
            (plan, wanted) -> curves.surfaceCount().set(plan, wanted, hold.isSelected()));
    Node countRow =
        totals.slider(
            "allocation-surfaces",
            Nodes.label("allocation.surfaces"),
            Range.counting(0, Limits.MOST_SURFACES),
            plan -> SliderScale.linear(0, Limits.MOST_SURFACES),
            count);
    whenTouched(countRow, () -> curves.kind().set(AllocationCurveModel.Kind.COUNT));
    Node totalRow =
        totals.slider(
            "allocation-total",
            Nodes.label("allocation.total"),
            Limits.TOTAL_ELEMENTS,
            plan -> SliderScale.logarithmic(Math.max(1, surfaces), LARGEST_ON_SLIDER),
            Parts.count(PlanPart.LAYOUT, Layout::totalElements, Allocation::setTotal));
    totals.disableWhen(plan -> plan.layout().surfaces().isEmpty(), totalRow);
    VBox section = Nodes.section("allocation.heading", Nodes.stack(totals, each), hold);
    setVgrow(section, Priority.ALWAYS);
    getChildren().add(section);
    setMinHeight(USE_PREF_SIZE);
    editor.planProperty().subscribe(this::show);
    hold.selectedProperty().subscribe(held -> each.refresh());
  }

  private void show(Plan plan) {
    if (surfaces != plan.layout().surfaces().size()) {
      surfaces = plan.layout().surfaces().size();
      each.clear();
      IntStream.range(0, surfaces).forEach(this::addSurface);
    }
    totals.refresh();
    each.refresh();
  }

  private void addSurface(int index) {
    PlanPart<Double> elements =
        Parts.count(
            PlanPart.LAYOUT,
            layout -> layout.surfaces().get(index).elements(),
            (layout, wanted) -> Allocation.setElements(layout, index, wanted, hold.isSelected()));
    Label name = new Label(Texts.get("allocation.each", index + 1));
    Node row =
        each.slider("allocation-" + (index + 1), name, Limits.ELEMENTS, this::scale, elements);
    whenTouched(
        row,
        () -> {
          if (surfaces > 1) {
            curves.showSplit(index);
          }
        });
  }

  /** By the pointer or an arrow key, but not by tabbing past. */
  private static void whenTouched(Node row, Runnable touched) {
    row.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> touched.run());
    row.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode().isArrowKey()) {
            touched.run();
          }
        });
  }

  private SliderScale scale(Plan plan) {
    if (!hold.isSelected() || surfaces < 2) {
      return SliderScale.logarithmic(1, LARGEST_ON_SLIDER);
    }
    Range held = Allocation.heldRange(plan.layout());
    return SliderScale.linear((int) held.min(), (int) held.max());
  }
}
