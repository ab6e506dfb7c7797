package org.risplanner.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.io.building.LengthUnit;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.NumberField;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.files.BuildingImportModel;

/** The numbers of a drawing's crop and scale. It is hidden for other files. */
final class SheetChoices extends GridPane {
  private static final Range COORDINATE = Range.of(-1e15, 1e15, "");
  private static final Range DRAWN = Range.of(1e-9, 1e15, "");

  private final Consumer<String> refuse;

  /** {@code refuse} hears why a typed number cannot be used. */
  SheetChoices(BuildingImportModel model, Consumer<String> refuse) {
    this.refuse = refuse;
    ImportChoices.layOut(this);
    crop(model);
    add(Nodes.label("import.scale", "heading"), 0, getRowCount(), 2, 1);
    NumberField drawn = field("import.drawnLength", DRAWN, model.drawnLength()::set);
    NumberField known = field("import.trueLength", Limits.WALL_SIZE, model::setTrueLength);
    NumberField scale =
        field(
            "import.metresPerUnit",
            LengthUnit.SCALE,
            metres -> model.change(old -> old.withUnit(LengthUnit.ofMetres(metres))));
    addRow(getRowCount(), label("import.drawnLength", drawn), drawn);
    addRow(getRowCount(), label("import.trueLength", known), known);
    addRow(getRowCount(), label("import.metresPerUnit", scale), scale);
    Changes.follow(
        () -> {
          BuildingImportModel.Preview preview = model.result().get();
          LengthUnit unit =
              model.options().unit() != null || preview == null
                  ? model.options().unit()
                  : preview.result().building().choices().unit();
          double metres = unit == null ? 0 : unit.metres();
          drawn.show(model.drawnLength().get());
          known.show(model.drawnLength().get() * metres);
          scale.show(metres);
        },
        model.result(),
        model.problem(),
        model.drawnLength());
    model
        .drawnLength()
        .subscribe(
            (before, now) -> {
              if (now.doubleValue() > 0) {
                known.requestFocus();
              }
            });
  }

  private void crop(BuildingImportModel model) {
    Button whole =
        new UserAction(
                "import.wholeSheet",
                Feather.MAXIMIZE,
                () -> model.change(old -> old.withCrop(null)))
            .button();
    addRow(0, Nodes.label("import.crop", "heading"), whole);
    List<NumberField> sides = new ArrayList<>();
    for (String name : List.of("x0", "y0", "x1", "y1")) {
      int own = sides.size();
      sides.add(
          field(
              "import.crop." + name,
              COORDINATE,
              value -> {
                double[] at = sides.stream().mapToDouble(NumberField::value).toArray();
                at[own] = value;
                model.crop(new Vec3(at[0], at[1], 0), new Vec3(at[2], at[3], 0));
              }));
    }
    addRow(1, label("import.crop.x", sides.get(0)), Nodes.row(sides.get(0), sides.get(2)));
    addRow(2, label("import.crop.y", sides.get(1)), Nodes.row(sides.get(1), sides.get(3)));
    model
        .sheet()
        .subscribe(
            sheet -> {
              Nodes.show(this, sheet != null);
              whole.setVisible(model.options().crop() != null);
              if (sheet != null) {
                Region box = sheet.crop();
                double[] at = {box.min().x(), box.min().y(), box.max().x(), box.max().y()};
                IntStream.range(0, at.length).forEach(i -> sides.get(i).show(at[i]));
              }
            });
  }

  private NumberField field(String key, Range range, DoubleConsumer entered) {
    NumberField field = NumberField.holding(key, range, 0, refuse).onEntry(entered);
    field.setId(Nodes.id(key));
    return field;
  }

  private static Label label(String key, Node control) {
    Label label = Nodes.label(key);
    label.setLabelFor(control);
    return label;
  }
}
