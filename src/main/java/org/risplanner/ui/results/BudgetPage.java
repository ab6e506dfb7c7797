package org.risplanner.ui.results;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.risplanner.report.text.BudgetTables;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.TextTable;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.LinkBudgetModel;

/** The link budget of the open plan. */
public final class BudgetPage extends BorderPane {
  private final TextTable legs = new TextTable("budget-legs", "budget.legs");
  private final TextTable interference =
      new TextTable("budget-interference", "budget.interference");
  private final ObjectProperty<Boolean> showsInterference = new SimpleObjectProperty<>(false);
  private final HBox choice =
      Nodes.styled(
          Nodes.pills(
              List.of(true, false),
              wanted -> wanted ? "budget.showInterference" : "budget.showLegs",
              showsInterference),
          "slim");

  public BudgetPage(LinkBudgetModel budgets) {
    TextTable gains = new TextTable("budget-gains", "budget.gains");
    TextTable paths = new TextTable("budget-paths", "budget.paths");
    Label basis = Nodes.output("budget-basis", "muted");
    TextTable receptions = new TextTable("budget-receptions", "budget.receptions");
    Label product = Nodes.label("budget.product", "muted");
    Nodes.explain(product, BudgetTables.RECEPTIONS);
    VBox top = Nodes.section("budget.gains", gains, basis);
    VBox rates = Nodes.section("budget.receptions", receptions, product);
    rates.prefHeightProperty().bind(heightProperty().multiply(0.22));
    top.prefHeightProperty().bind(heightProperty().multiply(0.22));
    setTop(new VBox(top, rates));
    VBox bottom = bottom();
    bottom.prefHeightProperty().bind(heightProperty().multiply(0.28));
    setCenter(Nodes.section("budget.paths", paths, Nodes.label("budget.sum", "muted")));
    budgets
        .result()
        .subscribe(
            view -> {
              basis.setText(view == null ? "" : view.basis());
              gains.show(view == null ? null : view.gains());
              receptions.show(view == null ? null : view.receptions());
              paths.show(view == null ? null : view.paths());
              legs.show(view == null ? null : view.legs());
              interference.show(view == null ? null : view.interference());
              if (view != null) {
                boolean hasLegs = !view.legs().rows().isEmpty();
                boolean disturbed = !view.interference().rows().isEmpty();
                setBottom(hasLegs || disturbed ? bottom : null);
                if (!hasLegs || !disturbed || !choice.isVisible()) {
                  showsInterference.set(disturbed);
                }
                Nodes.show(choice, hasLegs && disturbed);
              }
            });
  }

  /** The interference and the propagation paths share a place. */
  private VBox bottom() {
    Label heading = Nodes.output("budget-bottom", "heading");
    Label how = Nodes.label("budget.fields", "muted");
    Nodes.explain(how, BudgetTables.INTERFERENCE);
    Nodes.show(choice, false);
    StackPane tables = new StackPane(legs, interference);
    tables.setMinHeight(0);
    VBox.setVgrow(tables, Priority.ALWAYS);
    showsInterference.subscribe(
        wanted -> {
          heading.setText(Texts.get(wanted ? "budget.interference" : "budget.legs"));
          Nodes.show(legs, !wanted);
          List.of(interference, how).forEach(node -> Nodes.show(node, wanted));
        });
    return Nodes.styled(
        new VBox(Nodes.row(heading, Nodes.spacer(), how, choice), tables), "section");
  }
}
