package org.risplanner.ui.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;

/** A box for one number. It commits on Enter and on losing focus; Esc and bad text put it back. */
public final class NumberField extends CustomTextField {
  private static final PseudoClass REFUSED = Styles.STATE_DANGER;

  private String shown = "";
  private double value;
  private boolean emptyAtZero;
  private DoublePredicate accept = number -> true;

  /**
   * @param accept takes a number within the range, and says whether it was used
   * @param refuse hears why the text is not such a number
   */
  public NumberField(String name, Range range, DoublePredicate accept, Consumer<String> refuse) {
    this(name, range, refuse);
    this.accept = accept;
  }

  private NumberField(String name, Range range, Consumer<String> refuse) {
    getStyleClass().add("number-field");
    setAccessibleText(name);
    setOnAction(
        event -> {
          commit(name, range, refuse);
          selectAll();
        });
    Changes.whenOn(focusedProperty().map(focused -> !focused), () -> commit(name, range, refuse));
    setOnKeyPressed(Nodes.onKey(KeyCode.ESCAPE, () -> setText(shown)));
  }

  private void commit(String name, Range range, Consumer<String> refuse) {
    String typed = getText();
    if (!typed.equals(shown)) {
      setText(shown);
      try {
        markRefused(
            !accept.test(
                emptyAtZero && typed.isBlank() ? 0 : NumberFormats.parse(name, typed, range)));
      } catch (InputException problem) {
        markRefused(true);
        refuse.accept(Texts.describe(problem));
      }
    }
  }

  /** With a symbol as well as a colour. */
  private void markRefused(boolean refused) {
    pseudoClassStateChanged(REFUSED, refused);
    setLeft(refused ? new FontIcon(Feather.ALERT_CIRCLE) : null);
  }

  /** For a number that may be left out: an empty box stands for 0. */
  public void emptyAtZero() {
    emptyAtZero = true;
  }

  /** The number that was last shown. */
  public double value() {
    return value;
  }

  public void show(double value) {
    this.value = value;
    markRefused(false);
    String text = emptyAtZero && value == 0 ? "" : NumberFormats.show(value);
    if (!text.equals(shown)) {
      shown = text;
      setText(text);
    }
  }

  /** A box for a number that is not part of the plan, named by a text key. */
  public static NumberField holding(
      String key, Range range, double first, Consumer<String> refuse) {
    NumberField field = new NumberField(Texts.get(key), range, refuse);
    field.show(first);
    return field.onEntry(number -> {});
  }

  /** For a box that holds its own number: {@code changed} hears of each one that is typed. */
  public NumberField onEntry(DoubleConsumer changed) {
    accept =
        number -> {
          changed.accept(number);
          show(number);
          return true;
        };
    return this;
  }
}
