package org.risplanner.ui.model.results;

import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.BudgetTables;
import org.risplanner.report.text.Table;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.editing.PlanEditor;

/** Keeps the link budget on the editor's plan for as long as someone is looking. */
public final class LinkBudgetModel extends BackgroundModel<LinkBudgetModel.View> {
  /** The tables of one plan's budget. {@code legs} has no rows under the article's model. */
  public record View(Table gains, Table receptions, Table paths, Table legs, String basis) {}

  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private @Nullable Plan measured;

  public LinkBudgetModel(PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);

    Changes.follow(() -> follow(results), wanted, results.latest(), results.outdated());
  }

  private void follow(ResultsModel results) {
    if (measured != null && !measured.solvesLike(editor.plan())) {
      measured = null;
      discard();
    }
    Evaluation solved = results.complete().orElse(null);
    if (solved != null && wanted.get() && measured == null) {
      measured = solved.plan();
      job.start(run -> tables(LinkBudget.of(solved, run.task()), solved.plan()), result::set);
    }
  }

  private static View tables(LinkBudget budget, Plan plan) {
    return new View(
        BudgetTables.gains(budget, plan.radio()),
        BudgetTables.receptions(budget, plan),
        BudgetTables.paths(budget, plan),
        BudgetTables.legs(budget, plan),
        BudgetTables.basis(budget, plan));
  }

  public BooleanProperty wanted() {
    return wanted;
  }
}
