package org.risplanner.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.study.Chart;

/**
 * Marks a view that can be saved as an image or copied.
 *
 * @param key the text key of its name
 * @param rows gives its numbers under a header; null if it is only a picture
 * @param chart gives its curves, or null while it has none; null if it is no line chart
 */
public record ExportableView(
    Node node,
    String key,
    @Nullable Supplier<List<? extends List<?>>> rows,
    @Nullable Supplier<@Nullable Chart> chart) {
  public static final String STYLE = "shareable";

  public static void mark(Node node, String key, @Nullable Supplier<List<? extends List<?>>> rows) {
    mark(node, key, rows, null);
  }

  public static void mark(
      Node node,
      String key,
      @Nullable Supplier<List<? extends List<?>>> rows,
      @Nullable Supplier<@Nullable Chart> chart) {
    node.getStyleClass().add(STYLE);
    node.getProperties().put(STYLE, new ExportableView(node, key, rows, chart));
  }

  public static Optional<ExportableView> of(Node node) {
    return Optional.ofNullable((ExportableView) node.getProperties().get(STYLE));
  }
}
