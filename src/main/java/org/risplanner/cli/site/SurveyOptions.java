package org.risplanner.cli.site;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.Range;
import picocli.CommandLine.Option;

/** The options of the commands that read a survey. */
final class SurveyOptions {
  @Option(
      names = "--access-point",
      paramLabel = "AP",
      description =
          "In a survey of several, the only one to read: its column's name or its own, or its number from 1. Default: all that have a base station's name, or for a single base station the strongest near it.")
  String accessPoint = "";

  @Option(
      names = "--base-station",
      paramLabel = "NAME",
      description =
          "The only one that was measured: its name or its number from 1. Default: by the table's names, or else the first that is on.")
  String baseStation = "";

  @Option(
      names = "--not-heard",
      paramLabel = "DBM",
      description =
          "A level at or below this means that nothing was heard; -200 for no such level. Default: found from the levels.")
  @Nullable Double floorDbm;

  SurveyTables.Options chosen() {
    return new SurveyTables.Options(
        accessPoint,
        floorDbm == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Range.of(-1000, 0, "dBm").check("--not-heard", floorDbm)),
        baseStation);
  }
}
