package org.risplanner.ui.model.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.dxf.DxfImport;
import org.risplanner.io.dxf.Sheet;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.report.figures.PlanFigure;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.BackgroundModel;

/** A building that is about to be imported: the user's choices, and a preview of what they give. */
public final class BuildingImportModel extends BackgroundModel<BuildingImportModel.Preview> {
  private static final double PIXELS_PER_POINT = 3.5;

  /** What the present choices give. */
  public record Preview(Path file, BuildingImport.Result result, BufferedImage picture) {}

  /** What the page shows, and what a drag on it does. */
  public enum View {
    BUILDING,
    CROP,
    MEASURE
  }

  private final Dialogs dialogs;
  private final ReadOnlyObjectWrapper<@Nullable Sheet> sheet = new ReadOnlyObjectWrapper<>();
  private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.BUILDING);
  private final DoubleProperty drawnLength = new SimpleDoubleProperty();
  private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final BooleanProperty keepsEquipment = new SimpleBooleanProperty();
  private final List<Runnable> listeners = new ArrayList<>();
  private ImportOptions options = ImportOptions.DEFAULT;
  private @Nullable BuildingImport source;

  /** The options from which the sheet was drawn. */
  private ImportOptions sheetOptions = ImportOptions.DEFAULT;

  public BuildingImportModel(PlanEditor editor, Dialogs dialogs, Executor uiThread) {
    super(editor, uiThread);
    this.dialogs = dialogs;

    keepsEquipment.subscribe((before, now) -> refresh());
    editor
        .planProperty()
        .subscribe(
            (before, now) -> {
              if (keepsEquipment.get()) {
                refresh();
              }
            });
  }

  /** Null unless an import is under way. */
  public ReadOnlyObjectProperty<@Nullable Path> file() {
    return file.getReadOnlyProperty();
  }

  /** Why the present choices give no building; empty if they do. */
  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  /** Whether the plan's base station, surfaces, users and settings stay. */
  public BooleanProperty keepsEquipment() {
    return keepsEquipment;
  }

  /** Null unless the file is a drawing. It is there even if the choices give no building. */
  public ReadOnlyObjectProperty<@Nullable Sheet> sheet() {
    return sheet.getReadOnlyProperty();
  }

  public ObjectProperty<View> view() {
    return view;
  }

  /** Of something whose true length the user knows, in the drawing's units; 0 until it is given. */
  public DoubleProperty drawnLength() {
    return drawnLength;
  }

  /** Between two opposite corners, in the drawing's units. */
  public void crop(Vec3 corner, Vec3 opposite) {
    change(old -> old.withCrop(Region.around(List.of(corner, opposite))));
    view.set(View.BUILDING);
  }

  /** Sets the scale at which the drawn length is so many metres. */
  public void setTrueLength(double metres) {
    if (drawnLength.get() <= 0) {
      throw new InputException(Texts.get("import.drawnLength.missing"));
    }
    change(old -> old.withUnit(LengthUnit.ofMetres(metres / drawnLength.get())));
    view.set(View.BUILDING);
  }

  public ImportOptions options() {
    return options;
  }

  /** Runs after a building has been put into the plan. */
  public void onImport(Runnable listener) {
    listeners.add(listener);
  }

  public void open(Path chosen) {
    close();
    file.set(chosen);
    job.start(
        run -> BuildingImport.open(chosen),
        read -> {
          source = read;
          refresh();
        });
  }

  public void change(UnaryOperator<ImportOptions> change) {
    options = change.apply(options);
    refresh();
  }

  /** The other layers keep the roles that they have now. */
  public void setRole(String layer, LayerRole role) {
    Preview shown = result.get();
    Map<String, LayerRole> roles =
        new HashMap<>(
            options.layers().isEmpty() && shown != null
                ? shown.result().building().choices().layers()
                : options.layers());
    roles.put(layer, role);
    change(old -> old.withLayers(roles));
  }

  private void refresh() {
    BuildingImport read = source;
    if (read == null) {
      return;
    }
    ImportOptions chosen = options;
    Plan into = keepsEquipment.get() ? editor.plan() : null;
    boolean redraw =
        sheet.get() == null
            || !Objects.equals(chosen.crop(), sheetOptions.crop())
            || !chosen.layers().equals(sheetOptions.layers());
    problem.set("");
    job.start(
        run -> {
          DxfImport drawing = read.drawing();
          if (drawing != null && redraw) {
            run.post(
                drawn -> {
                  sheetOptions = chosen;
                  sheet.set(drawn);
                },
                drawing.sheet(chosen));
          }
          return preview(read.file(), read.read(chosen, into));
        },
        result::set);
  }

  private static Preview preview(Path file, BuildingImport.Result made) {
    return new Preview(file, made, PlanFigure.ofBuilding(made.plan()).render(PIXELS_PER_POINT));
  }

  /** Makes the previewed plan the editor's, in one undo step. */
  public void apply() {
    Preview shown = result.get();
    if (shown != null && !job.running().get() && problem.get().isEmpty()) {
      close();
      editor.selection().set(null);
      editor.editOfferingUndo(
          Texts.get("step.import", shown.file().getFileName()), old -> shown.result().plan());
      listeners.forEach(Runnable::run);
    }
  }

  public void close() {
    source = null;
    options = ImportOptions.DEFAULT;
    discard();
    sheet.set(null);
    view.set(View.BUILDING);
    drawnLength.set(0);
    problem.set("");
    file.set(null);
  }

  @Override
  protected void failed(String message) {
    if (source == null) {
      close();
      dialogs.showError(Texts.get("file.unopened"), message);
    } else {
      problem.set(message);
    }
  }
}
