package org.risplanner.ui.inspector;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Cover;
import org.risplanner.plan.PaperSize;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.files.ExportModel;

/** Takes the inspector's place: the report's own text, and the buttons that export. */
public final class ReportColumn extends VBox {
  private static final PlanPart<Cover> COVER =
      PlanPart.ATTACHMENTS.inner(Attachments::cover, Attachments::withCover);

  /** {@code actions} each get a button. */
  public ReportColumn(PlanEditor editor, ExportModel exports, List<UserAction> actions) {
    getStyleClass().add("inspector");
    Form form = new Form(editor);
    form.text(
        "report.title",
        new TextField(),
        COVER.inner(
            Cover::title, (old, text) -> new Cover(text, old.author(), old.notes(), old.paper())));
    form.text(
        "report.author",
        new TextField(),
        COVER.inner(
            Cover::author, (old, text) -> new Cover(old.title(), text, old.notes(), old.paper())));
    TextArea notes = new TextArea();
    notes.setWrapText(true);
    notes.setPrefRowCount(7);
    // A text area would take Tab for itself, and keep the keyboard from the buttons below.
    notes.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
            event.consume();
            notes.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        });
    form.text(
        "report.notes",
        notes,
        COVER.inner(
            Cover::notes, (old, text) -> new Cover(old.title(), old.author(), text, old.paper())));
    new FieldRows<>(form, "report", COVER)
        .addChoice(
            "report.paper",
            PaperSize.values(),
            Cover::paper,
            (old, paper) -> new Cover(old.title(), old.author(), old.notes(), paper));

    VBox body =
        Nodes.styled(new VBox(form.followPlan(), Nodes.label("report.about", "hint")), "spaced");
    for (UserAction action : actions) {
      Button button = action.button();
      button.setMaxWidth(Double.MAX_VALUE);
      body.getChildren().add(button);
    }
    Label outcome = Nodes.output("export-outcome", "wrapping");
    outcome.textProperty().bind(exports.outcome());
    body.getChildren().addAll(new JobBar(exports.job()), outcome);
    UserAction close = new UserAction("report.close", Feather.X, () -> exports.open().set(false));
    getChildren().add(Nodes.section("report.heading", body, close.iconButton()));
  }
}
