package org.risplanner.ui.controls;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.Wall;
import org.risplanner.report.drawing.MaterialColours;
import org.risplanner.report.figures.MaterialLegend;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.common.Texts;

/**
 * A material in a list: its colour, its name, and what a wall of it loses head-on at the plan's
 * frequency.
 */
public final class MaterialCell extends ListCell<String> {
  private final Supplier<Plan> plan;
  private final boolean withLoss;
  private final Rectangle swatch = new Rectangle(11, 11);

  private MaterialCell(Supplier<Plan> plan, boolean withLoss) {
    this.withLoss = withLoss;
    this.plan = plan;
  }

  /** The keys of the materials in the table. Soil suits only a floor. */
  public static List<String> keys(boolean withSoil) {
    return RadioMaterial.table().stream()
        .filter(each -> withSoil || !each.isGround())
        .map(RadioMaterial::key)
        .toList();
  }

  /** The box holds materials' keys. Each is shown at its usual thickness. */
  public static void install(ComboBox<String> box, Supplier<Plan> plan) {
    box.setButtonCell(new MaterialCell(plan, false));
    // A new factory makes new cells, with the figures of the plan as it is then.
    Runnable refresh = () -> box.setCellFactory(list -> new MaterialCell(plan, true));
    box.setOnShowing(event -> refresh.run());
    refresh.run();
  }

  @Override
  protected void updateItem(@Nullable String key, boolean empty) {
    super.updateItem(key, empty);
    if (key == null || key.equals(RadioMaterial.CUSTOM)) {
      setText(key == null ? null : Texts.get("wall.material." + key));
      setGraphic(null);
      return;
    }
    Wall wall = Wall.of(Vec3.ZERO, new Vec3(1, 0, 0), RadioMaterial.named(key));
    swatch.setFill(Pictures.colour(MaterialColours.rgb(wall)));
    setGraphic(swatch);
    String name = Texts.get("wall.material." + key);
    setText(
        !withLoss
            ? name
            : name
                + ", "
                + NumberFormats.show(Math.rint(1000 * wall.thickness()) / 10)
                + " cm · "
                + MaterialLegend.loss(wall, plan.get()));
  }
}
