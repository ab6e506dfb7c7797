package org.risplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.channel.Sight;

/** Each file in src/test/resources/api lists what one release promised. */
class PromisedApiTest {
  static Stream<Path> releases() throws IOException {
    return Files.list(Path.of("src/test/resources/api"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyReleasedSignatureIsStillThere(Path release) throws Exception {
    List<String> released = Files.readAllLines(release);
    Map<String, List<String>> now = PromisedApi.signatures();
    assertThat(now.values().stream().flatMap(List::stream)).containsAll(released);
    // A new abstract method would break a program's own implementation of an interface.
    assertThat(
            now.values().stream()
                .filter(lines -> released.contains(lines.get(0)))
                .flatMap(List::stream)
                .filter(line -> line.startsWith("abstract ")))
        .isSubsetOf(released);
  }

  @Test
  void everyPublicTypeIsEitherPromisedOrMarkedInternal() throws Exception {
    Set<String> promised = PromisedApi.signatures().keySet();
    // Sight is no more than the holder of a promised record.
    assertThat(
            PromisedApi.publicTypes()
                .filter(type -> !PromisedApi.isInternal(type) && type != Sight.class)
                .map(Class::getName))
        .containsExactlyInAnyOrderElementsOf(promised);
  }
}
