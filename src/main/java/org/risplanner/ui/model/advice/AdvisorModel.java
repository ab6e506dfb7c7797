package org.risplanner.ui.model.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.Optimiser;
import org.risplanner.advisor.Proposal;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.analysis.Simulation;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.Table;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Runs the advisor on the editor's plan, and holds its answer until it is applied or the plan
 * changes.
 */
public final class AdvisorModel {
  /**
   * What the advisor says.
   *
   * @param plan the one it proposes; null if it proposes none
   * @param refused whether the rules or the target cannot be met
   */
  public record Answer(String text, @Nullable Plan plan, boolean refused) {}

  private final PlanEditor editor;
  private final BackgroundJob job;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<@Nullable Answer> answer = new ReadOnlyObjectWrapper<>();

  private final ReadOnlyObjectWrapper<@Nullable Table> userRates = new ReadOnlyObjectWrapper<>();
  private final BackgroundJob preview;

  public AdvisorModel(PlanEditor editor, Executor uiThread, Task shared) {
    this.editor = editor;
    job =
        new BackgroundJob(uiThread, shared, message -> answer.set(new Answer(message, null, true)));
    editor.planProperty().map(Plan::withoutAlternatives).subscribe(plan -> discard());
    open.subscribe(shown -> discard());
    preview = new BackgroundJob(uiThread, shared, editor.message()::set);
    answer.subscribe(now -> previewUsers());
  }

  public BackgroundJob job() {
    return job;
  }

  /** Whether the advisor's column is showing. */
  public BooleanProperty open() {
    return open;
  }

  public ReadOnlyObjectProperty<@Nullable Answer> answer() {
    return answer.getReadOnlyProperty();
  }

  /** Each user's rate now and under the proposed plan; null until both are solved. */
  public ReadOnlyObjectProperty<@Nullable Table> userRates() {
    return userRates.getReadOnlyProperty();
  }

  private void previewUsers() {
    preview.abandon();
    userRates.set(null);
    Plan present = editor.plan();
    proposed()
        .ifPresent(
            plan ->
                preview.start(
                    run -> {
                      Table table =
                          AdviceTables.users(
                              present,
                              List.of(Texts.get("advice.now"), Texts.get("advice.proposed")),
                              Stream.of(present, plan)
                                  .map(
                                      each ->
                                          Arrays.stream(
                                                  Simulation.of(each)
                                                      .averages(run.task())
                                                      .userRates())
                                              .boxed()
                                              .toList())
                                  .toList());
                      run.post(() -> userRates.set(table));
                    }));
  }

  public void optimise() {
    ask(
        (plan, task) -> {
          Proposal proposal = Optimiser.optimise(plan, task);
          return new Answer(
              AdviceTables.verdict(proposal),
              proposal.changesAnything() ? proposal.plan() : null,
              false);
        });
  }

  /**
   * {@code rate} is in Mbit/s if the plan has a bandwidth. An {@code areaShare} of 0 asks it for
   * every user.
   */
  public void size(double rate, double areaShare, boolean byPanels) {
    ask(
        (plan, task) -> {
          RateTarget target =
              new RateTarget(
                  plan.radio().bandwidthHz() > 0 ? rate / plan.radio().megabits(1) : rate,
                  areaShare);
          try {
            Sizing sizing =
                byPanels
                    ? Sizing.fewestPanels(plan, target, task)
                    : Sizing.fewestElements(plan, target, task);
            return new Answer(
                AdviceTables.verdict(sizing, target),
                sizing.plan().equals(plan) ? null : sizing.plan(),
                false);
          } catch (CancellationException stopped) {
            return new Answer(Texts.get("advice.stopped"), null, false);
          }
        });
  }

  private void ask(BiFunction<Plan, Task, Answer> question) {
    open.set(true);
    discard();
    Plan plan = editor.plan();
    job.startSearch(
        run -> {
          Answer found = question.apply(plan, run.task());
          run.post(() -> answer.set(found));
        });
  }

  /** As one undo step. */
  public void apply() {
    proposed()
        .ifPresent(
            plan ->
                editor.editOfferingUndo(
                    Texts.get("step.advice"),
                    old -> plan.withName(old.name()).withAttachments(theirs -> old.attachments())));
  }

  public Optional<Plan> proposed() {
    return Optional.ofNullable(answer.get()).map(Answer::plan);
  }

  public void discard() {
    job.abandon();
    answer.set(null);
  }
}
