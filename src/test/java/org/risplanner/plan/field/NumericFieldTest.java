package org.risplanner.plan.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Edits;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Zone;

/** What every described field gets, so that a new one needs no test of its own for it. */
class NumericFieldTest {
  private static final Plan PLAN =
      Examples.named("office")
          .withLayout(Edits::addCluster)
          .withLayout(layout -> layout.withZones(Examples.first().layout().zones()))
          .withLayout(
              layout ->
                  AntennaEdits.change(
                      layout, Item.user(0), old -> old.withPattern(AntennaPattern.Horn.TYPICAL)))
          .withLayout(
              layout ->
                  layout.withWall(
                      0, wall -> SiteEdits.addOpening(wall, Opening.Kind.DOOR, wall.middle())))
          .withLayout(
              layout ->
                  layout.withSurface(
                      0,
                      old ->
                          old.withHardware(
                              old.hardware()
                                  .withElement(ElementResponse.PhaseDependentAmplitude.TYPICAL))));

  /** One field, with the record of the plan that holds it. */
  private record Case<T>(PlanPart<T> part, NumericField<T> field) {
    Plan with(double value) {
      return part.change(PLAN, old -> field.set(old, value));
    }

    double in(Plan plan) {
      return field.get(part.of(plan));
    }

    @Override
    public String toString() {
      return part.of(PLAN).getClass().getSimpleName() + "." + field.key();
    }
  }

  private static <T> Stream<Case<?>> of(PlanPart<T> part, List<NumericField<T>> fields) {
    return fields.stream().map(field -> new Case<>(part, field));
  }

  static Stream<Case<?>> cases() {
    return Stream.of(
            of(PlanPart.RADIO, RadioFields.ALL),
            of(PlanPart.SAMPLING, SamplingFields.ALL),
            of(PlanPart.SOLVER, SolverFields.ALL),
            of(PlanPart.baseStation(0), BaseStationFields.ALL),
            of(PlanPart.surface(0), SurfaceFields.ALL),
            of(PlanPart.amplitudeModel(0), AmplitudeFields.ALL),
            of(
                PlanPart.ATTACHMENTS.inner(Attachments::prices, Attachments::withPrices),
                PricesFields.ALL),
            of(PlanPart.user(0), UserFields.ALL),
            of(PlanPart.cluster(0), ClusterFields.ALL),
            of(PlanPart.zone(0), ZoneFields.ALL),
            of(
                PlanPart.zone(0).inner(Zone::requirement, Zone::withRequirement),
                RequirementFields.ALL),
            of(PlanPart.wall(0), WallFields.ALL),
            of(PlanPart.opening(0, 0), OpeningFields.ALL),
            of(PlanPart.antenna(Item.user(0)), AntennaFields.ALL),
            of(PlanPart.horn(Item.user(0)), HornFields.ALL),
            of(PlanPart.ENVIRONMENT, PropagationFields.ALL),
            of(
                PlanPart.ENVIRONMENT.inner(Environment::ceiling, Environment::withCeiling),
                SlabFields.ALL),
            of(
                PlanPart.ATTACHMENTS.inner(Attachments::rules, Attachments::withRules),
                RulesFields.ALL))
        .flatMap(cases -> cases);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aChangedValueIsSavedAndSwept(Case<?> each) {
    Range range = each.field().range();
    double now = each.in(PLAN);
    double value =
        range.contains(now + 1)
            ? now + 1
            : range.contains(now - 1) ? now - 1 : (range.min() + range.max()) / 2;
    Plan changed = each.with(value);
    assertThat(each.in(changed)).isEqualTo(value);
    assertThat(PlanFiles.parse(PlanFiles.print(changed))).isEqualTo(changed);
    assertThat(
            Parameters.of(PLAN).stream()
                .filter(
                    parameter ->
                        parameter.name().endsWith(each.field().key())
                            && parameter.range().contains(value))
                .anyMatch(
                    parameter ->
                        parameter.read().applyAsDouble(changed)
                                != parameter.read().applyAsDouble(PLAN)
                            && parameter.set(PLAN, value).equals(changed)))
        .isEqualTo(!each.field().is(NumericField.Trait.NOT_SWEPT));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aValuePastTheRangeIsRefused(Case<?> each) {
    assertThatThrownBy(() -> each.with(2 * each.field().range().max() + 1000))
        .isInstanceOf(InputException.class);
  }

  @Test
  void everyDescriptionIsInItsList() throws Exception {
    List<Object> listed = cases().<Object>map(Case::field).toList();
    try (Stream<Path> sources = Files.list(Path.of("src/main/java/org/risplanner/plan/field"))) {
      for (String name :
          sources
              .map(file -> file.getFileName().toString().replace(".java", ""))
              .filter(name -> name.endsWith("Fields"))
              .toList()) {
        for (Field constant : Class.forName(getClass().getPackageName() + "." + name).getFields()) {
          if (constant.getType() == NumericField.class) {
            assertThat(listed.contains(constant.get(null))).as(constant.toString()).isTrue();
          }
        }
      }
    }
  }

  @Test
  void theStoredSchemaIsTheDerivedOne() throws IOException {
    assertThat(Files.readString(Path.of("docs/plan.schema.json")).lines())
        .as("Run ./risplanner schema > docs/plan.schema.json")
        .containsExactlyElementsOf(Run.of("schema").out().lines().toList());
  }
}
