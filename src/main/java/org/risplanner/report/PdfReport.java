package org.risplanner.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.awt.Color;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Element;
import org.risplanner.io.json.EmbeddedPlans;
import org.risplanner.plan.Cover;
import org.risplanner.report.drawing.Figure;
import org.risplanner.report.drawing.FigureFont;
import org.risplanner.report.drawing.SystemFonts;
import org.risplanner.report.text.Version;

/** A report as a PDF: the same HTML, laid out on pages, with its figures as vector drawings. */
final class PdfReport {
  /**
   * PDFBox reports on the system's fonts, which a report never uses. Held, or its level is
   * forgotten.
   */
  private static final Logger FONT_LOG = Logger.getLogger("org.apache.pdfbox.pdmodel.font");

  /** The size at which such letters are drawn, in points. */
  private static final int EM = 100;

  private PdfReport() {}

  static byte[] of(Report report) {
    Cover cover = report.plan().attachments().cover();
    ReportHtml html =
        new ReportHtml(
            report.title(),
            cover.paper(),
            PdfReport::text,
            (figure, place) ->
                image(place, figure.pdf(), figure.width() + "pt", figure.height() + "pt"));
    new ReportSections(report, html).write();
    FONT_LOG.setLevel(Level.SEVERE);
    XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.SEVERE));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PdfRendererBuilder builder =
        new PdfRendererBuilder()
            .withW3cDocument(new W3CDom().fromJsoup(html.html()), "")
            .withProducer(Version.text())
            .toStream(bytes);
    try (PDDocument document = new PDDocument();
        PdfBoxRenderer renderer = withFonts(builder, document).buildPdfRenderer()) {
      renderer.createPDFWithoutClosing();
      document.getDocumentInformation().setTitle(report.title());
      document.getDocumentInformation().setAuthor(cover.author());
      EmbeddedPlans.embed(report.plan(), document);
      document.save(bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /**
   * Letters from the system's fonts go in as small drawings, which scale with the text around them.
   */
  private static void text(String text, Element place) {
    FigureFont weight = place.is("h1, h3, b, th, .value") ? FigureFont.BOLD : FigureFont.REGULAR;
    for (SystemFonts.Run run : SystemFonts.runs(text, weight)) {
      if (run.font() == null) {
        place.appendText(run.text());
        continue;
      }
      TextLayout letters = SystemFonts.layout(run.text(), run.font(), weight, EM);
      Figure drawing =
          new Figure(
              Math.max(1, Math.round(letters.getAdvance())),
              14 * EM / 10,
              graphics -> {
                graphics.setColor(new Color(place.hasClass("muted") ? 0x57606a : 0x1f2328));
                graphics.fill(
                    letters.getOutline(AffineTransform.getTranslateInstance(0, 1.04 * EM)));
              });
      String width = (double) drawing.width() / EM + "em";
      image(place, drawing.pdf(List.of()), width, "1.4em").addClass("letters");
    }
  }

  private static Element image(Element place, byte[] pdf, String width, String height) {
    return place
        .appendElement("img")
        .attr("src", "data:application/pdf;base64," + Base64.getEncoder().encodeToString(pdf))
        .attr("style", "width: " + width + "; height: " + height);
  }

  private static PdfRendererBuilder withFonts(PdfRendererBuilder builder, PDDocument document)
      throws IOException {
    for (FigureFont typeface : FigureFont.values()) {
      builder.useFont(
          new PDFontSupplier(typeface.embedIn(document)),
          "Roboto",
          typeface.cssWeight(),
          FontStyle.NORMAL,
          true);
    }
    return builder.usePDDocument(document);
  }
}
