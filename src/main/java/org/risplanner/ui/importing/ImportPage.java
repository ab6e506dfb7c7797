package org.risplanner.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.BuildingImportModel;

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
    Button apply =
        new UserAction("import.apply", Feather.CHECK, model::apply)
            .disabledWhen(
                model.job().running().or(model.result().isNull()).or(model.problem().isNotEmpty()))
            .button();
    setTop(
        Nodes.styled(
            Nodes.row(
                title,
                busy,
                Nodes.spacer(),
                keep,
                new UserAction("import.cancel", Feather.X, model::close).button(),
                Nodes.styled(apply, Styles.ACCENT)),
            "roomy"));
    FigureView paper = new FigureView("import-figure", "import.reading", dark);
    setCenter(paper);
    setLeft(Nodes.styled(Nodes.scrolling(new ImportChoices(model, refuse)), "side-column"));
    VBox summary = Nodes.styled(new VBox(), "roomy");
    summary.setId("import-summary");
    setRight(Nodes.styled(Nodes.scrolling(summary), "side-column"));
    Runnable show =
        () -> {
          BuildingImportModel.Preview preview =
              model.problem().get().isEmpty() ? model.result().get() : null;
          paper.show(preview == null ? null : preview.picture(), null);
          paper.setVisible(model.problem().get().isEmpty());
          summary.getChildren().clear();
          if (preview == null) {
            summary.getChildren().add(Nodes.paragraph(model.problem().get(), "caution"));
          } else {
            preview
                .result()
                .summary()
                .sections()
                .forEach(
                    (heading, lines) -> {
                      summary.getChildren().add(Nodes.paragraph(heading, "heading"));
                      lines.forEach(line -> summary.getChildren().add(Nodes.paragraph(line)));
                    });
          }
        };
    model.result().subscribe(preview -> show.run());
    model.problem().subscribe(problem -> show.run());
  }
}
