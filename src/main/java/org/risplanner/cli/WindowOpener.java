package org.risplanner.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Plan;

/** Shows the window until the user closes it. */
@FunctionalInterface
public interface WindowOpener {
  /** {@code file} is where the plan came from, a channel file to show beside it, or null. */
  void open(Plan plan, @Nullable Path file);
}
