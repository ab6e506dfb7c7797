package org.risplanner.ui;

import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;

/** Says over the scene why something was refused, until the next edit or until it is closed. */
final class Banner extends HBox {
  Banner(StringProperty message) {
    getStyleClass().addAll("row", "banner");
    Label text = Nodes.output("message");
    text.setWrapText(true);
    text.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
    text.textProperty().bind(message);
    getChildren()
        .addAll(
            text, new UserAction("banner.close", Feather.X, () -> message.set("")).iconButton());
    visibleProperty().bind(message.isNotEmpty());
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.TOP_CENTER);
    StackPane.setMargin(this, new Insets(8));
  }
}
