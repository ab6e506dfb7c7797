package org.risplanner.analysis;

import org.apiguardian.api.API;

/** The realizations of a simulation that are solved so far. */
@API(status = API.Status.INTERNAL)
public record SimulationResult(FirstDraw first, Averages averages, double seconds) {}
