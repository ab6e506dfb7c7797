package org.risplanner.plan;

/** The user's own part of a report. An empty title stands for the plan's name. */
public record Cover(String title, String author, String notes, PaperSize paper) {
  public static final Cover BLANK = new Cover("", "", "", PaperSize.A4);

  public Cover {
    Range.counting(0, 300).check("The length of the report's title", title.length());
    Range.counting(0, 300).check("The length of the report's author", author.length());
    Range.counting(0, 20_000).check("The length of the report's notes", notes.length());
  }
}
