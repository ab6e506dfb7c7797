package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.files.Json;
import org.risplanner.plan.Cover;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Limits;
import org.risplanner.plan.PaperSize;
import org.risplanner.plan.Rules;
import org.risplanner.plan.field.RulesFields;

/** The advisor's rules and the report's cover, to and from JSON. */
final class AdviceJson {
  private AdviceJson() {}

  static Rules rules(JsonField field) {
    FieldJson.checkKeys(field, RulesFields.ALL, "surfaces", "fixing", "heights");
    Rules.Span count =
        field.get("surfaces").pair(Limits.SURFACES, "[least, most]", Rules.Span::new);
    Fixing fixing = field.get("fixing").choice(Fixing.AUTO);
    Rules.Span heights =
        field.get("heights").pair(Limits.COORDINATE, "[least, most]", Rules.Span::new);
    Rules rules = FieldJson.read(field, RulesFields.ALL, Rules.USUAL).withFixing(fixing);
    return field.build(() -> rules.withCount(count).withHeights(heights));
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
        field.get("paper").choice(PaperSize.A4));
  }

  static void write(Cover cover, ObjectNode json) {
    json.put("title", cover.title())
        .put("author", cover.author())
        .put("notes", cover.notes())
        .put("paper", cover.paper().key());
  }
}
