package org.risplanner;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apiguardian.api.API;
import org.risplanner.cli.Commands;
import org.risplanner.ui.DesktopApp;

/** Starts the planner. It does not extend JavaFX's Application, so it runs from a plain jar. */
@API(status = API.Status.INTERNAL)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Figures are drawn with Java 2D, which must not look for a display.
    System.setProperty("java.awt.headless", "true");
    // JSON is UTF-8, whatever the terminal's locale is. System.out would hide a failed write.
    PrintWriter out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(Commands.run(args, out, err, (plan, file) -> DesktopApp.open(plan, file)));
  }
}
