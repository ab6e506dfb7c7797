package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.SurfaceFields;
import org.risplanner.plan.field.UserFields;
import org.risplanner.report.text.MountingSheet;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;

/** Fills a form with the properties of one thing in the plan. */
final class SelectionForm {
  private final Form form;
  private final PlanEditor editor;
  private final Item item;
  private final boolean onSite;

  private SelectionForm(Form form, PlanEditor editor, Item item) {
    this.editor = editor;
    onSite = editor.plan().model().hasWalls();
    this.form = form;
    this.item = item;
  }

  static void fill(Form form, PlanEditor editor) {
    Item item = editor.selection().get();
    form.clear();
    if (editor.selected().get().size() > 1) {
      GroupForm.fill(form, editor.selected().get());
    } else if (item == null) {
      form.text("plan.name", new TextField(), Plan::name, Plan::withName);
      Node width =
          form.number(
              "plan.drawingWidth",
              Limits.FLOOR_WIDTH,
              plan ->
                  Optional.ofNullable(plan.attachments().floorPlan())
                      .map(FloorPlan::width)
                      .orElse(0.0),
              editor::withFloorPlanWidth);
      form.watch(plan -> width.setDisable(plan.attachments().floorPlan() == null));
      form.wide(Nodes.label("selection.none", "hint"));
    } else {
      new SelectionForm(form, editor, item).fill();
    }
    form.refresh();
  }

  private void fill() {
    if (item.kind() != Item.Kind.WALL) {
      form.point(
          "selection.position",
          plan -> plan.layout().positionOf(item),
          (plan, to) -> plan.withLayout(layout -> Edits.move(layout, item, to)));
    }
    switch (item.kind()) {
      case BASE_STATION -> baseStation();
      case SURFACE -> surface();
      case CLUSTER -> rows(PlanPart.cluster(item.index())).addRest(ClusterFields.ALL);
      case USER -> rows(PlanPart.user(item.index())).addRest(UserFields.ALL);
      case WALL -> {
        SiteRows.wall(form, item.index());
        OpeningRows.add(form, editor, item.index());
      }
    }
    if (onSite && (item.kind() == Item.Kind.USER || item.kind() == Item.Kind.CLUSTER)) {
      AntennaRows.add(form, item);
    }
  }

  private <T> FieldRows<T> rows(PlanPart<T> part) {
    return new FieldRows<>(form, "selection", part);
  }

  private void baseStation() {
    FieldRows<BaseStation> station = rows(PlanPart.BASE_STATION);
    SettingsForms.transmitter(station);
    if (onSite) {
      AntennaRows.add(form, item);
    }
    station.addRest(BaseStationFields.ALL);
  }

  private void surface() {
    PlanPart<Surface> surface = PlanPart.surface(item.index());
    FieldRows<Surface> rows = rows(surface);
    rows.add(SurfaceFields.AZIMUTH);
    rows.add(SurfaceFields.TILT);
    if (onSite) {
      SiteRows.aim(form, editor, item.index());
    }
    Label mounting = Nodes.paragraph("", "hint");
    mounting.setId("selection-mounting");
    form.wide(mounting);
    form.watch(plan -> mounting.setText(MountingSheet.of(plan, item.index()).summary()));
    ItemEdits edits = new ItemEdits(editor);
    form.buttons(
        "selection.order",
        new UserAction("selection.earlier", Feather.ARROW_UP, () -> edits.shift(-1))
            .disabledWhen(editor.planProperty().map(plan -> item.index() == 0)),
        new UserAction("selection.later", Feather.ARROW_DOWN, () -> edits.shift(1))
            .disabledWhen(
                editor
                    .planProperty()
                    .map(plan -> item.index() == plan.layout().surfaces().size() - 1)));
    if (onSite) {
      SiteRows.hardware(form, item.index());
    }
    form.numbers(
        "selection.cells",
        Limits.ELEMENTS,
        List.of("columns", "rows"),
        side -> rows.value(side == 0 ? SurfaceFields.COLUMNS : SurfaceFields.ROWS));
    rows.skip(SurfaceFields.ELEMENTS);
    form.choice(
        "selection-bits",
        rows.label(SurfaceFields.BITS),
        IntStream.rangeClosed(0, 8).boxed().toList(),
        Texts::resolution,
        plan -> surface.of(plan).hardware().bits(),
        (plan, bits) ->
            surface.change(plan, old -> old.withHardware(old.hardware().withBits(bits))));
    SiteRows.element(form, item.index());
    rows.addRest(SurfaceFields.ALL);
    RulesForms.surface(form, item.index());
  }
}
