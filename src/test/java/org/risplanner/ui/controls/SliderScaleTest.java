package org.risplanner.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.teaching.LessonCheckResult;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Lesson;
import org.risplanner.plan.Plan;

class SliderScaleTest {
  private static List<Integer> reached(SliderScale scale, int pixels) {
    return IntStream.rangeClosed(0, pixels)
        .mapToObj(pixel -> scale.valueAt((double) pixel / pixels))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"square-law, 128", "two-hops, 1024", "one-bit, 640"})
  void aNarrowSliderReachesASizeThatFinishesTheLesson(String name, int elements) {
    Plan plan = BuiltInLessons.named(name);
    Lesson lesson = plan.attachments().lesson();
    assertThat(reached(SliderScale.logarithmic(plan.layout().surfaces().size(), 2048), 96))
        .contains(elements, 2048)
        .isSorted();

    Evaluation result =
        Evaluator.evaluate(
            lesson.answered(plan).withLayout(layout -> Allocation.setTotal(layout, elements)), 1);
    assertThat(lesson.checks())
        .allMatch(check -> LessonCheckResult.of(check, result, null).holds());
  }
}
