package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.analysis.measurement.Calibration;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

/** Tables, pictures and plans as other programs save them. */
class OrdinaryFilesTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text.replace("/", "\n"));
  }

  private static Path stored(String name) throws Exception {
    return Path.of(OrdinaryFilesTest.class.getResource("/files/" + name).toURI());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x y z/3.0 4.0 1.2/ 10.5   2.25  1.2",
        "# x y z/3e0 4 1.2/10.5 2.25 1.2",
        "x (m) y (m) z (m)/3 4 1.2/10.5 2.25 1.2",
        "x,y,z/[m],[m],[m]/3,4,1.2/10.5,2.25,1.2",
        "x;y;z/'3;=\"4\";\"1.2\"/10.5;2.25;NaN"
      })
  void usersLoad(String text) throws IOException {
    assertThat(ImportTables.readUsers(file(text), 1.2))
        .extracting(User::position)
        .containsExactly(new Vec3(3, 4, 1.2), new Vec3(10.5, 2.25, 1.2));
  }

  @Test
  void lossesBecomeGainsAndGapsSkipTheirRows() throws IOException {
    List<String> warnings = new ArrayList<>();
    assertThat(
            ImportTables.readMeasurements(
                file(
                    "tx_x,tx_y,tx_z,rx_x,rx_y,rx_z,Path loss (dB)/m,m,m,m,m,m,dB/0,8,0,8,2,0,54.5/0,8,0,7,4,0,NaN/0,8,0,,4,0,50"),
                warnings::add))
        .extracting(Calibration.Measurement::gainDb)
        .containsExactly(-54.5);
    assertThat(warnings).singleElement().asString().contains("Rows 4, 5", "skipped");
  }

  @Test
  void onlyWhatIsWrongIsNamed() throws IOException {
    Path lacking = file("tx_x,tx_y,tx_z,rx_x,rx_y,path_gain_db/0,8,0,8,2,-54");
    assertThatThrownBy(() -> ImportTables.readMeasurements(lacking))
        .hasMessageEndingWith("lacks the column rx_z.");
    assertThat(ImportTables.readUsers(file("x,y/-,-/3,4"), 1)).hasSize(1);
    Path feet = file("x,y/ft,ft/3,4");
    assertThatThrownBy(() -> ImportTables.readUsers(feet, 1))
        .hasMessageContaining("x must be in m, not ft");
  }

  @Test
  void aPlanWithNumbersInQuotesLoads() {
    Plan plan = Examples.twoSurfaces();
    String quoted =
        PlanFiles.print(plan).replaceAll("(?<=[ \\[])(-?\\d[\\d.eE+-]*)(?=[,\\]\\n}])", "\"$1\"");
    assertThat(quoted).contains("\"-110\"", "[\"1\", \"0\", \"3\"]");
    assertThat(PlanFiles.parse(quoted)).isEqualTo(plan);
  }

  @Test
  void aScannedPageShowsItsPictureAndABlankOneSaysSo() throws Exception {
    Path file = folder.resolve("scan.pdf");
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(80, 40));
      pdf.addPage(page);
      pdf.addPage(new PDPage());
      try (PDPageContentStream contents = new PDPageContentStream(pdf, page)) {
        contents.drawImage(
            new PDImageXObject(
                pdf,
                new ByteArrayInputStream(Files.readAllBytes(stored("quarter-black.jp2"))),
                COSName.JPX_DECODE,
                80,
                40,
                8,
                PDDeviceGray.INSTANCE),
            0,
            0);
      }
      pdf.save(file.toFile());
    }
    BufferedImage image = FloorPlanImages.decode(FloorPlanImages.read(file, 1));
    assertThat(image.getRGB(300, 600) & 0xFF).isLessThan(10);
    assertThat(image.getRGB(900, 600) & 0xFF).isGreaterThan(245);
    assertThatThrownBy(() -> FloorPlanImages.read(file, 2))
        .hasMessageContaining("Page 2 comes out blank");
    assertThat(ImageIO.getImageReadersByFormatName("JBIG2")).hasNext();
  }

  @ParameterizedTest
  @CsvSource({"png, 10, 40", "png, 11, 40", "png, 10, 3000", "jpeg, 10, 3000"})
  void greyStaysAsDarkWithBytesAfterTheEnd(String format, int type, int width) throws IOException {
    BufferedImage grey = new BufferedImage(width, 16, type);
    int[] samples = new int[width * 16];
    Arrays.fill(samples, type == BufferedImage.TYPE_USHORT_GRAY ? 64 * 257 : 64);
    grey.getRaster().setPixels(0, 0, width, 16, samples);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(grey, format, bytes);
    bytes.write(new byte[] {1, (byte) 0xFF, (byte) 0xDA, 2});
    assertThat(
            FloorPlanImages.decode(
                        FloorPlanImages.read(
                            Files.write(folder.resolve("grey"), bytes.toByteArray()), 1))
                    .getRGB(5, 5)
                & 0xFF)
        .isCloseTo(64, within(2));
  }

  @Test
  void aPngIsTurnedAsItsTagSays() throws Exception {
    BufferedImage image = FloorPlanImages.decode(FloorPlanImages.read(stored("turned.png"), 1));
    assertThat(
            List.of(
                image.getWidth(),
                image.getHeight(),
                image.getRGB(20, 10) & 0xFF,
                image.getRGB(20, 70) & 0xFF))
        .containsExactly(40, 80, 0, 255);
  }

  @Test
  void savingThroughALinkKeepsIt() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("real.json"));
    for (String text : List.of("first", "second")) {
      AtomicFiles.write(link, text);
      assertThat(link).isSymbolicLink();
      assertThat(folder.resolve("real.json")).hasContent(text);
    }
  }
}
