package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.cli.Run;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Picture;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;

class ImportsTest {
  @TempDir Path folder;

  private List<User> users(String text, String charset) throws IOException {
    return ImportTables.readUsers(
        Files.write(folder.resolve("users.csv"), text.replace("~", "\r\n").getBytes(charset)), 1.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      UTF-8        | x,y~1.5,-2~3,4
      UTF-8        | \uFEFFY, X ,Name~-2,1.5,"Desk, left"~~4,3,b~,,
      UTF-16       | x (m)\ty (m)~1.5\t−2~3\t4
      windows-1252 | Büro;;~~Größe;X;Y~é;1,5;-2~ü;3;4
      UTF-8        | sep=;~x;y;z~1,500;-2;1,2~3;4;
      UTF-8        | x,y~"1,5",-2~3,4
      """)
  void tablesLoadAsPeopleSaveThem(String charset, String text) throws IOException {
    assertThat(users(text, charset))
        .containsExactly(User.at(new Vec3(1.5, -2, 1.2)), User.at(new Vec3(3, 4, 1.2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x,y~1,2~~1,5,2,5     | Row 4 has 4 cells
      x;y~1.234;2,5        | Row 2: x is "1.234", which may be a decimal or a thousands mark
      x,y~"1,234",2        | Row 2: x is "1,234"
      x,y~1,abc            | Row 2: y must be a number from -100000 to 100000 m, not "abc"
      x,y~1,               | Row 2: y is empty or NaN
      x,y,weight~1,2,-1    | Row 2: weight must be
      x,y,z (ft)~1,2,3     | "z (ft)" must be in m
      x,y,X~1,2,3          | twice
      1,2~3,4              | No row names the columns x, y
      x,y                  | no rows
      """)
  void aDoubtfulTableNamesTheRowAndTheCause(String text, String message) {
    assertThatThrownBy(() -> users(text, "UTF-8"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("users.csv")
        .hasMessageContaining(message);
  }

  @Test
  void everyMutationOfATableOrAPlanLoadsOrIsRefusedCleanly() throws IOException {
    Random random = new Random(3);
    Map<String, Consumer<Path>> readers =
        new TreeMap<>(
            Map.of(
                "x;y;weight\n1,5;2;1\n\"3\";4;2\n",
                file -> ImportTables.readUsers(file, 1),
                Files.readString(Path.of("src/test/resources/plans/format-1.json")),
                PlanFiles::read));
    for (Map.Entry<String, Consumer<Path>> reader : readers.entrySet()) {
      int refused = 0;
      for (int i = 0; i < 1500; i++) {
        byte[] bytes = reader.getKey().getBytes(StandardCharsets.UTF_8);
        bytes[random.nextInt(bytes.length)] =
            i % 2 == 0
                ? (byte) random.nextInt()
                : (byte) "0-9e.,;\"[]{}\n".charAt(random.nextInt(13));
        try {
          reader.getValue().accept(Files.write(folder.resolve("mutant"), bytes));
        } catch (InputException refusal) {
          refused++;
        }
      }
      assertThat(refused).isBetween(300, 1490);
    }
  }

  private Path image(String format, int width, int height) throws IOException {
    Path file = folder.resolve("floor." + format);
    ImageIO.write(
        new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, file.toFile());
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void anImageTravelsWithItsPlanAndACutOneIsRefused(String format) throws IOException {
    Path file = image(format, 300, 200);
    byte[] whole = Files.readAllBytes(file);
    Picture picture = FloorPlanImages.read(file, 1);
    Plan plan =
        Examples.emptySite()
            .withAttachments(
                old ->
                    old.withFloorPlan(
                        new FloorPlan(picture, Vec3.ZERO, 30)
                            .scaled(Vec3.ZERO, new Vec3(6, 8, 0), 5)));
    FloorPlan mailed = PlanFiles.parse(PlanFiles.print(plan)).attachments().floorPlan();
    assertThat(mailed.picture().bytes()).isEqualTo(whole);
    assertThat(mailed.height()).isEqualTo(10);
    assertThatThrownBy(
            () ->
                FloorPlanImages.read(Files.write(file, Arrays.copyOf(whole, whole.length - 20)), 1))
        .hasMessageContaining("cut off");
  }

  @Test
  void aLargeImageIsScaledDownAndAHugeOneRefusedByItsHeader() throws IOException {
    assertThat(FloorPlanImages.read(image("png", 4800, 100), 1).height()).isEqualTo(50);
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(image("png", 10, 10)))
            .putInt(16, 60_000)
            .putInt(20, 60_000);
    CRC32 check = new CRC32();
    check.update(bytes.array(), 12, 17);
    assertThatThrownBy(
            () ->
                FloorPlanImages.read(
                    Files.write(
                        folder.resolve("huge.png"),
                        bytes.putInt(29, (int) check.getValue()).array()),
                    1))
        .hasMessageContaining("60000 × 60000");
    assertThatThrownBy(
            () -> FloorPlanImages.read(Files.writeString(folder.resolve("a.png"), "GIF89a"), 1))
        .hasMessageContaining("not a PNG, JPEG, SVG or PDF");
  }

  @Test
  void anyPageOfAPdfLoads() throws IOException {
    Path file = folder.resolve("floors.pdf");
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage(PDRectangle.A4));
      PDPage wide = new PDPage(new PDRectangle(600, 300));
      document.addPage(wide);
      try (PDPageContentStream contents = new PDPageContentStream(document, wide)) {
        contents.addRect(50, 50, 400, 200);
        contents.stroke();
      }
      document.save(file.toFile());
    }
    assertThat(FloorPlanImages.pages(file)).isEqualTo(2);
    assertThat(FloorPlanImages.read(file, 2).height()).isEqualTo(1200);
    assertThatThrownBy(() -> FloorPlanImages.pages(Files.writeString(file, "%PDF-1.4 and no more")))
        .hasMessageContaining("damaged");
  }

  @Test
  void theSiteCommandsWriteAndPrint() throws IOException {
    Path plan =
        Files.writeString(folder.resolve("range.json"), Run.of("examples", "openris").out());
    assertThat(Run.of("coverage", plan, "--out", folder.resolve("map.csv"), "--cells", 10).out())
        .contains("% of the area");
    String[] cell = Files.readAllLines(folder.resolve("map.csv")).get(5).split(",");
    assertThat(Double.parseDouble(cell[3]))
        .isCloseTo(
            Coverage.ofSnr(Examples.named("openris"))
                .at(new Vec3(Double.parseDouble(cell[0]), Double.parseDouble(cell[1]), 0)),
            within(1e-4));
    assertThat(
            Run.of(
                    "coverage",
                    plan,
                    "--out",
                    folder.resolve("map.png"),
                    "--cells",
                    10,
                    "--mode",
                    "power")
                .status())
        .isZero();
    assertThat(Run.of("coverage", plan, "--out", folder.resolve("map.gif")).err())
        .contains("must end in .png");
    assertThat(Run.of("budget", plan).out()).contains("via S1", "Mbit/s");
    Path table =
        Files.writeString(
            folder.resolve("m.csv"),
            "tx_x,tx_y,tx_z,rx_x,rx_y,rx_z,Path gain (dB)\n0,8,0,5,5,0,-50\n0,8,0,-5,5,0,-52\n");
    JsonNode fit = Run.of("calibrate", plan, table, "--json", "--out", plan).json();
    assertThat(fit.get("rmsDb").doubleValue()).isCloseTo(1, within(1e-6));
    assertThat(PlanFiles.read(plan).layout().surfaces().get(0).hardware().lossDb())
        .isCloseTo(fit.get("lossDb").doubleValue(), within(0.005));
  }

  @Test
  void aTotalOrASpreadsheetsErrorIsNeverTakenForAUserOrAComment() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("users.csv"), "name,x,y\n# east wing\nDesk,1,2\nTotal,1,2\n");
    assertThatThrownBy(() -> ImportTables.readUsers(file, 1))
        .hasMessageContaining("Row 4 looks like a total");
    Files.writeString(file, "x,y\n1,2\n#DIV/0!,2\n");
    assertThatThrownBy(() -> ImportTables.readUsers(file, 1)).hasMessageContaining("Row 3: x");
  }

  @Test
  void aPhotographIsTurnedAsItsCameraSays() throws IOException {
    BufferedImage stored = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    stored.createGraphics().fillRect(0, 0, 16, 16);
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpeg", jpeg);
    String plain = HexFormat.of().formatHex(jpeg.toByteArray());
    // Where each orientation shows the stored top left corner.
    Map<Integer, List<Integer>> corners =
        Map.of(1, List.of(4, 4), 3, List.of(60, 28), 6, List.of(28, 4), 8, List.of(4, 60));
    for (int orientation : corners.keySet()) {
      String exif =
          "ffe100224578696600004d4d002a000000080001011200030000000100"
              + "0"
              + orientation
              + "000000000000";
      Path file =
          Files.write(
              folder.resolve("photo.jpg"),
              HexFormat.of().parseHex(plain.substring(0, 40) + exif + plain.substring(40)));
      BufferedImage shown = FloorPlanImages.decode(FloorPlanImages.read(file, 1));
      assertThat(shown.getWidth()).isEqualTo(orientation < 5 ? 64 : 32);
      assertThat(
              shown.getRGB(corners.get(orientation).get(0), corners.get(orientation).get(1)) & 0xff)
          .isGreaterThan(200);
    }
  }
}
