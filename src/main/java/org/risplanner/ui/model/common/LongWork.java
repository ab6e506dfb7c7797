package org.risplanner.ui.model.common;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.risplanner.task.TimeLeft;

/** Work whose progress the window shows, and which the user can stop. */
public abstract class LongWork {
  protected final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private TimeLeft timeLeft = new TimeLeft();

  public ReadOnlyBooleanProperty running() {
    return running.getReadOnlyProperty();
  }

  /** From 0 to 1. */
  public ReadOnlyDoubleProperty progress() {
    return progress.getReadOnlyProperty();
  }

  /** Of the work that began last. */
  public TimeLeft timeLeft() {
    return timeLeft;
  }

  public abstract void stop();

  protected void begin() {
    timeLeft = new TimeLeft();
    progress.set(0);
    running.set(true);
  }

  protected void advance(double share) {
    timeLeft.update(share);
    progress.set(share);
  }
}
