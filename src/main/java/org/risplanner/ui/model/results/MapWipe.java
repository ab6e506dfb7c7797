package org.risplanner.ui.model.results;

import org.risplanner.analysis.coverage.FloorMap;

/**
 * Two maps of one quantity, on either side of an upright line.
 *
 * @param position of the line, from 0 at the map's left edge to 1 at its right
 * @param ofProposal whether the two are the present plan and a proposal, and not the plan without
 *     and with its surfaces
 */
public record MapWipe(FloorMap before, FloorMap after, double position, boolean ofProposal) {}
