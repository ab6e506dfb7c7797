package org.risplanner.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.cli.advice.AssignChannelsCommand;
import org.risplanner.cli.advice.CheckCommand;
import org.risplanner.cli.advice.CompareCommand;
import org.risplanner.cli.advice.OptimizeCommand;
import org.risplanner.cli.advice.SizeCommand;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.cli.site.CalibrateCommand;
import org.risplanner.cli.site.ElementCommand;
import org.risplanner.cli.site.ImportCommand;
import org.risplanner.cli.site.PathsCommand;
import org.risplanner.cli.site.PredictCommand;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.exchange.FileKind;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Parses the arguments, runs a command or opens the window, and turns failures into a status. */
@Command(
    name = "risplanner",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.Versions.class,
    description =
        "Plans cooperating reconfigurable intelligent surfaces. With no command, opens the window.")
public final class Commands implements Runnable {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  private static final List<Class<?>> ALL =
      List.of(
          SolveCommand.class,
          ChannelsCommand.class,
          ExamplesCommand.class,
          ImportCommand.class,
          SchemaCommand.class,
          StudyCommand.class,
          SweepCommand.class,
          CheckCommand.class,
          CoverageCommand.class,
          BudgetCommand.class,
          PathsCommand.class,
          PredictCommand.class,
          CalibrateCommand.class,
          ElementCommand.class,
          OptimizeCommand.class,
          SizeCommand.class,
          CompareCommand.class,
          AssignChannelsCommand.class,
          ReportCommand.class,
          ExportCommand.class);

  private final WindowOpener window;

  @Parameters(
      arity = "0..1",
      paramLabel = "PLAN",
      description = "A plan or a channel file to open in the window.")
  @Nullable Path file;

  private Commands(WindowOpener window) {
    this.window = window;
  }

  /** Returns the exit status: 0, 2 for bad input, or 1 for any other failure. */
  public static int run(String[] args, PrintWriter out, PrintWriter err, WindowOpener window) {
    try {
      int status =
          args.length == 0 ? openWindow(window, err) : parser(args, out, err, window).execute(args);
      if (out.checkError() && status == 0) {
        err.println(
            "risplanner: The output could not be written. The disk may be full, or its reader gone.");
        return FAILURE;
      }
      return status;
    } catch (OutOfMemoryError failure) {
      err.println(
          "risplanner: Out of memory. Use fewer elements or --threads 1, or allow more with JAVA_OPTS=-Xmx8g.");
      return FAILURE;
    } finally {
      out.flush();
    }
  }

  /** With nothing to parse, the window need not wait for the parser to load. */
  private static int openWindow(WindowOpener window, PrintWriter err) {
    try {
      new Commands(window).run();
      return 0;
    } catch (RuntimeException failure) {
      return report(failure, err);
    }
  }

  private static CommandLine parser(
      String[] args, PrintWriter out, PrintWriter err, WindowOpener window) {
    CommandLine line = new CommandLine(new Commands(window));
    needed(args).forEach(line::addSubcommand);
    return line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setAllowSubcommandsAsOptionParameters(true)
        .setExecutionStrategy(Commands::execute)
        .setParameterExceptionHandler((problem, given) -> misuse(problem, err))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
  }

  /** A value may begin with a dash, but a file that is named like an option is a name left out. */
  private static int execute(CommandLine.ParseResult parsed) {
    CommandLine.ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    for (CommandLine.Model.OptionSpec option : command.matchedOptions()) {
      if (option.type() == Path.class
          && option.stringValues().stream()
              .anyMatch(command.commandSpec().optionsMap()::containsKey)) {
        throw new ParameterException(
            command.commandSpec().commandLine(), option.longestName() + " needs a name after it");
      }
    }
    Integer help = CommandLine.executeHelpRequest(parsed);
    if (help != null || !(command.commandSpec().userObject() instanceof Subcommand subcommand)) {
      return help != null ? help : new CommandLine.RunLast().execute(parsed);
    }
    try {
      subcommand.runWithProgress();
    } catch (RuntimeException failure) {
      throw new CommandLine.ExecutionException(
          command.commandSpec().commandLine(), "The command failed", failure);
    }
    return 0;
  }

  /** Reading every command's options would add a third of a second to each start. */
  private static List<Class<?>> needed(String[] args) {
    List<Class<?>> named =
        ALL.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    return named.isEmpty() ? ALL : named;
  }

  private static int misuse(ParameterException problem, PrintWriter err) {
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    err.println("risplanner: " + problem.getMessage() + ". See \"" + command + " --help\".");
    return BAD_INPUT;
  }

  private static int report(Exception failure, PrintWriter err) {
    boolean badInput = failure instanceof InputException;
    boolean worded = badInput || failure instanceof UnsupportedOperationException;
    err.println("risplanner: " + (worded ? failure.getMessage() : failure));
    return badInput ? BAD_INPUT : FAILURE;
  }

  @Override
  public void run() {
    if (file != null && !Files.exists(file) && !file.toString().matches(".*[./\\\\].*")) {
      throw new InputException(
          "\"" + file + "\" is neither a command nor a file. See \"risplanner --help\".");
    }
    window.open(file == null || ChannelFiles.isOne(file) ? Examples.first() : read(file), file);
  }

  /**
   * The file's kind is looked at only after a failure, since that would slow the window's start.
   */
  private static Plan read(Path file) {
    try {
      return PlanFiles.read(file);
    } catch (InputException noPlan) {
      FileKind.of(file);
      throw noPlan;
    }
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Version.text()};
    }
  }
}
