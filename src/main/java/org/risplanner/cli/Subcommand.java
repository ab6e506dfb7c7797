package org.risplanner.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with somewhere to print. */
abstract class Subcommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  /** For results. */
  PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  /** For progress and warnings. */
  PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }
}
