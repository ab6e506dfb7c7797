package org.risplanner.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.PaperSize;

/**
 * A report's HTML as it is put together. Text goes in as text, and nothing is cut by a page break.
 */
final class ReportHtml {
  /** A longer table goes on as another, under the same header. */
  private static final int MOST_ROWS = 36;

  private final Document html = Jsoup.parse("<!DOCTYPE html><html lang='en'></html>");
  private final UnaryOperator<String> printable;
  private final BiConsumer<Figure, Element> figures;

  /**
   * The block that is being filled. A heading and its text stay with the table or figure after
   * them.
   */
  private @Nullable Element block;

  /**
   * {@code printable} fits text to the medium's font, and {@code figures} puts a figure into an
   * element.
   */
  ReportHtml(
      String title,
      PaperSize paper,
      UnaryOperator<String> printable,
      BiConsumer<Figure, Element> figures) {
    this.printable = printable;
    this.figures = figures;
    html.charset(StandardCharsets.UTF_8);
    html.outputSettings().prettyPrint(false);
    html.title(printable.apply(title));
    try (InputStream stream =
        Objects.requireNonNull(ReportHtml.class.getResourceAsStream("report.css"))) {
      style(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    style(
        "@page { size: "
            + paper.key()
            + "; margin: 18mm 18mm 20mm 18mm; @bottom-center { content: 'Page ' counter(page) ' of ' counter(pages); font-family: Roboto; font-size: 8pt; color: #57606a; } }");
  }

  Document html() {
    return html;
  }

  void style(String css) {
    html.head().appendElement("style").appendChild(new DataNode(css));
  }

  /** A new element in the present block. */
  Element add(String tag) {
    if (block == null) {
      block = html.body().appendElement("div").addClass("block");
    }
    return block.appendElement(tag);
  }

  Element text(Element element, String text) {
    return element.text(printable.apply(text));
  }

  void endBlock() {
    block = null;
  }

  void heading(String text) {
    endBlock();
    text(add("h2"), text);
  }

  Element paragraph(String text) {
    return text(add("p"), text);
  }

  /** Of any length, so it may run over a page. */
  void prose(String text) {
    endBlock();
    text(html.body().appendElement("p"), text);
  }

  void list(Element parent, List<String> items) {
    Element list = parent.appendElement("ul");
    items.forEach(item -> text(list.appendElement("li"), item));
  }

  void figure(Figure figure, String description) {
    figures.accept(
        figure, add("div").addClass("figure").attr("role", "img").attr("aria-label", description));
    endBlock();
  }

  void table(Table table) {
    int lines =
        table.rows().stream()
            .mapToInt(
                cells ->
                    cells.stream().anyMatch(cell -> cell.length() > 24) && cells.size() > 3 ? 2 : 1)
            .sum();
    int parts = Math.min(table.rows().size(), (lines + MOST_ROWS - 1) / MOST_ROWS);
    List<Boolean> numeric =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> column > 0 && table.isNumeric(column))
            .toList();
    for (int part = 0; part < parts; part++) {
      Element element = add("table");
      row(element.appendElement("thead"), "th", table.header(), numeric);
      Element body = element.appendElement("tbody");
      table
          .rows()
          .subList(part * table.rows().size() / parts, (part + 1) * table.rows().size() / parts)
          .forEach(cells -> row(body, "td", cells, numeric));
      endBlock();
    }
  }

  private void row(Element parent, String tag, List<String> cells, List<Boolean> numeric) {
    Element row = parent.appendElement("tr");
    for (int i = 0; i < cells.size(); i++) {
      // A word too long for its column would push the table off the page.
      Element cell =
          text(row.appendElement(tag), cells.get(i).replaceAll("(\\S{28})(?=\\S)", "$1 "));
      if (numeric.get(i)) {
        cell.addClass("number");
      }
      if (tag.equals("td") && cells.get(i).length() <= 24) {
        cell.addClass("short");
      }
    }
  }
}
