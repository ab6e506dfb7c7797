package org.risplanner.ui.inspector;

/** Spreads whole numbers along a slider that runs from 0 to 1. */
record SliderScale(int least, int most, boolean logarithmic) {
  static SliderScale linear(int least, int most) {
    return new SliderScale(least, most, false);
  }

  static SliderScale logarithmic(int least, int most) {
    return new SliderScale(least, most, true);
  }

  int valueAt(double place) {
    if (!logarithmic) {
      return (int) Math.round(least + place * (most - least));
    }
    double value = least * Math.pow((double) most / least, place);
    // From 64 on, a pixel spans several values, so it gives a round one: 64, 72 … 128, 144 and so
    // on.
    double step = value < 64 ? 1 : Integer.highestOneBit((int) value) / 8.0;
    return (int) Math.max(least, Math.min(most, step * Math.rint(value / step)));
  }

  double placeOf(double value) {
    if (most == least) {
      return 0;
    }
    return logarithmic
        ? Math.log(value / least) / Math.log((double) most / least)
        : (value - least) / (most - least);
  }
}
