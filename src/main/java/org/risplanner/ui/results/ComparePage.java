package org.risplanner.ui.results;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.PlanComparison.Role;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Prices;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.PricesFields;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.controls.TextTable;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.advice.ComparisonModel;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The plan beside its alternatives and the baselines. */
public final class ComparePage extends BorderPane {
  private static final int ROW_PIXELS = 26;

  public ComparePage(PlanEditor editor, ComparisonModel comparisons) {
    TextTable table = new TextTable("comparison", "compare.heading");
    TextField name = new TextField();
    name.setId("compare-name");
    name.setPromptText(Texts.get("compare.name"));
    name.setAccessibleText(name.getPromptText());
    Runnable keep =
        () -> {
          if (comparisons.keep(name.getText())) {
            name.clear();
          }
        };
    name.setOnAction(event -> keep.run());
    ObservableValue<Number> row = table.getSelectionModel().selectedIndexProperty();
    ObservableValue<PlanComparison.Entry> chosen =
        row.flatMap(index -> comparisons.result().map(all -> entry(all, index.intValue())));
    ObservableValue<Role> role = chosen.map(PlanComparison.Entry::role);
    JobBar progress = new JobBar(comparisons.job());
    HBox.setHgrow(progress, Priority.ALWAYS);
    Runnable use = () -> comparisons.use(chosen.getValue().equipment());
    Runnable remove = () -> comparisons.remove(chosen.getValue().equipment());
    ObservableValue<Boolean> unusable = role.map(each -> each == Role.PRESENT).orElse(true);
    ObservableValue<Boolean> fixed = role.map(each -> each != Role.ALTERNATIVE).orElse(true);
    HBox bar =
        Nodes.row(
            name,
            new UserAction("compare.keep", Feather.PLUS, keep).button(),
            new UserAction("compare.use", Feather.CHECK, use).disabledWhen(unusable).button(),
            new UserAction("compare.remove", Feather.TRASH_2, remove).disabledWhen(fixed).button(),
            progress);
    setTop(
        Nodes.styled(new VBox(Nodes.label("compare.about", "hint"), bar, prices(editor)), "roomy"));
    showTable(editor, comparisons, table, maps(comparisons));
  }

  private static PlanComparison.@Nullable Entry entry(PlanComparison all, int row) {
    return row < 0 || row >= all.entries().size() ? null : all.entries().get(row);
  }

  /** On white in both themes, so that their colours mean what they do in the scene. */
  private static Node maps(ComparisonModel comparisons) {
    FlowPane all = new FlowPane(10, 10);
    all.setId("compare-maps");
    ObservableValue<Double> third =
        all.widthProperty().map(width -> Math.max(100, Math.floor(width.doubleValue() / 3) - 12));
    Function<BufferedImage, Node> view =
        map -> {
          ImageView picture = new ImageView(Pictures.of(map));
          picture.setPreserveRatio(true);
          picture.fitWidthProperty().bind(third);
          return picture;
        };
    comparisons
        .maps()
        .subscribe(maps -> all.getChildren().setAll(maps.stream().map(view).toList()));
    return all;
  }

  private void showTable(
      PlanEditor editor, ComparisonModel comparisons, TextTable table, Node maps) {
    Label basis = Nodes.output("compare-basis", "hint");
    editor
        .planProperty()
        .map(
            plan ->
                AdviceTables.basis(plan.solver().objective()) + AdviceTables.otherRemedies(plan))
        .subscribe(basis::setText);
    TextTable users = new TextTable("comparison-users", "compare.users");
    setCenter(
        Nodes.scrolling(
            new VBox(
                Nodes.section("compare.heading", Nodes.stack(table, basis)),
                Nodes.section("compare.maps", maps),
                Nodes.section("compare.users", users))));
    Runnable show =
        () -> {
          PlanComparison found = comparisons.result().get();
          table.show(found == null ? null : AdviceTables.comparison(found, editor.plan()));
          users.show(
              found == null
                  ? null
                  : AdviceTables.users(
                      editor.plan(),
                      found.entries().stream().map(entry -> entry.equipment().name()).toList(),
                      found.entries().stream().map(PlanComparison.Entry::userRates).toList()));
          for (TextTable each : List.of(table, users)) {
            each.setFixedCellSize(ROW_PIXELS);
            each.setPrefHeight(ROW_PIXELS * (Math.max(2, each.getItems().size()) + 1.5));
            each.setMinHeight(USE_PREF_SIZE);
          }
        };
    comparisons.result().subscribe(found -> show.run());
    editor.planProperty().map(plan -> plan.attachments().prices()).subscribe(prices -> show.run());
  }

  private static FlowPane prices(PlanEditor editor) {
    FlowPane row = new FlowPane(14, 4, Nodes.label("compare.prices", "heading"));
    for (NumericField<Prices> field : PricesFields.ALL) {
      PlanPart<Prices> prices =
          PlanPart.ATTACHMENTS.inner(Attachments::prices, Attachments::withPrices);
      String step = Texts.get("step.change", field.label());
      DoublePredicate accept =
          value -> editor.edit(step, plan -> prices.change(plan, old -> field.set(old, value)));
      NumberField box =
          new NumberField(field.label(), field.range(), accept, editor.message()::set);
      box.setId("price-" + field.key());
      editor.planProperty().subscribe(plan -> box.show(field.get(prices.of(plan))));
      Label label = new Label(field.label());
      label.setLabelFor(box);
      Nodes.explain(label, field.help());
      row.getChildren().add(Nodes.row(label, box));
    }
    return row;
  }
}
