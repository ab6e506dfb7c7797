package org.risplanner;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.risplanner.beamforming.Rates;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "math",
          "task",
          "plan",
          "propagation",
          "channel",
          "beamforming",
          "analysis",
          "advisor",
          "io",
          "report",
          "cli",
          "ui");
  private static final JavaClasses CLASSES = PromisedApi.mainClasses();

  @Test
  void eachLayerUsesOnlyThoseAboveIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      String[] below =
          LAYERS.stream()
              .skip(i + 1)
              .map(name -> "org.risplanner." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.risplanner." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .allowEmptyShould(true)
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAPackage("..risplanner.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..risplanner.cli..")
        .check(CLASSES);
  }

  /** The package plan is promised as it is, and describes its own records in plan.field. */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.risplanner.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("..plan.field"), resideInAPackage("..plan"))
        .check(CLASSES);
  }

  @Test
  void eachPackageCanBeTakenInAtAGlance() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && !type.getSimpleName().equals("package-info")
                            && !type.getPackageName().equals("org.risplanner.plan"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .isNotEmpty()
        .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void onlyATaskDecidesHowManyThreadsCompute() {
    noClasses()
        .should()
        .accessTargetWhere(target(nameMatching("parallel|parallelStream|commonPool")))
        .check(CLASSES);
  }

  @Test
  void onlyTheScorerMakesRates() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Scorer")
        .should()
        .callConstructorWhere(target(owner(type(Rates.class))))
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.risplanner.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void viewModelsNeedNoWindow() {
    noClasses()
        .that()
        .resideInAPackage("..ui.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..")
        .check(CLASSES);
  }

  @Test
  void viewsNeverBuildChannelsOrSolve() {
    noClasses()
        .that()
        .resideInAPackage("org.risplanner.ui..")
        .and()
        .resideOutsideOfPackage("..ui.model..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(ChannelGenerator|Beamformer|Evaluator|Simulation)")
        .check(CLASSES);
  }

  @Test
  void solversKnowNoGeometry() {
    noClasses()
        .that()
        .resideInAPackage("..beamforming..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Vec3|Plan|Layout|Surface)")
        .check(CLASSES);
  }
}
