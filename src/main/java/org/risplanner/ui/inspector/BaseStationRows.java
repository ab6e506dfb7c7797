package org.risplanner.ui.inspector;

import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.TextField;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.controls.SliderScale;
import org.risplanner.ui.model.common.Texts;

/** The rows for one base station, for those that are selected, or for all that are on. */
final class BaseStationRows {
  /** Reads the first base station that is on, and changes all that are. */
  private static final PlanPart<BaseStation> ALL_ON =
      new PlanPart<>(
          plan -> BaseStations.on(plan.layout()).get(0),
          (plan, change) -> together(BaseStations.indicesOn(plan.layout())).change(plan, change));

  private BaseStationRows() {}

  static void name(Form form, int index) {
    TextField field = new TextField();
    form.text(
        "station.name",
        field,
        PlanPart.baseStation(index)
            .inner(BaseStation::name, (old, name) -> old.withName(name.strip())));
    form.watch(plan -> field.setPromptText(BaseStations.name(plan.layout(), index)));
  }

  /** Each row shows the first one's value, and sets them all. */
  static void selected(Form form, List<Integer> indices) {
    PlanPart<BaseStation> part = together(indices);
    form.toggle(
        "station.enabled",
        PlanPart.LAYOUT.inner(
            layout -> layout.baseStations().get(indices.get(0)).enabled(),
            (layout, on) -> Edits.switchBaseStations(layout, indices, on)));
    FieldRows<BaseStation> rows = new FieldRows<>(form, "selection", part);
    sliders(rows);
    ToDoubleFunction<Plan> hertz = plan -> BaseStations.frequencyHz(part.of(plan), plan.radio());
    rows.addOptional(
        BaseStationFields.FREQUENCY, hertz, plan -> Texts.wifiChannel(hertz.applyAsDouble(plan)));
    if (form.plan().model().hasWalls() && indices.size() == 1) {
      AntennaRows.add(form, Item.baseStation(indices.get(0)));
    }
    rows.skip(BaseStationFields.OFFSET);
    rows.addRest(BaseStationFields.ALL);
    form.disableWhen(plan -> !plan.model().isTraced(), rows.add(BaseStationFields.OFFSET));
  }

  /** The sliders for M and the power, with a word on which base stations they set. */
  static void allOn(Form form) {
    sliders(new FieldRows<>(form, "radio", ALL_ON));
    form.hint("radio-stations", plan -> scope(plan.layout()));
  }

  private static String scope(Layout layout) {
    List<BaseStation> on = BaseStations.on(layout);
    String first = Texts.shortName(layout, BaseStations.indicesOn(layout).get(0));
    boolean alike =
        on.stream().map(each -> List.of(each.antennas(), each.powerDbm())).distinct().count() == 1;
    return layout.otherBaseStations().isEmpty()
        ? ""
        : on.size() == 1
            ? Texts.get("radio.stations.one", first)
            : Texts.get(alike ? "radio.stations.alike" : "radio.stations.unlike", on.size(), first);
  }

  private static void sliders(FieldRows<BaseStation> rows) {
    rows.addSlider(BaseStationFields.ANTENNAS, SliderScale.logarithmic(1, 64));
    rows.addSlider(BaseStationFields.POWER, SliderScale.linear(-40, 60));
  }

  private static PlanPart<BaseStation> together(List<Integer> indices) {
    return PlanPart.together(indices.stream().map(PlanPart::baseStation).toList());
  }
}
