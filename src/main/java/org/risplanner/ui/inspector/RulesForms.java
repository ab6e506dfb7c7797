package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.RulesFields;
import org.risplanner.ui.model.editing.PlanEditor;

/** The rows for what the advisor must keep to. */
final class RulesForms {
  private static final PlanPart<Rules> RULES =
      PlanPart.ATTACHMENTS.inner(Attachments::rules, Attachments::withRules);

  private RulesForms() {}

  static Form plan(PlanEditor editor) {
    Form form = new Form(editor);
    FieldRows<Rules> rules = new FieldRows<>(form, "rules", RULES);
    rules.add(RulesFields.ELEMENTS, plan -> plan.attachments().rules().elementsFor(plan.layout()));
    span(
        form,
        "rules.count",
        Limits.SURFACES,
        plan -> plan.attachments().rules().countFor(plan.layout()),
        Rules::withCount);
    rules.addChoice("rules.fixing", Fixing.values(), Rules::fixing, Rules::withFixing);
    span(
        form,
        "rules.heights",
        Limits.COORDINATE,
        plan -> plan.attachments().rules().heightsFor(plan),
        Rules::withHeights);
    rules.addRest(RulesFields.ALL);
    editor.planProperty().subscribe(plan -> form.refresh());
    return form;
  }

  /** Either end pushes the other along, so that they can be typed in any order. */
  private static void span(
      Form form,
      String key,
      Range range,
      Function<Plan, Rules.Span> read,
      BiFunction<Rules, Rules.Span, Rules> with) {
    form.numbers(
        key,
        range,
        List.of("least", "most"),
        end ->
            new Form.Value(
                plan -> end == 0 ? read.apply(plan).least() : read.apply(plan).most(),
                (plan, value) ->
                    RULES.change(
                        plan,
                        rules ->
                            with.apply(
                                rules,
                                end == 0
                                    ? new Rules.Span(
                                        value, Math.max(value, read.apply(plan).most()))
                                    : new Rules.Span(
                                        Math.min(value, read.apply(plan).least()), value)))));
  }

  static void surface(Form form, int index) {
    PlanPart<Surface> surface = PlanPart.surface(index);
    PlanPart<Mounting> mounting = surface.inner(Surface::mounting, Surface::withMounting);
    Function<Plan, Region> region =
        plan -> {
          Vec3 at = surface.of(plan).position();
          return Objects.requireNonNullElse(
              mounting.of(plan).region(), new Region(at, at).widened(2));
        };
    form.toggle(
        "rules.locked",
        plan -> mounting.of(plan).locked(),
        (plan, on) -> mounting.change(plan, old -> old.withLocked(on)));
    form.toggle(
        "rules.fixedSize",
        plan -> mounting.of(plan).fixedSize(),
        (plan, on) -> mounting.change(plan, old -> old.withFixedSize(on)));
    form.toggle(
        "rules.region",
        plan -> mounting.of(plan).region() != null,
        (plan, on) -> mounting.change(plan, old -> old.withRegion(on ? region.apply(plan) : null)));
    for (boolean least : List.of(true, false)) {
      Function<Plan, Vec3> corner = region.andThen(least ? Region::min : Region::max);
      Node row =
          form.point(
              least ? "rules.min" : "rules.max",
              corner,
              (plan, point) ->
                  mounting.change(
                      plan,
                      old ->
                          old.withRegion(
                              Region.around(
                                  List.of(
                                      point,
                                      least
                                          ? region.apply(plan).max()
                                          : region.apply(plan).min())))));
      form.watch(plan -> row.setDisable(mounting.of(plan).region() == null));
    }
  }
}
