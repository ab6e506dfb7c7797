package org.risplanner.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.analysis.study.Chart;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.ExportModel;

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
    ExportModel exports = session.exports();
    Supplier<Image> image = () -> Pictures.snapshot(view.node());
    Chart chart = view.chart() == null ? null : view.chart().get();
    Supplier<List<? extends List<?>>> rows = view.rows();
    List<MenuItem> items = new ArrayList<>();
    Runnable save = () -> exports.saveImage(name, Pictures.buffered(image.get()));
    items.add(item("share.image", Feather.IMAGE, save));
    if (chart != null) {
      items.add(item("share.svg", Feather.PEN_TOOL, () -> exports.saveSvg(name, chart)));
    }
    Runnable copy =
        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image.get()));
    items.add(item("share.copy", Feather.COPY, copy));
    if (rows != null) {
      items.add(item("share.data", Feather.FILE_TEXT, () -> exports.saveTable(name, rows.get())));
    }
    return items;
  }

  /** A result that belongs to an older plan is never exported. */
  private MenuItem item(String key, Feather icon, Runnable work) {
    return new UserAction(key, icon, work).disabledWhen(session.results().outdated()).menuItem();
  }
}
