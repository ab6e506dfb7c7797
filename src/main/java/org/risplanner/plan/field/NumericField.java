package org.risplanner.plan.field;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.risplanner.plan.Range;

/**
 * One number of a record inside a plan.
 *
 * @param key its name in a plan file and in a sweep
 * @param label its name for people, without the unit
 * @param help one or two sentences, for the tooltip and the schema
 * @param unset whether a record leaves it out, so that no file holds it
 */
public record NumericField<T>(
    String key,
    String label,
    Range range,
    String help,
    ToDoubleFunction<T> getter,
    BiFunction<T, Double, T> setter,
    Set<Trait> traits,
    Predicate<T> unset,
    DisplayUnit displayUnit) {
  /** What sets a field apart from the ordinary ones. */
  public enum Trait {
    /** Written to a file even when it has its default value. */
    ALWAYS_WRITTEN,
    /** PlanWriter writes it itself, because it depends on another field. */
    CUSTOM_WRITE,
    /** PlanReader reads it itself, because it depends on another field. */
    CUSTOM_READ,
    /** Zero stands for "none", although the range leaves it out. */
    ZERO_IS_UNSET,
    /** A file may give it as "infinite". */
    MAY_BE_INFINITE,
    /** No sweep varies it. */
    NOT_SWEPT,
    /** The article's model takes no notice of it, so the inspector hides it there. */
    NOT_IN_ARTICLE_MODEL
  }

  /** The unit that the window and the report show, and how many of the range's unit it holds. */
  public record DisplayUnit(String name, double size) {}

  /** In the range's unit. */
  static <T> NumericField<T> of(
      String key,
      String label,
      Range range,
      String help,
      ToDoubleFunction<T> getter,
      BiFunction<T, Double, T> setter,
      Trait... traits) {
    Set<Trait> set = Set.of(traits);
    return new NumericField<>(
        key,
        label,
        range,
        help,
        getter,
        setter,
        set,
        owner -> set.contains(Trait.ZERO_IS_UNSET) && getter.applyAsDouble(owner) == 0,
        new DisplayUnit(range.unit(), 1));
  }

  /** For a whole number. */
  static <T> NumericField<T> ofInt(
      String key,
      String label,
      Range range,
      String help,
      ToIntFunction<T> getter,
      BiFunction<T, Integer, T> setter,
      Trait... traits) {
    return of(
        key,
        label,
        range,
        help,
        getter::applyAsInt,
        (old, value) -> setter.apply(old, value.intValue()),
        traits);
  }

  NumericField<T> unsetWhen(Predicate<T> test) {
    return new NumericField<>(key, label, range, help, getter, setter, traits, test, displayUnit);
  }

  NumericField<T> shownIn(String unit, double size) {
    return new NumericField<>(
        key, label, range, help, getter, setter, traits, unset, new DisplayUnit(unit, size));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public double get(T owner) {
    return getter.applyAsDouble(owner);
  }

  public T set(T owner, double value) {
    return setter.apply(owner, value);
  }

  /** Returns the value, or refuses it with a message that names the key and the range. */
  public double check(double value) {
    return (value == 0 && is(Trait.ZERO_IS_UNSET))
            || (value == Double.POSITIVE_INFINITY && is(Trait.MAY_BE_INFINITE))
        ? value
        : range.check(key, value);
  }

  /** The range, with zero where that stands for "none". */
  public Range editableRange() {
    return is(Trait.ZERO_IS_UNSET) ? new Range(0, range.max(), range.unit(), range.whole()) : range;
  }
}
