package org.risplanner.analysis.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.measurement.PathGainPrediction.Pair;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Environment;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.SurveyResult;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.building.Slab;
import org.risplanner.task.Task;

/**
 * A building fitted to a survey that was measured with no surfaces.
 *
 * @param plan with the fitted losses and the {@link SurveyResult}
 * @param materials those that the survey's paths go through
 * @param pairs those that were heard, in the order of the survey's points
 */
public record WallCalibration(
    Plan plan,
    SurveyResult survey,
    List<MaterialLoss> materials,
    List<Pair> pairs,
    List<String> warnings) {

  /** The paths are traced again after each fit, since others then matter. */
  private static final List<TraceAccuracy> ROUNDS =
      List.of(TraceAccuracy.DRAFT, TraceAccuracy.DRAFT, TraceAccuracy.FULL);

  private static final int FOLDS = 5;

  /**
   * Points within a square of so many metres are left out together, since neighbours share their
   * errors.
   */
  private static final double FOLD_SQUARE = 2;

  /** A material that loses more than this, in dB, lets nothing through that could be measured. */
  private static final double OPAQUE_DB = 80;

  private static final LossFit.Prior CLUTTER = new LossFit.Prior(0.2, 0.3, 0);
  private static final LossFit.Prior OFFSET =
      new LossFit.Prior(0, 10, Limits.LEVEL_CORRECTION.min());

  /** How far one of several base stations lies from the offset that all share. */
  private static final LossFit.Prior OWN_OFFSET =
      new LossFit.Prior(0, 5, Limits.LEVEL_CORRECTION.min());

  /**
   * A material's loss at normal incidence in dB, as a mean over its walls' lengths, and what the
   * fit adds.
   */
  public record MaterialLoss(String key, String label, double physicalDb, double extraDb) {
    private LossFit.Prior prior() {
      return new LossFit.Prior(0, Math.max(2, 0.3 * physicalDb), -physicalDb);
    }

    private MaterialLoss in(Environment fitted) {
      return new MaterialLoss(key, label, physicalDb, fitted.extraLossDb().getOrDefault(key, 0.0));
    }
  }

  /** {@code source} names the survey. */
  public static WallCalibration fit(Plan given, String source, List<Pair> all, Task task) {
    checkModel(given);
    SurveyPairs chosen = SurveyPairs.among(given, all);
    List<Pair> measured = chosen.heard();
    List<Pair> unheard = chosen.unheard();
    List<Integer> own = chosen.withOwnOffsets();
    List<MaterialLoss> materials =
        materials(
            BaseStations.alone(given, chosen.stations().get(0))
                .withEnvironment(old -> old.withExtraLossDb(Map.of())));
    List<LossFit.Prior> priors =
        Stream.of(
                materials.stream().map(MaterialLoss::prior),
                Stream.of(CLUTTER, OFFSET),
                own.stream().map(station -> OWN_OFFSET))
            .flatMap(each -> each)
            .toList();
    double[] parameters = priors.stream().mapToDouble(LossFit.Prior::mean).toArray();
    SurveyTracer tracer =
        new SurveyTracer(
            materials.stream().map(MaterialLoss::key).toList(),
            own,
            task,
            (ROUNDS.size() + 2.0) * measured.size() + ROUNDS.size() * unheard.size());
    List<LossFit.Sample> before = tracer.trace(given, measured, TraceAccuracy.FULL);
    List<Integer> reached =
        IntStream.range(0, before.size())
            .filter(i -> before.get(i).gains().length > 0)
            .boxed()
            .toList();

    if (reached.size() < SurveyPairs.FEWEST) {
      throw new InputException(
          "No path reaches %s of the %s points. Check that the survey is in the plan's coordinates, in metres."
              .formatted(measured.size() - reached.size(), measured.size()));
    }
    List<Pair> pairs = reached.stream().map(measured::get).toList();
    List<Pair> used = Stream.concat(pairs.stream(), unheard.stream()).toList();
    double heldOut = 0;
    for (TraceAccuracy accuracy : ROUNDS) {
      LossFit fit = new LossFit(priors, parameters);
      List<LossFit.Sample> samples =
          tracer.trace(applied(given, materials, own, parameters), used, accuracy);
      parameters = fit.fit(samples);
      heldOut = accuracy == TraceAccuracy.FULL ? heldOutRmsDb(fit, samples, used) : 0;
    }
    Plan fitted = applied(given, materials, own, parameters);
    List<LossFit.Sample> after = tracer.trace(fitted, pairs, TraceAccuracy.FULL);

    List<SurveyResult.Point> points = residuals(pairs, after);
    SurveyResult survey =
        new SurveyResult(
            source,
            points,
            rounded(rmsDb(reached.stream().map(before::get)), 100),
            rounded(heldOut, 100),
            SurveyResult.fingerprint(fitted),
            stations(fitted, own, pairs, points));
    return new WallCalibration(
        fitted.withAttachments(old -> old.withSurvey(survey)),
        survey,
        materials.stream().map(each -> each.in(fitted.environment())).toList(),
        pairs,
        CalibrationWarnings.about(fitted, survey, chosen));
  }

  private static void checkModel(Plan plan) {
    if (!plan.model().isTraced()) {
      throw new InputException(
          "Calibrating the walls needs the multipath model. Set \"model\": \"multipath\", or choose it on the Radio tab.");
    }
  }

  /** Those whose offsets were fitted, and any other that has one. */
  private static List<SurveyResult.Station> stations(
      Plan fitted, List<Integer> own, List<Pair> pairs, List<SurveyResult.Point> points) {
    List<SurveyResult.Station> stations = new ArrayList<>();
    for (int b = 0; b < fitted.layout().baseStations().size(); b++) {
      int index = b;
      double offsetDb = fitted.layout().baseStations().get(b).offsetDb();
      if (own.contains(b) || offsetDb != 0) {
        DoubleSummaryStatistics squares =
            IntStream.range(0, pairs.size())
                .filter(i -> pairs.get(i).stationIn(fitted) == index)
                .mapToDouble(i -> Math.pow(points.get(i).residualDb(), 2))
                .summaryStatistics();
        stations.add(
            new SurveyResult.Station(
                BaseStations.name(fitted.layout(), b),
                offsetDb,
                (int) squares.getCount(),
                rounded(Math.sqrt(squares.getAverage()), 100)));
      }
    }
    return stations;
  }

  private static double rounded(double value, double perUnit) {
    return Math.rint(perUnit * value) / perUnit + 0.0;
  }

  private static double residualDb(LossFit.Sample sample) {
    return sample.measuredDb() - Decibels.of(Arrays.stream(sample.gains()).sum());
  }

  /** Those of the walls, the doors and the windows that let anything through. */
  private static List<MaterialLoss> materials(Plan plan) {
    Map<String, List<Wall>> byKey =
        plan.activeWalls().stream()
            .flatMap(wall -> WallPiece.inPlanView(wall).stream())
            .filter(piece -> !piece.isOpen())
            .map(WallPiece::asWall)
            .filter(wall -> Slab.lossDb(wall, plan, 0) < OPAQUE_DB)
            .collect(
                Collectors.groupingBy(
                    wall -> wall.radioMaterial().key(), TreeMap::new, Collectors.toList()));
    List<MaterialLoss> materials = new ArrayList<>();
    for (List<Wall> walls : byKey.values()) {
      RadioMaterial material = walls.get(0).radioMaterial();
      double length = walls.stream().mapToDouble(Wall::length).sum();
      double loss =
          walls.stream().mapToDouble(wall -> wall.length() * Slab.lossDb(wall, plan, 0)).sum();
      materials.add(new MaterialLoss(material.key(), material.label(), loss / length, 0));
    }
    return materials;
  }

  private static Plan applied(
      Plan plan, List<MaterialLoss> materials, List<Integer> own, double[] parameters) {
    int count = materials.size();
    List<BaseStation> stations = new ArrayList<>(plan.layout().baseStations());
    for (int i = 0; i < own.size(); i++) {
      stations.set(
          own.get(i),
          stations.get(own.get(i)).withOffsetDb(rounded(parameters[count + 2 + i], 100)));
    }
    Map<String, Double> extra =
        IntStream.range(0, count)
            .boxed()
            .filter(i -> rounded(parameters[i], 100) != 0)
            .collect(Collectors.toMap(i -> materials.get(i).key, i -> rounded(parameters[i], 100)));
    return plan.withLayout(layout -> layout.withBaseStations(stations))
        .withEnvironment(
            old ->
                old.withExtraLossDb(extra)
                    .withClutterDbPerMetre(rounded(parameters[count], 10_000))
                    .withOffsetDb(rounded(parameters[count + 1], 100)));
  }

  /** Each fold is predicted by a fit to the others. Only points that were heard have an error. */
  private static double heldOutRmsDb(LossFit fit, List<LossFit.Sample> samples, List<Pair> pairs) {
    List<Vec3> squares =
        pairs.stream()
            .map(pair -> pair.receiver().withZ(0).times(1 / FOLD_SQUARE).rounded(0))
            .toList();
    List<Vec3> distinct = squares.stream().distinct().toList();
    int[] folds =
        IntStream.range(0, pairs.size())
            .map(i -> (distinct.size() < FOLDS ? i : distinct.indexOf(squares.get(i))) % FOLDS)
            .toArray();
    double sum = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      List<LossFit.Sample> own = new ArrayList<>();
      List<LossFit.Sample> others = new ArrayList<>();
      for (int i = 0; i < folds.length; i++) {
        (folds[i] == fold ? own : others).add(samples.get(i));
      }
      double[] fitted = fit.fit(others);
      sum +=
          own.stream()
              .filter(LossFit.Sample::heard)
              .mapToDouble(sample -> Math.pow(fit.residualDb(sample, fitted), 2))
              .sum();
    }
    return Math.sqrt(sum / (double) samples.stream().filter(LossFit.Sample::heard).count());
  }

  /**
   * Another plan with this fit, if it has the same building and frequency. Base stations get their
   * offsets by name.
   */
  public Plan applyTo(Plan other) {
    Environment fitted = plan.environment();
    List<BaseStation> stations = new ArrayList<>(other.layout().baseStations());
    for (int b = 0; b < stations.size(); b++) {
      // Of several with one name, the one in the same place of the list counts.
      String name = BaseStations.name(other.layout(), b);
      int place = b;
      IntStream.concat(IntStream.of(b), IntStream.range(0, plan.layout().baseStations().size()))
          .filter(
              i ->
                  i < plan.layout().baseStations().size()
                      && BaseStations.name(plan.layout(), i).equals(name))
          .findFirst()
          .ifPresent(
              i ->
                  stations.set(
                      place,
                      stations
                          .get(place)
                          .withOffsetDb(plan.layout().baseStations().get(i).offsetDb())));
    }
    Plan changed =
        other
            .withLayout(layout -> layout.withBaseStations(stations))
            .withEnvironment(
                old ->
                    old.withExtraLossDb(fitted.extraLossDb())
                        .withClutterDbPerMetre(fitted.clutterDbPerMetre())
                        .withOffsetDb(fitted.offsetDb()))
            .withAttachments(old -> old.withSurvey(survey));
    if (!survey.holdsFor(changed)) {
      throw new InputException(
          "The building or the frequency has changed since the fit. Calibrate again.");
    }
    return changed;
  }

  private static List<SurveyResult.Point> residuals(List<Pair> pairs, List<LossFit.Sample> after) {
    return IntStream.range(0, pairs.size())
        .mapToObj(
            i ->
                new SurveyResult.Point(
                    pairs.get(i).receiver(), rounded(residualDb(after.get(i)), 100)))
        .toList();
  }

  private static double rmsDb(Stream<LossFit.Sample> samples) {
    return Math.sqrt(
        samples.mapToDouble(sample -> Math.pow(residualDb(sample), 2)).average().orElseThrow());
  }
}
