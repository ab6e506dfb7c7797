package org.risplanner.report.drawing;

import java.util.stream.IntStream;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.math.Decibels;
import org.risplanner.plan.Limits;

/** The values at the two ends of a map's colours. */
public record ColourScale(double low, double high, ColourMap colours) {
  /** Red where a requirement is missed and blue where it is met, in dB. */
  public static final ColourScale MARGINS = new ColourScale(-6, 6, ColourMap.RESIDUAL);

  /** For the numbers of base stations, from 1. Each keeps its colour whichever others are on. */
  public static final ColourScale SERVERS =
      new ColourScale(1, Limits.MOST_BASE_STATIONS, ColourMap.CATEGORIES);

  /** For a survey's residuals, in dB. */
  public static final ColourScale RESIDUALS = new ColourScale(-12, 12);

  public ColourScale(double low, double high) {
    this(low, high, ColourMap.POWER);
  }

  /** The opaque colour of a survey point. */
  public static int residualArgb(double residualDb) {
    return ColourMap.RESIDUAL.argb((residualDb - RESIDUALS.low) / (RESIDUALS.high - RESIDUALS.low));
  }

  /** Round ends that hold the top of a map, and in dB at most 70 below it. */
  public static ColourScale of(FloorMap map, CoverageQuantity quantity) {
    if (quantity == CoverageQuantity.SERVER) {
      return SERVERS;
    }
    if (quantity == CoverageQuantity.SETTING) {
      return new ColourScale(1, Math.max(2, map.quantile(1)));
    }
    if (quantity == CoverageQuantity.RATE || quantity == CoverageQuantity.UPLINK) {
      double most = Math.max(0.001, map.quantile(0.99));
      double step = Math.pow(10, Math.floor(Math.log10(most)));
      // Wi-Fi ends at 100.4 Mbit/s, which would leave half of the colours unused.
      return new ColourScale(
          0, step * (most / step > 1 && most / step <= 1.2 ? 1.2 : Math.ceil(most / step)));
    }
    boolean level = quantity == CoverageQuantity.POWER || quantity == CoverageQuantity.LEVEL;
    double top = map.quantile(0.99) > Decibels.FLOOR ? map.quantile(0.99) : map.quantile(1);
    if (top <= Decibels.FLOOR) {
      return new ColourScale(level ? -130 : -20, level ? -60 : 50);
    }
    // Beside the base station the SINR is so high that the weak places, which matter, would all
    // look alike.
    double most =
        quantity == CoverageQuantity.SINR || quantity == CoverageQuantity.MARGIN
            ? Math.max(30, map.quantile(0.25) + 20)
            : top;
    double high = 10 * Math.ceil(Math.min(top, most) / 10);
    double low =
        quantity == CoverageQuantity.GAIN
            ? 0
            : Math.max(high - 70, 10 * Math.floor(map.quantile(0.02) / 10));
    return new ColourScale(low, Math.max(low + 10, high));
  }

  /** Opaque. They differ in lightness too, for those who cannot tell red from green. */
  public static int passFailArgb(boolean passes) {
    return passes ? 0xff8fd6b4 : 0xffc8412f;
  }

  /** Opaque. */
  public int argb(double value) {
    return colours.argb((value - low) / (high - low));
  }

  /** The map's cells in reading order, as ARGB; clear where a cell does not count. */
  public int[] pixels(FloorMap map, double opacity) {
    int alpha = (int) (255 * opacity) << 24;
    return IntStream.range(0, map.cells().count())
        .map(cell -> Double.isNaN(map.value(cell)) ? 0 : alpha | (argb(map.value(cell)) & 0xffffff))
        .toArray();
  }

  /** Ends in tenths that hold the better part of a map of rates, where its differences matter. */
  public static ColourScale ofRates(FloorMap map) {
    double high = Math.ceil(10 * map.quantile(1)) / 10;
    double low = Math.floor(10 * map.quantile(0.05)) / 10;
    return new ColourScale(low, Math.max(low + 0.1, high));
  }
}
