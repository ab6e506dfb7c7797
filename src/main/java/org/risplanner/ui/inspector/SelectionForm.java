package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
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
    if (item == null) {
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
      case CLUSTER -> cluster();
      case USER -> user();
      case WALL -> SiteRows.wall(form, item.index());
    }
  }

  private void baseStation() {
    if (onSite) {
      Part.BASE_STATION.number(
          form,
          "selection.azimuth",
          Limits.AZIMUTH,
          BaseStation::azimuthDeg,
          BaseStation::withAzimuthDeg);
    }
    SettingsForms.transmitter(form, "selection-");
    form.number(
        "selection.gain",
        Limits.ANTENNA_GAIN,
        plan -> plan.layout().baseStation().gainDbi(),
        (plan, gain) -> plan.withBaseStation(station -> station.withGainDbi(gain)));
  }

  private void surface() {
    Part<Surface> surface = Part.surface(item.index());
    if (onSite) {
      SiteRows.facing(form, editor, item.index());
    }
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
        side ->
            side == 0
                ? surface.value(
                    old -> old.grid().columns(),
                    (old, columns) -> old.withGrid(Grid.of(columns.intValue(), old.grid().rows())))
                : surface.value(
                    old -> old.grid().rows(),
                    (old, rows) -> old.withGrid(Grid.of(old.grid().columns(), rows.intValue()))));
    form.choice(
        "selection.bits",
        IntStream.rangeClosed(0, 8).boxed().toList(),
        Texts::resolution,
        plan -> surface.read().apply(plan).hardware().bits(),
        (plan, bits) ->
            surface.change(plan, old -> old.withHardware(old.hardware().withBits(bits))));
    surface.number(
        form,
        "selection.loss",
        Limits.LOSS,
        old -> old.hardware().lossDb(),
        (old, loss) -> old.withHardware(old.hardware().withLossDb(loss)));
    RulesForms.surface(form, item.index());
  }

  private void cluster() {
    Part<Cluster> cluster = Part.cluster(item.index());
    cluster.number(form, "selection.radius", Limits.RADIUS, Cluster::radius, Cluster::withRadius);
    cluster.number(
        form,
        "selection.users",
        Limits.USERS,
        Cluster::users,
        (old, users) -> old.withUsers(users.intValue()));
    cluster.number(form, "selection.weight", Limits.WEIGHT, Cluster::weight, Cluster::withWeight);
    cluster.number(
        form, "selection.gain", Limits.ANTENNA_GAIN, Cluster::gainDbi, Cluster::withGainDbi);
  }

  private void user() {
    Part<User> user = Part.user(item.index());
    user.number(form, "selection.weight", Limits.WEIGHT, User::weight, User::withWeight);
    user.number(form, "selection.gain", Limits.ANTENNA_GAIN, User::gainDbi, User::withGainDbi);
  }
}
