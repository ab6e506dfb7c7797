package org.risplanner.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.Lesson;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Range;

/** A plan's lesson, to and from JSON. */
final class LessonJson {
  private static final Range ANY = new Range(-1e15, 1e15, "", false);
  private static final String OBJECTIVE = "objective";

  private LessonJson() {}

  /**
   * The names of values are not checked here: an edit may remove what they name, and the plan must
   * still open.
   */
  static @Nullable Lesson read(JsonField field) {
    if (!field.object("text", "try", "conclusion", "checks", "answer").present()) {
      return null;
    }
    JsonField answer = field.get("answer");
    if (answer.present() && !answer.node().isObject()) {
      throw answer.refusal("an object in { }");
    }
    return new Lesson(
        field.get("text").text(""),
        field.get("try").text(""),
        field.get("conclusion").text(""),
        field.get("checks").list(LessonJson::check),
        answer.node().properties().stream()
            .map(Map.Entry::getKey)
            .filter(name -> !name.equals(OBJECTIVE))
            .map(name -> new Lesson.Setting(name, answer.get(name).required().number(ANY)))
            .toList(),
        answer.get(OBJECTIVE).present() ? answer.get(OBJECTIVE).choice(Objective.SUM_RATE) : null);
  }

  private static Lesson.Check check(JsonField field) {
    field.object("label", "value", "atLeast", "atMost");
    String value = field.get("value").required().text("");
    return new Lesson.Check(
        field.get("label").text(value),
        value,
        field.get("atLeast").number(ANY, Double.NEGATIVE_INFINITY),
        field.get("atMost").number(ANY, Double.POSITIVE_INFINITY));
  }

  static void write(Lesson lesson, ObjectNode json) {
    json.put("text", lesson.text())
        .put("try", lesson.task())
        .put("conclusion", lesson.conclusion());
    for (Lesson.Check check : lesson.checks()) {
      ObjectNode entry = json.withArrayProperty("checks").addObject();
      entry.put("label", check.label()).put("value", check.value());
      if (Double.isFinite(check.atLeast())) {
        entry.put("atLeast", check.atLeast());
      }
      if (Double.isFinite(check.atMost())) {
        entry.put("atMost", check.atMost());
      }
    }
    lesson
        .answer()
        .forEach(setting -> json.withObjectProperty("answer").put(setting.name(), setting.value()));
    Optional.ofNullable(lesson.objective())
        .ifPresent(objective -> json.withObjectProperty("answer").put(OBJECTIVE, objective.key()));
  }
}
