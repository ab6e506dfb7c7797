package org.risplanner.ui.controls;

/** Spreads whole numbers along a slider that runs from 0 to 1. */
public record SliderScale(int least, int most, boolean logarithmic) {
  public static SliderScale linear(int least, int most) {
    return new SliderScale(least, most, false);
  }

  public static SliderScale logarithmic(int least, int most) {
    return new SliderScale(least, most, true);
  }

  public int valueAt(double place) {
    if (!logarithmic) {
      return (int) Math.round(least + place * (most - least));
    }
    double value = least * Math.pow((double) most / least, place);
    // From 64 on, a pixel spans several values, so it gives a round one: 64, 72 … 128, 144 and so
    // on.
    double step = value < 64 ? 1 : Integer.highestOneBit((int) value) / 8.0;
    return (int) Math.max(least, Math.min(most, step * Math.rint(value / step)));
  }

  public double placeOf(double value) {
    if (most == least) {
      return 0;
    }
    return logarithmic
        ? Math.log(value / least) / Math.log((double) most / least)
        : (value - least) / (most - least);
  }
}
