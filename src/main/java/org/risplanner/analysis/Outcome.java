package org.risplanner.analysis;

/** The draws of a batch that are solved so far. */
public record Outcome(FirstDraw first, Averages averages, double seconds) {}
