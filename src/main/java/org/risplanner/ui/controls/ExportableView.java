package org.risplanner.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Marks a view that can be saved as an image or copied.
 *
 * @param key the text key of its name
 * @param rows gives its numbers under a header; null if it is only a picture
 */
public record ExportableView(
    Node node, String key, @Nullable Supplier<List<? extends List<?>>> rows) {
  public static final String STYLE = "shareable";

  public static void mark(Node node, String key, @Nullable Supplier<List<? extends List<?>>> rows) {
    node.getStyleClass().add(STYLE);
    node.getProperties().put(STYLE, new ExportableView(node, key, rows));
  }

  public static Optional<ExportableView> of(Node node) {
    return Optional.ofNullable((ExportableView) node.getProperties().get(STYLE));
  }
}
