package org.risplanner.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.io.channels.LinkNames;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.report.text.Table;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.TextTable;
import org.risplanner.ui.model.common.Texts;

/** Shows a channel file's variables with their sizes, and asks which is which. */
final class MappingDialog extends Dialog<ChannelMapping> {
  private static final double DEFAULT_POWER_DBM = 30;
  private static final double DEFAULT_NOISE_DBM = -80;

  private static final String SERVING = "serving";

  private final List<Variable> variables;
  private final Map<String, ChannelMapping.Source> sources = new LinkedHashMap<>();
  private final GridPane links = Nodes.styled(new GridPane(), "form");
  private final Label problem = Nodes.output("mapping-problem", "caution", "wrapping");
  private ChannelMapping.Axis axis;
  private int surfaces;

  /** How many base stations have numbers; 0 for one that has none. */
  private int stations;

  /** {@code question} is why the proposal may not do; empty if nothing is in doubt. */
  MappingDialog(
      String fileName, List<Variable> variables, ChannelMapping proposal, String question) {
    this.variables = variables;
    sources.putAll(proposal.sources());
    axis = proposal.axis();

    setTitle("RIS Planner");
    setHeaderText(Texts.get("mapping.question", fileName));
    setResizable(true);
    TextTable table = new TextTable("mapping-variables", "mapping.variables");
    List<String> header = List.of(Texts.get("mapping.variable"), Texts.get("mapping.size"));
    table.show(new Table(header, variables.stream().map(MappingDialog::row).toList()));
    table.setPrefSize(250, 300);
    table.setMinWidth(250);
    problem.setText(question);
    problem.setMinHeight(javafx.scene.layout.Region.USE_PREF_SIZE);
    problem.setMaxWidth(760);
    GridPane form = Nodes.styled(new GridPane(), "form");
    Supplier<OptionalDouble> power =
        level(form, "power", Limits.POWER, proposal.powerDbm().orElse(DEFAULT_POWER_DBM));
    Supplier<OptionalDouble> noise =
        level(form, "noise", Limits.NOISE, proposal.noiseDbm().orElse(DEFAULT_NOISE_DBM));
    addChoices(form);
    Node rows = Nodes.scrolling(links);
    VBox right = new VBox(8, form, rows);
    VBox.setVgrow(rows, Priority.ALWAYS);
    right.setPrefSize(540, 340);
    getDialogPane().setContent(new VBox(10, new HBox(16, table, right), problem));
    getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    setResultConverter(
        button ->
            ButtonType.OK.equals(button)
                ? new ChannelMapping(sources, axis, power.get(), noise.get())
                : null);
  }

  private void addChoices(GridPane form) {
    surfaces =
        IntStream.rangeClosed(1, Limits.MOST_SURFACES)
            .filter(
                count -> sources.keySet().stream().anyMatch(name -> name.contains("ris" + count)))
            .max()
            .orElse(1);
    DropDown<Integer> surfaceCount =
        new DropDown<>(
            "mapping-surfaces",
            IntStream.rangeClosed(1, Limits.MOST_SURFACES).boxed().toList(),
            String::valueOf,
            count -> {
              surfaces = count;
              showLinks();
            });
    surfaceCount.showValue(surfaces);
    stations = sources.keySet().stream().mapToInt(LinkNames::number).max().orElse(0);
    // A variable with a link's own name is always read, so the file's base stations are the fewest.
    int fewest =
        variables.stream().mapToInt(variable -> LinkNames.number(variable.name())).max().orElse(0);
    DropDown<Integer> stationCount =
        new DropDown<>(
            "mapping-stations",
            IntStream.rangeClosed(Math.max(1, fewest), Limits.MOST_BASE_STATIONS).boxed().toList(),
            String::valueOf,
            count -> setStations(count == 1 ? fewest : count));
    stationCount.showValue(Math.max(1, stations));
    showLinks();
    DropDown<ChannelMapping.Axis> realizations =
        new DropDown<>(
            "mapping-axis",
            List.of(ChannelMapping.Axis.values()),
            each -> Texts.get("mapping.axis." + each.key()),
            each -> axis = each);
    realizations.showValue(axis);

    form.addRow(form.getRowCount(), Nodes.label("mapping.axis"), realizations);
    form.addRow(form.getRowCount(), Nodes.label("mapping.surfaces"), surfaceCount);
    form.addRow(form.getRowCount(), Nodes.label("mapping.stations"), stationCount);
  }

  private static List<String> row(Variable variable) {
    String size = variable.numeric() ? variable.shape() : Texts.get("mapping.notNumbers");
    return List.of(variable.name(), size);
  }

  /** Asks for the power or the noise, unless the file has it. */
  private Supplier<OptionalDouble> level(GridPane form, String name, Range range, double dbm) {
    if (sources.containsKey(name + "_w")) {
      return OptionalDouble::empty;
    }
    NumberField field = NumberField.holding("mapping." + name, range, dbm, problem::setText);
    field.setId("mapping-" + name);
    form.addRow(form.getRowCount(), Nodes.label("mapping." + name), field);
    return () -> OptionalDouble.of(field.value());
  }

  /** The first base station keeps its links, with a number or without. */
  private void setStations(int count) {
    stations = count;
    Map<String, ChannelMapping.Source> before = new LinkedHashMap<>(sources);
    sources.clear();
    before.forEach(
        (name, source) ->
            sources.put(name.replaceFirst("^bs1?_", count == 0 ? "bs_" : "bs1_"), source));
    showLinks();
  }

  private void showLinks() {
    List<String> names = new ArrayList<>(LinkNames.all(stations, surfaces));
    if (stations > 1) {
      names.add(SERVING);
    }
    sources
        .keySet()
        .removeIf(name -> name.matches("(bs|ris).*|" + SERVING) && !names.contains(name));
    links.getChildren().clear();
    names.forEach(this::addLink);
  }

  private void addLink(String name) {
    ChannelMapping.Source none = new ChannelMapping.Source("", ChannelMapping.Transpose.NONE);
    Supplier<ChannelMapping.Source> present = () -> sources.getOrDefault(name, none);
    DropDown<ChannelMapping.Transpose> transpose =
        new DropDown<>(
            "mapping-" + name + "-transpose",
            List.of(ChannelMapping.Transpose.values()),
            each -> Texts.get("mapping.transpose." + each.name().toLowerCase(Locale.ROOT)),
            each -> sources.put(name, new ChannelMapping.Source(present.get().variable(), each)));
    DropDown<String> variable =
        new DropDown<>(
            "mapping-" + name,
            Stream.concat(
                    Stream.of(""), variables.stream().filter(Variable::numeric).map(Variable::name))
                .toList(),
            each -> each.isEmpty() ? Texts.get("mapping.none") : each,
            each -> {
              if (each.isEmpty()) {
                sources.remove(name);
              } else {
                sources.put(name, new ChannelMapping.Source(each, transpose.getValue()));
              }
              transpose.setDisable(each.isEmpty());
            });
    variable.showValue(present.get().variable());
    transpose.showValue(present.get().transpose());
    transpose.setDisable(!sources.containsKey(name));
    Label label =
        new Label(
            name.equals(SERVING)
                ? Texts.get("mapping.serving")
                : name.replace("_", " › ").replace("bs", "BS").replace("ris", "S"));
    label.setMinWidth(javafx.scene.layout.Region.USE_PREF_SIZE);
    label.setLabelFor(variable);
    transpose.setVisible(!name.equals(SERVING));
    links.addRow(links.getRowCount(), label, variable, transpose);
  }
}
