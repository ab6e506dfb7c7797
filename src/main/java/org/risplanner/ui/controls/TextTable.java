package org.risplanner.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.risplanner.report.text.Table;

/** Shows a table of text, with figures set to the right. */
public final class TextTable extends TableView<List<String>> {
  public TextTable(String id, String key) {
    setId(id);
    ExportableView.mark(this, key, this::rows);
    getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);

    setPlaceholder(Nodes.label("status.solving", "muted"));
  }

  /** Null empties it. */
  public void show(@Nullable Table table) {
    getItems().setAll(table == null ? List.of() : table.rows());
    getColumns().forEach(column -> column.prefWidthProperty().unbind());
    getColumns().clear();
    for (int i = 0; table != null && i < table.header().size(); i++) {
      int index = i;
      TableColumn<List<String>, String> column = new TableColumn<>(table.header().get(i));
      column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
      column.setSortable(false);
      double all =
          IntStream.range(0, table.header().size()).mapToDouble(n -> letters(table, n)).sum();
      column
          .prefWidthProperty()
          .bind(widthProperty().subtract(16).multiply(letters(table, i) / all));
      column.getStyleClass().add(table.isNumeric(i) ? "figures-column" : "text-column");
      getColumns().add(column);
    }
  }

  private static double letters(Table table, int column) {
    return 3
        + Stream.concat(Stream.of(table.header()), table.rows().stream())
            .mapToInt(row -> row.get(column).length())
            .max()
            .orElseThrow();
  }

  /** Figures become numbers again. */
  private List<List<?>> rows() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(getColumns().stream().map(TableColumn::getText).toList());
    getItems().forEach(row -> rows.add(row.stream().map(TextTable::value).toList()));
    return rows;
  }

  private static Object value(String cell) {
    return cell.matches("−?\\d+(\\.\\d+)?") ? Double.valueOf(cell.replace('−', '-')) : cell;
  }
}
