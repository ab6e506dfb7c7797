package org.risplanner.ui.results;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.analysis.SimulationResult;
import org.risplanner.beamforming.Solvers;
import org.risplanner.channel.Channels;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Control;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.JobBar;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.ChannelFileModel;

/** The result for a channel file. It has no geometry, and so no scene. */
public final class ChannelPage extends BorderPane {
  /** A channel file has no zones. */
  private static final List<Objective> OBJECTIVES =
      Stream.of(Objective.values()).filter(each -> each != Objective.COVERAGE).toList();

  private final Label sizes = Nodes.output("channel-sizes", "hint");
  private final Label rate = Nodes.output("channel-rate", "rate");
  private final Label interval = Nodes.output("channel-interval", "interval");
  private final Label basis = Nodes.output("channel-basis", "muted");
  private final Label notes = Nodes.output("channel-notes", "caution", "wrapping");
  private final UserBars users = new UserBars();
  private final ConvergenceChart convergence = new ConvergenceChart();
  private final PhaseMaps heatmaps;
  private final PathBars paths = new PathBars();

  public ChannelPage(ChannelFileModel viewer) {
    heatmaps =
        new PhaseMaps(
            viewer.solver().map(SolverSettings::phases).map(GivenPhases::source).orElse(""),
            viewer::loadPhases,
            viewer::loadPhases,
            viewer::releasePhases);
    VBox headline =
        Nodes.section(
            "results.sumRate",
            new VBox(
                Nodes.styled(
                    Nodes.row(rate, interval, Nodes.label("unit.rate", "muted")), "figures"),
                basis));
    VBox figures = new VBox(headline, users, paths);
    VBox side =
        new VBox(
            Nodes.section(
                "channels.heading",
                Nodes.styled(
                    new VBox(sizes, notes, settings(viewer), new JobBar(viewer.job())), "stack")),
            figures);
    sizes.setMinHeight(USE_PREF_SIZE);
    setLeft(Nodes.styled(side, "inspector"));
    GridPane charts = new GridPane();
    charts.addColumn(
        0,
        Nodes.section("results.convergence", convergence),
        Nodes.section("results.phases", heatmaps));
    for (Node section : charts.getChildren()) {
      GridPane.setHgrow(section, Priority.ALWAYS);
      RowConstraints half = new RowConstraints();
      half.setPercentHeight(50);
      charts.getRowConstraints().add(half);
    }
    setCenter(charts);
    viewer
        .view()
        .subscribe(
            view -> {
              List.of(charts, figures).forEach(part -> part.setOpacity(view == null ? 0.3 : 1));
              if (view != null) {
                show(view);
              }
            });
  }

  private static GridPane settings(ChannelFileModel viewer) {
    ObjectProperty<SolverSettings> solver = viewer.solver();
    DropDown<String> method =
        new DropDown<>(
            "channel-method",
            Solvers.keys(),
            Solvers::label,
            each -> solver.set(Solvers.choose(solver.get(), "The solver", each)));

    DropDown<Objective> objective =
        choice(solver, "solver.objective", OBJECTIVES, SolverSettings::withObjective);
    DropDown<Control> control =
        choice(solver, "solver.control", List.of(Control.values()), SolverSettings::withControl);
    DropDown<Throughput> throughput =
        choice(
            solver,
            "solver.throughput",
            List.of(Throughput.values()),
            SolverSettings::withThroughput);
    DropDown<Cooperation> cooperation =
        choice(
            solver,
            "solver.cooperation",
            List.of(Cooperation.values()),
            SolverSettings::withCooperation);
    Label cooperationLabel = Nodes.label("solver.cooperation");
    viewer
        .hasSeveralBaseStations()
        .subscribe(
            several ->
                List.of(cooperationLabel, cooperation).forEach(node -> Nodes.show(node, several)));
    DropDown<Integer> bits =
        new DropDown<>(
            "channel-bits",
            IntStream.rangeClosed(0, 8).boxed().toList(),
            Texts::resolution,
            viewer.bits()::set);
    bits.showValue(viewer.bits().get());
    solver.subscribe(
        settings -> {
          method.showValue(settings.solverKey());
          objective.showValue(settings.objective());
          control.showValue(settings.control());
          throughput.showValue(settings.throughput());
          cooperation.showValue(settings.cooperation());
          List.of(objective, control, throughput)
              .forEach(box -> box.setDisable(settings.method().alternates()));
        });
    GridPane form = Nodes.styled(new GridPane(), "form");
    form.addColumn(
        0,
        Nodes.label("solver.method"),
        Nodes.label("solver.objective"),
        Nodes.label("solver.control"),
        Nodes.label("solver.throughput"),
        Nodes.label("selection.bits"),
        cooperationLabel);
    form.addColumn(
        1,
        method,
        objective,
        control,
        throughput,
        bits,
        cooperation,
        new UserAction("channels.variables", Feather.LIST, viewer::remap).button(),
        saveButton(viewer));
    return form;
  }

  private static Node saveButton(ChannelFileModel viewer) {
    return new UserAction("channels.save", Feather.DOWNLOAD, viewer::saveResult)
        .disabledWhen(viewer.view().map(view -> view.solutions().isEmpty()).orElse(true))
        .button();
  }

  /** {@code key} is that of its text, whose last part also names the control. */
  private static <T extends Keyed> DropDown<T> choice(
      ObjectProperty<SolverSettings> solver,
      String key,
      List<T> values,
      BiFunction<SolverSettings, T, SolverSettings> change) {
    return new DropDown<>(
        "channel-" + key.substring(key.indexOf('.') + 1),
        values,
        each -> Texts.get(key + "." + each.key()),
        each -> solver.set(change.apply(solver.get(), each)));
  }

  private void show(ChannelFileModel.View view) {
    Channels sample = view.sample();
    SimulationResult outcome = view.outcome();
    Estimate estimate = outcome.averages().sumRate();
    sizes.setText(
        view.file().getFileName()
            + "\n"
            + Texts.get(
                "channels.sizes",
                StationAntennas.of(sample).stream()
                    .map(station -> String.valueOf(station.count()))
                    .collect(Collectors.joining(" + ")),
                sample.users(),
                sample.surfaces() == 0
                    ? "0"
                    : IntStream.range(0, sample.surfaces())
                        .mapToObj(l -> String.valueOf(sample.elements(l)))
                        .collect(Collectors.joining(" + ")))
            + (sample.hasSeveralBaseStations()
                ? "\n"
                    + Texts.get(
                        "channels.serving",
                        sample.cells().serving().stream()
                            .map(b -> String.valueOf(b + 1))
                            .collect(Collectors.joining(", ")))
                : ""));
    notes.setText(String.join("\n", outcome.first().warnings()));
    Nodes.show(notes, !notes.getText().isEmpty());
    rate.setText(SumRateHeadline.headline(estimate.mean()));
    interval.setText(SumRateHeadline.plusMinus(estimate));
    basis.setText(Texts.get("channels.basis", estimate.count(), view.count()));
    users.show(outcome.averages(), view.settings(), Radio.DEFAULT, OptionalInt.empty());
    paths.show(outcome.first().paths(), outcome.averages());
    convergence.show(view.settings(), outcome.first().solution(), view.baseline(), false);
    heatmaps.show(
        IntStream.range(0, sample.surfaces())
            .mapToObj(l -> Grid.holding(sample.elements(l)))
            .toList(),
        outcome.first().solution(),
        Collections.nCopies(sample.surfaces(), SurfaceUse.CARRYING));
  }
}
