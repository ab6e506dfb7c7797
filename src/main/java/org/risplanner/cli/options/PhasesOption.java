package org.risplanner.cli.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import picocli.CommandLine.Option;

/** The option that holds given phases. */
public final class PhasesOption {
  @Option(
      names = "--phases",
      paramLabel = "SOURCE",
      description =
          "Holds the phases of a result file or an export folder, and finds only the precoder.")
  public @Nullable Path source;

  public Plan applyTo(Plan plan, Consumer<String> notes) {
    return source == null ? plan : PhaseFiles.applyTo(plan, source, notes);
  }

  /** Refuses the options that say how phases are found. */
  public void checkWith(SolverOptions solver) {
    if (source != null && (solver.method != null || solver.control != null)) {
      throw new InputException(
          "--phases takes the place of --solver and --control. Give one or the other.");
    }
  }
}
