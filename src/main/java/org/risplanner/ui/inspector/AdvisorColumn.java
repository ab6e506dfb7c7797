package org.risplanner.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.WifiChannels;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.advice.AdvisorModel;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Takes the inspector's place: the rules, the searches, and the answer. */
public final class AdvisorColumn extends VBox {

  public AdvisorColumn(PlanEditor editor, AdvisorModel advice) {
    getStyleClass().add("inspector");
    Button optimise = new UserAction("advice.search", Feather.ZAP, advice::optimise).button();
    VBox questions =
        new VBox(
            Nodes.section("advice.rules", Nodes.stack(RulesForms.plan(editor), optimise)),
            Nodes.section("advice.sizing", sizing(editor, advice)),
            channels(editor, advice));
    ScrollPane scrolling = Nodes.scrolling(questions);
    scrolling.setPrefHeight(0);
    setVgrow(scrolling, Priority.ALWAYS);
    UserAction close = new UserAction("advice.close", Feather.X, () -> advice.open().set(false));
    VBox answer = Nodes.section("advice.heading", answer(advice), close.iconButton());
    getChildren().addAll(answer, new Separator(), scrolling);
  }

  private static VBox answer(AdvisorModel advice) {
    Label text = Nodes.output("advice-answer", "wrapping");
    Label panels = Nodes.output("advice-panels", "wrapping");
    GridPane users = Nodes.styled(new GridPane(), "small-table");
    users.setId("advice-users");
    advice.userRates().subscribe(table -> fill(users, table));
    VBox all = Nodes.stack(text, users, panels);
    ScrollPane room = Nodes.styled(Nodes.scrolling(all), "advice-answer");
    room.prefHeightProperty().bind(all.heightProperty().add(4));
    HBox choice =
        Nodes.row(
            new UserAction("advice.apply", Feather.CHECK, advice::apply).accentButton(),
            new UserAction("advice.discard", Feather.X, advice::discard).button());
    Runnable show =
        () -> {
          AdvisorModel.Answer answer = advice.result().get();
          text.setText(
              answer != null
                  ? answer.text()
                  : Texts.get(advice.job().running().get() ? "advice.searching" : "advice.idle"));
          text.pseudoClassStateChanged(Styles.STATE_WARNING, answer != null && answer.refused());
          panels.setText(advice.proposedSurfaces().map(AdviceTables::panels).orElse(""));
          Nodes.show(panels, !panels.getText().isEmpty());
          Nodes.show(choice, advice.proposed().isPresent());
        };
    Changes.follow(show, advice.result(), advice.job().running());
    return Nodes.stack(room, new JobBar(advice.job()), choice);
  }

  private static void fill(GridPane grid, @Nullable Table table) {
    grid.getChildren().clear();
    Nodes.show(grid, table != null);
    if (table != null) {
      table.header().forEach(cell -> grid.addRow(0, Nodes.styled(new Label(cell), "muted")));
      for (List<String> row : table.rows()) {
        grid.addRow(grid.getRowCount(), row.stream().map(Label::new).toArray(Node[]::new));
      }
      grid.getChildren().stream()
          .filter(cell -> GridPane.getColumnIndex(cell) > 0)
          .forEach(cell -> GridPane.setHalignment(cell, HPos.RIGHT));
    }
  }

  /** Shown while several base stations are on. */
  private static Node channels(PlanEditor editor, AdvisorModel advice) {
    TextField list = new TextField();
    list.setId("advice-allowed");
    list.setAccessibleText(Texts.get("advice.allowed"));
    NumberField count =
        NumberField.holding(
            "advice.adjacent",
            Range.counting(0, Limits.MOST_BASE_STATIONS),
            0,
            editor.message()::set);
    count.disableProperty().bind(list.textProperty().isNotEmpty());
    Runnable assign = () -> advice.assignChannels(list.getText(), (int) count.value());
    list.setOnAction(event -> assign.run());
    GridPane form = Nodes.styled(new GridPane(), "form");
    form.addColumn(0, Nodes.label("advice.allowed"), Nodes.label("advice.adjacent"));
    form.addColumn(1, list, count);
    VBox section =
        Nodes.section(
            "advice.channels",
            Nodes.stack(form, new UserAction("advice.assign", Feather.WIFI, assign).button()));
    editor
        .planProperty()
        .subscribe(
            plan -> {
              Nodes.show(section, BaseStations.several(plan.layout()));
              list.setPromptText(
                  Texts.get(
                      WifiChannels.of(plan.radio()).isEmpty() ? "advice.inUse" : "advice.allWifi"));
            });
    return section;
  }

  private static VBox sizing(PlanEditor editor, AdvisorModel advice) {
    Consumer<String> refuse = editor.message()::set;
    NumberField required =
        NumberField.holding("advice.rate", new Range(0.001, 1e6, "", false), 5, refuse);
    required.setId("advice-rate");
    Label unit = Nodes.styled(new Label(), "unit");
    editor
        .planProperty()
        .map(plan -> plan.radio().bandwidthHz() > 0 ? plan.radio().megabits(1) : 0)
        .subscribe(
            perUnit -> {
              unit.setText(Texts.get(perUnit > 0 ? "unit.mbps" : "unit.rate"));
              required.show(5 * (perUnit > 0 ? perUnit : 1));
            });
    NumberField share =
        NumberField.holding("advice.share", new Range(1, 100, "%", false), 90, refuse);
    DropDown<Boolean> area =
        new DropDown<>(
            "advice-whom",
            List.of(false, true),
            isArea -> Texts.get(isArea ? "advice.area" : "advice.users"),
            isArea -> share.setDisable(!isArea));
    area.setValue(false);
    GridPane form = Nodes.styled(new GridPane(), "form");
    form.addColumn(
        0, Nodes.label("advice.rate"), Nodes.label("advice.whom"), Nodes.label("advice.share"));
    form.addColumn(
        1, Nodes.row(required, unit), area, Nodes.row(share, Nodes.styled(new Label("%"), "unit")));
    Consumer<Boolean> size =
        byPanels ->
            advice.size(required.value(), area.getValue() ? share.value() / 100 : 0, byPanels);
    Label zones = Nodes.paragraph(Texts.get("advice.zones"), "hint");
    editor
        .planProperty()
        .map(plan -> plan.layout().hasRequirements())
        .subscribe(
            any -> {
              Nodes.show(form, !any);
              Nodes.show(zones, any);
            });
    return Nodes.stack(
        form,
        zones,
        Nodes.row(
            new UserAction("advice.elements", Feather.GRID, () -> size.accept(false)).button(),
            new UserAction("advice.panels", Feather.LAYERS, () -> size.accept(true)).button()));
  }
}
