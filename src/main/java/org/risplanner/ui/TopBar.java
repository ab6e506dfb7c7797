package org.risplanner.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.plan.Examples;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.scene.SceneView;

/** The menus and the toolbar, in one row. */
final class TopBar extends HBox {
  /** In a narrower bar, some buttons are left to the menus. */
  private static final double ROOMY = 1260;

  private final Session session;
  private final Actions actions;

  private final ViewExport viewExport;

  TopBar(Session session, Actions actions, SceneView scene, ViewExport viewExport) {
    this.viewExport = viewExport;
    this.session = session;
    this.actions = actions;
    getStyleClass().addAll("row", "top-bar");
    Menu view = menu("menu.view");
    HBox sides = sides(scene, view);
    view.getItems()
        .addAll(
            actions.frame.menuItem(),
            new SeparatorMenuItem(),
            switchItem("view.inspector", "F6", session.appearance().showsInspector()),
            switchItem("view.results", "F7", session.appearance().showsResults()),
            switchItem("view.survey", "Shortcut+Shift+U", session.surveys().showsPoints()),
            switchItem("view.steps", "Shortcut+T", session.stepper().open()),
            switchItem("view.present", "F5", session.appearance().presenting()),
            switchItem("view.dark", "Shortcut+Shift+D", session.appearance().dark()));
    Menu site = menu("menu.site");
    Stream.of(actions.tracing, actions.drawing, actions.imports)
        .forEach(group -> site.getItems().addAll(UserAction.menuItems(group)));
    Menu advisor = menu("menu.advisor");
    advisor.getItems().addAll(UserAction.menuItems(actions.advice));
    MenuBar menus = new MenuBar(fileMenu(), editMenu(), view, site, advisor);
    menus.getMenus().add(helpMenu(menus));
    menus.setMinWidth(USE_PREF_SIZE);
    MenuButton examples =
        Nodes.styled(
            new MenuButton(Texts.get("file.examples"), new FontIcon(Feather.BOOK_OPEN)),
            Styles.FLAT);
    examples.setId("examples");
    examples.setMinWidth(USE_PREF_SIZE);
    examples.getItems().addAll(examples());
    Stream<Node> tracing = actions.tracing.stream().map(UserAction::iconButton);
    setMinWidth(0);
    getChildren()
        .addAll(
            menus,
            divider(),
            examples,
            ifRoomy(actions.open.iconButton(), actions.save.iconButton()),
            divider(),
            actions.undo.iconButton(),
            actions.redo.iconButton(),
            divider(),
            sides,
            actions.frame.iconButton(),
            fold("view.inspector", 0, session.appearance().showsInspector()),
            fold("view.results", 180, session.appearance().showsResults()),
            divider(),
            actions.newRealization.iconButton(),
            divider(),
            ifRoomy(Stream.concat(tracing, Stream.of(divider())).toArray(Node[]::new)),
            mapChoice(),
            Nodes.spacer(),
            actions.advice.get(0).button(),
            actions.report.button());
  }

  private Node ifRoomy(Node... buttons) {
    HBox row = Nodes.row(buttons);
    widthProperty().subscribe(width -> Nodes.show(row, width.doubleValue() >= ROOMY));
    return row;
  }

  private Menu helpMenu(MenuBar menus) {
    return menu(
        "menu.help",
        new UserAction("help.shortcuts", Feather.COMMAND, () -> ShortcutSheet.show(menus))
            .shortcut("F1")
            .menuItem(),
        new UserAction(
                "help.explain", Feather.HELP_CIRCLE, () -> TooltipListDialog.show(getScene()))
            .shortcut("Shift+F1")
            .menuItem());
  }

  private static MenuItem switchItem(String key, String shortcut, BooleanProperty state) {
    CheckMenuItem item = new CheckMenuItem(Texts.get(key));
    item.setId(Nodes.id(key) + "-item");
    item.setAccelerator(KeyCombination.valueOf(shortcut));
    item.selectedProperty().bindBidirectional(state);
    return item;
  }

  /** {@code turn} is the icon's, in degrees. */
  private static Node fold(String key, double turn, BooleanProperty shown) {
    Button button =
        new UserAction(key, Feather.SIDEBAR, () -> shown.set(!shown.get())).iconButton();
    button.getGraphic().setRotate(turn);
    shown.subscribe(now -> button.getGraphic().setOpacity(now ? 1 : 0.45));
    return button;
  }

  private static Separator divider() {
    return new Separator(Orientation.VERTICAL);
  }

  private static Menu menu(String key, MenuItem... items) {
    Menu menu = new Menu(Texts.get(key), null, items);
    menu.setId(Nodes.id(key));
    return menu;
  }

  private Menu fileMenu() {
    Menu recent = menu("file.recent");
    ObservableList<Path> files = session.document().recent();
    Runnable list =
        () -> {
          recent.getItems().setAll(files.stream().map(this::recentItem).toList());
          recent.setDisable(files.isEmpty());
        };
    files.subscribe(list);
    list.run();
    Menu share = menu("share.menu");
    Menu file =
        menu(
            "menu.file",
            actions.newSite.menuItem(),
            actions.open.menuItem(),
            recent,
            menu("file.examples", examples()),
            actions.importFile.menuItem(),
            new SeparatorMenuItem(),
            actions.save.menuItem(),
            actions.saveAs.menuItem(),
            new SeparatorMenuItem(),
            actions.report.menuItem(),
            actions.exportOpenIntent.menuItem(),
            share,
            new SeparatorMenuItem(),
            actions.quit.menuItem());
    file.setOnShowing(event -> share.getItems().setAll(viewExport.menus(getScene().getRoot())));
    return file;
  }

  private MenuItem recentItem(Path file) {
    return item(file.toString(), () -> session.document().open(file));
  }

  private MenuItem[] examples() {
    return Examples.names().stream()
        .map(name -> item(Examples.named(name).name(), () -> session.document().openExample(name)))
        .toArray(MenuItem[]::new);
  }

  private MenuItem item(String text, Runnable work) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> actions.committed(work).run());
    return item;
  }

  private Menu editMenu() {
    MenuItem undo = actions.undo.menuItem();
    MenuItem redo = actions.redo.menuItem();
    undo.textProperty().bind(session.editor().undoName().map(step -> named("edit.undo", step)));
    redo.textProperty().bind(session.editor().redoName().map(step -> named("edit.redo", step)));
    Menu menu = menu("menu.edit", undo, redo, new SeparatorMenuItem());
    menu.getItems().addAll(actions.addItems());
    menu.getItems()
        .addAll(
            actions.duplicate.menuItem(),
            actions.delete.menuItem(),
            new SeparatorMenuItem(),
            actions.newRealization.menuItem());
    return menu;
  }

  private static String named(String key, String step) {
    return Texts.get(key) + (step.isEmpty() ? "" : ": " + step);
  }

  /** The buttons for the three views. Each also gets an item in the menu. */
  private static HBox sides(SceneView scene, Menu menu) {
    Function<SceneView.Side, String> keys = side -> "view." + side.name().toLowerCase(Locale.ROOT);
    List<SceneView.Side> sides = List.of(SceneView.Side.values());
    HBox buttons = Nodes.pills(sides, keys, scene.side());
    buttons.getChildren().get(0).setDisable(!scene.isSolid());
    for (int i = 0; i < sides.size(); i++) {
      SceneView.Side side = sides.get(i);
      UserAction turn = new UserAction(keys.apply(side), Feather.EYE, () -> scene.side().set(side));
      turn.shortcut("Shortcut+" + (i + 1))
          .disabledWhen(buttons.getChildren().get(i).disabledProperty());
      menu.getItems().add(turn.menuItem());
    }
    return buttons;
  }

  private Node mapChoice() {
    String placement = "map.title.placement";
    Map<String, @Nullable CoverageQuantity> maps = new LinkedHashMap<>();
    maps.put("map.none", null);
    Arrays.stream(CoverageQuantity.values())
        .forEach(quantity -> maps.put("map.title." + quantity.key(), quantity));
    maps.put(placement, null);
    DropDown<String> choice =
        new DropDown<>(
            "map-choice",
            List.copyOf(maps.keySet()),
            Texts::get,
            key -> {
              session.placements().wanted().set(key.equals(placement));
              session.maps().quantity().set(maps.get(key));
            });
    choice.setAccessibleText(Texts.get("map.choice"));
    ObservableValue<Boolean> placing = session.placements().wanted();
    ObservableValue<String> coverage =
        session.maps().quantity().map(quantity -> "map.title." + quantity.key()).orElse("map.none");
    Runnable show = () -> choice.showValue(placing.getValue() ? placement : coverage.getValue());
    Changes.follow(show, coverage, placing);
    session
        .editor()
        .planProperty()
        .map(CoverageMapModel::offered)
        .subscribe(
            offered -> {
              choice.showValues(
                  maps.keySet().stream()
                      .filter(key -> maps.get(key) == null || offered.contains(maps.get(key)))
                      .toList());
              show.run();
            });
    return choice;
  }
}
