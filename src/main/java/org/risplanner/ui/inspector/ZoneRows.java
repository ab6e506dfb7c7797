package org.risplanner.ui.inspector;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.risplanner.plan.Item;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.RequirementFields;
import org.risplanner.plan.field.ZoneFields;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.ZonesModel;

/** The rows for a zone, or for several at once. */
final class ZoneRows {
  private static final List<NumericField<Requirement>> KINDS =
      List.of(
          RequirementFields.RATE,
          RequirementFields.SINR,
          RequirementFields.LEVEL,
          RequirementFields.UPLINK);

  private ZoneRows() {}

  /** Whether it is excluded, and if not its requirement. */
  static void requirement(Form form, PlanPart<Zone> zone) {
    form.toggle("zone.excluded", zone.inner(Zone::excluded, Zone::withExcluded));
    PlanPart<Requirement> requirement = zone.inner(Zone::requirement, Zone::withRequirement);
    FieldRows<Requirement> rows = new FieldRows<>(form, "zone", requirement);
    Node kind =
        form.choice(
            "zone.kind",
            KINDS,
            field -> Texts.get("zone.kind." + field.key()),
            requirement.inner(old -> kinds(old).get(0), ZoneRows::ofKind));
    for (NumericField<Requirement> field : KINDS) {
      if (field.equals(RequirementFields.UPLINK)) {
        form.showWhen(
            plan -> !zone.of(plan).excluded() && !kinds(requirement.of(plan)).get(0).equals(field),
            List.of(
                rows.addToggle(
                    "zone.uplink", old -> old.uplinkMbps().isPresent(), ZoneRows::withUplink)));
      }
      form.showWhen(
          plan -> !zone.of(plan).excluded() && kinds(requirement.of(plan)).contains(field),
          List.of(rows.add(field)));
    }
    form.showWhen(
        plan -> !zone.of(plan).excluded(), List.of(kind, rows.add(RequirementFields.SHARE)));
  }

  /** Its height and its users. */
  static void users(Form form, PlanPart<Zone> zone) {
    form.disableWhen(
        plan -> zone.of(plan).excluded(),
        new FieldRows<>(form, "zone", zone).addRest(ZoneFields.ALL).toArray(Node[]::new));
  }

  /** The uplink may go with another, and a file may give several. */
  private static List<NumericField<Requirement>> kinds(Requirement requirement) {
    List<OptionalDouble> values =
        List.of(
            requirement.rateMbps(),
            requirement.sinrDb(),
            requirement.levelDbm(),
            requirement.uplinkMbps());
    return KINDS.stream().filter(field -> values.get(KINDS.indexOf(field)).isPresent()).toList();
  }

  /** An uplink rate stays beside another kind. */
  private static Requirement ofKind(Requirement old, NumericField<Requirement> kind) {
    List<DoubleFunction<Requirement>> makers =
        List.of(
            Requirement::ofRate, Requirement::ofSinr, Requirement::ofLevel, Requirement::ofUplink);
    Requirement next = makers.get(KINDS.indexOf(kind)).apply(kind.get(old)).withShare(old.share());
    return old.uplinkMbps().isPresent()
        ? next.withUplinkMbps(old.uplinkMbps().getAsDouble())
        : next;
  }

  private static Requirement withUplink(Requirement old, boolean wanted) {
    return wanted
        ? old.withUplinkMbps(RequirementFields.UPLINK.get(old))
        : new Requirement(old.rateMbps(), old.sinrDb(), old.levelDbm(), old.share());
  }

  /** Says what is wrong with the selected zone, and takes no room otherwise. */
  static Node fault(PlanEditor editor, ZonesModel zones) {
    Label label = Nodes.paragraph("", "caution");
    label.setId("zone-fault");
    Changes.follow(
        () -> {
          Item item = editor.selection().get();
          ZonesModel.Checked checked = zones.result().get();
          label.setText(
              item != null
                      && item.kind() == Item.Kind.ZONE
                      && checked != null
                      && item.index() < checked.faults().size()
                  ? checked.faults().get(item.index())
                  : "");
          Nodes.show(label, !label.getText().isEmpty());
        },
        editor.selection(),
        zones.result());
    return label;
  }
}
