package org.risplanner.ui.model.results;

import org.risplanner.ui.model.common.LongWork;

/** The solving from scratch that follows an edit. */
final class SettlingWork extends LongWork {

  private final Runnable stopper;

  SettlingWork(Runnable stopper) {
    this.stopper = stopper;
  }

  /** As {@link LiveEvaluator.Listener#settling} gives it. */
  void update(double share) {
    if (share == 0) {
      begin();
    }
    advance(share);
    running.set(running.get() && share < 1);
  }

  @Override
  public void stop() {
    running.set(false);
    stopper.run();
  }
}
