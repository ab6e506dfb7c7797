package org.risplanner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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

  @Override
  protected boolean writesFolder() {
    return true;
  }

  /** Each study's files are replaced together, once it is known that those of all can be. */
  void measure(List<Study> studies, int realizations) {
    for (Study study : studies) {
      if (folder == null) {
        throw new InputException("--out is missing: name a folder for the results.");
      }
      files(folder, study).stream().filter(Files::exists).forEach(AtomicFiles::checkFile);
    }
    studies.forEach(study -> measure(study, realizations, Objects.requireNonNull(folder)));
  }

  private void measure(Study study, int realizations, Path place) {
    beginProgress(study.name());
    Chart chart =
        study.run(
            realizations,
            task(realizationOptions.threads()).quiet(),
            soFar -> progress((double) soFar.done() / soFar.total()));
    AtomicFiles.together(
        () ->
            files(AtomicFiles.folder(place), study).forEach(file -> ChartFiles.write(chart, file)));
    files(place, study).forEach(this::println);
    out().flush();
  }

  private List<Path> files(Path place, Study study) {
    return Stream.of("csv", "png", "pdf", "svg")
        .filter(ending -> svg || !ending.equals("svg"))
        .map(ending -> place.resolve(study.name() + "." + ending))
        .toList();
  }
}
