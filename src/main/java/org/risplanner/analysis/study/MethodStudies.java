package org.risplanner.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FirstPrecoder;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;

/**
 * The studies that compare solvers. At the article's 40 dBm every alternating method stalls where
 * it starts, so most also show 0 dBm, where they move and can be told apart.
 */
final class MethodStudies {
  private static final List<Integer> POWERS_DBM = List.of(40, 0);

  /** The alternating methods all get this many outer iterations, and SDR's tolerance. */
  private static final int ITERATIONS = 100;

  private static final Chart.Axis ITERATION = new Chart.Axis("Iteration", false);

  private final long seed;

  MethodStudies(long seed) {
    this.seed = seed;
  }

  private static String panel(int powerDbm) {
    return powerDbm + " dBm" + (powerDbm == 40 ? ", as in the article" : "");
  }

  private static Plan with(Plan plan, Method method, double powerDbm) {
    return with(plan, method.key(), powerDbm);
  }

  private static Plan with(Plan plan, String solver, double powerDbm) {
    SolverSettings defaults =
        Solvers.choose(SolverSettings.DEFAULT, "The solver", solver).withStarts(1);
    return plan.withBaseStation(station -> station.withPowerDbm(powerDbm))
        .withSolver(
            old ->
                defaults.method().alternates()
                    ? defaults
                        .withIterations(ITERATIONS)
                        .withTolerance(SolverSettings.of(Method.SDR).tolerance())
                    : defaults);
  }

  private static Plan traced(Plan plan, Method method, double powerDbm) {
    return with(plan, method, powerDbm).withSolver(solver -> solver.withIterations(ITERATIONS));
  }

  Study convergence(String name, double... xs) {
    List<Series> series = new ArrayList<>();
    for (int power : POWERS_DBM) {
      for (Method method : List.of(Method.FP, Method.DUAL)) {
        for (int elements : List.of(9, 16, 25)) {
          series.add(
              Series.ofTrace(
                  panel(power),
                  Studies.label(method) + ", " + elements + " each",
                  traced(Studies.plan(seed, elements, xs), method, power)));
        }
      }
    }
    return Study.of(name, "Convergence with " + xs.length + " surfaces", ITERATION, series);
  }

  Study convergenceByMethod() {
    List<Series> series = new ArrayList<>();
    Plan plan = Studies.plan(seed, 25, 1, 9);
    for (int power : POWERS_DBM) {
      for (Method method : List.of(Method.DUAL, Method.FP, Method.ADMM, Method.SDR)) {
        series.add(
            Series.ofTrace(panel(power), Studies.label(method), traced(plan, method, power)));
      }
      series.add(
          Series.ofTrace(
              panel(power),
              "Algorithm 1 from a matched filter",
              traced(plan, Method.FP, power)
                  .withSolver(solver -> solver.withFirstPrecoder(FirstPrecoder.MATCHED_FILTER))));
    }
    return Study.of(
        "convergence-methods", "Convergence by method, 25 + 25 elements", ITERATION, series);
  }

  Study snr() {
    Plan plan = Studies.plan(seed, 25, 1, 9);
    return Study.of(
        "snr",
        "Sum rate against SNR, 25 + 25 elements",
        new Chart.Axis("Transmit power over noise (dB); the article's is 150", false),
        Solvers.keys().stream()
            .map(
                method ->
                    Series.ofRates(
                        "",
                        Studies.label(method),
                        Study.steps(90, 150, 10),
                        snr -> with(plan, method, snr + plan.radio().noiseDbm())))
            .toList());
  }

  Study bits() {
    Plan plan = Studies.plan(seed, 25, 1, 9);
    List<Double> xs = Study.steps(1, 5, 1);
    List<Series> series =
        byMethod(xs, bits -> plan.withLayout(layout -> Edits.setBits(layout, (int) bits)));
    for (int power : POWERS_DBM) {
      for (Method method : List.of(Method.DUAL, Method.FP)) {
        series.add(
            Series.ofRates(
                panel(power),
                Studies.label(method) + ", continuous",
                xs,
                bits -> with(plan, method, power)));
      }
    }
    return Study.of(
        "bits",
        "Sum rate against phase bits, 25 + 25 elements",
        new Chart.Axis("Phase bits", false),
        series);
  }

  Study elements() {
    return Study.of(
        "elements",
        "Sum rate against elements, 3 surfaces",
        new Chart.Axis("Elements on each surface", false),
        byMethod(
            List.of(4.0, 9.0, 16.0, 25.0, 36.0),
            elements -> Studies.plan(seed, (int) elements, 1, 5, 9)));
  }

  Study estimationError() {
    return Study.of(
        "estimation-error",
        "Sum rate against estimation error, 16 + 16 elements",
        new Chart.Axis("Error variance over the link's mean power", true),
        byMethod(
            List.of(1e-8, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1),
            error ->
                Studies.plan(seed, 16, 1, 9).withRadio(radio -> radio.withEstimationError(error))));
  }

  private static List<Series> byMethod(List<Double> xs, DoubleFunction<Plan> planAt) {
    List<Series> series = new ArrayList<>();
    for (int power : POWERS_DBM) {
      for (String method : Solvers.keys()) {
        Plan first = with(planAt.apply(xs.get(0)), method, power);
        boolean rounded =
            first.layout().surfaces().get(0).hardware().bits() > 0
                && !Solvers.of(first.solver()).features().contains(Feature.DISCRETE_PHASES);
        series.add(
            Series.ofRates(
                panel(power),
                Studies.label(method) + (rounded ? ", rounded, with the precoder from dual" : ""),
                xs,
                x -> with(planAt.apply(x), method, power)));
      }
    }
    return series;
  }
}
