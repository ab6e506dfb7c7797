package org.risplanner.ui.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.ServiceLevel;

/** Rows of a name, a bar and figures. */
public final class BarList extends VBox {
  /**
   * One row.
   *
   * @param length from 0 to 1
   * @param source stands after the name; empty for none
   */
  public record Bar(
      String name,
      double length,
      String figure,
      String note,
      ServiceLevel level,
      String source,
      String tip) {
    /** With no source and no tooltip. */
    public Bar(String name, double length, String figure, String note, ServiceLevel level) {
      this(name, length, figure, note, level, "", "");
    }
  }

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
    private final Label source = Nodes.styled(new Label(), "source", "muted");
    private final ProgressBar bar = new ProgressBar(0);
    private final Label figure = Nodes.styled(new Label(), "figure");
    private final Label note = Nodes.styled(new Label(), "note");

    private @Nullable Tooltip tooltip;

    Row() {
      getStyleClass().add("row");
      bar.setMaxWidth(Double.MAX_VALUE);
      setHgrow(bar, Priority.ALWAYS);
      getChildren().addAll(name, source, bar, figure, note);
    }

    private void explain(String tip) {
      setAccessibleHelp(tip);
      if (tip.isEmpty()) {
        Tooltip.uninstall(this, tooltip);
        tooltip = null;
      } else if (tooltip == null) {
        tooltip = Nodes.tooltip(tip);
        Tooltip.install(this, tooltip);
      } else {
        tooltip.setText(tip);
      }
    }

    void show(Bar value) {
      name.setText(value.name());
      source.setText(value.source());
      Nodes.show(source, !value.source().isEmpty());
      explain(value.tip());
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
