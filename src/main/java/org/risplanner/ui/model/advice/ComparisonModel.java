package org.risplanner.ui.model.advice;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Plan;
import org.risplanner.report.drawing.ColourScale;
import org.risplanner.report.figures.CoverageFigure;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.BackgroundModel;

/** The plan's alternatives, and their comparison for as long as someone is looking. */
public final class ComparisonModel extends BackgroundModel<PlanComparison> {
  private final BooleanProperty wanted = new SimpleBooleanProperty();

  private final ReadOnlyObjectWrapper<List<BufferedImage>> maps =
      new ReadOnlyObjectWrapper<>(List.of());

  public ComparisonModel(PlanEditor editor, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);

    editor
        .unlabelled()
        .subscribe(
            plan -> {
              maps.set(List.of());
              result.set(null);
              follow();
            });
    wanted.subscribe(now -> follow());
  }

  public BooleanProperty wanted() {
    return wanted;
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
        ColourScale.of(
            Objects.requireNonNull(found.entries().get(0).sinr()), CoverageQuantity.SINR);
    List<BufferedImage> drawn = new ArrayList<>();
    for (PlanComparison.Entry entry : found.entries()) {
      Alternative equipment = entry.equipment();
      FloorMap map = entry.sinr();
      if (map != null) {
        drawn.add(CoverageFigure.of(equipment.applyTo(plan), entry, colours).render(1.5));
      }
    }
    return drawn;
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
    List<Alternative> others = new ArrayList<>(editor.plan().attachments().alternatives());
    others.removeIf(alternative::equals);
    editor.edit(
        Texts.get("step.delete", alternative.name()),
        plan -> plan.withAttachments(old -> old.withAlternatives(others)));
  }

  private void follow() {
    job.abandon();
    Plan plan = editor.plan();
    if (wanted.get() && result.get() == null) {
      job.start(
          run -> {
            PlanComparison found = PlanComparison.of(plan, run.task());
            List<BufferedImage> drawn = draw(plan, found);
            run.post(
                () -> {
                  maps.set(drawn);
                  result.set(found);
                });
          });
    }
  }
}
