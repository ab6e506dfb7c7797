package org.risplanner.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Confidence;
import org.risplanner.analysis.FirstDraw;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.Rates;
import org.risplanner.io.files.Json;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;

/** What {@code solve} prints, for people or for programs. */
record SolveSummary(
    SolverSettings settings,
    long seed,
    FirstDraw first,
    Averages averages,
    double seconds,
    Radio radio,
    boolean random) {
  private static final int MOST_PATHS = 8;

  String json(List<String> warnings) {
    ObjectNode root = Json.object();
    Estimate rate = averages.sumRate();
    root.put("sumRate", rate.mean());
    rate.halfWidth()
        .ifPresentOrElse(
            half -> root.set("sumRateInterval", Json.array(rate.mean() - half, rate.mean() + half)),
            () -> root.putNull("sumRateInterval"));
    root.put("known", Confidence.doubt(averages).isEmpty() && (averages.draws() > 1 || !random));
    if (radio.bandwidthHz() > 0) {
      root.put("sumRateMbps", radio.megabits(rate.mean()));
      root.set("userRatesMbps", perUser(k -> radio.megabits(averages.userRate(k))));
    }
    root.put("shannonSumRate", averages.sumRate(Throughput.SHANNON))
        .put("practicalSumRate", averages.sumRate(Throughput.PRACTICAL))
        .put("usersServed", averages.usersServed());
    root.put("control", settings.control().key())
        .put("throughput", settings.throughput().key())
        .put("subcarriers", radio.subcarriers());
    Rates rates = first.solution().rates();
    for (int k = 0; rates.subcarriers() > 1 && k < rates.users(); k++) {
      ArrayNode band = root.withArrayProperty("subcarrierSinrDb").addArray();
      for (int c = 0; c < rates.subcarriers(); c++) {
        band.add(Decibels.of(rates.sinr(k, c)));
      }
    }
    root.put("turns", rates.turns());
    root.set("userRates", perUser(averages::userRate));
    root.set("userSinrDb", perUser(averages::userSinrDb));
    root.set("userUnservedShare", perUser(averages::unservedShare));
    root.put("objective", settings.objective().key())
        .put("objectiveValue", averages.objective().mean());
    root.put("solver", settings.solverKey())
        .put("solvedBy", first.solution().solvedBy())
        .put("starts", settings.starts())
        .put("seed", seed)
        .put("realizations", averages.draws());
    root.set("sumRates", Json.array(averages.sumRates()));
    root.set("trace", Json.array(first.solution().trace()));
    root.put("stopReason", first.solution().stopReason().key());
    ArrayNode paths = root.putArray("paths");
    for (PathPower path : first.paths()) {
      ObjectNode entry = paths.addObject();
      path.via().stream().mapToInt(surface -> surface + 1).forEach(entry.putArray("via")::add);
      entry.put("shareDb", Decibels.of(path.share()));
    }
    warnings.forEach(root.putArray("warnings")::add);
    return Json.print(root.put("seconds", seconds));
  }

  private ArrayNode perUser(IntToDoubleFunction value) {
    return Json.array(IntStream.range(0, averages.users()).mapToDouble(value).toArray());
  }

  String text() {
    Formatter text = new Formatter(Locale.ROOT);
    Estimate rate = averages.sumRate();
    text.format("Sum rate  %.3f", rate.mean());
    if (rate.halfWidth().isPresent()) {
      text.format(
          " ± %.3f bit/s/Hz (mean of %d realizations, 95 %% interval)%n",
          rate.halfWidth().getAsDouble(), rate.count());
    } else {
      text.format(" bit/s/Hz (one realization)%n");
    }
    if (!Confidence.doubt(averages).isEmpty()) {
      text.format("          %s%n", Confidence.doubt(averages));
    }
    if (radio.bandwidthHz() > 0) {
      text.format("          %.1f Mbit/s%n", radio.megabits(rate.mean()));
    }
    if (settings.objective().isFair()) {
      String name = settings.objective().key();
      text.format(
          "Objective %.3f bit/s/Hz (%s)%s%n",
          averages.objective().mean(),
          name,
          averages.outOfReach() == 0
              ? ""
              : ", of the "
                  + AdviceText.served(averages.users() - averages.outOfReach(), averages.users())
                  + " users in reach on average");
    }
    text.format(
        "Solver    %s%s, seed %d, %.2f s%n",
        first.solution().solvedBy(),
        settings.plugin().isEmpty() && settings.phases() == null
            ? ", best of " + settings.starts()
            : "",
        seed,
        seconds);
    text.format("Assumes   %s%n", AdviceText.assumptions(settings, radio));
    text.format(
        "Compare   %.3f bit/s/Hz at Shannon's limit, %.3f practical%n",
        averages.sumRate(Throughput.SHANNON), averages.sumRate(Throughput.PRACTICAL));
    if (first.solution().rates().turns() > 1) {
      text.format(
          "Turns     %d in the first realization; each SINR is of the user's own%n",
          first.solution().rates().turns());
    }
    if (settings.targetRate() > 0) {
      text.format(
          "Served    %s users get %s bit/s/Hz%n",
          AdviceText.served(averages.usersServed(), averages.users()),
          Json.number(settings.targetRate()));
    }
    text.format("%nUser  Rate (bit/s/Hz)  SINR (dB)%n");
    for (int k = 0; k < averages.users(); k++) {
      text.format("%4d  %15.3f  %9.1f%n", k + 1, averages.userRate(k), averages.userSinrDb(k));
    }
    text.format("%nShare (dB)  Path in the first realization%n");
    first.paths().stream()
        .sorted(Comparator.comparingDouble(PathPower::share).reversed())
        .limit(MOST_PATHS)
        .forEach(path -> text.format("%10.1f  %s%n", Decibels.of(path.share()), route(path)));
    return text.toString();
  }

  private static String route(PathPower path) {
    return path.via().stream()
        .map(surface -> "surface " + (surface + 1) + " > ")
        .collect(Collectors.joining("", "base station > ", "users"));
  }
}
