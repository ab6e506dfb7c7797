package org.risplanner.report.text;

import java.util.List;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.report.drawing.FigureText;
import org.risplanner.report.drawing.SystemFonts;

/** Base stations in words and tables. An index is a place in {@link Layout#baseStations}. */
public final class StationText {
  private static final int LONGEST_LABEL = 20;
  private static final int MOST_LISTED = 8;

  private StationText() {}

  /** "BS2", or "BS" for a plan's only one. */
  public static String number(Layout layout, int index) {
    return layout.otherBaseStations().isEmpty() ? "BS" : "BS" + (index + 1);
  }

  /**
   * For a table or a figure: its name, shortened in the middle, or else its number. It has both if
   * another's would be the same.
   */
  public static String label(Layout layout, int index) {
    List<BaseStation> all = layout.baseStations();
    String own = shortened(all.get(index));
    return own.isEmpty() || all.stream().filter(other -> shortened(other).equals(own)).count() > 1
        ? numberAndLabel(layout, index)
        : own;
  }

  /** Its number, and its name if it has one. */
  public static String numberAndLabel(Layout layout, int index) {
    return (number(layout, index) + " " + shortened(layout.baseStations().get(index))).strip();
  }

  private static String shortened(BaseStation station) {
    return SystemFonts.composed(station.name())
        .strip()
        .replaceFirst("(?s)^(.{" + (LONGEST_LABEL - 9) + "}).{2,}(.{8})$", "$1…$2");
  }

  /** Its key, and what it means. */
  public static String cooperation(Cooperation cooperation) {
    return cooperation.key()
        + switch (cooperation) {
          case NONE -> ": each chooses its beams for its own users alone";
          case COORDINATED -> ": each sends to its own users, and the beams are chosen together";
          case JOINT -> ": a user's stream leaves every base station on its channel";
        };
  }

  /**
   * A sentence on those that are on but have nobody to send to, given each user's base station. It
   * is empty if there are none.
   */
  public static String silent(Plan plan, List<Integer> serving) {
    Layout layout = plan.layout();
    List<BaseStation> all = layout.baseStations();
    boolean joint = plan.solver().cooperation() == Cooperation.JOINT;
    List<String> names =
        BaseStations.indicesOn(layout).stream()
            .filter(
                b ->
                    serving.stream()
                        .noneMatch(
                            own ->
                                own.equals(b)
                                    || (joint
                                        && BaseStations.overlap(
                                                all.get(b), all.get(own), plan.radio())
                                            == 1)))
            .map(b -> label(layout, b))
            .toList();
    return names.isEmpty()
        ? ""
        : "With no user in the first realization, "
            + NameSuggestions.firstOf(names, MOST_LISTED)
            + (names.size() == 1 ? " is" : " are")
            + " silent in it.";
  }

  /** Where each one is, and what it sends. */
  static Table equipment(Plan plan) {
    Layout layout = plan.layout();
    List<BaseStation> all = layout.baseStations();
    return Columns.of(all)
        .numbered("Base station", "BS")
        .text("Name", BaseStation::name)
        .text("State", station -> station.enabled() ? "on" : "off")
        .text("x, y, z (m)", station -> ParameterTables.point(station.position()))
        .text(
            "Channel (MHz)",
            station -> FigureText.number(BaseStations.frequencyHz(station, plan.radio()) / 1e6))
        .text("Power (dBm)", station -> FigureText.number(station.powerDbm()))
        .table();
  }

  /** Each one's antennas, and its fields that have no column of their own. */
  static Table antennas(Plan plan) {
    Columns<BaseStation> columns =
        Columns.of(plan.layout().baseStations())
            .numbered("Base station", "BS")
            .text("Antennas", BaseStation::antennas)
            .figure("Gain (dBi)", 2, BaseStation::gainDbi)
            .text("Pattern", station -> AntennaText.in(plan, station.antenna()));
    if (plan.model().hasWalls()) {
      columns
          .text("Rows", station -> station.grid().rows())
          .text("Broadside (°)", station -> FigureText.number(station.azimuthDeg()));
    }
    if (plan.model().isTraced()) {
      columns.text("Level offset (dB)", station -> FigureText.number(station.offsetDb()));
    }
    return otherFields().after(columns);
  }

  static FieldCells<BaseStation> otherFields() {
    return FieldCells.of(
        BaseStationFields.ALL,
        List.of(
            BaseStationFields.ANTENNAS,
            BaseStationFields.POWER,
            BaseStationFields.GAIN,
            BaseStationFields.AZIMUTH,
            BaseStationFields.TILT,
            BaseStationFields.ROWS,
            BaseStationFields.FREQUENCY,
            BaseStationFields.OFFSET));
  }
}
