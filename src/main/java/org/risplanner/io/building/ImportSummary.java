package org.risplanner.io.building;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.files.NameSuggestions;

/** What an import took, assumed and left out, as sentences. Readers add to the three lists. */
public record ImportSummary(List<String> taken, List<String> assumed, List<String> leftOut) {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_NAME = 60;

  public static ImportSummary empty() {
    return new ImportSummary(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  public ImportSummary copy() {
    return new ImportSummary(
        new ArrayList<>(taken), new ArrayList<>(assumed), new ArrayList<>(leftOut));
  }

  public void take(String sentence) {
    taken.add(sentence);
  }

  public void take(String pattern, Object... values) {
    take(AdviceText.format(pattern, values));
  }

  public void assume(String sentence) {
    assumed.add(sentence);
  }

  public void assume(String pattern, Object... values) {
    assume(AdviceText.format(pattern, values));
  }

  public void leaveOut(String sentence) {
    leftOut.add(sentence);
  }

  /** So many things and then the rest of a sentence, unless there are none. */
  public void leaveOut(long count, String thing, String rest) {
    if (count > 0) {
      leaveOut(AdviceText.count((int) count, thing) + rest);
    }
  }

  /** The first few names from a file, each cut short and on one line. */
  public static String list(Collection<String> names) {
    return NameSuggestions.firstOf(
        names.stream().map(ImportSummary::shortened).toList(), MOST_LISTED);
  }

  /** A name from a file, cut short and on one line. */
  public static String shortened(String name) {
    String plain = name.replaceAll("\\p{Cntrl}", " ").strip();
    return plain.codePointCount(0, plain.length()) > LONGEST_NAME
        ? plain.substring(0, plain.offsetByCodePoints(0, LONGEST_NAME)) + "…"
        : plain;
  }

  /** Each list that is not empty, under its heading. */
  public Map<String, List<String>> sections() {
    Map<String, List<String>> sections = new LinkedHashMap<>();
    sections.put("Taken", taken);
    sections.put("Assumed", assumed);
    sections.put("Left out", leftOut);
    sections.values().removeIf(List::isEmpty);
    return sections;
  }
}
