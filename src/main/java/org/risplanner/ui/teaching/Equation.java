package org.risplanner.ui.teaching;

import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.risplanner.ui.controls.Nodes;

/**
 * Typesets one formula from a little of TeX's notation: _x and ^x, with braces for more than a
 * letter, and \frac, \sqrt, \bf and \rm. The TeX libraries for Java are under the GPL.
 */
final class Equation {
  private static final double SCRIPT = 0.7;
  private static final double DISPLAY = 1.25;

  private final String source;
  private int at;

  private Equation(String source) {
    this.source = source;
  }

  static Node of(String source) {
    Node formula = new Equation(source).row("variable");
    formula.setAccessibleText(source);
    return scaled(Nodes.styled(formula, "equation"), DISPLAY);
  }

  private HBox row(String face) {
    HBox row = new HBox();
    row.setAlignment(Pos.CENTER);
    row.setFillHeight(false);
    row.setMinWidth(Control.USE_PREF_SIZE);
    while (at < source.length() && source.charAt(at) != '}') {
      row.getChildren()
          .add(source.charAt(at) == '_' || source.charAt(at) == '^' ? scripts() : atom(face));
    }
    at++;
    return row;
  }

  /**
   * A superscript over a subscript. The one that is missing is blank, which keeps the other off the
   * axis.
   */
  private Node scripts() {
    Node[] pair = {new Label(" "), new Label(" ")};
    while (at < source.length() && (source.charAt(at) == '_' || source.charAt(at) == '^')) {
      int place = source.charAt(at++) == '^' ? 0 : 1;
      pair[place] = atom("variable");
    }
    VBox stack = new VBox(-4, pair);
    stack.setFillWidth(false);
    return scaled(stack, SCRIPT);
  }

  /** Not by font size, which JavaFX applies twice to a label that also sets its style. */
  private static Node scaled(Node node, double factor) {
    node.setScaleX(factor);
    node.setScaleY(factor);
    return new Group(node);
  }

  private Node atom(String face) {
    if (takes("{")) {
      return row(face);
    }
    if (takes("\\frac")) {
      return Nodes.styled(
          new VBox(atom(face), Nodes.styled(new Pane(), "bar"), atom(face)), "fraction");
    }
    if (takes("\\sqrt")) {
      return Nodes.styled(
          new HBox(
              Nodes.styled(new Pane(), "root-sign"),
              Nodes.styled(new HBox(atom(face)), "radicand")),
          "radical");
    }
    if (takes("\\bf")) {
      return atom("vector");
    }
    if (takes("\\rm")) {
      return atom("upright");
    }
    char letter = source.charAt(at++);
    Label label = new Label(String.valueOf(letter));
    label.setMinWidth(Control.USE_PREF_SIZE);
    return Nodes.styled(label, Character.isLetter(letter) && letter != 'Σ' ? face : "upright");
  }

  private boolean takes(String word) {
    boolean found = source.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }
}
