package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.ui.model.editing.PlanEditor;

/** The rows for what the advisor must keep to. */
final class RulesForms {
  private static final Part<Rules> RULES =
      new Part<>(
          plan -> plan.attachments().rules(),
          (plan, change) -> plan.withAttachments(old -> old.withRules(change.apply(old.rules()))));

  private RulesForms() {}

  static Form plan(PlanEditor editor) {
    Form form = new Form(editor);
    form.number(
        "rules.elements",
        Range.counting(0, Limits.TOTAL_ELEMENTS.max()),
        plan -> plan.attachments().rules().elementsFor(plan.layout()),
        (plan, budget) -> RULES.change(plan, rules -> rules.withElements(budget.intValue())));
    span(
        form,
        "rules.count",
        Limits.SURFACES,
        plan -> plan.attachments().rules().countFor(plan.layout()),
        Rules::withCount);
    RULES.choice(form, "rules.fixing", Fixing.values(), Rules::fixing, Rules::withFixing);
    span(
        form,
        "rules.heights",
        Limits.COORDINATE,
        plan -> plan.attachments().rules().heightsFor(plan),
        Rules::withHeights);
    RULES.number(form, "rules.clearance", Limits.CLEARANCE, Rules::clearance, Rules::withClearance);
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
    Part<Surface> surface = Part.surface(index);
    Part<Mounting> mounting =
        new Part<>(
            surface.read().andThen(Surface::mounting),
            (plan, change) ->
                surface.change(plan, old -> old.withMounting(change.apply(old.mounting()))));
    Function<Plan, Region> region =
        plan -> {
          Vec3 at = surface.read().apply(plan).position();
          return Objects.requireNonNullElse(
              mounting.read().apply(plan).region(), new Region(at, at).widened(2));
        };
    form.toggle(
        "rules.locked",
        plan -> mounting.read().apply(plan).locked(),
        (plan, on) -> mounting.change(plan, old -> old.withLocked(on)));
    form.toggle(
        "rules.fixedSize",
        plan -> mounting.read().apply(plan).fixedSize(),
        (plan, on) -> mounting.change(plan, old -> old.withFixedSize(on)));
    form.toggle(
        "rules.region",
        plan -> mounting.read().apply(plan).region() != null,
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
      form.watch(plan -> row.setDisable(mounting.read().apply(plan).region() == null));
    }
  }
}
