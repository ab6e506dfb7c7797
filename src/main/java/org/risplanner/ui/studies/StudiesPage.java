package org.risplanner.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.risplanner.analysis.study.Studies;
import org.risplanner.analysis.study.Study;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Sampling;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.Session;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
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
  private int realizations = Study.DEFAULT_REALIZATIONS;

  public StudiesPage(Session session) {
    runner = session.studies();
    paper = new FigureView("study-figure", "study.empty", session.appearance().dark());
    sweep = new SweepForm(session.editor());
    names.setId("studies");
    names.getStyleClass().add(Styles.DENSE);
    names.getItems().add(SWEEP);
    Studies.all(Sampling.DEFAULT.seed()).forEach(study -> names.getItems().add(study.name()));
    names.setCellFactory(
        list ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable String name, boolean blank) {
                super.updateItem(name, blank);
                setText(name == null ? null : Texts.get("study.name." + name));
              }
            });
    VBox list = Nodes.section("study.heading", names);
    list.getStyleClass().add("inspector");
    setLeft(list);
    VBox top = Nodes.styled(new VBox(about, sweep, controls(session.editor())), "section", "roomy");

    setCenter(new BorderPane(paper, top, null, null, null));
    names.getSelectionModel().select(1);
    names.getSelectionModel().selectedItemProperty().subscribe(name -> open());
    sceneProperty().subscribe((before, scene) -> open());
    runner.charts().subscribe(this::show);
  }

  private String selected() {
    return Objects.requireNonNullElse(names.getSelectionModel().getSelectedItem(), SWEEP);
  }

  private HBox controls(PlanEditor editor) {
    NumberField count =
        NumberField.holding(
            Texts.get("study.realizations"),
            Limits.REALIZATIONS,
            realizations,
            value -> realizations = (int) value,
            editor.message()::set);
    count.setId("study-realizations");
    Button run =
        new UserAction(
                "study.run",
                Feather.PLAY,
                () -> {
                  begunUnasked = false;
                  run();
                })
            .button();
    MenuButton save = new MenuButton(Texts.get("study.save"), new FontIcon(Feather.DOWNLOAD));
    save.setId("study-save");
    save.disableProperty().bind(nothing);
    Stream.of("csv", "png", "pdf", "svg")
        .forEach(
            ending ->
                save.getItems()
                    .add(
                        new UserAction(
                                "study.save." + ending,
                                Feather.FILE,
                                () -> runner.save(selected(), ending))
                            .menuItem()));
    JobBar progress = new JobBar(runner.job());
    HBox.setHgrow(progress, Priority.ALWAYS);
    return Nodes.row(
        Nodes.label("study.realizations"), count, Nodes.styled(run, Styles.ACCENT), save, progress);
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
      run();
    }
  }

  private void run() {
    String name = selected();
    runner.run(
        name.equals(SWEEP) ? sweep.recipe() : () -> Studies.named(name, Sampling.DEFAULT.seed()),
        realizations);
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
