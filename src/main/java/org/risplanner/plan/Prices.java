package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.risplanner.math.Vec3;
import org.risplanner.plan.field.PricesFields;

/**
 * What equipment costs, installed, in any one currency. All zero means that none are given.
 *
 * @param panel each surface, beside its elements
 * @param element each element of a surface
 * @param plate each plain metal plate
 * @param relocation moving a base station
 * @param baseStation each further base station, and what one fewer saves
 */
public record Prices(
    double panel, double element, double plate, double relocation, double baseStation) {
  public static final Prices NONE = new Prices(0, 0, 0, 0, 0);

  public Prices {
    PricesFields.PANEL.check(panel);
    PricesFields.ELEMENT.check(element);
    PricesFields.PLATE.check(plate);
    PricesFields.RELOCATION.check(relocation);
    PricesFields.BASE_STATION.check(baseStation);
  }

  public Prices withPanel(double value) {
    return new Prices(value, element, plate, relocation, baseStation);
  }

  public Prices withElement(double value) {
    return new Prices(panel, value, plate, relocation, baseStation);
  }

  public Prices withPlate(double value) {
    return new Prices(panel, element, value, relocation, baseStation);
  }

  public Prices withRelocation(double value) {
    return new Prices(panel, element, plate, value, baseStation);
  }

  public Prices withBaseStation(double value) {
    return new Prices(panel, element, plate, relocation, value);
  }

  /**
   * Of some equipment, over a layout's base stations that are on, with no surfaces. One base
   * station fewer saves its price, and one in a new place in exchange for another is a move.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public double of(Alternative equipment, Layout present) {
    List<Vec3> gone =
        new ArrayList<>(BaseStations.on(present).stream().map(BaseStation::position).toList());
    int come = 0;
    for (BaseStation station : equipment.baseStations()) {
      come += station.enabled() && !gone.remove(station.position()) ? 1 : 0;
    }
    return equipment.surfaces().stream().mapToDouble(this::of).sum()
        + relocation * Math.min(come, gone.size())
        + baseStation * (come - gone.size());
  }

  /** A plate or a panel with its elements. */
  public double of(Surface surface) {
    return surface.hardware().isPlate() ? plate : panel + element * surface.elements();
  }
}
