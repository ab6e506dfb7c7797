package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Builds a table column by column, with a row for each item. */
public final class Columns<T> {
  private final List<T> items;
  private final List<String> header = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  private Columns(List<T> items) {
    this.items = items;
    items.forEach(item -> rows.add(new ArrayList<>()));
  }

  public static <T> Columns<T> of(List<T> items) {
    return new Columns<>(items);
  }

  /** The items are the indices from 0. */
  public static Columns<Integer> ofIndices(int count) {
    return of(IntStream.range(0, count).boxed().toList());
  }

  /** Counts the rows from 1, after a prefix. */
  public Columns<T> numbered(String heading, String prefix) {
    return add(heading, row -> prefix + (row + 1));
  }

  public Columns<T> text(String heading, Function<T, Object> cell) {
    return add(heading, row -> String.valueOf(cell.apply(items.get(row))));
  }

  /** A column that only some plans need. */
  public Columns<T> textIf(boolean wanted, String heading, Function<T, Object> cell) {
    return wanted ? text(heading, cell) : this;
  }

  public Columns<T> figure(String heading, int decimals, ToDoubleFunction<T> value) {
    return text(heading, item -> Table.figure(value.applyAsDouble(item), decimals));
  }

  private Columns<T> add(String heading, IntFunction<String> cell) {
    header.add(heading);
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).add(cell.apply(row));
    }
    return this;
  }

  /** Rows that are alike so far become one, which stands for all their items. */
  Columns<List<T>> merged() {
    Map<List<String>, List<T>> alike = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      alike.computeIfAbsent(rows.get(row), cells -> new ArrayList<>()).add(items.get(row));
    }
    Columns<List<T>> merged = of(List.copyOf(alike.values()));
    List<List<String>> cells = List.copyOf(alike.keySet());
    IntStream.range(0, header.size())
        .forEach(column -> merged.add(header.get(column), row -> cells.get(row).get(column)));
    return merged;
  }

  public Table table() {
    return new Table(List.copyOf(header), rows.stream().map(List::copyOf).toList());
  }
}
