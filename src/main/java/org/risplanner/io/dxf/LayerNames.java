package org.risplanner.io.dxf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.dxf.DxfDrawing.Layer;
import org.risplanner.plan.InputException;

/** Proposes what each layer holds, from its name. */
final class LayerNames {
  private static final Pattern OTHER =
      Pattern.compile(
          "stem|footer|footing|found|fndn|hatch|patt|(?<![a-z])(dim|dims|tag|tags|iden|anno|note|notes|elev|sect|demo|tile|finish)(?![a-z])|dimension|text|label|cabinet|schraff|bema[sß]|标注|文字|填充");
  private static final Pattern WALLS =
      Pattern.compile(
          "wall|partition|wand|wände|waende|mauer|(?<![a-z])murs?(?![a-z])|cloison|mur[oi]|pared|tabique|paret[ei]|alvenaria|muur|muren|[sś]cian|st[eě]n[ay]|v[aä]gg|vegg|seinä|duvar|стен|перегород|墙|牆|壁|벽");
  private static final Pattern GLASS =
      Pattern.compile(
          "glas|glaz|cr[yi]stal|window|(?<![a-z])wind?(?![a-z])|curtain|cwall|fenster|fen[eê]tre|vitr|ventana|vidri|vetr|finestr|janela|okn[oa]|окн|витраж|窗|窓|玻璃|幕墙|창");
  private static final Pattern DOORS =
      Pattern.compile(
          "door|t(ü|ue)r|(?<![a-z])port[ae]s?(?![a-z])|puerta|deur|drzwi|d[oö]rr|kapı|двер|门|門|ドア|扉");
  private static final Pattern OPENINGS =
      Pattern.compile("opening|öffnung|ouverture|menuiserie|carpinter|infissi|проем|门窗|建具");

  private LayerNames() {}

  /** Without the prefix that an external reference gives it. */
  static String shortName(String name) {
    return name.replaceFirst("^.*(\\$\\d+\\$|\\|)(?=.)", "");
  }

  private static boolean says(Pattern words, String name) {
    return words.matcher(shortName(name).toLowerCase(Locale.ROOT)).find();
  }

  /** Whether its openings are all doors, with a swing or without. */
  static boolean namesDoors(String name) {
    return says(DOORS, name) && !says(OPENINGS, name) && !says(GLASS, name);
  }

  private static LayerRole proposed(Layer layer) {
    String name = layer.name();
    if (layer.hidden() || name.equalsIgnoreCase("defpoints")) {
      return LayerRole.HIDDEN;
    }
    if (layer.lines().isEmpty() || says(OTHER, name)) {
      return LayerRole.PICTURE;
    }
    if (says(DOORS, name) || says(OPENINGS, name)) {
      return LayerRole.DOORS;
    }
    return says(GLASS, name)
        ? LayerRole.GLASS
        : says(WALLS, name) ? LayerRole.WALLS : LayerRole.PICTURE;
  }

  /**
   * For every layer, in order. The chosen ones may be named in any letter case, and without their
   * prefix.
   */
  static Map<String, LayerRole> roles(List<Layer> layers, Map<String, LayerRole> chosen) {
    Map<String, LayerRole> roles = new LinkedHashMap<>();
    layers.forEach(layer -> roles.put(layer.name(), proposed(layer)));
    if (chosen.containsValue(LayerRole.WALLS)) {
      roles.replaceAll((name, role) -> role == LayerRole.WALLS ? LayerRole.PICTURE : role);
    }
    chosen.forEach((wanted, role) -> named(layers, wanted).forEach(name -> roles.put(name, role)));
    return roles;
  }

  /** Only the named layers make walls: as glass or as doors if their names say so. */
  static Map<String, LayerRole> only(List<Layer> layers, List<String> wanted) {
    Map<String, LayerRole> roles = new LinkedHashMap<>();
    Set<String> names =
        wanted.stream().flatMap(each -> named(layers, each).stream()).collect(Collectors.toSet());
    for (Layer layer : layers) {
      LayerRole role = proposed(layer);
      roles.put(
          layer.name(),
          names.contains(layer.name())
              ? role == LayerRole.GLASS || role == LayerRole.DOORS ? role : LayerRole.WALLS
              : role == LayerRole.HIDDEN ? role : LayerRole.PICTURE);
    }
    return roles;
  }

  private static List<String> named(List<Layer> layers, String wanted) {
    List<String> all = layers.stream().map(Layer::name).toList();
    for (UnaryOperator<String> form :
        List.<UnaryOperator<String>>of(name -> name, LayerNames::shortName)) {
      List<String> found =
          all.stream().filter(name -> form.apply(name).equalsIgnoreCase(wanted.strip())).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    Stream<String> listed = all.stream().map(LayerNames::shortName).distinct().limit(200);
    throw InputException.of(
        "The drawing has nothing on a layer \"%s\". Its layers are %s.",
        wanted, listed.map(ImportSummary::shortened).collect(Collectors.joining(", ")));
  }
}
