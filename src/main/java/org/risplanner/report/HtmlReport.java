package org.risplanner.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.risplanner.io.json.EmbeddedPlans;
import org.risplanner.report.drawing.FigureFont;
import org.risplanner.report.drawing.Svg;

/** A report as one HTML file, with its fonts, its figures as SVG, and its plan inside. */
final class HtmlReport {
  private HtmlReport() {}

  static byte[] of(Report report) {
    AtomicInteger count = new AtomicInteger();
    ReportHtml html =
        new ReportHtml(
            report.title(),
            report.plan().attachments().cover().paper(),
            (text, place) -> place.text(text),
            (figure, place) ->
                place.appendChild(
                    new DataNode(Svg.of(figure, "figure" + count.incrementAndGet()))));
    Element head = html.html().head();
    head.appendElement("meta")
        .attr("name", "viewport")
        .attr("content", "width=device-width, initial-scale=1");
    head.appendElement("meta")
        .attr("name", "author")
        .attr("content", report.plan().attachments().cover().author());
    EmbeddedPlans.embed(report.plan(), html.html());
    for (FigureFont typeface : FigureFont.values()) {
      try (InputStream font = typeface.open()) {
        html.style(
            "@font-face { font-family: Roboto; font-weight: %s; src: url(data:font/ttf;base64,%s); }"
                .formatted(
                    typeface.cssWeight(), Base64.getEncoder().encodeToString(font.readAllBytes())));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    new ReportSections(report, html).write();
    return html.html().outerHtml().getBytes(StandardCharsets.UTF_8);
  }
}
