package org.risplanner.ui.controls;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.ui.model.common.LongWork;

/** Long work's progress, its time left and a button that stops it, shown only while it runs. */
public final class JobBar extends HBox {
  private final Label left = Nodes.styled(new Label(), "muted", "time-left");

  public JobBar(LongWork job) {
    this(job, "");
  }

  /** With a name, it appears only once the work has taken long. */
  public JobBar(LongWork job, String name) {
    getStyleClass().addAll("row", "job-bar");
    ProgressBar bar = new ProgressBar();
    bar.progressProperty().bind(job.progress());
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setMinWidth(20);
    setHgrow(bar, Priority.ALWAYS);
    left.setMinWidth(USE_PREF_SIZE);
    UserAction stop = new UserAction("job.stop", Feather.SQUARE, job::stop);
    getChildren().addAll(bar, left, name.isEmpty() ? stop.button() : stop.iconButton());
    Runnable show =
        () -> {
          boolean isLong = job.timeLeft().isLong();
          left.setText(isLong ? name + job.timeLeft().text() : "");
          Nodes.show(this, job.running().get() && (isLong || name.isEmpty()));
        };
    Timeline clock = new Timeline(new KeyFrame(Duration.millis(500), event -> show.run()));
    clock.setCycleCount(Animation.INDEFINITE);
    job.running()
        .subscribe(
            running -> {
              show.run();
              if (running) {
                clock.play();
              } else {
                clock.stop();
              }
            });
  }
}
