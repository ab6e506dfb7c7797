package org.risplanner;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.risplanner.cli.Commands;
import org.risplanner.ui.Desktop;

/** Starts the planner. It does not extend JavaFX's Application, so it runs from a plain jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // JSON is UTF-8, whatever the terminal's locale is.
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(Commands.run(args, out, err, (plan, file) -> Desktop.open(plan, file)));
  }
}
