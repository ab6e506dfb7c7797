package org.risplanner.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.channels.ChannelMapping;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Range;
import picocli.CommandLine.Option;

/** The options that say how to read a channel file. */
public final class ChannelOptions {
  @Option(
      names = "--link",
      paramLabel = "NAME=VARIABLE",
      description =
          "Says which variable is a link, as in bs_ris1=G. G' is its conjugate transpose and G.' the plain one. Give it once for each link.")
  List<String> links = new ArrayList<>();

  @Option(
      names = "--realizations-axis",
      paramLabel = "NAME",
      description =
          "first or last: the dimension of a channel file's variables that counts realizations.")
  @Nullable String axis;

  @Option(
      names = "--power-dbm",
      paramLabel = "X",
      description = "The transmit power of each base station in a channel file.")
  @Nullable Double powerDbm;

  @Option(
      names = "--noise-dbm",
      paramLabel = "X",
      description = "A channel file's noise power at each user.")
  @Nullable Double noiseDbm;

  public ChannelMapping mapping() {
    Map<String, ChannelMapping.Source> sources = new LinkedHashMap<>();
    for (String link : links) {
      String[] parts = link.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new InputException(
            "--link must be NAME=VARIABLE, as in bs_ris1=G, not \"" + link + "\".");
      }
      if (sources.put(parts[0].strip(), ChannelMapping.Source.parse(parts[1])) != null) {
        throw new InputException("--link names " + parts[0] + " twice.");
      }
    }
    return new ChannelMapping(
        sources,
        Given.or("--realizations-axis", axis, ChannelMapping.Axis.AUTO),
        level("--power-dbm", powerDbm, Limits.POWER),
        level("--noise-dbm", noiseDbm, Limits.NOISE));
  }

  private static OptionalDouble level(String option, @Nullable Double dbm, Range range) {
    return dbm == null ? OptionalDouble.empty() : OptionalDouble.of(range.check(option, dbm));
  }
}
