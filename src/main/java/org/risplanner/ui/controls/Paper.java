package org.risplanner.ui.controls;

import java.awt.image.BufferedImage;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Shows a figure as large as fits, or a line of text while there is none. */
public final class Paper extends StackPane {
  private final ImageView picture = new ImageView();
  private final Label empty;

  public Paper(String id, String emptyKey) {
    getStyleClass().add("paper");
    empty = Nodes.label(emptyKey, "muted");
    picture.setId(id);
    picture.setPreserveRatio(true);
    picture.fitWidthProperty().bind(widthProperty().subtract(24));
    picture.fitHeightProperty().bind(heightProperty().subtract(16));
    setMinSize(0, 0);
    getChildren().addAll(empty, picture);
  }

  public void show(@Nullable BufferedImage figure) {
    empty.setVisible(figure == null);
    picture.setImage(figure == null ? null : Pictures.of(figure));
  }
}
