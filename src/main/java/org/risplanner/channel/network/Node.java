package org.risplanner.channel.network;

import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.math.Decibels;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Link;
import org.risplanner.plan.Pitch;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;

/** One end of a link. */
public sealed interface Node {
  /** It lasts through edits of the plan, and names the node's random draws. */
  int id();

  /** As the models with walls see it. */
  AntennaArray array();

  /** As the article's model sees it. */
  PlaneWaveArray aperture();

  /** A base station. {@code seed} is that of its links' fading. */
  record Transmitter(
      int id, AntennaArray array, PlaneWaveArray aperture, double powerWatts, long seed)
      implements Node {
    /** That of a plan with one base station. */
    static Transmitter of(Plan plan, long seed) {
      BaseStation station = plan.layout().baseStation();
      return new Transmitter(
          Link.BASE_STATION,
          AntennaArray.ofStation(plan),
          new PlaneWaveArray.Antennas(station.position(), station.antennas(), station.gainDbi()),
          Decibels.dbmToWatts(station.powerDbm()),
          seed);
    }
  }

  /** What passes a signal on: a surface. */
  record Relay(int id, AntennaArray array, PlaneWaveArray aperture, Hardware hardware)
      implements Node {
    static Relay of(int id, Surface surface, Plan plan) {
      Pitch pitch = plan.pitchOf(surface);
      return new Relay(
          id,
          AntennaArray.of(surface, pitch, plan.radio().wavelength()),
          new PlaneWaveArray.Panel(surface.position(), surface.grid(), pitch),
          surface.hardware());
    }
  }

  /** A user. */
  record Receiver(int id, AntennaArray array, PlaneWaveArray aperture, double weight)
      implements Node {
    static Receiver of(int id, User user) {
      return new Receiver(
          id,
          AntennaArray.of(user, user.position()),
          new PlaneWaveArray.Antennas(user.position(), 1, user.gainDbi()),
          user.weight());
    }
  }
}
