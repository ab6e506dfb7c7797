package org.risplanner.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.risplanner.ui.model.common.Texts;

/** Small pieces that every view is built from. */
public final class Nodes {
  private Nodes() {}

  /** The node id that goes with a text key. */
  public static String id(String key) {
    return key.replace('.', '-');
  }

  public static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  /** A label from the bundle, with its tooltip if it has one. */
  public static Label label(String key, String... styleClasses) {
    return withTip(styled(new Label(Texts.get(key)), styleClasses), key);
  }

  /** Gives a control the tooltip of a text key, if that has one. */
  public static <T extends Control> T withTip(T control, String key) {
    Texts.tip(key).ifPresent(tip -> explain(control, tip));
    return control;
  }

  /** An empty label to be filled in later. */
  public static Label output(String id, String... styleClasses) {
    Label label = styled(new Label(), styleClasses);
    label.setId(id);
    return label;
  }

  /** Any text, wrapped to as many lines as it needs. */
  public static Label paragraph(String text, String... styleClasses) {
    Label label = styled(new Label(text), styleClasses);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(380);
    tooltip.setShowDelay(Duration.millis(400));
    tooltip.setShowDuration(Duration.INDEFINITE);
    return tooltip;
  }

  /** Takes up the free width of a row. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static HBox row(Node... children) {
    return styled(new HBox(children), "row");
  }

  public static VBox stack(Node... children) {
    return styled(new VBox(children), "stack");
  }

  /** A heading with {@code extras} at its right, over a body that takes the free height. */
  public static VBox section(String key, Node body, Node... extras) {
    HBox heading = row(label(key, "heading"), spacer());
    heading.getChildren().addAll(extras);
    VBox.setVgrow(body, Priority.ALWAYS);
    return styled(new VBox(heading, body), "section");
  }

  /** Scrolls up and down when the content does not fit. */
  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  /** A hidden node takes no room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** Makes a list so long, keeping the nodes it has. */
  public static <T extends Node> List<T> resize(
      List<T> pool, ObservableList<Node> children, int count, Supplier<T> maker) {
    while (pool.size() > count) {
      children.remove(pool.remove(pool.size() - 1));
    }
    while (pool.size() < count) {
      T node = maker.get();
      pool.add(node);
      children.add(node);
    }
    return pool;
  }

  /** A row of buttons of which one is on. Each value's text key is its button's id. */
  public static <T> HBox pills(List<T> values, Function<T, String> keys, ObjectProperty<T> chosen) {
    HBox buttons = styled(new HBox(), "pills");
    for (T value : values) {
      String key = keys.apply(value);
      int place = buttons.getChildren().size();
      ToggleButton button =
          styled(
              new ToggleButton(Texts.get(key)),
              place == 0
                  ? Styles.LEFT_PILL
                  : place == values.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
      button.setId(id(key));
      button.setMinWidth(Region.USE_PREF_SIZE);
      buttons.getChildren().add(selecting(withTip(button, key), value, chosen));
    }
    return buttons;
  }

  /** Makes a button choose a value, and stay on while that is chosen. */
  public static <T> ToggleButton selecting(ToggleButton button, T value, Property<T> chosen) {
    button.setOnAction(
        event -> {
          chosen.setValue(value);
          button.setSelected(true);
        });
    chosen.subscribe(now -> button.setSelected(value.equals(now)));
    return button;
  }

  /** Builds a node when it is first asked for, so that the window opens sooner. */
  public static Supplier<Node> lazily(Supplier<Node> maker) {
    List<Node> built = new ArrayList<>();
    return () -> {
      if (built.isEmpty()) {
        built.add(maker.get());
      }
      return built.get(0);
    };
  }

  /** The tooltip is made when the pointer first comes, since each is a window and slow to build. */
  public static void explain(Control control, String text) {
    control.setAccessibleHelp(text);
    control.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        event -> {
          if (control.getTooltip() == null) {
            control.setTooltip(tooltip(text));
          }
        });
  }

  /** A handler that does something for one key. */
  public static EventHandler<KeyEvent> onKey(KeyCode code, Runnable work) {
    return event -> {
      if (event.getCode() == code) {
        work.run();
      }
    };
  }

  /** Switches one of the style sheet's pseudo-classes on or off. */
  public static void state(Node node, String name, boolean on) {
    node.pseudoClassStateChanged(PseudoClass.getPseudoClass(name), on);
  }

  /** False if it or anything that it is in is hidden. */
  public static boolean isShowing(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }
}
