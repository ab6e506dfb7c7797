package org.risplanner.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * A bar over the foot of the page. It says why something was refused, or offers to undo an edit
 * that removed something.
 */
final class NotificationBar extends NotificationPane {
  private static final Duration UNDO_OFFER = Duration.seconds(8);

  NotificationBar(Node page, PlanEditor editor) {
    super(page);
    setShowFromTop(false);
    setFocusTraversable(false);
    Label text = Nodes.output("message", "wrapping");
    Button undo = new UserAction("edit.undo", Feather.ROTATE_CCW, editor::undo).button();
    undo.setId("message-undo");
    undo.setFocusTraversable(false);
    FontIcon alert = new FontIcon(Feather.ALERT_CIRCLE);
    Runnable dismiss =
        () -> List.of(editor.undoOffer(), editor.message()).forEach(words -> words.set(""));
    Button close = new UserAction("banner.close", Feather.X, dismiss).iconButton();
    HBox row = Nodes.styled(Nodes.row(alert, text, undo, close), "spaced");
    row.maxWidthProperty().bind(widthProperty().subtract(30));
    setGraphic(row);
    setCloseButtonVisible(false);
    PauseTransition expiry = new PauseTransition(UNDO_OFFER);
    expiry.setOnFinished(event -> editor.undoOffer().set(""));
    Runnable update =
        () -> {
          boolean refused = !editor.message().get().isEmpty();
          String words = refused ? editor.message().get() : editor.undoOffer().get();
          text.setText(words);
          if (words.isEmpty()) {
            hide();
            return;
          }
          Nodes.show(alert, refused);
          Nodes.show(undo, !refused);
          pseudoClassStateChanged(Styles.STATE_DANGER, refused);
          expiry.playFromStart();
          show();
        };
    Changes.follow(update, editor.message(), editor.undoOffer());
  }
}
