package org.risplanner.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.risplanner.beamforming.ServiceLevel;

/** Rows of a name, a bar and figures. */
public final class BarList extends VBox {
  /**
   * One row.
   *
   * @param length from 0 to 1
   */
  public record Bar(String name, double length, String figure, String note, ServiceLevel level) {}

  private final List<Row> rows = new ArrayList<>();

  public BarList(String id) {
    setId(id);
    getStyleClass().add("bar-list");
  }

  public void show(List<Bar> bars) {
    Nodes.resize(rows, getChildren(), bars.size(), Row::new);
    for (int i = 0; i < bars.size(); i++) {
      rows.get(i).show(bars.get(i));
    }
  }

  private static final class Row extends HBox {
    private final Label name = Nodes.styled(new Label(), "name");
    private final ProgressBar bar = new ProgressBar(0);
    private final Label figure = Nodes.styled(new Label(), "figure");
    private final Label note = Nodes.styled(new Label(), "note");

    Row() {
      getStyleClass().add("row");
      bar.setMaxWidth(Double.MAX_VALUE);
      setHgrow(bar, Priority.ALWAYS);
      getChildren().addAll(name, bar, figure, note);
    }

    void show(Bar value) {
      name.setText(value.name());
      bar.setProgress(Math.max(0, value.length()));
      figure.setText(value.figure());
      for (ServiceLevel level : ServiceLevel.values()) {
        Nodes.state(this, level.words().replace(' ', '-'), level == value.level());
      }
      note.setText(value.note());
      Nodes.show(note, !value.note().isEmpty());
    }
  }
}
