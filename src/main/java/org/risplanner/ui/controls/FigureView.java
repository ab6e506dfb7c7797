package org.risplanner.ui.controls;

import java.awt.image.BufferedImage;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.study.Chart;
import org.risplanner.report.drawing.ChartFiles;

/** Shows a figure as large as fits, or a line of text while there is none. */
public final class FigureView extends StackPane {
  private final ImageView picture = new ImageView();
  private final Label empty;

  private @Nullable Chart curves;

  private final ObservableValue<Boolean> dark;
  private @Nullable BufferedImage shown;

  public FigureView(String id, String emptyKey, ObservableValue<Boolean> dark) {
    this.dark = dark;
    ExportableView.mark(
        this,
        "share.figure",
        () -> curves == null ? List.of() : ChartFiles.rows(curves),
        () -> curves);
    getStyleClass().add("paper");
    empty = Nodes.label(emptyKey, "muted");
    picture.setId(id);
    picture.setPreserveRatio(true);
    picture.fitWidthProperty().bind(widthProperty().subtract(24));
    picture.fitHeightProperty().bind(heightProperty().subtract(16));
    setMinSize(0, 0);
    getChildren().addAll(empty, picture);
    dark.subscribe(now -> draw());
  }

  public void show(@Nullable BufferedImage figure, @Nullable Chart chart) {
    curves = chart;
    shown = figure;
    draw();
  }

  private void draw() {
    empty.setVisible(shown == null);
    picture.setImage(
        shown == null ? null : dark.getValue() ? Pictures.onBlack(shown) : Pictures.of(shown));
  }
}
