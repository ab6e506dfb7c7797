package org.risplanner.io.dxf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.math.Vec3;
import org.risplanner.plan.InputException;

/** One record of a DXF file: its type, and its pairs of a group code and a value. */
final class DxfEntity {
  /** {@code line} is the value's, counted from 1. */
  record Group(int code, String value, int line) {
    double number() {
      try {
        double number = Double.parseDouble(value.replace(',', '.'));
        if (Double.isFinite(number)) {
          return number;
        }
      } catch (NumberFormatException notOne) {
        throw refusal();
      }
      throw refusal();
    }

    private InputException refusal() {
      return InputException.of(
          "Line %d must be a number, not \"%s\". The drawing is damaged: save it again.",
          line, ImportSummary.shortened(value));
    }
  }

  final String type;
  final List<Group> groups = new ArrayList<>();

  /** A polyline's vertices, or a block's entities. */
  final List<DxfEntity> children = new ArrayList<>();

  DxfEntity(String type) {
    this.type = type;
  }

  private @Nullable Group first(int code) {
    for (Group group : groups) {
      if (group.code == code) {
        return group;
      }
    }
    return null;
  }

  boolean has(int code) {
    return first(code) != null;
  }

  String text(int code, String fallback) {
    Group group = first(code);
    return group == null ? fallback : group.value;
  }

  double number(int code, double fallback) {
    Group group = first(code);
    return group == null ? fallback : group.number();
  }

  /** Whether a bit is set in the flags of group 70. */
  boolean flag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }

  /** The point whose x has this code. */
  Vec3 point(int code) {
    return new Vec3(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }

  /** The unit normal of its own plane. */
  Vec3 extrusion() {
    Vec3 normal = new Vec3(number(210, 0), number(220, 0), number(230, 1)).unit();
    return normal.equals(Vec3.ZERO) ? new Vec3(0, 0, 1) : normal;
  }

  double[] numbers(int code) {
    return groups.stream().filter(group -> group.code == code).mapToDouble(Group::number).toArray();
  }

  /** Every point whose x has this code. */
  List<Vec3> points(int code) {
    return parts(code).stream().map(part -> part.point(code)).toList();
  }

  /** The runs of groups that each begin with this code, such as a polyline's vertices. */
  List<DxfEntity> parts(int code) {
    List<DxfEntity> parts = new ArrayList<>();
    for (Group group : groups) {
      if (group.code == code) {
        parts.add(new DxfEntity(type));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).groups.add(group);
      }
    }
    return parts;
  }

  /** Its groups up to the first that has one of these codes. */
  DxfEntity before(Integer... codes) {
    List<Integer> ends = List.of(codes);
    DxfEntity start = new DxfEntity(type);
    groups.stream().takeWhile(group -> !ends.contains(group.code)).forEach(start.groups::add);
    return start;
  }
}
