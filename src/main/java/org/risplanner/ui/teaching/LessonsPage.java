package org.risplanner.ui.teaching;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Plan;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.files.LessonProgress;

/** The built-in lessons. */
public final class LessonsPage extends BorderPane {
  public LessonsPage(LessonProgress progress) {
    VBox list = Nodes.styled(new VBox(Nodes.label("lesson.about", "hint")), "roomy");
    for (String name : BuiltInLessons.NAMES) {
      Plan plan = BuiltInLessons.named(name);
      Label text =
          Nodes.styled(
              new Label(Objects.requireNonNull(plan.attachments().lesson()).text()), "hint");
      Label title = new Label(list.getChildren().size() + ". " + plan.name());
      VBox words = Nodes.stack(Nodes.styled(title, "heading"), text);
      HBox.setHgrow(words, Priority.ALWAYS);
      int index = BuiltInLessons.NAMES.indexOf(name);
      Button start =
          new UserAction("lesson.start", Feather.PLAY, () -> progress.start(index)).button();
      start.setId("lesson-" + name);
      Label mark = Nodes.label("lesson.finished", Styles.SUCCESS);
      mark.setId("finished-" + name);
      mark.setGraphic(new FontIcon(Feather.CHECK_CIRCLE));
      mark.setMinWidth(USE_PREF_SIZE);
      mark.setVisible(progress.finished().contains(name));
      progress.finished().subscribe(() -> mark.setVisible(progress.finished().contains(name)));
      list.getChildren().add(Nodes.styled(Nodes.row(start, words, mark), "card", "lesson-card"));
    }
    setCenter(Nodes.scrolling(list));
  }
}
