package org.risplanner.io.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.risplanner.io.files.FileErrors;
import org.risplanner.io.files.Json;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;

/** The plan that a report carries: an attachment of a PDF, or a meta element of an HTML file. */
public final class EmbeddedPlans {
  private static final String ATTACHMENT = "plan.json";
  private static final String META = "risplanner-plan";
  private static final int MOST_MEGABYTES = 48;

  private EmbeddedPlans() {}

  /** Whether a file is meant as a report, by its name. */
  public static boolean isReport(Path file) {
    return file.toString().matches("(?is).*\\.(pdf|html?)");
  }

  public static void embed(Plan plan, org.jsoup.nodes.Document html) {
    html.head()
        .appendElement("meta")
        .attr("name", META)
        .attr("content", Base64.getEncoder().encodeToString(bytes(plan)));
  }

  public static void embed(Plan plan, PDDocument pdf) throws IOException {
    byte[] json = bytes(plan);
    PDEmbeddedFile file =
        new PDEmbeddedFile(pdf, new ByteArrayInputStream(json), COSName.FLATE_DECODE);
    file.setSubtype("application/json");
    file.setSize(json.length);
    PDComplexFileSpecification entry = new PDComplexFileSpecification();
    entry.setFile(ATTACHMENT);
    entry.setFileUnicode(ATTACHMENT);
    entry.setEmbeddedFile(file);
    PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
    files.setNames(Map.of(ATTACHMENT, entry));
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(pdf.getDocumentCatalog());
    names.setEmbeddedFiles(files);
    pdf.getDocumentCatalog().setNames(names);
  }

  private static byte[] bytes(Plan plan) {
    return Json.print(PlanWriter.write(plan)).getBytes(StandardCharsets.UTF_8);
  }

  /** The plan's JSON. */
  public static String read(Path file) {
    try {
      FileErrors.checkSize("The file", Files.size(file), MOST_MEGABYTES);
      Optional<String> plan =
          file.toString().matches("(?is).*\\.pdf")
              ? fromPdf(Files.readAllBytes(file))
              : fromHtml(file);
      return plan.orElseThrow(
          () ->
              new InputException(
                  "The file holds no plan. Only a report as RIS Planner wrote it does; to trace a drawing, load it as a floor plan."));
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  private static Optional<String> fromHtml(Path file) throws IOException {
    try (StreamParser parser =
        new StreamParser(Parser.htmlParser())
            .parse(
                new InputStreamReader(Files.newInputStream(file), StandardCharsets.ISO_8859_1),
                "")) {
      // The plan is in the head, so the first element of the body ends the search.
      return Optional.ofNullable(parser.selectFirst("meta[name=" + META + "], body *"))
          .filter(element -> element.nameIs("meta"))
          .map(meta -> Base64.getMimeDecoder().decode(meta.attr("content")))
          .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    } catch (IllegalArgumentException damaged) {
      throw new InputException("The plan in the report is damaged.", damaged);
    }
  }

  private static Optional<String> fromPdf(byte[] bytes) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      PDEmbeddedFilesNameTreeNode files =
          new PDDocumentNameDictionary(pdf.getDocumentCatalog()).getEmbeddedFiles();
      Optional<PDEmbeddedFile> plan =
          Optional.ofNullable(files == null ? null : files.getValue(ATTACHMENT))
              .map(PDComplexFileSpecification::getEmbeddedFile);
      if (plan.isEmpty()) {
        return Optional.empty();
      }
      try (InputStream stream = plan.get().createInputStream()) {
        return Optional.of(TextFiles.read(stream));
      }
    }
  }
}
