package org.risplanner.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.plan.Item;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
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
import org.risplanner.ui.scene.tools.ZoneTool;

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
  private final List<UserAction> additions;
  private final List<UserAction> placing;
  private final List<UserAction> zoning;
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
    ObservableValue<Boolean> none = items.nothingSelected();
    open = committing("file.open", Feather.FOLDER, document::open).shortcut("Shortcut+O");
    files = new FileRouter(session, scene.tools()::setScale);
    importFile = committing("file.import", Feather.DOWNLOAD, files::choose).shortcut("Shortcut+I");
    exportOpenIntent =
        committing("file.openIntent", Feather.UPLOAD, session.exports()::exportOpenIntent);
    drawing = drawing();
    save = committing("file.save", Feather.SAVE, document::save).shortcut("Shortcut+S");
    saveAs = committing("file.saveAs", Feather.SAVE, document::saveAs).shortcut("Shortcut+Shift+S");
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
        committing("edit.duplicate", Feather.COPY, items::duplicate)
            .shortcut("Shortcut+D")
            .disabledWhen(none);
    delete =
        new UserAction("edit.delete", Feather.TRASH_2, items::delete)
            .shortcut("Delete")
            .disabledWhen(none);
    UnaryOperator<Plan> reseed = plan -> plan.withSampling(old -> old.withSeed(old.seed() + 1));
    newRealization =
        UserAction.edit("edit.newRealization", Feather.SHUFFLE, editor, reseed)
            .shortcut("Shortcut+R");
    frame = new UserAction("view.frame", Feather.MAXIMIZE, scene::frameAll).shortcut("F");
    newSite = committing("file.new", Feather.FILE_PLUS, document::newSite).shortcut("Shortcut+N");
    tracing = tracing(session);
    imports = imports(session);
    advice = advice(session);
    report =
        new UserAction("report.open", Feather.FILE_TEXT, () -> session.exports().open().set(true))
            .shortcut("Shortcut+E");
    exports = exports(session.exports());
    placing = ItemPlacing.KINDS.stream().map(this::placing).toList();
    zoning = Stream.of(ZoneTool.Way.values()).map(way -> zoning(session, way)).toList();
    additions =
        List.of(
            new UserAction("edit.addBaseStation", Feather.RADIO, items::addBaseStation),
            new UserAction("edit.addSurface", Feather.GRID, items::addSurface),
            new UserAction("edit.addCluster", Feather.USERS, items::addCluster),
            new UserAction("edit.addUser", Feather.USER, items::addUser),
            new UserAction("edit.addZone", Feather.SQUARE, session.zoneDrawing()::addSquare),
            new UserAction("edit.addWall", Feather.MINUS, items::addWall));
  }

  private UserAction placing(Item.Kind kind) {
    String key = "place." + kind.name().toLowerCase(Locale.ROOT);
    return new UserAction(key, Feather.MOUSE_POINTER, () -> scene.tools().place(kind));
  }

  private UserAction zoning(Session session, ZoneTool.Way way) {
    return new UserAction(
        "zone." + way.key(),
        Feather.CROP,
        () -> {
          scene.side().set(SceneView.Side.TOP);
          scene.tools().current().set(new ZoneTool(session.editor(), session.zoneDrawing(), way));
        });
  }

  /** Takes the focus first, so that a number being typed is in the plan. */
  Runnable committed(Runnable work) {
    return () -> {
      scene.requestFocus();
      work.run();
    };
  }

  private UserAction committing(String key, Feather icon, Runnable work) {
    return new UserAction(key, icon, committed(work));
  }

  /** For the Edit menu and for the outline's Add button. */
  List<MenuItem> addItems() {
    List<MenuItem> items = new ArrayList<>(UserAction.menuItems(placing));
    items.add(new SeparatorMenuItem());
    items.addAll(UserAction.menuItems(zoning));
    items.add(new SeparatorMenuItem());
    items.addAll(UserAction.menuItems(additions));
    return items;
  }

  Node[] outlineButtons() {
    MenuButton add =
        Nodes.styled(
            new MenuButton(Texts.get("edit.add"), new FontIcon(Feather.PLUS)), Styles.FLAT);
    add.setId("edit-add");
    add.getItems().addAll(addItems());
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
    UnaryOperator<Plan> remove = plan -> plan.withAttachments(old -> old.withFloorPlan(null));
    return List.of(
        UserAction.editOfferingUndo("site.removeFloorPlan", Feather.X, session.editor(), remove)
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
        committing("advice.optimise", Feather.ZAP, session.advice()::optimise)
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
            committing("report.pdf", Feather.FILE_TEXT, () -> files.report("pdf", scene::picture)),
            committing("report.html", Feather.GLOBE, () -> files.report("html", scene::picture)),
            committing("report.handover", Feather.DOWNLOAD, files::exportDeployment))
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
