package org.risplanner.ui.inspector;

import java.util.List;
import java.util.stream.Stream;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.field.AntennaFields;
import org.risplanner.plan.field.HornFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.ui.model.common.Texts;

/** The rows for an antenna's pattern and direction. */
final class AntennaRows {
  private static final List<AntennaPattern> BUILT_IN =
      Stream.concat(
              Stream.<AntennaPattern>of(AntennaPattern.Standard.values()),
              Stream.of(AntennaPattern.Horn.TYPICAL))
          .toList();

  private AntennaRows() {}

  /** A measured pattern comes from a file, so it can be kept or dropped here but not chosen. */
  static void add(Form form, Item item) {
    PlanPart<Antenna> antenna = PlanPart.antenna(item);
    form.choice(
        "antenna.pattern",
        Stream.concat(BUILT_IN.stream().map(AntennaPattern::key), Stream.of("cuts")).toList(),
        key -> Texts.get("antenna.pattern." + key),
        antenna.inner(old -> old.pattern().key(), (old, key) -> old.withPattern(builtIn(key))));
    form.hint(
        "antenna-name",
        plan -> antenna.of(plan).pattern() instanceof AntennaPattern.Cuts cuts ? cuts.name() : "");
    form.showWhen(
        plan -> antenna.of(plan).pattern() instanceof AntennaPattern.Horn,
        new FieldRows<>(form, "antenna", PlanPart.horn(item)).addRest(HornFields.ALL));
    if (item.kind() != Item.Kind.BASE_STATION) {
      form.showWhen(
          plan -> !antenna.of(plan).isIsotropic(),
          new FieldRows<>(form, "antenna", antenna).addRest(AntennaFields.ALL));
    }
  }

  private static AntennaPattern builtIn(String key) {
    return BUILT_IN.stream()
        .filter(each -> each.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new InputException(Texts.get("antenna.noFile")));
  }
}
