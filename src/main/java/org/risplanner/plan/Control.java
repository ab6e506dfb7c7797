package org.risplanner.plan;

/**
 * How often the surfaces' phases are set. The precoder is always found for each channel
 * realization.
 */
public enum Control implements Keyed {
  /**
   * Anew for each realization, as in the article. It needs a controller that follows the fading.
   */
  PER_DRAW("perDraw"),
  /** One setting for all realizations, and for all positions in a cluster. */
  FIXED("fixed"),
  /** A few stored settings, of which the best is taken in each realization. */
  CODEBOOK("codebook");

  private final String key;

  Control(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
