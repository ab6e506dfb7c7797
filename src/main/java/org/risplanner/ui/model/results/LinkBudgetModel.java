package org.risplanner.ui.model.results;

import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.BudgetTables;
import org.risplanner.report.text.Table;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.editing.PlanEditor;

/** Keeps the link budget on the editor's plan for as long as someone is looking. */
public final class LinkBudgetModel {
  /** The tables of one plan's budget. {@code legs} has no rows under the article's model. */
  public record View(Table gains, Table paths, Table legs, String basis) {}

  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<@Nullable View> view = new ReadOnlyObjectWrapper<>();
  private final BackgroundJob job;
  private @Nullable Plan measured;

  public LinkBudgetModel(PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    job = new BackgroundJob(uiThread, shared, editor.message()::set);
    Runnable follow =
        () -> {
          if (measured != null && !measured.solvesLike(editor.plan())) {
            job.abandon();
            measured = null;
            view.set(null);
          }
          results
              .complete()
              .filter(result -> wanted.get() && measured == null)
              .ifPresent(
                  result -> {
                    measured = result.plan();
                    job.start(
                        run -> {
                          LinkBudget budget = LinkBudget.of(result, run.task());
                          View tables =
                              new View(
                                  BudgetTables.gains(budget, result.plan().radio()),
                                  BudgetTables.paths(budget),
                                  BudgetTables.legs(budget),
                                  BudgetTables.basis(budget, result.plan()));
                          run.post(() -> view.set(tables));
                        });
                  });
        };
    wanted.subscribe(now -> follow.run());
    results.latest().subscribe(result -> follow.run());
    results.outdated().subscribe(outdated -> follow.run());
  }

  public BackgroundJob job() {
    return job;
  }

  public BooleanProperty wanted() {
    return wanted;
  }

  /** Null while the plan is being solved. */
  public ReadOnlyObjectProperty<@Nullable View> view() {
    return view.getReadOnlyProperty();
  }
}
