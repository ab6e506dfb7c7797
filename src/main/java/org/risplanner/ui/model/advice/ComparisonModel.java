package org.risplanner.ui.model.advice;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.figures.CoverageFigure;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** The plan's alternatives, and their comparison for as long as someone is looking. */
public final class ComparisonModel {
  private final PlanEditor editor;
  private final BackgroundJob job;
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final ReadOnlyObjectWrapper<@Nullable PlanComparison> comparison =
      new ReadOnlyObjectWrapper<>();

  private final ReadOnlyObjectWrapper<List<BufferedImage>> maps =
      new ReadOnlyObjectWrapper<>(List.of());

  public ComparisonModel(PlanEditor editor, Executor uiThread, Task shared) {
    this.editor = editor;
    job = new BackgroundJob(uiThread, shared, editor.message()::set);
    editor
        .unlabelled()
        .subscribe(
            plan -> {
              maps.set(List.of());
              comparison.set(null);
              follow();
            });
    wanted.subscribe(now -> follow());
  }

  public BooleanProperty wanted() {
    return wanted;
  }

  public BackgroundJob job() {
    return job;
  }

  /** Null while it is being worked out. */
  public ReadOnlyObjectProperty<@Nullable PlanComparison> comparison() {
    return comparison.getReadOnlyProperty();
  }

  /**
   * Each entry's map of the best SNR, all in the present plan's colours. An entry with no link has
   * none.
   */
  public ReadOnlyObjectProperty<List<BufferedImage>> maps() {
    return maps.getReadOnlyProperty();
  }

  private static List<BufferedImage> draw(Plan plan, PlanComparison found) {
    ColourScale colours =
        ColourScale.ofDecibels(
            Objects.requireNonNull(found.entries().get(0).snr()), CoverageQuantity.SNR);
    return found.entries().stream()
        .flatMap(
            entry ->
                Stream.ofNullable(entry.snr())
                    .map(
                        map ->
                            CoverageFigure.ofSnr(
                                    entry.equipment().applyTo(plan),
                                    entry.equipment().name(),
                                    map,
                                    colours)
                                .render(1.5)))
        .toList();
  }

  /**
   * Keeps the present equipment under a name, or a free letter if that is blank. Says whether it
   * could.
   */
  public boolean keep(String name) {
    List<Alternative> kept = editor.plan().attachments().alternatives();
    String chosen =
        !name.isBlank()
            ? name.strip()
            : IntStream.rangeClosed('A', 'Z')
                .mapToObj(letter -> Texts.get("compare.usualName", letter))
                .filter(free -> kept.stream().noneMatch(each -> each.name().equals(free)))
                .findFirst()
                .orElseThrow();
    return editor.edit(
        Texts.get("step.keep"),
        plan -> plan.withAttachments(old -> old.plus(Alternative.of(chosen, plan))));
  }

  public void use(Alternative alternative) {
    editor.editOfferingUndo(Texts.get("step.use", alternative.name()), alternative::applyTo);
  }

  public void remove(Alternative alternative) {
    editor.edit(
        Texts.get("step.delete", alternative.name()),
        plan ->
            plan.withAttachments(
                old ->
                    old.withAlternatives(
                        old.alternatives().stream()
                            .filter(each -> !each.equals(alternative))
                            .toList())));
  }

  private void follow() {
    job.abandon();
    Plan plan = editor.plan();
    if (wanted.get() && comparison.get() == null) {
      job.start(
          run -> {
            PlanComparison found = PlanComparison.of(plan, run.task());
            List<BufferedImage> drawn = draw(plan, found);
            run.post(
                () -> {
                  maps.set(drawn);
                  comparison.set(found);
                });
          });
    }
  }
}
