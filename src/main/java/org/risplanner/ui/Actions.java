package org.risplanner.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.plan.Opening;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.FileRouter;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.ItemPlacing;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.files.ExportModel;
import org.risplanner.ui.model.files.PlanDocument;
import org.risplanner.ui.scene.SceneView;

/** What the menus, the toolbar and the shortcuts can do. */
final class Actions {
  final UserAction open;
  final UserAction importFile;
  final UserAction exportOpenIntent;
  final FileRouter files;
  final UserAction save;
  final List<UserAction> drawing;
  final UserAction saveAs;
  final UserAction quit;
  final UserAction undo;
  final UserAction redo;
  final UserAction duplicate;
  final UserAction delete;
  final UserAction newRealization;
  final UserAction frame;
  final UserAction newSite;
  final List<UserAction> additions;
  final List<UserAction> placing;
  final List<UserAction> tracing;
  final List<UserAction> imports;
  final List<UserAction> advice;
  final UserAction report;
  final List<UserAction> exports;

  private final SceneView scene;

  Actions(Session session, SceneView scene, Runnable close) {
    this.scene = scene;
    PlanEditor editor = session.editor();
    PlanDocument document = session.document();
    ItemEdits items = new ItemEdits(editor);
    ObservableValue<Boolean> fixed = items.nothingRemovable();
    open =
        new UserAction("file.open", Feather.FOLDER, committed(document::open))
            .shortcut("Shortcut+O");
    files = new FileRouter(session, scene.tools()::setScale);
    importFile =
        new UserAction("file.import", Feather.DOWNLOAD, committed(files::choose))
            .shortcut("Shortcut+I");
    exportOpenIntent =
        new UserAction(
            "file.openIntent", Feather.UPLOAD, committed(session.exports()::exportOpenIntent));
    drawing = drawing();
    save =
        new UserAction("file.save", Feather.SAVE, committed(document::save)).shortcut("Shortcut+S");
    saveAs =
        new UserAction("file.saveAs", Feather.SAVE, committed(document::saveAs))
            .shortcut("Shortcut+Shift+S");
    quit = new UserAction("file.quit", Feather.LOG_OUT, close).shortcut("Shortcut+Q");
    undo =
        new UserAction("edit.undo", Feather.ROTATE_CCW, editor::undo)
            .shortcut("Shortcut+Z")
            .disabledWhen(editor.undoName().isEmpty());
    redo =
        new UserAction("edit.redo", Feather.ROTATE_CW, editor::redo)
            .shortcut("Shortcut+Shift+Z")
            .disabledWhen(editor.redoName().isEmpty());
    duplicate =
        new UserAction("edit.duplicate", Feather.COPY, committed(items::duplicate))
            .shortcut("Shortcut+D")
            .disabledWhen(fixed);
    delete =
        new UserAction("edit.delete", Feather.TRASH_2, items::delete)
            .shortcut("Delete")
            .disabledWhen(fixed);
    newRealization =
        new UserAction(
                "edit.newRealization",
                Feather.SHUFFLE,
                () ->
                    editor.edit(
                        Texts.get("edit.newRealization"),
                        plan -> plan.withSampling(old -> old.withSeed(old.seed() + 1))))
            .shortcut("Shortcut+R");
    frame = new UserAction("view.frame", Feather.MAXIMIZE, scene::frameAll).shortcut("F");
    newSite =
        new UserAction("file.new", Feather.FILE_PLUS, committed(document::newSite))
            .shortcut("Shortcut+N");
    tracing = tracing(session);
    imports = imports(session);
    advice = advice(session);
    report =
        new UserAction("report.open", Feather.FILE_TEXT, () -> session.exports().open().set(true))
            .shortcut("Shortcut+E");
    exports = exports(session.exports());
    placing = placing();
    additions =
        List.of(
            new UserAction("edit.addSurface", Feather.GRID, items::addSurface),
            new UserAction("edit.addCluster", Feather.USERS, items::addCluster),
            new UserAction("edit.addUser", Feather.USER, items::addUser),
            new UserAction("edit.addWall", Feather.MINUS, items::addWall));
  }

  private List<UserAction> placing() {
    return ItemPlacing.KINDS.stream()
        .map(
            kind ->
                new UserAction(
                    "place." + kind.name().toLowerCase(Locale.ROOT),
                    Feather.MOUSE_POINTER,
                    () -> scene.tools().place(kind)))
        .toList();
  }

  /** Takes the focus first, so that a number being typed is in the plan. */
  Runnable committed(Runnable work) {
    return () -> {
      scene.requestFocus();
      work.run();
    };
  }

  Node[] outlineButtons() {
    MenuButton add =
        Nodes.styled(
            new MenuButton(Texts.get("edit.add"), new FontIcon(Feather.PLUS)), Styles.FLAT);
    add.setId("edit-add");
    placing.forEach(action -> add.getItems().add(action.menuItem()));
    add.getItems().add(new SeparatorMenuItem());
    additions.forEach(action -> add.getItems().add(action.menuItem()));
    return new Node[] {add, duplicate.iconButton(), delete.iconButton()};
  }

  private static ObservableValue<Boolean> noDrawing(Session session) {
    return session.editor().planProperty().map(plan -> plan.attachments().floorPlan() == null);
  }

  private List<UserAction> tracing(Session session) {
    return List.of(
        new UserAction(
            "site.floorPlan",
            Feather.IMAGE,
            () -> session.imports().loadFloorPlan(scene.tools()::setScale)),
        new UserAction("site.scale", Feather.MAXIMIZE_2, scene.tools()::setScale)
            .disabledWhen(noDrawing(session)),
        new UserAction("site.walls", Feather.EDIT_3, scene.tools()::drawWalls)
            .shortcut("Shortcut+W"));
  }

  private static List<UserAction> imports(Session session) {
    return List.of(
        new UserAction(
                "site.removeFloorPlan",
                Feather.X,
                () ->
                    session
                        .editor()
                        .editOfferingUndo(
                            Texts.get("site.removeFloorPlan"),
                            plan -> plan.withAttachments(old -> old.withFloorPlan(null))))
            .disabledWhen(noDrawing(session)),
        new UserAction("site.users", Feather.USERS, session.imports()::importUsers),
        new UserAction("site.element", Feather.GRID, session.imports()::loadElementTable),
        new UserAction("phases.load", Feather.UPLOAD, session.imports()::loadPhases),
        new UserAction("site.pattern", Feather.RADIO, session.imports()::loadAntennaPattern),
        new UserAction("site.survey", Feather.TARGET, session.surveys()::calibrate),
        new UserAction("site.calibrate", Feather.ACTIVITY, session.imports()::calibrate));
  }

  private List<UserAction> advice(Session session) {
    return List.of(
        new UserAction("advice.optimise", Feather.ZAP, committed(session.advice()::optimise))
            .shortcut("Shortcut+Shift+O"),
        new UserAction("advice.open", Feather.SLIDERS, () -> session.advice().open().set(true)),
        new UserAction(
                "advice.placement", Feather.MAP, () -> session.placements().wanted().set(true))
            .disabledWhen(
                session.editor().planProperty().map(plan -> plan.layout().surfaces().isEmpty())),
        new UserAction("advice.best", Feather.MAP_PIN, session.placements()::moveToBest)
            .disabledWhen(session.placements().result().isNull()));
  }

  private List<UserAction> exports(ExportModel files) {
    return Stream.of(
            new UserAction(
                "report.pdf",
                Feather.FILE_TEXT,
                committed(() -> files.report("pdf", scene::picture))),
            new UserAction(
                "report.html",
                Feather.GLOBE,
                committed(() -> files.report("html", scene::picture))),
            new UserAction("report.handover", Feather.DOWNLOAD, committed(files::exportDeployment)))
        .map(action -> action.disabledWhen(files.job().running()))
        .toList();
  }

  private List<UserAction> drawing() {
    return List.of(
        new UserAction("site.room", Feather.SQUARE, scene.tools()::drawRoom),
        new UserAction(
            "site.door", Feather.LOG_IN, () -> scene.tools().placeOpenings(Opening.Kind.DOOR)),
        new UserAction(
            "site.window",
            Feather.COLUMNS,
            () -> scene.tools().placeOpenings(Opening.Kind.WINDOW)));
  }
}
