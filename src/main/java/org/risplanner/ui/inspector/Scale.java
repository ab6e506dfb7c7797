package org.risplanner.ui.inspector;

/** Spreads whole numbers along a slider that runs from 0 to 1. */
record Scale(int least, int most, boolean logarithmic) {
  static Scale linear(int least, int most) {
    return new Scale(least, most, false);
  }

  static Scale logarithmic(int least, int most) {
    return new Scale(least, most, true);
  }

  int valueAt(double place) {
    return (int)
        Math.round(
            logarithmic
                ? least * Math.pow((double) most / least, place)
                : least + place * (most - least));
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
