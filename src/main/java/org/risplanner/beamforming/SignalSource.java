package org.risplanner.beamforming;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What one base station sends and one user receives: of the user's own stream, or if it {@code
 * interferes} of all its streams.
 *
 * @param sentWatts within the user's channel
 * @param pathWatts along each path alone, by the surfaces passed
 * @param watts along all paths together, whose fields may cancel
 */
@API(status = API.Status.INTERNAL)
public record SignalSource(
    int station,
    boolean interferes,
    double sentWatts,
    Map<List<Integer>, Double> pathWatts,
    double watts) {}
