package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Cover;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Limits;
import org.risplanner.plan.PaperSize;
import org.risplanner.plan.Range;
import org.risplanner.plan.Rules;
import org.risplanner.plan.field.RulesFields;

/** The advisor's rules and the report's cover, to and from JSON. */
final class AdviceJson {
  private AdviceJson() {}

  static Rules rules(JsonField field) {
    FieldJson.checkKeys(field, RulesFields.ALL, "surfaces", "fixing", "heights");
    Rules.Span count = span(field.get("surfaces"), Limits.SURFACES);
    Fixing fixing = field.get("fixing").choice(Fixing.values(), Fixing.AUTO);
    Rules.Span heights = span(field.get("heights"), Limits.COORDINATE);
    Rules rules = FieldJson.read(field, RulesFields.ALL, Rules.USUAL).withFixing(fixing);
    return field.build(() -> rules.withCount(count).withHeights(heights));
  }

  private static Rules.@Nullable Span span(JsonField field, Range range) {
    if (field.node().isArray()) {
      double[] ends = field.numbers(range, 2, "one number or [least, most]");
      return new Rules.Span(ends[0], ends[1]);
    }
    double both = field.number(range, 0);
    return field.present() ? new Rules.Span(both, both) : null;
  }

  static void write(Rules rules, ObjectNode json) {
    FieldJson.write(rules, RulesFields.ALL, Rules.USUAL, json);
    write("surfaces", rules.count(), json);
    json.put("fixing", rules.fixing().key());
    write("heights", rules.heights(), json);
  }

  private static void write(String key, Rules.@Nullable Span span, ObjectNode json) {
    if (span != null) {
      json.set(key, Json.array(span.least(), span.most()));
    }
  }

  static Cover cover(JsonField field) {
    field.object("title", "author", "notes", "paper");
    return new Cover(
        field.get("title").text(""),
        field.get("author").text(""),
        field.get("notes").text(""),
        field.get("paper").choice(PaperSize.values(), PaperSize.A4));
  }

  static void write(Cover cover, ObjectNode json) {
    json.put("title", cover.title())
        .put("author", cover.author())
        .put("notes", cover.notes())
        .put("paper", cover.paper().key());
  }
}
