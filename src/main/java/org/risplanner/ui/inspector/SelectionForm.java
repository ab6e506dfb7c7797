package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Zone;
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
      form.text("plan.name", new TextField(), Parts.PLAN.inner(Plan::name, Plan::withName));
      Function<Plan, Double> now =
          plan ->
              Optional.ofNullable(plan.attachments().floorPlan()).map(FloorPlan::width).orElse(0.0);
      PlanPart<Double> width = Parts.PLAN.inner(now, editor::withFloorPlanWidth);
      Node row = form.number("plan.drawingWidth", Limits.FLOOR_WIDTH, width);
      form.disableWhen(plan -> plan.attachments().floorPlan() == null, row);
      form.wide(Nodes.label("selection.none", "hint"));
    } else {
      new SelectionForm(form, editor, item).fill();
    }
    form.refresh();
  }

  private void fill() {
    if (item.kind() == Item.Kind.BASE_STATION) {
      BaseStationRows.name(form, item.index());
    }
    if (item.kind() != Item.Kind.WALL && item.kind() != Item.Kind.ZONE) {
      form.point("selection.position", 3, Parts.position(item));
    }
    switch (item.kind()) {
      case BASE_STATION -> BaseStationRows.selected(form, List.of(item.index()));
      case SURFACE -> surface();
      case CLUSTER -> rows(PlanPart.cluster(item.index())).addRest(ClusterFields.ALL);
      case USER -> rows(PlanPart.user(item.index())).addRest(UserFields.ALL);
      case ZONE -> zone();
      case WALL -> {
        SiteRows.wall(form, item.index());
        OpeningRows.add(form, editor, item.index());
      }
    }
    if (onSite && AntennaEdits.hasAntenna(item) && item.kind() != Item.Kind.BASE_STATION) {
      AntennaRows.add(form, item);
    }
  }

  private <T> FieldRows<T> rows(PlanPart<T> part) {
    return new FieldRows<>(form, "selection", part);
  }

  private void zone() {
    PlanPart<Zone> zone = PlanPart.zone(item.index());
    form.text("zone.name", new TextField(), zone.inner(Zone::name, Zone::withName));
    ZoneRows.requirement(form, zone);
    form.point("zone.middle", 2, Parts.position(item));
    ZoneRows.users(form, zone);
  }

  private void surface() {
    PlanPart<Surface> surface = PlanPart.surface(item.index());
    FieldRows<Surface> rows = rows(surface);
    rows.add(SurfaceFields.AZIMUTH);
    rows.add(SurfaceFields.TILT);
    if (onSite) {
      UnaryOperator<Plan> aim = plan -> plan.withLayout(old -> SiteEdits.aim(old, item.index()));
      form.wide(UserAction.edit("selection.aim", Feather.CROSSHAIR, editor, aim).button());
    }
    form.hint("selection-mounting", plan -> MountingSheet.of(plan, item.index()).summary());
    ItemEdits edits = new ItemEdits(editor);
    ObservableValue<Integer> last =
        editor.planProperty().map(plan -> plan.layout().surfaces().size() - 1);
    form.buttons(
        "selection.order",
        new UserAction("selection.earlier", Feather.ARROW_UP, () -> edits.shift(-1))
            .disabledWhen(editor.planProperty().map(plan -> item.index() == 0)),
        new UserAction("selection.later", Feather.ARROW_DOWN, () -> edits.shift(1))
            .disabledWhen(last.map(index -> item.index() == index)));
    if (onSite) {
      SiteRows.panel(form, item.index());
    }
    form.numbers(
        "selection.cells",
        Limits.ELEMENTS,
        List.of("columns", "rows"),
        List.of(rows.value(SurfaceFields.COLUMNS), rows.value(SurfaceFields.ROWS)));
    rows.skip(SurfaceFields.ELEMENTS);
    form.choice(
        "selection-bits",
        rows.label(SurfaceFields.BITS),
        IntStream.rangeClosed(0, 8).boxed().toList(),
        Texts::resolution,
        SiteRows.hardware(item.index()).inner(Hardware::bits, Hardware::withBits));
    SiteRows.element(form, item.index());
    rows.addRest(SurfaceFields.ALL);
    RulesForms.surface(form, item.index());
  }
}
