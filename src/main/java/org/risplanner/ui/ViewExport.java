package org.risplanner.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Texts;

/** Saves or copies any chart or the scene, from a menu or by a right-click. */
final class ViewExport {
  private final Session session;
  private final ContextMenu popup = new ContextMenu();

  ViewExport(Session session) {
    this.session = session;
  }

  /** The scene keeps its right-click for the camera and the tools. */
  void install(Scene scene) {
    scene.setOnContextMenuRequested(
        event -> {
          popup.hide();
          Stream.iterate(
                  event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
              .flatMap(node -> ExportableView.of(node).stream())
              .filter(view -> view.rows() != null)
              .findFirst()
              .ifPresent(
                  view -> {
                    popup.getItems().setAll(items(view));
                    popup.show(scene.getWindow(), event.getScreenX(), event.getScreenY());
                  });
        });
  }

  /** An entry for each view that is showing under {@code root}. */
  List<Menu> menus(Node root) {
    return root.lookupAll("." + ExportableView.STYLE).stream()
        .filter(Nodes::isShowing)
        .flatMap(node -> ExportableView.of(node).stream())
        .sorted(Comparator.comparing(view -> Texts.get(view.key())))
        .map(view -> new Menu(Texts.get(view.key()), null, items(view).toArray(MenuItem[]::new)))
        .toList();
  }

  private List<MenuItem> items(ExportableView view) {
    String name = Texts.get(view.key());
    List<UserAction> actions =
        new ArrayList<>(
            List.of(
                new UserAction(
                    "share.image",
                    Feather.IMAGE,
                    () ->
                        session
                            .exports()
                            .saveImage(name, Pictures.buffered(Pictures.snapshot(view.node())))),
                new UserAction(
                    "share.copy",
                    Feather.COPY,
                    () ->
                        Clipboard.getSystemClipboard()
                            .setContent(
                                Map.of(DataFormat.IMAGE, Pictures.snapshot(view.node()))))));
    Supplier<List<? extends List<?>>> rows = view.rows();
    Optional.ofNullable(view.chart())
        .map(Supplier::get)
        .ifPresent(
            chart ->
                actions.add(
                    1,
                    new UserAction(
                        "share.svg",
                        Feather.PEN_TOOL,
                        () -> session.exports().saveSvg(name, chart))));
    if (rows != null) {
      actions.add(
          new UserAction(
              "share.data",
              Feather.FILE_TEXT,
              () -> session.exports().saveTable(name, rows.get())));
    }
    // A result that belongs to an older plan is never exported.
    return actions.stream()
        .map(action -> action.disabledWhen(session.results().outdated()).menuItem())
        .toList();
  }
}
