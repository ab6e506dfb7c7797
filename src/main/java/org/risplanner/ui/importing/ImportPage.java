package org.risplanner.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.BuildingImportModel;
import org.risplanner.ui.model.files.BuildingImportModel.View;

/** A building as it would be imported, between the choices and the summary. */
public final class ImportPage extends BorderPane {
  /** {@code refuse} hears why a typed number cannot be used. */
  public ImportPage(
      BuildingImportModel model, ObservableValue<Boolean> dark, Consumer<String> refuse) {
    setMinSize(0, 0);
    Label title = Nodes.output("import-title", "heading");
    title.setMnemonicParsing(false);
    title
        .textProperty()
        .bind(model.file().map(file -> Texts.get("import.title", file.getFileName())));
    CheckBox keep = new CheckBox(Texts.get("import.keep"));
    keep.setId("import-keep");
    keep.selectedProperty().bindBidirectional(model.keepsEquipment());
    Label busy = Nodes.label("import.reading", "muted");
    busy.visibleProperty().bind(model.job().running());
    ObservableValue<Boolean> unready =
        model.job().running().or(model.result().isNull()).or(model.problem().isNotEmpty());
    Button apply =
        new UserAction("import.apply", Feather.CHECK, model::apply)
            .disabledWhen(unready)
            .accentButton();
    Button cancel = new UserAction("import.cancel", Feather.X, model::close).button();
    setTop(Nodes.styled(Nodes.row(title, busy, Nodes.spacer(), keep, cancel, apply), "roomy"));
    FigureView paper = new FigureView("import-figure", "import.reading", dark);
    setCenter(views(model, paper, new SheetView(model, dark)));
    VBox forms = new VBox(new SheetChoices(model, refuse), new ImportChoices(model, refuse));
    setLeft(Nodes.styled(Nodes.scrolling(forms), "side-column"));
    VBox summary = Nodes.styled(new VBox(), "roomy");
    summary.setId("import-summary");
    setRight(Nodes.styled(Nodes.scrolling(summary), "side-column"));
    Changes.follow(
        () -> show(model, paper, summary.getChildren()), model.result(), model.problem());
  }

  /** The building or, for a drawing, its sheet, under the buttons that choose between them. */
  private static Node views(BuildingImportModel model, Node building, Node sheet) {
    Function<View, String> key = view -> "import.view." + view.name().toLowerCase(Locale.ROOT);
    Label hint = Nodes.paragraph("", "muted");
    Node bar =
        Nodes.styled(
            Nodes.row(Nodes.pills(List.of(View.values()), key, model.view()), hint),
            "roomy",
            "sheet-bar");
    model.sheet().subscribe(now -> Nodes.show(bar, now != null));
    BorderPane views = new BorderPane();
    views.setMinSize(0, 0);
    views.setTop(bar);
    model
        .view()
        .subscribe(
            view -> {
              hint.setText(Texts.tip(key.apply(view)).orElse(""));
              views.setCenter(view == View.BUILDING ? building : sheet);
            });
    return views;
  }

  private static void show(BuildingImportModel model, FigureView paper, List<Node> summary) {
    String problem = model.problem().get();
    BuildingImportModel.Preview preview = problem.isEmpty() ? model.result().get() : null;
    paper.show(preview == null ? null : preview.picture(), null);
    paper.setVisible(problem.isEmpty());
    summary.clear();
    if (preview == null) {
      summary.add(Nodes.paragraph(problem, "caution"));
      return;
    }
    for (Map.Entry<String, List<String>> part : preview.result().summary().sections().entrySet()) {
      summary.add(Nodes.paragraph(part.getKey(), "heading"));
      part.getValue().forEach(line -> summary.add(Nodes.paragraph(line)));
    }
  }
}
