package org.risplanner.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.analysis.study.Studies;
import org.risplanner.analysis.study.Study;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Sampling;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.results.StudyRunner;

/** Runs the article's studies and sweeps of the open plan, and draws them as they fill in. */
public final class StudiesPage extends BorderPane {
  private static final String SWEEP = "sweep";

  private final StudyRunner runner;
  private final ListView<String> names = new ListView<>();
  private final Label about = Nodes.output("study-about", "hint");
  private final FigureView paper;
  private final BooleanProperty nothing = new SimpleBooleanProperty(true);
  private final SweepForm sweep;
  private boolean begunUnasked;
  private final NumberField count;

  public StudiesPage(Session session) {
    runner = session.studies();
    paper = new FigureView("study-figure", "study.empty", session.appearance().dark());
    sweep = new SweepForm(session.editor());
    Consumer<String> refuse = session.editor().message()::set;
    count =
        NumberField.holding(
            "study.realizations", Limits.REALIZATIONS, Study.DEFAULT_REALIZATIONS, refuse);
    names.setId("studies");
    names.getStyleClass().add(Styles.DENSE);
    names.getItems().add(SWEEP);
    Studies.all(Sampling.DEFAULT.seed()).forEach(study -> names.getItems().add(study.name()));
    names.setCellFactory(
        TextFieldListCell.forListView(
            DropDown.converter(names.getItems(), name -> Texts.get("study.name." + name))));
    VBox list = Nodes.section("study.heading", names);
    list.getStyleClass().add("inspector");
    setLeft(list);
    VBox top = Nodes.styled(new VBox(about, sweep, controls()), "section", "roomy");

    setCenter(new BorderPane(paper, top, null, null, null));
    names.getSelectionModel().select(1);
    names.getSelectionModel().selectedItemProperty().subscribe(name -> open());
    sceneProperty().subscribe((before, scene) -> open());
    runner.charts().subscribe(this::show);
  }

  private String selected() {
    return Objects.requireNonNullElse(names.getSelectionModel().getSelectedItem(), SWEEP);
  }

  private HBox controls() {

    count.setId("study-realizations");
    Button run = new UserAction("study.run", Feather.PLAY, () -> run(false)).accentButton();
    MenuButton save = new MenuButton(Texts.get("study.save"), new FontIcon(Feather.DOWNLOAD));
    save.setId("study-save");
    save.disableProperty().bind(nothing);
    for (String ending : List.of("csv", "png", "pdf", "svg")) {
      Runnable write = () -> runner.save(selected(), ending);
      save.getItems().add(new UserAction("study.save." + ending, Feather.FILE, write).menuItem());
    }
    JobBar progress = new JobBar(runner.job());
    HBox.setHgrow(progress, Priority.ALWAYS);
    return Nodes.row(Nodes.label("study.realizations"), count, run, save, progress);
  }

  /** A study that has no chart yet begins by itself, and ends when it is left. */
  private void open() {
    show();
    if (begunUnasked) {
      runner.job().stop();
    }
    StudyRunner.Drawn drawn = runner.charts().get(selected());
    begunUnasked =
        getScene() != null
            && !runner.job().running().get()
            && !selected().equals(SWEEP)
            && (drawn == null || !drawn.finished());
    if (begunUnasked) {
      run(true);
    }
  }

  private void run(boolean unasked) {
    begunUnasked = unasked;
    String name = selected();
    runner.run(
        name.equals(SWEEP) ? sweep.recipe() : () -> Studies.named(name, Sampling.DEFAULT.seed()),
        (int) count.value());
  }

  private void show() {
    String name = selected();
    about.setText(Texts.tip("study.name." + name).orElse(""));
    Nodes.show(sweep, name.equals(SWEEP));
    StudyRunner.Drawn drawn = runner.charts().get(name);
    nothing.set(drawn == null);
    paper.show(drawn == null ? null : drawn.picture(), drawn == null ? null : drawn.chart());
  }
}
