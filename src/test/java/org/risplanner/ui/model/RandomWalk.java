package org.risplanner.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Item;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Parameter;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Throughput;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.ItemPlacing;
import org.risplanner.ui.model.editing.PlanEditor;

/** Seeded edits, undos, saves and cancellations through the view models. */
public final class RandomWalk {
  private final Session session;
  private final PlanEditor editor;
  private final ItemEdits items;
  private final Random random;
  private final List<Runnable> steps = new ArrayList<>();

  public RandomWalk(Session session, long seed) {
    this.session = session;
    editor = session.editor();
    items = new ItemEdits(editor);
    random = new Random(seed);
    steps.addAll(Collections.nCopies(4, this::setParameter));
    steps.addAll(Collections.nCopies(3, this::select));
    steps.addAll(
        Collections.nCopies(
            3, () -> items.nudge(new Vec3(random.nextGaussian(), random.nextGaussian(), 0))));
    steps.addAll(
        List.of(
            editor::undo,
            editor::undo,
            editor::redo,
            editor::finish,
            editor::cancel,
            items::delete,
            items::delete,
            items::duplicate,
            items::addUser,
            items::addBaseStation,
            () ->
                new ItemPlacing(editor)
                    .place(
                        Item.Kind.BASE_STATION,
                        new Vec3(random.nextInt(20), random.nextInt(20), 0),
                        0.1),
            () -> switchBaseStation(true),
            () -> switchBaseStation(false),
            this::selectSeveral,
            () ->
                editor.edit(
                    "",
                    plan ->
                        plan.withSolver(
                            solver ->
                                solver
                                    .withCooperation(pick(List.of(Cooperation.values())))
                                    .withThroughput(pick(List.of(Throughput.values()))))),
            items::addWall,
            session.zoneDrawing()::addSquare,
            items::addSurface,
            () -> items.shift(1),
            () -> session.document().save(),
            session.results()::pin,
            session.results()::restorePinned,
            session.placements()::moveToBest,
            session.stepper()::advance,
            () ->
                editor.edit("", plan -> SiteEdits.switchModel(plan, pick(List.of(Model.values())))),
            () -> editor.edit("", plan -> plan.withLinks(pick(List.of(LinkSet.values())))),
            () ->
                editor.edit(
                    "",
                    plan ->
                        plan.withSolver(
                            solver -> solver.withObjective(pick(List.of(Objective.values())))))));
    steps.addAll(viewSteps());
  }

  private List<Runnable> viewSteps() {
    return List.of(
        () ->
            session
                .maps()
                .quantity()
                .set(
                    pick(
                        Arrays.asList(
                            null,
                            CoverageQuantity.RATE,
                            CoverageQuantity.MARGIN,
                            CoverageQuantity.SERVER,
                            CoverageQuantity.UPLINK,
                            CoverageQuantity.POWER,
                            CoverageQuantity.SNR,
                            CoverageQuantity.GAIN))),
        () -> session.curves().kind().set(pick(List.of(AllocationCurveModel.Kind.values()))),
        () ->
            pick(List.of(
                    session.placements().wanted(),
                    session.stepper().open(),
                    session.budgets().wanted(),
                    session.comparisons().wanted()))
                .set(random.nextInt(3) == 0),
        () -> session.patterns().wanted().set(random.nextBoolean()),
        () -> session.comparisons().keep(""),
        session.advice()::optimise,
        session.advice().job()::stop,
        session.advice()::apply);
  }

  public void step() {
    pick(steps).run();
    if (editor.plan().layout().totalElements() > 150
        || editor.plan().layout().userCount() > 8
        || editor.plan().layout().baseStations().size() > 3) {
      editor.undo();
    }
  }

  /** Ends whatever is under way, so that the plan's own result is shown. */
  public void rest() {
    editor.finish();
    Stream.of(
            session.placements().wanted(),
            session.stepper().open(),
            session.comparisons().wanted(),
            session.advice().open())
        .forEach(flag -> flag.set(false));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void select() {
    editor
        .selection()
        .set(
            pick(
                Stream.concat(
                        editor.plan().layout().items().stream(),
                        IntStream.range(0, editor.plan().activeWalls().size()).mapToObj(Item::wall))
                    .toList()));
  }

  private void selectSeveral() {
    editor.select(
        editor.plan().layout().items().stream().filter(item -> random.nextInt(3) == 0).toList());
  }

  private void switchBaseStation(boolean on) {
    editor
        .selection()
        .set(Item.baseStation(random.nextInt(editor.plan().layout().baseStations().size())));
    items.switchBaseStations(on);
  }

  private void setParameter() {
    Parameter parameter = pick(Parameters.of(editor.plan()));
    editor.edit(parameter.name(), plan -> parameter.set(plan, random.nextInt(-1, 8)));
  }
}
