package org.risplanner.cli.options;

import java.io.PrintWriter;
import org.risplanner.task.Threads;
import org.risplanner.task.TimeLeft;

/** Reports a command's progress and its time left every two seconds, and short work not at all. */
final class ProgressLine implements AutoCloseable {
  private final TimeLeft estimate = new TimeLeft();
  private final Thread printer;

  ProgressLine(PrintWriter err, String command) {
    printer =
        Threads.daemon(
            () -> {
              try {
                while (true) {
                  Thread.sleep((long) (1000 * TimeLeft.LONG_SECONDS));
                  err.println(command + ": " + estimate.text());
                }
              } catch (InterruptedException ended) {
                Thread.currentThread().interrupt();
              }
            },
            "progress");
    printer.start();
  }

  /** From 0 to 1, on any thread. */
  void show(double share) {
    estimate.update(share);
  }

  @Override
  public void close() {
    printer.interrupt();
  }
}
