package org.risplanner.ui.model.results;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.risplanner.task.TimeLeft;
import org.risplanner.ui.model.common.LongWork;

/** The solving from scratch that follows an edit. */
final class SettlingWork implements LongWork {
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private final Runnable stopper;
  private TimeLeft timeLeft = new TimeLeft();

  SettlingWork(Runnable stopper) {
    this.stopper = stopper;
  }

  /** As {@link LiveEvaluator.Listener#settling} gives it. */
  void update(double share) {
    if (share == 0) {
      timeLeft = new TimeLeft();
    }
    timeLeft.update(share);
    progress.set(share);
    running.set(share == 0 || (running.get() && share < 1));
  }

  @Override
  public ReadOnlyBooleanProperty running() {
    return running.getReadOnlyProperty();
  }

  @Override
  public ReadOnlyDoubleProperty progress() {
    return progress.getReadOnlyProperty();
  }

  @Override
  public TimeLeft timeLeft() {
    return timeLeft;
  }

  @Override
  public void stop() {
    running.set(false);
    stopper.run();
  }
}
