package org.risplanner.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values, each shown by a name. */
public final class DropDown<T> extends ComboBox<T> {

  private boolean showing;

  /** {@code chosen} hears of the user's choices, and not of {@link #showValue}. */
  public DropDown(String id, List<T> values, Function<T, String> names, Consumer<T> chosen) {
    super(FXCollections.observableArrayList(values));

    setId(id);
    setMaxWidth(Double.MAX_VALUE);
    setVisibleRowCount(16);
    setConverter(converter(getItems(), names));
    valueProperty()
        .subscribe(
            (before, value) -> {
              if (!showing && value != null) {
                chosen.accept(value);
              }
            });
  }

  /** Shows each value of a list by its name. */
  public static <T> StringConverter<T> converter(List<T> values, Function<T, String> names) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T value) {
        return value == null ? "" : names.apply(value);
      }

      @Override
      public T fromString(String name) {
        return values.stream()
            .filter(value -> names.apply(value).equals(name))
            .findFirst()
            .orElseThrow();
      }
    };
  }

  public void showValue(T value) {
    showing = true;
    setValue(value);
    showing = false;
  }

  /** Other values to choose from, with none of them shown. */
  public void showValues(List<T> values) {
    showing = true;
    setValue(null);
    getItems().setAll(values);
    showing = false;
  }
}
