package org.risplanner.ui.teaching;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Lesson;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.files.LessonProgress;
import org.risplanner.ui.model.results.ResultsModel;

/** Over the scene: the plan's lesson, with checks that follow the live result. */
public final class LessonBand extends VBox {
  private final Label title = Nodes.output("lesson-title", "heading");
  private final Label text = Nodes.output("lesson-text", "wrapping");
  private final Label task = Nodes.output("lesson-task", "wrapping", "heading");
  private final FlowPane checks = Nodes.styled(new FlowPane(), "checks");
  private final List<Label> marks = new ArrayList<>();

  private final LessonProgress progress;

  public LessonBand(PlanEditor editor, ResultsModel results, LessonProgress progress) {
    this.progress = progress;
    getStyleClass().addAll("band", "section");
    ObservableValue<Lesson> lesson = editor.planProperty().map(plan -> plan.attachments().lesson());
    UserAction answer =
        new UserAction(
                "lesson.answer",
                Feather.EYE,
                () -> editor.edit(Texts.get("lesson.answer"), lesson.getValue()::answered))
            .disabledWhen(lesson.map(each -> !each.hasAnswer()).orElse(true));
    UserAction end =
        new UserAction(
            "lesson.end",
            Feather.X,
            () ->
                editor.edit(
                    Texts.get("lesson.end"),
                    plan -> plan.withAttachments(old -> old.withLesson(null))));
    VBox words = Nodes.styled(new VBox(text, task), "stack");
    ScrollPane room = Nodes.styled(Nodes.scrolling(words), "lesson-words");
    room.prefHeightProperty().bind(words.heightProperty().add(4));
    getChildren()
        .addAll(
            Nodes.row(
                title, Nodes.spacer(), answer.button(), next(editor, progress), end.iconButton()),
            room,
            checks);
    Runnable show =
        () ->
            Optional.ofNullable(lesson.getValue())
                .ifPresent(
                    each -> {
                      title.setText(editor.plan().name());
                      show(each, results.latest().get(), results.complete().isPresent());
                    });
    editor.planProperty().subscribe(plan -> show.run());
    results.latest().subscribe(result -> show.run());
    results.outdated().subscribe(outdated -> show.run());
  }

  /** Shown in a built-in lesson that has another after it. */
  private static Button next(PlanEditor editor, LessonProgress progress) {
    Button next =
        new UserAction(
                "lesson.next", Feather.ARROW_RIGHT, () -> progress.start(progress.present() + 1))
            .button();
    editor
        .planProperty()
        .subscribe(
            plan ->
                Nodes.show(
                    next,
                    progress.present() >= 0
                        && progress.present() + 1 < BuiltInLessons.NAMES.size()));
    return next;
  }

  private void show(Lesson lesson, @Nullable Evaluation result, boolean settled) {
    List<LessonCheckResult> all =
        result == null
            ? List.of()
            : lesson.checks().stream().map(check -> LessonCheckResult.of(check, result)).toList();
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
      label.setText(
          mark.problem().isEmpty()
              ? Texts.get(
                  "lesson.check",
                  mark.check().label(),
                  mark.value().isPresent()
                      ? NumberFormats.show(Math.rint(10 * mark.value().getAsDouble()) / 10)
                      : "…")
              : mark.problem());
      label.setGraphic(new FontIcon(mark.holds() ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
      label.pseudoClassStateChanged(Styles.STATE_SUCCESS, mark.holds());
    }
  }
}
