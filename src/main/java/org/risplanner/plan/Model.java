package org.risplanner.plan;

import java.util.Locale;
import org.apiguardian.api.API;

/** How the channels follow from the geometry. */
public enum Model implements Keyed {
  /** The article's: open space, level panels and plane waves. */
  ARTICLE(5, LinkSet.CHAIN),
  /** Straight paths through walls, oriented panels, and spherical waves. */
  SITE(2, LinkSet.ALL),
  /** The site model with reflection, diffraction and polarisation. */
  MULTIPATH(2, LinkSet.ALL);

  private final int elementsPerWavelength;
  private final LinkSet defaultLinks;

  Model(int elementsPerWavelength, LinkSet defaultLinks) {
    this.elementsPerWavelength = elementsPerWavelength;
    this.defaultLinks = defaultLinks;
  }

  @Override
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether walls count and panels face a way of their own: all but the article's model. */
  public boolean hasWalls() {
    return this != ARTICLE;
  }

  /**
   * Whether a link is the sum of many traced paths, which are costly to find and have random
   * phases.
   */
  @API(status = API.Status.INTERNAL)
  public boolean isTraced() {
    return this == MULTIPATH;
  }

  /** The link set of a plan that names none. */
  public LinkSet usualLinks() {
    return defaultLinks;
  }

  Pitch defaultPitch(double wavelength) {
    return new Pitch(wavelength / elementsPerWavelength, wavelength / elementsPerWavelength);
  }
}
