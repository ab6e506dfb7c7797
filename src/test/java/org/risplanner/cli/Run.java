package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.risplanner.plan.Plan;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err, Plan opened) {
  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    AtomicReference<Plan> opened = new AtomicReference<>();
    int status =
        Commands.run(
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err),
            (plan, file) -> opened.set(plan));
    return new Run(status, out.toString(), withoutProgress(err.toString()), opened.get());
  }

  public JsonNode json() throws IOException {
    assertThat(status).as(err).isZero();
    return new ObjectMapper().readTree(out);
  }

  /** Whether these lines appear depends on the machine's speed. */
  private static String withoutProgress(String text) {
    return text.replaceAll("(?m)^[\\w-]+: .*\\d (s|min) (left|so far)\\R", "");
  }
}
