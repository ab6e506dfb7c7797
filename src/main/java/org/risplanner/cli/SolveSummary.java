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
import org.risplanner.beamforming.Solution;
import org.risplanner.io.channels.StationAntennas;
import org.risplanner.io.files.Json;
import org.risplanner.math.Decibels;
import org.risplanner.math.Estimate;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.report.drawing.SystemFonts;
import org.risplanner.report.text.Columns;
import org.risplanner.report.text.StationText;
import org.risplanner.report.text.Table;

/** What {@code solve} prints, for people or for programs. */
record SolveSummary(
    SolverSettings settings,
    long seed,
    FirstDraw first,
    Averages averages,
    double seconds,
    Radio radio,
    boolean random,
    List<StationAntennas> stations) {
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
        .put("wifiSumRate", averages.sumRate(Throughput.WIFI))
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
    putStations(root);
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

  private void putStations(ObjectNode root) {
    Rates rates = first.solution().rates();
    root.put("cooperation", settings.cooperation().key());
    rates.serving().stream().mapToInt(b -> b + 1).forEach(root.putArray("serving")::add);
    for (StationAntennas station : stations) {
      ObjectNode entry =
          root.withArrayProperty("baseStations")
              .addObject()
              .put("number", station.station() + 1)
              .put("name", station.name())
              .put("antennas", station.count())
              .put("powerLimitDbm", Decibels.of(1000 * station.limitWatts()))
              .put("powerUsedDbm", Decibels.of(1000 * station.sentWatts(first.solution())));
      station.users(rates).stream().mapToInt(k -> k + 1).forEach(entry.putArray("users")::add);
    }
  }

  private Table stationTable() {
    Solution solution = first.solution();
    return Columns.of(stations)
        .text("In the first realization", station -> SystemFonts.composed(station.name()))
        .text("Antennas", StationAntennas::count)
        .figure("Limit (dBm)", 1, station -> Decibels.of(1000 * station.limitWatts()))
        .text(
            "Sends (dBm)",
            station ->
                station.sentWatts(solution) > 0
                    ? Table.figure(Decibels.of(1000 * station.sentWatts(solution)), 1)
                    : "silent")
        .text(
            "Users",
            station ->
                station.users(solution.rates()).stream()
                    .map(k -> "U" + (k + 1))
                    .reduce((some, next) -> some + ", " + next)
                    .orElse("none"))
        .table();
  }

  private void users(Formatter text) {
    boolean several = stations.size() > 1;
    text.format(
        "%nUser  Rate (bit/s/Hz)  SINR (dB)%s%n",
        several ? "  Base station in the first realization" : "");
    for (int k = 0; k < averages.users(); k++) {
      int own = first.solution().rates().serving().get(k);
      String name =
          stations.stream()
              .filter(station -> several && station.station() == own)
              .map(station -> "  " + SystemFonts.composed(station.name()))
              .collect(Collectors.joining());
      text.format(
          "%4d  %15.3f  %9.1f%s%n", k + 1, averages.userRate(k), averages.userSinrDb(k), name);
    }
    if (several) {
      text.format("%n%s", stationTable().text());
    }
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
    if (stations.size() > 1) {
      text.format(
          "Network   %d base stations, with the cooperation %s%n",
          stations.size(), StationText.cooperation(settings.cooperation()));
    }
    text.format(
        "Compare   %.3f bit/s/Hz at Shannon's limit, %.3f practical%s%n",
        averages.sumRate(Throughput.SHANNON),
        averages.sumRate(Throughput.PRACTICAL),
        settings.throughput() == Throughput.WIFI
            ? AdviceText.format(", %.3f with Wi-Fi", averages.sumRate(Throughput.WIFI))
            : "");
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
    users(text);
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
