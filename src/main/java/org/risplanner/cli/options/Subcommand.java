package org.risplanner.cli.options;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.exchange.FileKind;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.Json;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command with somewhere to print. */
@Command(sortOptions = false)
public abstract class Subcommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  /** For results. */
  protected PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  protected void print(String text) {
    out().print(text);
  }

  protected void println(Object line) {
    out().println(line);
  }

  /** For progress and warnings. */
  private PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  private Task shared = Task.on(1).reportingTo(this::progress);
  private @Nullable ProgressLine progress;

  /** Runs the command, and reports its progress if it takes long. */
  public final void runWithProgress() {
    beginProgress(Objects.requireNonNull(spec).name());
    try {
      checkOut();
      run();
    } finally {
      Objects.requireNonNull(progress).close();
    }
  }

  /** Refuses, before any work, an {@code --out} that cannot be written. */
  private void checkOut() {
    OptionSpec option = Objects.requireNonNull(spec).findOption("--out");
    if (option != null && option.<@Nullable Object>getValue() instanceof Path place) {
      if (writesFolder()) {
        AtomicFiles.checkFolder(place);
      } else {
        AtomicFiles.checkFile(place);
      }
    }
  }

  /** Whether {@code --out} names a folder, and not a file. */
  protected boolean writesFolder() {
    return false;
  }

  /** Counts from now, under this name. */
  protected void beginProgress(String name) {
    if (progress != null) {
      progress.close();
    }
    progress = new ProgressLine(err(), name);
  }

  /** The share of the command that is done, from any thread. */
  protected void progress(double share) {
    Objects.requireNonNull(progress).show(share);
  }

  /** Never stops the work, and hears of its progress. */
  protected Task task(int threads) {
    shared = shared.withThreads(threads);
    return shared;
  }

  private final Set<String> warned = new LinkedHashSet<>();

  /** Each is printed once. */
  protected void warn(List<String> warnings) {
    warnings.stream().filter(warned::add).forEach(warning -> err().println("warning: " + warning));
  }

  protected void warn(String warning) {
    warn(List.of(warning));
  }

  /** Every one so far. */
  protected List<String> warnings() {
    return List.copyOf(warned);
  }

  /** Gives the warnings that {@code solve} would. */
  protected void warnAbout(Plan plan) {
    warn(Evaluator.warnings(plan, shared));
  }

  /** Gives those that a variant of the plan adds, under the variant's name. */
  protected void warnAbout(Plan variant, String name) {
    warn(
        Evaluator.warnings(variant, Task.on(1)).stream()
            .filter(warning -> !warned.contains(warning))
            .map(warning -> "In " + name + ": " + warning)
            .toList());
  }

  /** With every warning so far. */
  protected void printJson(ObjectNode root) {
    warned.forEach(root.putArray("warnings")::add);
    print(Json.print(root));
  }

  /** For commands that need geometry, which a channel file does not have. */
  protected static Plan readPlan(Path file) {
    if (ChannelFiles.isOne(file)) {
      throw new InputException(file + " is a channel file, and this command needs a plan.");
    }
    if (FileKind.of(file).isBuilding()) {
      throw new InputException(
          file
              + " is a building, and this command needs a plan. Make one with \"risplanner import\".");
    }
    return PlanFiles.read(file);
  }

  /** Refuses, before any long work, an output that is the input. */
  protected static void checkOutput(@Nullable Path output, Path input) {
    if (output == null) {
      return;
    }

    try {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new InputException(output + " is the input file. Give --out another name.");
      }
    } catch (IOException failure) {
      throw new InputException(output + " cannot be checked: " + failure.getMessage(), failure);
    }
  }

  /** Which of these endings an output's name has. */
  protected static String ending(Path output, String... endings) {
    for (String ending : endings) {
      if (output.toString().toLowerCase(Locale.ROOT).endsWith("." + ending)) {
        return ending;
      }
    }
    throw new InputException(
        "--out must end in ." + String.join(" or .", endings) + ", not \"" + output + "\".");
  }
}
