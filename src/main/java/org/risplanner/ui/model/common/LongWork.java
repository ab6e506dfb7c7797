package org.risplanner.ui.model.common;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import org.risplanner.task.TimeLeft;

/** Work whose progress the window shows, and which the user can stop. */
public interface LongWork {
  ReadOnlyBooleanProperty running();

  /** From 0 to 1. */
  ReadOnlyDoubleProperty progress();

  /** Of the work that began last. */
  TimeLeft timeLeft();

  void stop();
}
