package org.risplanner.ui.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;

/** A box for one number. It commits on Enter and on losing focus; Esc and bad text put it back. */
public final class NumberField extends CustomTextField {
  private static final PseudoClass REFUSED = Styles.STATE_DANGER;

  private String shown = "";

  /**
   * @param accept takes a number within the range, and says whether it was used
   * @param refuse hears why the text is not such a number
   */
  public NumberField(String name, Range range, DoublePredicate accept, Consumer<String> refuse) {
    getStyleClass().add("number-field");
    setAccessibleText(name);
    Runnable commit =
        () -> {
          if (getText().equals(shown)) {
            return;
          }
          String typed = getText();
          setText(shown);
          try {
            markRefused(!accept.test(NumberFormats.parse(name, typed, range)));
          } catch (InputException problem) {
            markRefused(true);
            refuse.accept(Texts.describe(problem));
          }
        };
    setOnAction(
        event -> {
          commit.run();
          selectAll();
        });
    focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                commit.run();
              }
            });
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            setText(shown);
          }
        });
  }

  /** With a symbol as well as a colour. */
  private void markRefused(boolean refused) {
    pseudoClassStateChanged(REFUSED, refused);
    setLeft(refused ? new FontIcon(Feather.ALERT_CIRCLE) : null);
  }

  public void show(double value) {
    markRefused(false);
    String text = NumberFormats.show(value);
    if (!text.equals(shown)) {
      shown = text;
      setText(text);
    }
  }

  /** A box for a number that is not part of the plan. */
  public static NumberField holding(
      String name, Range range, double first, DoubleConsumer changed, Consumer<String> refuse) {
    AtomicReference<DoubleConsumer> echo = new AtomicReference<>(changed);
    NumberField field =
        new NumberField(
            name,
            range,
            value -> {
              Objects.requireNonNull(echo.get()).accept(value);
              return true;
            },
            refuse);
    echo.set(changed.andThen(field::show));
    field.show(first);
    return field;
  }
}
