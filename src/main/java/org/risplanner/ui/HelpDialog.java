package org.risplanner.ui;

import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Window;
import org.risplanner.ui.model.common.Texts;

/** A page of help over the window, with one button that closes it. */
final class HelpDialog extends Dialog<ButtonType> {
  HelpDialog(Window owner, String titleKey, Node content) {
    initOwner(owner);
    setTitle(Texts.get(titleKey));
    getDialogPane().setContent(content);
    // Openbox may open a dialog at its least size, and a resizable one at 200 pixels square.
    getDialogPane().setMinHeight(DialogPane.USE_PREF_SIZE);
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
  }
}
