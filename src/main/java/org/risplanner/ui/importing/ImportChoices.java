package org.risplanner.ui.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.ImportedBuilding;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.io.files.FileNames;
import org.risplanner.io.wifi.WifiBand;
import org.risplanner.plan.Limits;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Range;
import org.risplanner.ui.controls.DropDown;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.files.BuildingImportModel;

/**
 * The form with what the user may choose about an import. It shows only what the file's format has.
 */
final class ImportChoices extends GridPane {
  private final BuildingImportModel model;
  private final Consumer<String> refuse;
  private final List<Consumer<ImportedBuilding>> readers = new ArrayList<>();

  /** All that decides which rows there are. */
  private List<Object> shape = List.of();

  /** {@code refuse} hears why a typed number cannot be used. */
  ImportChoices(BuildingImportModel model, Consumer<String> refuse) {
    this.model = model;
    this.refuse = refuse;
    layOut(this);
    model.result().subscribe(this::show);
  }

  /** As a column of names beside a column of controls. */
  static void layOut(GridPane form) {
    form.getStyleClass().addAll("form", "roomy");
    ColumnConstraints names = new ColumnConstraints();
    names.setPercentWidth(42);
    ColumnConstraints controls = new ColumnConstraints();
    controls.setPercentWidth(58);
    form.getColumnConstraints().addAll(names, controls);
  }

  private void show(BuildingImportModel.@Nullable Preview preview) {
    List<Object> wanted =
        preview == null
            ? List.of()
            : List.of(preview.file(), radios(preview).accessPoints(), radios(preview).bandsHz());
    boolean otherRows = !wanted.equals(shape);
    shape = wanted;
    if (otherRows) {
      getChildren().clear();
      readers.clear();
    }
    if (preview != null) {
      if (otherRows) {
        build(preview.result().building());
      }
      readers.forEach(reader -> reader.accept(preview.result().building()));
    }
  }

  private static ImportedBuilding.Radios radios(BuildingImportModel.Preview preview) {
    return preview.result().building().choices().radios();
  }

  /** An empty name stands for all. */
  private void accessPoints(ImportedBuilding.Radios radios) {
    if (radios.accessPoints().size() > 1) {
      choice(
          "import.accessPoint",
          Stream.concat(Stream.of(""), radios.accessPoints().stream()).toList(),
          name -> name.isEmpty() ? Texts.get("import.accessPoint.all") : name,
          now -> model.options().accessPoint(),
          name -> model.change(old -> old.withAccessPoint(name)));
    }
    if (radios.bandsHz().size() > 1) {
      choice(
          "import.band",
          radios.bandsHz(),
          hertz -> WifiBand.nearest(hertz).label(),
          now -> now.choices().radios().bandHz(),
          hertz -> model.change(old -> old.withBandHz(hertz)));
    }
  }

  private void build(ImportedBuilding building) {
    ImportedBuilding.Choices choices = building.choices();
    if (choices.floors().size() > 1) {
      choice(
          "import.floor",
          choices.floors(),
          name -> name,
          now -> choices.floors().get(now.choices().floor()),
          name -> model.change(old -> old.withFloor(name).withAccessPoint("").withBandHz(0)));
    }
    accessPoints(choices.radios());
    if (choices.unit() != null) {
      choice(
          "import.unit",
          LengthUnit.USUAL,
          LengthUnit::plural,
          now -> Objects.requireNonNullElse(now.choices().unit(), LengthUnit.METRE),
          unit -> model.change(old -> old.withUnit(unit)));
    }
    if (choices.floors().isEmpty()) {
      choice(
          "import.material",
          RadioMaterial.table().stream().filter(each -> !each.isGround()).toList(),
          each -> Texts.get("wall.material." + each.key()),
          now -> model.options().materialOrConcrete(),
          material -> model.change(old -> old.withMaterial(material)));
      Range heights = new Range(0, Limits.WALL_SIZE.max(), "m", false);
      NumberField height =
          NumberField.holding("import.height", heights, building.ceilingHeight(), refuse);
      height.onEntry(
          value -> model.change(old -> old.withHeight(value < Limits.WALL_SIZE.min() ? 0 : value)));
      height.setId("import-height");
      row(Nodes.label("import.height"), height);
    }
    if (!choices.layers().isEmpty()) {
      add(Nodes.label("import.layers", "heading"), 0, getRowCount(), 2, 1);
    }
    choices.layers().keySet().stream()
        .sorted(Comparator.comparing(choices.layers()::get))
        .forEach(this::layer);
  }

  private void layer(String name) {
    Label label = new Label(name);
    label.setMnemonicParsing(false);
    // What tells layers apart comes last in their names.
    label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    Nodes.explain(label, name);
    DropDown<LayerRole> role =
        new DropDown<>(
            "import-layer-" + FileNames.from(name),
            List.of(LayerRole.values()),
            each -> Texts.get("import.role." + each.key()),
            each -> model.setRole(name, each));
    readers.add(
        now -> role.showValue(now.choices().layers().getOrDefault(name, LayerRole.PICTURE)));
    row(label, role);
  }

  private <T> void choice(
      String key,
      List<T> values,
      Function<T, String> names,
      Function<ImportedBuilding, T> read,
      Consumer<T> chosen) {
    DropDown<T> box = new DropDown<>(Nodes.id(key), values, names, chosen);
    readers.add(
        now -> {
          T value = read.apply(now);
          if (!box.getItems().contains(value)) {
            box.showValues(Stream.concat(values.stream(), Stream.of(value)).toList());
          }
          box.showValue(value);
        });
    row(Nodes.label(key), box);
  }

  private void row(Label label, Node control) {
    label.setLabelFor(control);
    addRow(getRowCount(), label, control);
  }
}
