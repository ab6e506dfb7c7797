package org.risplanner.ui.model.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.io.exchange.PlanImport;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Picture;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.report.drawing.CalibrationChart;
import org.risplanner.report.drawing.ChartFigure;
import org.risplanner.report.drawing.FloorPlanInk;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.BackgroundModel;

/**
 * Asks for a floor plan, users, a pattern or measurements, and reads them in the background. The
 * result is the fit of a surface to its measurements.
 */
public final class ImportModel extends BackgroundModel<ImportModel.Fitted> {

  /** A fit that is on show, with its picture and the surface it is for. */
  public record Fitted(
      Path file, int surface, Surface measured, Calibration fit, BufferedImage picture) {
    private Plan applyTo(Plan plan) {
      List<Surface> surfaces = plan.layout().surfaces();
      if (surface >= surfaces.size() || !surfaces.get(surface).grid().equals(measured.grid())) {
        throw new InputException(Texts.get("calibration.changed"));
      }
      return fit.applyTo(plan, surface);
    }
  }

  private final Dialogs dialogs;
  private final BackgroundJob decoding;
  private final ReadOnlyObjectWrapper<@Nullable BufferedImage> drawing =
      new ReadOnlyObjectWrapper<>();

  private @Nullable BufferedImage ink;

  public ImportModel(PlanEditor editor, Dialogs dialogs, Executor uiThread) {
    super(editor, uiThread);
    this.dialogs = dialogs;

    decoding = new BackgroundJob(uiThread, editor.message()::set);
    editor
        .planProperty()
        .map(plan -> plan.attachments().floorPlan())
        .map(FloorPlan::picture)
        .subscribe(this::decode);
  }

  private void decode(@Nullable Picture picture) {
    decoding.abandon();
    ink = null;
    drawing.set(null);
    if (picture != null) {
      decoding.start(
          run -> {
            BufferedImage image = FloorPlanImages.decode(picture);
            BufferedImage lines = FloorPlanInk.of(image);
            run.post(
                () -> {
                  ink = lines;
                  drawing.set(image);
                });
          });
    }
  }

  /** The plan's floor plan, once it is decoded. */
  public ReadOnlyObjectProperty<@Nullable BufferedImage> drawing() {
    return drawing.getReadOnlyProperty();
  }

  /** The {@link #drawing}'s lettering, to lay over a map. */
  public @Nullable BufferedImage ink() {
    return ink;
  }

  /** Runs {@code loaded} once the drawing is in the plan, whose scale is then a guess. */
  public void loadFloorPlan(Runnable loaded) {
    dialogs
        .chooseToOpen(Dialogs.FileType.of("file.type.drawing", "png", "jpg", "jpeg", "svg", "pdf"))
        .ifPresent(file -> loadFloorPlan(file, loaded));
  }

  public void loadFloorPlan(Path file, Runnable loaded) {
    job.start(
        run -> FloorPlanImages.pages(file),
        pages ->
            (pages > 1 ? dialogs.choosePage(pages) : OptionalInt.of(1))
                .ifPresent(page -> loadPage(file, page, loaded)));
  }

  private void loadPage(Path file, int page, Runnable loaded) {
    job.start(
        run -> PlanImport.floorPlan(file, page),
        change -> {
          if (editor.edit(Texts.get("step.floorPlan"), change)) {
            loaded.run();
          }
        });
  }

  /** Adds them to the fixed users. */
  public void importUsers() {
    chooseTable(dialogs).ifPresent(this::importUsers);
  }

  public void importUsers(Path file) {
    Plan present = editor.plan();
    edit("step.importUsers", notes -> PlanImport.users(file, present, notes));
  }

  public static Dialogs.FileType phaseFiles() {
    return Dialogs.FileType.of("file.type.phases", "mat", "npz", "csv");
  }

  /** From a result file, or from any table of an export folder. */
  public void loadPhases() {
    dialogs.chooseToOpen(phaseFiles()).ifPresent(this::loadPhases);
  }

  public void loadPhases(Path source) {
    Plan present = editor.plan();
    edit(
        "phases.load",
        notes -> {
          Plan held = PhaseFiles.applyTo(present, source, notes);
          return plan ->
              plan.withSolver(solver -> solver.withPhases(held.solver().phases()))
                  .withSampling(sampling -> held.sampling());
        });
  }

  /**
   * For whatever is selected and has an antenna, and otherwise for the first base station that is
   * on.
   */
  public void loadAntennaPattern() {
    dialogs
        .chooseToOpen(Dialogs.FileType.of("file.type.pattern", "msi", "pln", "txt", "ant"))
        .ifPresent(this::loadAntennaPattern);
  }

  public void loadAntennaPattern(Path file) {
    Plan present = editor.plan();
    Item item =
        Optional.ofNullable(editor.selection().get())
            .filter(AntennaEdits::hasAntenna)
            .orElse(Item.baseStation(BaseStations.indicesOn(present.layout()).get(0)));
    editor.selection().set(item);
    edit("step.pattern", notes -> PlanImport.antennaPattern(file, item, present, notes));
  }

  /** Reads in the background, makes the edit, and then shows whatever the reader had to say. */
  private void edit(String stepKey, Function<Consumer<String>, UnaryOperator<Plan>> reader) {
    job.start(
        run -> {
          List<String> notes = new ArrayList<>();
          UnaryOperator<Plan> change = reader.apply(notes::add);
          run.post(() -> editor.edit(Texts.get(stepKey), change));
          notes.forEach(note -> tell(run, note));
        });
  }

  private void tell(BackgroundJob.Run run, String warning) {
    run.post(() -> editor.message().set((editor.message().get() + " " + warning).strip()));
  }

  /** The selected surface or the only one; otherwise −1, with the message that asks for one. */
  private int chosenSurface(String messageKey) {
    Item selected = editor.selection().get();
    if (selected != null && selected.kind() == Item.Kind.SURFACE) {
      return selected.index();
    }
    if (editor.plan().layout().surfaces().size() == 1) {
      return 0;
    }
    editor.message().set(Texts.get(messageKey));
    return -1;
  }

  /** For the selected surface, or the only one. */
  public void loadElementTable() {
    int surface = chosenSurface("site.element.which");
    List<Path> files =
        surface < 0
            ? List.of()
            : dialogs.chooseSeveralToOpen(
                Dialogs.FileType.of("file.type.element", "csv", "txt", "s1p", "s2p", "s4p", "ts"));
    if (!files.isEmpty()) {
      Plan present = editor.plan();
      edit("step.element", notes -> PlanImport.elementTable(files, surface, present, notes));
    }
  }

  /** Fits the selected surface, or the only one. */
  public void calibrate() {
    Plan plan = editor.plan();
    int surface = chosenSurface("calibration.which");
    if (surface >= 0) {
      chooseTable(dialogs)
          .ifPresent(file -> job.start(run -> fit(plan, surface, file, run), result::set));
    }
  }

  private Fitted fit(Plan plan, int surface, Path file, BackgroundJob.Run run) {
    Calibration fit =
        Calibration.fit(
            plan, surface, ImportTables.readMeasurements(file, note -> tell(run, note)));
    BufferedImage picture = ChartFigure.of(CalibrationChart.of(fit)).render(3);
    return new Fitted(file, surface, plan.layout().surfaces().get(surface), fit, picture);
  }

  /** Gives the surface the fitted loss, and says whether that could be done. */
  public boolean applyFit() {
    Fitted shown = result.get();
    return shown != null && editor.edit(Texts.get("step.calibrate"), shown::applyTo);
  }

  static Optional<Path> chooseTable(Dialogs dialogs) {
    return dialogs.chooseToOpen(Dialogs.FileType.of("file.type.table", "csv", "tsv", "txt"));
  }

  @Override
  protected void failed(String message) {
    dialogs.showError(Texts.get("file.unopened"), message);
  }
}
