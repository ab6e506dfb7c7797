package org.risplanner.analysis.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.area.MeanField;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.MeanChannels;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.Emission;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Cell;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.propagation.TraceAccuracy;

/** One base station's signal while the surfaces hold each of some stored settings. */
final class HeldSettings implements CellField {
  private static final int MOST_SIGNALS = 8;
  private static final double LEFT_OUT = 0.003;

  /**
   * A beam that squints across the band by less than this share of its width is the same on every
   * subcarrier.
   */
  private static final double SLIGHT_SQUINT = 0.2;

  /** Tracing makes each frequency costly. */
  private static final int TRACED_FREQUENCIES = 4;

  private static final int MOST_FREQUENCIES = 16;

  private final double transmitSnr;
  private final PropagationModel model;
  private final List<Subcarrier> frequencies;

  /** By frequency, by setting, and by the node that it leaves. */
  private final List<List<List<Emission>>> leaving = new ArrayList<>();

  HeldSettings(Cell cell, List<Configuration> settings, ChannelGenerator generator) {
    Plan plan = cell.plan();
    transmitSnr = cell.transmitSnr();

    model = generator.model(cell);
    frequencies = frequencies(plan, model);
    boolean rough = generator.accuracy() == TraceAccuracy.PREVIEW;
    for (Subcarrier frequency : frequencies) {
      MeanChannels channels = generator.statistics(cell, frequency);
      MeanField field =
          new MeanField(channels, true, rough ? MOST_SIGNALS / 2 : MOST_SIGNALS, LEFT_OUT);
      leaving.add(
          settings.stream()
              .map(
                  setting ->
                      field.emissions(
                          IntStream.range(0, channels.surfaces())
                              .mapToObj(
                                  l -> {
                                    ComplexMatrix row =
                                        new ComplexMatrix(1, channels.elements().get(l));
                                    channels.reflections().get(l).fill(setting.phases(l), 0, row);
                                    return row;
                                  })
                              .toList()))
              .toList());
    }
  }

  /**
   * The carrier stands for the band, unless beams squint, an element's table varies, or routes with
   * fixed phases interfere.
   */
  private static List<Subcarrier> frequencies(Plan plan, PropagationModel model) {
    Radio radio = plan.radio();
    List<Surface> surfaces = plan.layout().surfaces();
    boolean varies =
        (model.hasFixedPhases() && (surfaces.size() > 1 || plan.links() == LinkSet.ALL))
            || surfaces.stream()
                .anyMatch(
                    surface ->
                        Math.max(plan.widthOf(surface), plan.heightOf(surface))
                                    / radio.wavelength()
                                    * radio.bandwidthHz()
                                    / radio.frequencyHz()
                                > SLIGHT_SQUINT
                            || (surface.hardware().element()
                                    instanceof ElementResponse.StateTable table
                                && table.states().get(0).size() > 1));
    int count =
        varies
            ? Math.min(
                radio.subcarriers(), model.hasFixedPhases() ? MOST_FREQUENCIES : TRACED_FREQUENCIES)
            : 1;
    return IntStream.range(0, count)
        .mapToObj(c -> Subcarrier.of(radio.withSubcarriers(count), c))
        .toList();
  }

  @Override
  public Supplier<Probe> forAntenna(User user) {
    List<Supplier<PropagationModel.Receiver>> shared =
        IntStream.range(0, frequencies.size())
            .mapToObj(c -> model.receivedWatts(leaving.get(c), frequencies.get(c), user))
            .toList();
    return () -> {
      List<PropagationModel.Receiver> own = shared.stream().map(Supplier::get).toList();
      return (point, leastSnr) -> {
        double[][] snr = new double[leaving.get(0).size()][own.size()];
        for (int c = 0; c < own.size(); c++) {
          double[] gains = own.get(c).at(point, leastSnr / transmitSnr);
          for (int b = 0; b < snr.length; b++) {
            snr[b][c] = transmitSnr * gains[b];
          }
        }
        return new Snr(snr, snr, new double[0]);
      };
    };
  }
}
