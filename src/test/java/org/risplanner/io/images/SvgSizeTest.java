package org.risplanner.io.images;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SvgSizeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "width='800' viewBox='0 0 400 200'",
        "height='90mm' width='100%' viewBox='0 0 400 200'",
        "width='400'"
      })
  void theDrawingFillsAPictureThatLacksASide(String size) {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' "
            + size
            + "><rect x='200' y='100' width='200' height='100'/></svg>";
    BufferedImage image = SvgImages.render(svg.getBytes(StandardCharsets.UTF_8), 100, inside -> {});
    assertThat(
            List.of(
                image.getWidth(), image.getHeight(), image.getRGB(48, 48), image.getRGB(99, 49)))
        .containsExactly(100, 50, 0xffffffff, 0xff000000);
  }
}
