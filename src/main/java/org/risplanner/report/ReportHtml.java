package org.risplanner.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.study.Chart;
import org.risplanner.plan.PaperSize;
import org.risplanner.report.drawing.ChartFigure;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.SystemFonts;
import org.risplanner.report.text.Table;

/**
 * A report's HTML as it is put together. Text goes in as text, and a heading stays with what
 * follows it.
 */
final class ReportHtml {
  /** A longer table may run over a page, where its header is repeated. */
  private static final int MOST_LINES_TOGETHER = 8;

  private final Document html = Jsoup.parse("<!DOCTYPE html><html lang='en'></html>");
  private final BiConsumer<String, Element> texts;
  private final BiConsumer<Figure, Element> figures;

  /**
   * The block that is being filled. A heading and its text stay with the table or figure after
   * them.
   */
  private @Nullable Element block;

  /** {@code texts} and {@code figures} put each into an element, as the medium needs. */
  ReportHtml(
      String title,
      PaperSize paper,
      BiConsumer<String, Element> texts,
      BiConsumer<Figure, Element> figures) {
    this.texts = texts;
    this.figures = figures;
    html.charset(StandardCharsets.UTF_8);
    html.outputSettings().prettyPrint(false);
    html.title(SystemFonts.composed(title));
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
    texts.accept(SystemFonts.composed(text), element);
    return element;
  }

  void endBlock() {
    block = null;
  }

  void heading(String text) {
    endBlock();
    text(add("h2"), text);
  }

  void subheading(String text) {
    endBlock();
    text(add("h3"), text);
  }

  Element paragraph(String text) {
    return text(add("p"), text);
  }

  /** Of any length, so it may run over a page. */
  void prose(String text) {
    if (block != null) {
      block.attr("class", "runs-on");
    }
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

  void chart(String title, String across, String up, List<Chart.Curve> curves) {
    List<Chart.Panel> panels = List.of(new Chart.Panel("", curves));
    Chart chart =
        new Chart(title, new Chart.Axis(across, false), new Chart.Axis(up, false), panels);
    figure(ChartFigure.of(chart), title);
  }

  void table(Table table) {
    if (!table.rows().isEmpty()) {
      tableInBlock(table);
      endBlock();
    }
  }

  /** Leaves the block open, so that a figure can stay under it. */
  void tableInBlock(Table table) {
    int lines = table.rows().stream().mapToInt(ReportHtml::lines).sum();
    List<Boolean> numeric =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> column > 0 && table.isNumeric(column))
            .toList();
    Element element = add("table");
    if (lines > MOST_LINES_TOGETHER) {
      Objects.requireNonNull(block).attr("class", "runs-on");
    }
    row(element.appendElement("thead"), "th", table.header(), numeric);
    Element body = element.appendElement("tbody");
    table.rows().forEach(cells -> row(body, "td", cells, numeric));
  }

  private static int lines(List<String> cells) {
    return cells.size() > 3 && cells.stream().anyMatch(cell -> cell.length() > 24) ? 2 : 1;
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
