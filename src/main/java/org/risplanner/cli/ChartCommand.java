package org.risplanner.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.study.Chart;
import org.risplanner.analysis.study.Study;
import org.risplanner.cli.options.RealizationOptions;
import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.plan.InputException;
import org.risplanner.report.drawing.ChartFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that measures charts and saves each as CSV, PNG and PDF. */
abstract class ChartCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the CSV and the figures.")
  @Nullable Path folder;

  @Option(names = "--svg", description = "Also save each figure as SVG.")
  boolean svg;

  @Mixin RealizationOptions realizationOptions = new RealizationOptions();

  void measure(Study study, int realizations) {
    if (folder == null) {
      throw new InputException("--out is missing: name a folder for the results.");
    }
    AtomicFiles.folder(folder);
    beginProgress(study.name());
    Chart chart =
        study.run(
            realizations,
            task(realizationOptions.threads()).quiet(),
            soFar -> progress((double) soFar.done() / soFar.total()));
    ChartFiles.writeAll(chart, folder, study.name()).forEach(this::println);
    if (svg) {
      Path file = folder.resolve(study.name() + ".svg");
      ChartFiles.write(chart, file);
      println(file);
    }
    out().flush();
  }
}
