package org.risplanner.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.Appearance;

/** The window's fonts and style sheets. */
final class Theme {
  /** From this width on, the type is larger. */
  private static final double WIDE = 1700;

  /** Below this width, the strip under the scene is tighter. */
  private static final double NARROW = 1120;

  private Theme() {}

  /** Call it before any control is made, or JavaFX first loads its own theme for nothing. */
  static void load(Appearance appearance) {
    for (String weight : List.of("Regular", "Bold", "Italic")) {
      Font.loadFont(resource("/com/formdev/flatlaf/fonts/roboto/Roboto-" + weight + ".ttf"), 12);
    }
    appearance
        .dark()
        .subscribe(
            dark ->
                Application.setUserAgentStylesheet(
                    (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
  }

  static void apply(Scene scene, Appearance appearance) {
    Node root = scene.getRoot();
    appearance.dark().subscribe(dark -> Nodes.state(root, "dark", dark));
    appearance.presenting().subscribe(on -> Nodes.state(root, "presenting", on));
    scene.getStylesheets().add(resource("planner.css"));
    ObservableValue<Double> width = scene.widthProperty().map(Number::doubleValue);
    width.subscribe(pixels -> Nodes.state(root, "wide", pixels >= WIDE));
    width.subscribe(pixels -> Nodes.state(root, "narrow", pixels < NARROW));
  }

  static String resource(String name) {
    return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
  }
}
