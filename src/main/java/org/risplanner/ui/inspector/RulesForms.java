package org.risplanner.ui.inspector;

import java.util.List;
import java.util.Objects;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Range;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Rules.Span;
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
    PlanPart<Span> count =
        Parts.inForce(RULES, plan -> RULES.of(plan).countFor(plan.layout()), Rules::withCount);
    span(form, "rules.count", Limits.SURFACES, count);
    rules.addChoice("rules.fixing", Fixing.values(), Rules::fixing, Rules::withFixing);
    PlanPart<Span> heights =
        Parts.inForce(RULES, plan -> RULES.of(plan).heightsFor(plan), Rules::withHeights);
    span(form, "rules.heights", Limits.COORDINATE, heights);
    rules.addRest(RulesFields.ALL);
    return form.followPlan();
  }

  /** Either end pushes the other along, so that they can be typed in any order. */
  private static void span(Form form, String key, Range range, PlanPart<Span> span) {
    PlanPart<Double> least =
        span.inner(Span::least, (old, value) -> new Span(value, Math.max(value, old.most())));
    PlanPart<Double> most =
        span.inner(Span::most, (old, value) -> new Span(Math.min(value, old.least()), value));
    form.numbers(key, range, List.of("least", "most"), List.of(least, most));
  }

  static void surface(Form form, int index) {
    PlanPart<Surface> surface = PlanPart.surface(index);
    PlanPart<Mounting> mounting = surface.inner(Surface::mounting, Surface::withMounting);
    PlanPart<Region> region =
        surface.inner(
            RulesForms::region, (old, box) -> old.withMounting(old.mounting().withRegion(box)));
    form.toggle("rules.locked", mounting.inner(Mounting::locked, Mounting::withLocked));
    form.toggle("rules.fixedSize", mounting.inner(Mounting::fixedSize, Mounting::withFixedSize));
    PlanPart<Boolean> confined =
        surface.inner(
            old -> old.mounting().region() != null,
            (old, on) -> old.withMounting(old.mounting().withRegion(on ? region(old) : null)));
    form.toggle("rules.region", confined);
    PlanPart<Vec3> min =
        region.inner(Region::min, (old, point) -> Region.around(List.of(point, old.max())));
    PlanPart<Vec3> max =
        region.inner(Region::max, (old, point) -> Region.around(List.of(point, old.min())));
    form.disableWhen(
        plan -> !confined.of(plan),
        form.point("rules.min", 3, min),
        form.point("rules.max", 3, max));
  }

  /** Its own, or the one that it would be given. */
  private static Region region(Surface surface) {
    Vec3 at = surface.position();
    return Objects.requireNonNullElse(surface.mounting().region(), new Region(at, at).widened(2));
  }
}
