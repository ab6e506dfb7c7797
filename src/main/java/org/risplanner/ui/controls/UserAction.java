package org.risplanner.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.plan.Plan;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/** Something the user can ask for, as a menu item or a button. Its text key is also its id. */
public final class UserAction {
  private final String key;
  private final Feather icon;
  private final Runnable work;
  private ObservableValue<Boolean> disabled = new SimpleBooleanProperty();
  private @Nullable KeyCombination shortcut;

  public UserAction(String key, Feather icon, Runnable work) {
    this.key = key;
    this.icon = icon;
    this.work = work;
  }

  /** An edit whose undo step has the action's name. */
  public static UserAction edit(
      String key, Feather icon, PlanEditor editor, UnaryOperator<Plan> change) {
    return new UserAction(key, icon, () -> editor.edit(Texts.get(key), change));
  }

  /** The same, for an edit that removes something. */
  public static UserAction editOfferingUndo(
      String key, Feather icon, PlanEditor editor, UnaryOperator<Plan> change) {
    return new UserAction(key, icon, () -> editor.editOfferingUndo(Texts.get(key), change));
  }

  public UserAction shortcut(String keys) {
    shortcut = KeyCombination.valueOf(keys);
    return this;
  }

  public UserAction disabledWhen(ObservableValue<Boolean> condition) {
    disabled = condition;
    return this;
  }

  public MenuItem menuItem() {
    MenuItem item = new MenuItem(Texts.get(key), new FontIcon(icon));
    item.setId(Nodes.id(key) + "-item");
    item.setAccelerator(shortcut);
    item.disableProperty().bind(disabled);
    item.setOnAction(event -> work.run());
    return item;
  }

  public static List<MenuItem> menuItems(List<UserAction> actions) {
    return actions.stream().map(UserAction::menuItem).toList();
  }

  /** The icon alone, with the name in its tooltip. */
  public Button iconButton() {
    Button button = button();
    button.setText(null);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    return button;
  }

  /** The button that a page or a bar leads up to. */
  public Button accentButton() {
    return Nodes.styled(button(), Styles.ACCENT);
  }

  public Button button() {
    Button button = new Button(Texts.get(key), new FontIcon(icon));
    button.setId(Nodes.id(key));
    button.setAccessibleText(Texts.get(key));
    button.setMinWidth(Region.USE_PREF_SIZE);
    Nodes.explain(
        button,
        Texts.tip(key).orElse(Texts.get(key))
            + (shortcut == null ? "" : " (" + shortcut.getDisplayText() + ")"));
    button.disableProperty().bind(disabled);
    button.setOnAction(event -> work.run());
    return button;
  }
}
