package org.risplanner.analysis.montecarlo;

import org.risplanner.analysis.Averages;
import org.risplanner.analysis.FirstDraw;

/** The realizations of a Monte Carlo run that are solved so far. */
public record MonteCarloResult(FirstDraw first, Averages averages, double seconds) {}
