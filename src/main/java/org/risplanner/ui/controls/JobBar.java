package org.risplanner.ui.controls;

import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.ui.model.common.BackgroundJob;

/** A job's progress and a button that stops it, shown only while it runs. */
public final class JobBar extends HBox {
  public JobBar(BackgroundJob job) {
    getStyleClass().add("row");
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(job.progress());
    bar.setMaxWidth(Double.MAX_VALUE);
    setHgrow(bar, Priority.ALWAYS);
    getChildren().addAll(bar, new UserAction("job.stop", Feather.SQUARE, job::stop).button());
    job.running().subscribe(running -> Nodes.show(this, running));
  }
}
