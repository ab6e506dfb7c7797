package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Layout;

/**
 * The rows of a precoder that belong to one base station that is on.
 *
 * @param station its index in the plan or the file
 * @param first the index of its first row
 * @param limitWatts its power limit
 */
public record StationAntennas(int station, String name, int first, int count, double limitWatts) {
  public static List<StationAntennas> of(Layout layout) {
    List<StationAntennas> all = new ArrayList<>();
    int first = 0;
    for (int b : BaseStations.indicesOn(layout)) {
      BaseStation station = layout.baseStations().get(b);
      all.add(
          new StationAntennas(
              b,
              BaseStations.name(layout, b),
              first,
              station.antennas(),
              Decibels.dbmToWatts(station.powerDbm())));
      first += station.antennas();
    }
    return List.copyOf(all);
  }

  /** Of a channel file's channels. */
  public static List<StationAntennas> of(Channels channels) {
    return channels.cells().members().stream()
        .map(
            cell ->
                new StationAntennas(
                    cell.station(),
                    "Base station"
                        + (channels.hasSeveralBaseStations() ? " " + (cell.station() + 1) : ""),
                    cell.firstAntenna(),
                    cell.channels().antennas(),
                    cell.channels().powerWatts()))
        .toList();
  }

  /** The indices of the users who belong to it. */
  public List<Integer> users(Rates rates) {
    return IntStream.range(0, rates.users())
        .filter(k -> rates.serving().get(k) == station)
        .boxed()
        .toList();
  }

  /** What it sends, as a mean over the turns and the subcarriers. */
  public double sentWatts(Solution solution) {
    Rates rates = solution.rates();
    double watts = 0;
    for (int turn = 0; turn < rates.turns(); turn++) {
      for (int c = 0; c < rates.subcarriers(); c++) {
        ComplexMatrix precoder = solution.precoder(turn, c);
        watts +=
            solution.timeShare(turn)
                * IntStream.range(first, first + count).mapToDouble(precoder::rowPower).sum();
      }
    }
    return watts / rates.subcarriers();
  }
}
