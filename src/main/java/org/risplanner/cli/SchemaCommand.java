package org.risplanner.cli;

import org.risplanner.cli.options.Subcommand;
import org.risplanner.io.json.PlanSchema;
import picocli.CommandLine.Command;

/** Prints the schema of plan files. */
@Command(name = "schema", description = "Prints the JSON Schema of plan files.")
final class SchemaCommand extends Subcommand {
  @Override
  public void run() {
    print(PlanSchema.print());
  }
}
