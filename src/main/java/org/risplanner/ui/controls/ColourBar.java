package org.risplanner.ui.controls;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import org.risplanner.report.drawing.ColourMap;

/** A colour map's legend: the colours in a strip, over evenly spaced values. */
public final class ColourBar extends VBox {
  private static final int STEPS = 16;

  private final GridPane ticks = new GridPane();

  public ColourBar(ColourMap map, String... values) {
    getStyleClass().add("colour-bar");
    List<Stop> stops =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(
                i -> new Stop((double) i / STEPS, Pictures.colour(map.argb((double) i / STEPS))))
            .toList();
    Region strip = Nodes.styled(new Region(), "strip");
    strip.setBackground(
        Background.fill(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
    getChildren().addAll(strip, ticks);
    setValues(values);
  }

  /** Names the two ends and the points evenly between them. */
  public void setValues(String... values) {
    ticks.getChildren().clear();
    ticks.getColumnConstraints().clear();
    for (int i = 0; i < values.length; i++) {
      boolean end = i == 0 || i == values.length - 1;
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth((end ? 50.0 : 100.0) / (values.length - 1));
      column.setHalignment(end ? (i == 0 ? HPos.LEFT : HPos.RIGHT) : HPos.CENTER);
      ticks.getColumnConstraints().add(column);
      Label tick = new Label(values[i]);
      tick.setMinWidth(USE_PREF_SIZE);
      ticks.add(tick, i, 0);
    }
  }
}
