package org.risplanner.ui.teaching;

import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Plan;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.files.PlanDocument;

/** The built-in lessons. */
public final class LessonsPage extends BorderPane {
  public LessonsPage(PlanDocument document) {
    VBox list = Nodes.styled(new VBox(Nodes.label("lesson.about", "hint")), "roomy");
    for (String name : BuiltInLessons.NAMES) {
      Plan plan = BuiltInLessons.named(name);
      Label text =
          Nodes.styled(
              new Label(Objects.requireNonNull(plan.attachments().lesson()).text()), "hint");
      VBox words =
          Nodes.styled(
              new VBox(
                  Nodes.styled(
                      new Label(list.getChildren().size() + ". " + plan.name()), "heading"),
                  text),
              "stack");
      HBox.setHgrow(words, Priority.ALWAYS);
      Button start =
          new UserAction("lesson.start", Feather.PLAY, () -> document.openBuiltIn(plan)).button();
      start.setId("lesson-" + name);
      list.getChildren().add(Nodes.styled(Nodes.row(start, words), "card", "lesson-card"));
    }
    setCenter(Nodes.scrolling(list));
  }
}
