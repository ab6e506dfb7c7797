package org.risplanner.channel.link;

import java.util.List;

/**
 * A link over all its realizations: parts whose phases are independent of each other, and diffuse
 * scattering. Under a model with one straight path, that is the only part, and its phase is fixed.
 *
 * @param parts each as the link's matrix is kept
 * @param diffusePower the mean power of each coefficient's scattered part
 */
public record LinkStatistics(List<LinkMatrix> parts, double diffusePower) {}
