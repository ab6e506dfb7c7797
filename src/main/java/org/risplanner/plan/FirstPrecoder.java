package org.risplanner.plan;

/** The precoder that Algorithm 1 begins with; the article names none. */
public enum FirstPrecoder implements Keyed {
  ZERO_FORCING("zeroForcing"),
  MATCHED_FILTER("matchedFilter");

  private final String key;

  FirstPrecoder(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
