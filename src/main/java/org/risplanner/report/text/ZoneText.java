package org.risplanner.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.report.drawing.FigureText;

/** Zones and their results in words and tables. */
public final class ZoneText {
  private ZoneText() {}

  /** For example "100 Mbit/s on 95 %". */
  public static String requirement(Requirement requirement) {
    List<String> parts = new ArrayList<>();
    requirement.rateMbps().ifPresent(rate -> parts.add(FigureText.number(rate) + " Mbit/s"));
    requirement.sinrDb().ifPresent(sinr -> parts.add(FigureText.number(sinr) + " dB SINR"));
    requirement.levelDbm().ifPresent(level -> parts.add(FigureText.number(level) + " dBm"));
    requirement
        .uplinkMbps()
        .ifPresent(rate -> parts.add(FigureText.number(rate) + " Mbit/s uplink"));
    return String.join(" and ", parts)
        + " on "
        + FigureText.number(100 * requirement.share())
        + " %";
  }

  /** "passes", "fails" or "not checked". */
  public static String outcome(ZoneResult zone) {
    return !zone.fault().isEmpty() ? "not checked" : zone.passes() ? "passes" : "fails";
  }

  /** How the surfaces are set for the figures, as a sentence. */
  public static String control(Plan plan) {
    GivenPhases given = plan.solver().phases();
    return "Figures are local means for one user alone"
        + (plan.layout().surfaces().isEmpty()
            ? "."
            : given != null && !given.perRealization()
                ? ", under the given phases."
                : given != null || plan.solver().control() == Control.PER_DRAW
                    ? ", with the surfaces aimed anew at each point. A panel that is set once needs the control fixed, and covers less."
                    : plan.solver().control() == Control.FIXED
                        ? ", under the one fixed setting."
                        : ", under the best setting of the codebook.")
        + (!BaseStations.several(plan.layout())
            ? ""
            : plan.solver().cooperation() == Cooperation.JOINT
                ? " The base stations on one channel send in phase, and those on an overlapping one interfere at full power."
                : " Every other base station that is on interferes at full power, as far as the channels overlap.");
  }

  /** Each zone with the surfaces and without them. */
  public static Table table(ZoneCheck with, ZoneCheck without) {
    List<ZoneResult> zones = with.zones();
    return Columns.ofIndices(zones.size())
        .text("Zone", z -> zones.get(z).zone().name())
        .figure("Area (m²)", 1, z -> zones.get(z).squareMetres())
        .text("Requirement", z -> requirement(zones.get(z).zone().requirement()))
        .text("Share", z -> share(zones.get(z)))
        .text("With no surfaces", z -> share(without.zones().get(z)))
        .text(
            "Margin (dB)",
            z ->
                Table.isSignal(zones.get(z).marginDb())
                    ? Table.figure(Math.floor(10 * zones.get(z).marginDb()) / 10, 1)
                    : "–")
        .textIf(
            zones.stream().anyMatch(ZoneText::hasUplink),
            "Limited by",
            z -> zones.get(z).fault().isEmpty() ? zones.get(z).limit().key() : "–")
        .textIf(
            zones.stream().anyMatch(ZoneText::isDisturbed),
            "Lost to interference (dB)",
            z ->
                zones.get(z).fault().isEmpty()
                    ? Table.figure(zones.get(z).interferenceDb(), 1)
                    : "–")
        .text("Result", z -> outcome(zones.get(z)))
        .table();
  }

  private static boolean hasUplink(ZoneResult zone) {
    return zone.fault().isEmpty() && requiresUplink(zone.zone());
  }

  /** Whether a zone counts, and asks for an uplink rate. */
  public static boolean requiresUplink(Zone zone) {
    return !zone.excluded() && zone.requirement().uplinkMbps().isPresent();
  }

  private static boolean isDisturbed(ZoneResult zone) {
    return zone.fault().isEmpty() && zone.interferenceDb() >= 0.05;
  }

  private static String share(ZoneResult zone) {
    return zone.fault().isEmpty() ? AdviceText.percent(zone.share()) : "–";
  }

  /** The worst places of each zone. */
  public static Table worstPlaces(ZoneCheck check, Plan plan) {
    RateUnit unit = new RateUnit(plan.radio());
    return Columns.of(
            check.zones().stream()
                .flatMap(
                    zone ->
                        zone.worst().stream().map(place -> Map.entry(zone.zone().name(), place)))
                .toList())
        .text("Worst places of", Map.Entry::getKey)
        .figure("x (m)", 2, row -> row.getValue().position().x())
        .figure("y (m)", 2, row -> row.getValue().position().y())
        .textIf(
            BaseStations.several(plan.layout()),
            "Base station",
            row -> server(row.getValue().signal(), plan))
        .text("SINR (dB)", row -> decibels(row.getValue().signal(), Signal::sinrDb))
        .text("Level (dBm)", row -> decibels(row.getValue().signal(), Signal::levelDbm))
        .text(unit.heading("Rate"), row -> unit.figure(row.getValue().signal().rate()))
        .textIf(
            check.zones().stream().anyMatch(ZoneText::hasUplink),
            unit.heading("Uplink"),
            row -> unit.figure(row.getValue().signal().uplinkRate()))
        .table();
  }

  private static String server(Signal signal, Plan plan) {
    return signal.server() < 0 ? "none" : StationText.label(plan.layout(), signal.server());
  }

  private static String decibels(Signal signal, ToDoubleFunction<Signal> read) {
    return Table.isSignal(signal.sinrDb())
        ? Table.figure(read.applyAsDouble(signal), 1)
        : "no signal";
  }
}
