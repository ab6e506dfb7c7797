package org.risplanner.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.MonteCarloRun;
import org.risplanner.analysis.PhaseControl;
import org.risplanner.analysis.SimulationResult;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SolverSettings;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;

/** A channel file that is open beside the plan, and its result. */
public final class ChannelFileModel {
  /**
   * The result so far.
   *
   * @param sample the first realization, for its sizes
   * @param count the realizations in the file
   * @param solutions one for each realization once all are in, and until then none
   */
  public record View(
      Path file,
      Channels sample,
      int count,
      SolverSettings settings,
      SimulationResult outcome,
      @Nullable Solution baseline,
      List<Solution> solutions) {}

  private final BackgroundJob job;
  private final BackgroundJob saving;
  private final Dialogs dialogs;
  private final ObjectProperty<SolverSettings> solver =
      new SimpleObjectProperty<>(SolverSettings.DEFAULT.withCooperation(Cooperation.COORDINATED));
  private final IntegerProperty bits = new SimpleIntegerProperty();
  private final ReadOnlyObjectWrapper<@Nullable View> view = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper several = new ReadOnlyBooleanWrapper();
  private @Nullable ChannelSet set;
  private List<String> phaseNotes = List.of();
  private Runnable remap = () -> {};

  public ChannelFileModel(Executor uiThread, Dialogs dialogs) {
    this.dialogs = dialogs;
    job =
        new BackgroundJob(
            uiThread, message -> dialogs.showError(Texts.get("channels.failed"), message));
    saving =
        new BackgroundJob(
            uiThread, message -> dialogs.showError(Texts.get("channels.unsaved"), message));
    solver.subscribe((before, after) -> solve());
    bits.subscribe((before, after) -> solve());
  }

  public BackgroundJob job() {
    return job;
  }

  public BackgroundJob saving() {
    return saving;
  }

  /** Whether the open file has several base stations. */
  public ReadOnlyBooleanProperty hasSeveralBaseStations() {
    return several.getReadOnlyProperty();
  }

  public ObjectProperty<SolverSettings> solver() {
    return solver;
  }

  /** For every surface; 0 is continuous. */
  public IntegerProperty bits() {
    return bits;
  }

  /** Null until a file has been read. It is announced anew at each opening. */
  public ReadOnlyObjectProperty<@Nullable Path> file() {
    return file.getReadOnlyProperty();
  }

  /** Null until the present settings have a first result. */
  public ReadOnlyObjectProperty<@Nullable View> view() {
    return view.getReadOnlyProperty();
  }

  /** It asks which variable is which, unless the file says. */
  public void open(Path source) {
    job.start(
        run -> {
          ChannelFiles.Contents contents = ChannelFiles.contents(source);
          List<ChannelMapping> readings = contents.readings();
          run.post(
              () -> {
                if (contents.needsNoQuestion()) {
                  load(source, contents.variables(), ChannelMapping.AUTOMATIC, readings.get(0));
                } else {
                  ask(
                      source,
                      contents.variables(),
                      readings.get(0),
                      readings.size() > 1 ? Texts.get("mapping.open") : "");
                }
              });
        });
  }

  /** Asks again which variable of the open file is which. */
  public void remap() {
    remap.run();
  }

  private void ask(
      Path source, List<Variable> variables, ChannelMapping proposal, String question) {
    dialogs
        .askAboutVariables(String.valueOf(source.getFileName()), variables, proposal, question)
        .ifPresent(mapping -> load(source, variables, mapping, mapping));
  }

  /** {@code spelt} is the same mapping with every source named. */
  private void load(
      Path source, List<Variable> variables, ChannelMapping mapping, ChannelMapping spelt) {
    job.start(
        run -> {
          try {
            ChannelSet read = ChannelFiles.read(source, mapping);
            boolean cells = read.realization(0).hasSeveralBaseStations();
            run.post(
                () -> {
                  set = null;
                  releasePhases();
                  set = read;
                  several.set(cells);
                  remap = () -> ask(source, variables, spelt, "");
                  file.set(null);
                  file.set(source);
                  solve();
                });
          } catch (InputException problem) {
            run.post(() -> ask(source, variables, spelt, Texts.describe(problem)));
          }
        });
  }

  public void loadPhases() {
    dialogs.chooseToOpen(ImportModel.phaseFiles()).ifPresent(this::loadPhases);
  }

  public void loadPhases(Path source) {
    if (set != null) {
      ChannelSet channels = set.withBits(bits.get());
      List<String> notes = new ArrayList<>();
      try {
        GivenPhases phases =
            dialogs.await(() -> PhaseFiles.read(source, channels.realization(0), notes::add));
        phaseNotes = notes;
        solver.set(solver.get().withPhases(phases));
      } catch (InputException problem) {
        dialogs.showError(Texts.get("file.unopened"), Texts.describe(problem));
      }
    }
  }

  public void releasePhases() {
    solver.set(solver.get().withPhases(null));
  }

  public void saveResult() {
    View shown = view.get();
    if (shown != null && !shown.solutions().isEmpty()) {
      dialogs
          .chooseToSave(Dialogs.FileType.of("file.type.mat", "mat"), "result.mat")
          .ifPresent(
              target ->
                  saving.start(
                      run ->
                          ChannelFiles.writeResult(
                              shown.solutions(), StationAntennas.of(shown.sample()), target)));
    }
  }

  private void solve() {
    Path source = file.get();
    if (set == null || source == null) {
      return;
    }
    SolverSettings settings = solver.get();
    GivenPhases given = settings.phases();
    ChannelSet all = set.withBits(bits.get());
    ChannelSet channels =
        given == null
            ? all
            : new ChannelSet(
                given.realizations(all.count()),
                all::realization,
                Stream.concat(phaseNotes.stream(), all.notes().stream()).toList());
    view.set(null);
    job.start(
        run -> {
          long seed = Sampling.DEFAULT.seed();
          Channels sample = channels.realization(0);
          Solution baseline =
              PhaseControl.baseline(sample, settings, seed, 0, run.task()).orElse(null);
          BiConsumer<SimulationResult, List<Solution>> show =
              (outcome, solutions) -> {
                run.post(
                    () ->
                        view.set(
                            new View(
                                source,
                                sample,
                                channels.count(),
                                settings,
                                outcome,
                                baseline,
                                solutions)));
              };
          List<Solution> solved = new ArrayList<>();
          show.accept(
              MonteCarloRun.of(channels, new PhaseControl(settings, seed, 0), run.task())
                  .solve(run.task(), solved::add, soFar -> show.accept(soFar, List.of())),
              solved);
        });
  }
}
