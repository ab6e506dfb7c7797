package org.risplanner.ui;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Texts;

/** The window's pages, with their tabs. A page is built when it is first shown. */
final class Pages {
  static final String HOME = "page.plan";

  private final HBox tabs = Nodes.styled(new HBox(), "page-tabs");
  private final Map<String, Supplier<Node>> makers = new HashMap<>();

  private final StringProperty current = new SimpleStringProperty("");

  /** Pages appear in the frame's centre. */
  Pages(BorderPane frame) {
    current.subscribe(
        (before, key) -> frame.setCenter(Objects.requireNonNull(makers.get(key)).get()));
    tabs.setMinWidth(Region.USE_PREF_SIZE);
  }

  Node tabs() {
    return tabs;
  }

  /** The text key of the page that is showing. */
  ReadOnlyStringProperty current() {
    return current;
  }

  /** Returns the page's tab. */
  ToggleButton add(String key, Supplier<Node> maker) {
    makers.put(key, Nodes.lazily(maker));
    ToggleButton tab = Nodes.styled(new ToggleButton(Texts.get(key)), Styles.FLAT);
    tab.setId(Nodes.id(key));
    tabs.getChildren().add(Nodes.selecting(tab, key, current));
    return tab;
  }

  /**
   * A page that is there only while it is wanted: it comes to the front, and gives way to {@link
   * #HOME} when it goes.
   */
  void addWhile(ObservableValue<Boolean> wanted, String key, Supplier<Node> maker) {
    ToggleButton tab = add(key, maker);
    // Held by the tab, or a binding would be collected.
    tab.setUserData(wanted);
    wanted.subscribe(
        now -> {
          Nodes.show(tab, now);
          if (now) {
            show(key);
          } else if (current.get().equals(key)) {
            show(HOME);
          }
        });
  }

  /** A page that comes to the front with each new subject, and has no tab while there is none. */
  void addFor(ObservableValue<?> subject, String key, Supplier<Node> maker) {
    ToggleButton tab = add(key, maker);
    subject.subscribe(
        now -> {
          Nodes.show(tab, now != null);
          if (now != null) {
            show(key);
          }
        });
  }

  void show(String key) {
    current.set(key);
  }
}
