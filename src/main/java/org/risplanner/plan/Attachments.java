package org.risplanner.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a plan carries that has no effect on its result.
 *
 * @param credit that the licence of imported data asks for
 * @param survey null unless the building has been calibrated
 * @param mapOrigin null unless the plan has a place on the Earth
 */
public record Attachments(
    @Nullable FloorPlan floorPlan,
    Rules rules,
    List<Alternative> alternatives,
    Cover cover,
    @Nullable Lesson lesson,
    Prices prices,
    String credit,
    @Nullable SurveyResult survey,
    @Nullable MapOrigin mapOrigin) {
  public static final Attachments NONE =
      new Attachments(null, Rules.USUAL, List.of(), Cover.BLANK, null);

  public Attachments {
    alternatives = List.copyOf(alternatives);
    Range.counting(0, Limits.MOST_ALTERNATIVES)
        .check("The number of alternatives", alternatives.size());
    Range.counting(0, 500).check("The length of the credit", credit.length());
    Set<String> names = new HashSet<>();
    for (Alternative alternative : alternatives) {
      if (!names.add(alternative.name())) {
        throw new InputException(
            "Two alternatives are called \"" + alternative.name() + "\". Give each its own name.");
      }
    }
  }

  /** With no place on the Earth. */
  public Attachments(
      @Nullable FloorPlan floorPlan,
      Rules rules,
      List<Alternative> alternatives,
      Cover cover,
      @Nullable Lesson lesson,
      Prices prices,
      String credit,
      @Nullable SurveyResult survey) {
    this(floorPlan, rules, alternatives, cover, lesson, prices, credit, survey, null);
  }

  /** With no credit and no survey. */
  public Attachments(
      @Nullable FloorPlan floorPlan,
      Rules rules,
      List<Alternative> alternatives,
      Cover cover,
      @Nullable Lesson lesson,
      Prices prices) {
    this(floorPlan, rules, alternatives, cover, lesson, prices, "", null);
  }

  /** With no prices. */
  public Attachments(
      @Nullable FloorPlan floorPlan,
      Rules rules,
      List<Alternative> alternatives,
      Cover cover,
      @Nullable Lesson lesson) {
    this(floorPlan, rules, alternatives, cover, lesson, Prices.NONE);
  }

  /** The credit's first clause, for the corner of a map. */
  public String shortCredit() {
    return credit.replaceFirst("(?s)(,|(?<=.{70})).*", "");
  }

  public Attachments withPrices(Prices value) {
    return with(copy -> copy.prices = value);
  }

  public Attachments withFloorPlan(@Nullable FloorPlan value) {
    return with(copy -> copy.floorPlan = value);
  }

  public Attachments withRules(Rules value) {
    return with(copy -> copy.rules = value);
  }

  public Attachments withAlternatives(List<Alternative> value) {
    return with(copy -> copy.alternatives = value);
  }

  public Attachments withCover(Cover value) {
    return with(copy -> copy.cover = value);
  }

  public Attachments plus(Alternative alternative) {
    return withAlternatives(Lists.appended(alternatives, alternative));
  }

  public Attachments withLesson(@Nullable Lesson value) {
    return with(copy -> copy.lesson = value);
  }

  public Attachments withCredit(String value) {
    return with(copy -> copy.credit = value);
  }

  public Attachments withSurvey(@Nullable SurveyResult value) {
    return with(copy -> copy.survey = value);
  }

  public Attachments withMapOrigin(@Nullable MapOrigin value) {
    return with(copy -> copy.mapOrigin = value);
  }

  private Attachments with(Consumer<Builder> change) {
    Builder copy = new Builder();
    change.accept(copy);
    return new Attachments(
        copy.floorPlan,
        copy.rules,
        copy.alternatives,
        copy.cover,
        copy.lesson,
        copy.prices,
        copy.credit,
        copy.survey,
        copy.mapOrigin);
  }

  private final class Builder {
    @Nullable FloorPlan floorPlan = floorPlan();
    Rules rules = rules();
    List<Alternative> alternatives = alternatives();
    Cover cover = cover();
    @Nullable Lesson lesson = lesson();
    Prices prices = prices();
    String credit = credit();
    @Nullable SurveyResult survey = survey();
    @Nullable MapOrigin mapOrigin = mapOrigin();
  }
}
