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
import org.risplanner.advisor.search.AllowedChannels;
import org.risplanner.advisor.search.ChannelAssignment;
import org.risplanner.advisor.sizing.RateTarget;
import org.risplanner.advisor.sizing.Sizing;
import org.risplanner.analysis.Simulation;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.AdviceTables;
import org.risplanner.report.text.ChannelText;
import org.risplanner.report.text.StationLossText;
import org.risplanner.report.text.Table;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.BackgroundModel;

/**
 * Runs the advisor on the editor's plan, and holds its answer until it is applied or the plan
 * changes.
 */
public final class AdvisorModel extends BackgroundModel<AdvisorModel.Answer> {
  /**
   * What the advisor says.
   *
   * @param plan the one it proposes; null if it proposes none
   * @param refused whether the rules or the target cannot be met
   */
  public record Answer(String text, @Nullable Plan plan, boolean refused) {}

  private final BooleanProperty open = new SimpleBooleanProperty();

  private final ReadOnlyObjectWrapper<@Nullable Table> userRates = new ReadOnlyObjectWrapper<>();
  private final BackgroundJob preview;

  public AdvisorModel(PlanEditor editor, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);

    editor.planProperty().map(Plan::withoutAlternatives).subscribe(plan -> discard());
    open.subscribe(shown -> discard());
    preview = new BackgroundJob(uiThread, shared, editor.message()::set);
    result.subscribe(now -> previewUsers());
  }

  /** Whether the advisor's column is showing. */
  public BooleanProperty open() {
    return open;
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
        .ifPresent(plan -> preview.start(run -> users(present, plan, run.task()), userRates::set));
  }

  private static Table users(Plan present, Plan proposed, Task task) {
    List<List<Double>> rates =
        Stream.of(present, proposed)
            .map(plan -> Simulation.of(plan).averages(task).userRates())
            .map(each -> Arrays.stream(each).boxed().toList())
            .toList();
    return AdviceTables.users(
        present, List.of(Texts.get("advice.now"), Texts.get("advice.proposed")), rates);
  }

  public void optimise() {
    ask(
        (plan, task) -> {
          Proposal proposal = Optimiser.optimise(plan, task);
          Plan better = proposal.changesAnything() ? proposal.plan() : null;
          return new Answer(
              StationLossText.ofProposal(proposal, task) + AdviceTables.verdict(proposal),
              better,
              false);
        });
  }

  /**
   * {@code rate} is in Mbit/s if the plan has a bandwidth. An {@code areaShare} of 0 asks it for
   * every user. Where zones have requirements, those take the place of both.
   */
  public void size(double rate, double areaShare, boolean byPanels) {
    ask(
        (plan, task) -> {
          double unit = plan.radio().bandwidthHz() > 0 ? plan.radio().megabits(1) : 1;
          RateTarget target =
              plan.layout().hasRequirements()
                  ? RateTarget.ZONES
                  : new RateTarget(rate / unit, areaShare);
          Sizing sizing =
              byPanels
                  ? Sizing.fewestPanels(plan, target, task)
                  : Sizing.fewestElements(plan, target, task);
          Plan sized = sizing.plan().equals(plan) ? null : sizing.plan();
          return new Answer(AdviceTables.verdict(sizing, target, plan), sized, false);
        });
  }

  /**
   * {@code list} names the channels that may be used. If it is blank, so many adjacent ones are, or
   * for 0 the usual ones.
   */
  public void assignChannels(String list, int count) {
    ask(
        (plan, task) -> {
          AllowedChannels allowed =
              !list.isBlank()
                  ? AllowedChannels.parse(plan, list)
                  : count > 0 ? AllowedChannels.adjacent(plan, count) : AllowedChannels.of(plan);
          ChannelAssignment found = ChannelAssignment.of(plan, allowed, task);
          return new Answer(
              (ChannelText.verdict(found) + "\n" + String.join("\n", ChannelText.changes(found)))
                  .strip(),
              found.changesAnything() ? found.plan() : null,
              false);
        });
  }

  private void ask(BiFunction<Plan, Task, Answer> question) {
    open.set(true);
    discard();
    Plan plan = editor.plan();
    job.startSearch(
        run -> {
          try {
            run.post(result::set, question.apply(plan, run.task()));
          } catch (CancellationException stopped) {
            run.post(result::set, new Answer(Texts.get("advice.stopped"), null, false));
          }
        });
  }

  /** As one undo step. */
  public void apply() {
    Plan plan = proposed().orElse(null);
    if (plan != null) {
      editor.editOfferingUndo(
          Texts.get("step.advice"),
          old -> plan.withName(old.name()).withAttachments(theirs -> old.attachments()));
    }
  }

  /** The proposed plan, unless it is one of other channels. */
  public Optional<Plan> proposedSurfaces() {
    return proposed()
        .filter(plan -> plan.layout().baseStations().equals(editor.plan().layout().baseStations()));
  }

  public Optional<Plan> proposed() {
    return Optional.ofNullable(result.get()).map(Answer::plan);
  }

  @Override
  protected void failed(String message) {
    result.set(new Answer(message, null, true));
  }
}
