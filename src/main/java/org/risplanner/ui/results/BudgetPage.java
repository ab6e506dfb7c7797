package org.risplanner.ui.results;

import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.TextTable;
import org.risplanner.ui.model.results.LinkBudgetModel;

/** The link budget of the open plan. */
public final class BudgetPage extends BorderPane {
  public BudgetPage(LinkBudgetModel budgets) {
    TextTable gains = new TextTable("budget-gains", "budget.gains");
    TextTable paths = new TextTable("budget-paths", "budget.paths");
    Label basis = Nodes.output("budget-basis", "muted");
    VBox top = Nodes.section("budget.gains", gains, basis);
    top.prefHeightProperty().bind(heightProperty().multiply(0.24));
    setTop(top);
    TextTable legs = new TextTable("budget-legs", "budget.legs");
    VBox bottom = Nodes.section("budget.legs", legs);
    bottom.prefHeightProperty().bind(heightProperty().multiply(0.42));
    setCenter(Nodes.section("budget.paths", paths, Nodes.label("budget.sum", "muted")));
    budgets
        .result()
        .subscribe(
            view -> {
              basis.setText(view == null ? "" : view.basis());
              gains.show(view == null ? null : view.gains());
              paths.show(view == null ? null : view.paths());
              legs.show(view == null ? null : view.legs());
              if (view != null) {
                setBottom(view.legs().rows().isEmpty() ? null : bottom);
              }
            });
  }
}
