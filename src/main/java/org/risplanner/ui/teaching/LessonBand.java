package org.risplanner.ui.teaching;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.teaching.LessonCheckResult;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Lesson;
import org.risplanner.plan.Plan;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.files.LessonProgress;
import org.risplanner.ui.model.results.ResultsModel;
import org.risplanner.ui.model.results.ZonesModel;

/** Over the scene: the plan's lesson, with checks that follow the live result. */
public final class LessonBand extends VBox {
  private final Label title = Nodes.output("lesson-title", "heading");
  private final Label text = Nodes.output("lesson-text", "wrapping");
  private final Label task = Nodes.output("lesson-task", "wrapping", "heading");
  private final FlowPane checks = Nodes.styled(new FlowPane(), "checks");
  private final List<Label> marks = new ArrayList<>();

  private final LessonProgress progress;

  public LessonBand(
      PlanEditor editor, ResultsModel results, ZonesModel zones, LessonProgress progress) {
    this.progress = progress;
    getStyleClass().addAll("band", "section");
    ObservableValue<Lesson> lesson = editor.planProperty().map(plan -> plan.attachments().lesson());
    UserAction answer =
        UserAction.edit(
                "lesson.answer", Feather.EYE, editor, plan -> lesson.getValue().answered(plan))
            .disabledWhen(lesson.map(each -> !each.hasAnswer()).orElse(true));
    UnaryOperator<Plan> drop = plan -> plan.withAttachments(old -> old.withLesson(null));
    UserAction end = UserAction.edit("lesson.end", Feather.X, editor, drop);
    VBox words = Nodes.stack(text, task);
    ScrollPane room = Nodes.styled(Nodes.scrolling(words), "lesson-words");
    room.prefHeightProperty().bind(words.heightProperty().add(4));
    getChildren()
        .addAll(
            Nodes.row(
                title, Nodes.spacer(), answer.button(), next(editor, progress), end.iconButton()),
            room,
            checks);
    Runnable show =
        () -> {
          if (lesson.getValue() != null) {
            title.setText(editor.plan().name());
            ZonesModel.Checked checked = zones.result().get();
            show(
                lesson.getValue(),
                results.latest().get(),
                checked == null ? null : checked.check(),
                results.complete().isPresent() && (checked == null || !checked.draft()));
          }
        };
    Changes.follow(
        show, editor.planProperty(), results.latest(), results.outdated(), zones.result());
  }

  /** Shown in a built-in lesson that has another after it. */
  private static Button next(PlanEditor editor, LessonProgress progress) {
    Button next =
        new UserAction(
                "lesson.next", Feather.ARROW_RIGHT, () -> progress.start(progress.present() + 1))
            .button();
    editor
        .planProperty()
        .map(plan -> progress.present())
        .subscribe(at -> Nodes.show(next, at >= 0 && at + 1 < BuiltInLessons.NAMES.size()));
    return next;
  }

  private void show(
      Lesson lesson, @Nullable Evaluation result, @Nullable ZoneCheck zones, boolean settled) {
    List<LessonCheckResult> all =
        result == null
            ? List.of()
            : lesson.checks().stream()
                .map(check -> LessonCheckResult.of(check, result, zones))
                .toList();
    boolean done = settled && !all.isEmpty() && all.stream().allMatch(LessonCheckResult::holds);
    if (done) {
      progress.finish();
    }
    text.setText(lesson.text());
    task.setText(
        done
            ? Texts.get("lesson.done", lesson.conclusion())
            : Texts.get("lesson.try", lesson.task()));
    task.pseudoClassStateChanged(Styles.STATE_SUCCESS, done);
    Nodes.resize(marks, checks.getChildren(), all.size(), Label::new);
    for (int i = 0; i < all.size(); i++) {
      LessonCheckResult mark = all.get(i);
      Label label = marks.get(i);
      String value =
          mark.value().isPresent()
              ? NumberFormats.show(Math.rint(10 * mark.value().getAsDouble()) / 10)
              : "…";
      String reading = Texts.get("lesson.check", mark.check().label(), value);
      label.setText(mark.problem().isEmpty() ? reading : mark.problem());
      label.setGraphic(new FontIcon(mark.holds() ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
      label.pseudoClassStateChanged(Styles.STATE_SUCCESS, mark.holds());
    }
  }
}
