package org.risplanner.plan.field;

import java.util.List;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.field.NumericField.Trait;

/** The numeric fields of {@link Radio}. */
public final class RadioFields {
  public static final NumericField<Radio> FREQUENCY =
      NumericField.<Radio>of(
              "frequencyHz",
              "Frequency",
              Limits.FREQUENCY,
              "The carrier frequency.",
              Radio::frequencyHz,
              Radio::withFrequencyHz,
              Trait.ALWAYS_WRITTEN)
          .shownIn("GHz", 1e9);
  public static final NumericField<Radio> BANDWIDTH =
      NumericField.<Radio>of(
              "bandwidthHz",
              "Bandwidth",
              Limits.BANDWIDTH,
              "With the noise figure it sets the noise power, and it gives rates in Mbit/s. ",
              Radio::bandwidthHz,
              Radio::withBandwidthHz,
              Trait.ZERO_IS_UNSET)
          .shownIn("MHz", 1e6);
  public static final NumericField<Radio> SUBCARRIERS =
      NumericField.ofInt(
          "subcarriers",
          "Subcarriers",
          Range.counting(1, 256),
          "Rates are averaged over so many frequencies across the bandwidth, with one set of phases for all. With 1, the whole band is taken to be like the carrier.",
          Radio::subcarriers,
          Radio::withSubcarriers);
  public static final NumericField<Radio> NOISE =
      NumericField.of(
          "noiseDbm",
          "Noise",
          Limits.NOISE,
          "The noise power at each user.",
          Radio::noiseDbm,
          Radio::withNoiseDbm,
          Trait.CUSTOM_WRITE);
  public static final NumericField<Radio> NOISE_FIGURE =
      NumericField.of(
          "noiseFigureDb",
          "Noise figure",
          Limits.NOISE_FIGURE,
          "The receivers' noise over the thermal noise of the bandwidth at 290 K. It needs a bandwidth, and is 7 dB unless given.",
          Radio::noiseFigureDb,
          Radio::withNoiseFigureDb,
          Trait.CUSTOM_WRITE);
  public static final NumericField<Radio> RICIAN_FACTOR =
      NumericField.of(
          "ricianFactor",
          "Rician factor",
          Limits.RICIAN_FACTOR,
          "The power of the model's own paths over the diffusely scattered power, linear. 0 is Rayleigh fading.",
          Radio::ricianFactor,
          Radio::withRicianFactor,
          Trait.ALWAYS_WRITTEN,
          Trait.MAY_BE_INFINITE);
  public static final NumericField<Radio> INTER_SURFACE_GAIN =
      NumericField.of(
          "interSurfaceGainDb",
          "Inter-RIS gain",
          Limits.INTER_SURFACE_GAIN,
          "Added to every link between two surfaces. Passive surfaces have none; the article's trends appear at about 45 dB.",
          Radio::interSurfaceGainDb,
          Radio::withInterSurfaceGainDb,
          Trait.ALWAYS_WRITTEN);
  public static final NumericField<Radio> ESTIMATION_ERROR =
      NumericField.of(
          "estimationError",
          "Estimation error",
          Limits.ESTIMATION_ERROR,
          "The variance of the Gaussian error in the channels that the solver sees, as a share of each link's mean power. The rates are those of the true channels.",
          Radio::estimationError,
          Radio::withEstimationError);

  public static final NumericField<Radio> USER_POWER =
      NumericField.of(
          "userPowerDbm",
          "User's power",
          Limits.POWER,
          "What a user sends, for the uplink's map and requirement. The base stations have the same noise as the users.",
          Radio::userPowerDbm,
          Radio::withUserPowerDbm);

  /** In the order in which they are read and written. */
  public static final List<NumericField<Radio>> ALL =
      List.of(
          FREQUENCY,
          BANDWIDTH,
          SUBCARRIERS,
          NOISE,
          NOISE_FIGURE,
          RICIAN_FACTOR,
          INTER_SURFACE_GAIN,
          ESTIMATION_ERROR,
          USER_POWER);

  private RadioFields() {}
}
