package org.risplanner.io;

import java.nio.file.Path;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.TextFiles;
import org.risplanner.io.json.EmbeddedPlans;
import org.risplanner.io.json.PlanReader;
import org.risplanner.io.json.PlanWriter;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;

/** Plans as JSON. Every failure is an {@link InputException} that names the file and the cause. */
public final class PlanFiles {
  public static final int FORMAT = PlanWriter.FORMAT;

  private PlanFiles() {}

  /** From a plan file, or from a report. */
  public static Plan read(Path file) {
    return FileErrors.naming(
        file,
        () ->
            parse(EmbeddedPlans.isReport(file) ? EmbeddedPlans.read(file) : TextFiles.read(file)));
  }

  /** Reads a plan from the text of a plan file. */
  public static Plan parse(String json) {
    return PlanReader.read(Json.parse(json));
  }

  /** The text of a plan file. */
  public static String print(Plan plan) {
    return Json.print(PlanWriter.write(plan));
  }

  /** Replaces the file in one step, or leaves it as it was. */
  public static void write(Plan plan, Path file) {
    AtomicFiles.write(file, print(plan));
  }
}
