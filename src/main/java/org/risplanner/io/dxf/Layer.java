package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.risplanner.io.dxf.DxfTexts.Text;

/**
 * What is on one layer of a drawing, in the drawing's own unit.
 *
 * @param hidden whether it is off or frozen
 * @param lines all that could be walls, with the boundaries of hatches
 * @param notes the lines of dimensions, leaders and patterns, which are only for the picture
 * @param hatches the rings of the areas that are hatched or filled
 */
record Layer(
    String name,
    boolean hidden,
    List<Polyline> lines,
    List<Polyline> notes,
    List<List<Polyline>> hatches,
    List<Swing> swings,
    List<Text> texts) {
  Layer(String name, boolean hidden) {
    this(
        name,
        hidden,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  Stream<Polyline> drawn() {
    return Stream.concat(lines.stream(), notes.stream());
  }

  Stream<Polyline.Segment> segments() {
    return lines.stream().flatMap(Polyline::segments);
  }

  Layer within(Clip clip) {
    return new Layer(
        name,
        hidden,
        lines.stream().flatMap(line -> clip.parts(line).stream()).toList(),
        notes.stream().flatMap(line -> clip.parts(line).stream()).toList(),
        hatches,
        swings.stream().filter(swing -> clip.shows(swing.hinge())).toList(),
        texts.stream().filter(text -> clip.shows(text.at())).toList());
  }
}
