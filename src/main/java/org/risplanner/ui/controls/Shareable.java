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
public record Shareable(Node node, String key, @Nullable Supplier<List<? extends List<?>>> rows) {
  public static final String STYLE = "shareable";

  public static void mark(Node node, String key, @Nullable Supplier<List<? extends List<?>>> rows) {
    node.getStyleClass().add(STYLE);
    node.getProperties().put(STYLE, new Shareable(node, key, rows));
  }

  public static Optional<Shareable> of(Node node) {
    return Optional.ofNullable((Shareable) node.getProperties().get(STYLE));
  }
}
