package org.risplanner.propagation.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.math.Complex;
import org.risplanner.plan.Radio;
import org.risplanner.plan.RadioMaterial;

class SlabTest {
  private static final Radio RADIO = Radio.DEFAULT.withFrequencyHz(5.5e9);

  @Test
  void aLosslessSlabOrStudWallKeepsAllThePower() {
    RadioMaterial glass = RadioMaterial.custom(6, 0);
    for (RadioMaterial material :
        List.of(glass, new RadioMaterial("boards", glass.bands(), 0.1, 0.0125))) {
      for (Slab.Polarisation polarisation : Slab.Polarisation.values()) {
        for (double cosine = 0; cosine <= 1; cosine += 0.125) {
          Slab.Response response =
              new Slab(material, 0.1, OptionalDouble.empty(), RADIO).response(cosine, polarisation);
          assertThat(response.reflection().power() + response.transmission().power())
              .isCloseTo(1, within(1e-6));
        }
      }
    }
  }

  @Test
  void aStudWallIsOneBoardIfItsGapIsNoneOrHalfAWavelength() {
    Slab.Response solid = response("plasterboard", 0.025);
    for (double gap : new double[] {0, RADIO.wavelength() / 2 / 0.8}) {
      Slab.Response boards = response("stud wall", 0.025 + gap);
      assertThat(boards.reflection().minus(solid.reflection()).power()).isLessThan(1e-20);
      assertThat(boards.transmission().minus(solid.transmission()).power()).isLessThan(1e-20);
    }
    assertThat(response("studWall", 0.1).transmission().minus(solid.transmission()).power())
        .isGreaterThan(1e-3);
  }

  private static Slab.Response response(String material, double thickness) {
    return new Slab(RadioMaterial.named(material), thickness, OptionalDouble.empty(), RADIO)
        .response(0.8, Slab.Polarisation.TE);
  }

  @Test
  void aSlabOfAirChangesNothing() {
    Slab.Response air =
        new Slab(RadioMaterial.custom(1, 0), 0.3, OptionalDouble.empty(), RADIO)
            .response(0.6, Slab.Polarisation.TM);
    assertThat(air.transmission().minus(Complex.ONE).power() + air.reflection().power())
        .isLessThan(1e-20);
  }

  @Test
  void aMeasuredLossLeavesOnlyTheRestToReflect() {
    Slab.Response sheet =
        new Slab(RadioMaterial.named("metal"), 0.002, OptionalDouble.of(3), RADIO)
            .response(0.5, Slab.Polarisation.TE);
    assertThat(sheet.transmission().power()).isCloseTo(0.5012, within(1e-4));
    assertThat(sheet.reflection().power()).isCloseTo(0.4988, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "mediumDryGround,4,13.058,0.33529",
    "wet ground,2,22.736,0.36934",
    "glass,300,5.79,5.1183",
    "glass,28,6.31,0.31234",
    "CEILING_BOARD,250,1.52,0.85090"
  })
  void aMaterialFollowsTheFormulaOfItsBand(
      String name, double gigahertz, double permittivity, double conductivity) {
    assertThat(RadioMaterial.named(name).permittivity(gigahertz * 1e9))
        .isCloseTo(permittivity, withinPercentage(0.02));
    assertThat(RadioMaterial.named(name).conductivity(gigahertz * 1e9))
        .isCloseTo(conductivity, withinPercentage(0.02));
  }
}
