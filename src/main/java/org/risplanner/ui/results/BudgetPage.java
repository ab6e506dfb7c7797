package org.risplanner.ui.results;

import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.risplanner.report.text.BudgetTables;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.TextTable;
import org.risplanner.ui.model.results.LinkBudgetModel;

/** The link budget of the open plan. */
public final class BudgetPage extends BorderPane {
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
    TextTable legs = new TextTable("budget-legs", "budget.legs");
    VBox bottom = Nodes.section("budget.legs", legs);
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
              if (view != null) {
                setBottom(view.legs().rows().isEmpty() ? null : bottom);
              }
            });
  }
}
