package org.risplanner.io.dxf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.building.ImportSummary;
import org.risplanner.io.building.LayerRole;
import org.risplanner.io.building.NameWords;
import org.risplanner.plan.InputException;

/** Proposes what each layer holds, from its name. */
final class LayerNames {
  /** What is drawn on or about walls and doors, and is none itself. */
  private static final NameWords OTHER =
      new NameWords(
          "stem(walls?)?|footers?|footings?|found|foundations?|fndn|fundament*|grids?|axis|axes",
          "dims?|dimensions?|tags?|iden|anno|annotations?|notes?|texts?|txt|labels?|numbers?",
          "elev|elevations?|sect|tiles?|finish(es)?|fnsh|cabinets?|furn|furniture|mounted",
          "lights?(?! (weight|gauge|steel|walls?|partitions?))|lighting|sockets?|outlets?",
          "*bema(ss|ß)*|*beschriftung*|标注|文字");

  private static final NameWords DEMOLISHED = new NameWords("demo|demoli*|abbruch*|拆除");
  private static final NameWords HATCHING =
      new NameWords("(wall)?hatch*|patt|patterns?|fill|poch[eé]|*schraff*|hachures?|填充");
  private static final NameWords COLUMNS =
      new NameWords(
          "columns?|cols?|pillars?|*st(ü|ue)tzen?|s(ä|ae)ulen?|*pfeiler|poteaux?|colonn[ae]s?",
          "pilar(es)?|columnas?|pilastr[oi]|kolom(men)?|s[lł]upy?|колонн[аы]?|柱|기둥");
  private static final NameWords WALLS =
      new NameWords(
          "*walls?|wall(ing|lines?|ext|int|hatch)|partitions?|prtn",
          "(?!leinwand|aufwand)*w(a|ä|ae)nd(en?)?|*mauer(n|werk)?|murs?|cloisons?|mur[oi]s?",
          "pared(es?)?|tabique(s|r[ií]a)?|paret[ei]|alvenarias?|*muur|*muren|[sś]cian(a|y|ki)?",
          "st[eě]n[ay]|*v[aä]gg(ar)?|*vegg(er)?|*sein[aä]t?|duvar(lar)?|стен[аы]?|перегород*",
          "墙|牆|壁|벽");
  private static final NameWords GLASS =
      new NameWords(
          "glass?|glass?(walls?|wand|wände|fassade)|*verglasung|glaz*|cr[yi]stal(s|es)?|windows?",
          "wind?|curtain ?walls?|curtain|cwall|*fenster|fen[eê]tres?|vitr(es?|ages?|ées?)",
          "ventanas?|vidri[oa]s?|vetr(o|i|at[ae])|finestr[ae]|janelas?|okn[oa]|окн[оа]|витраж*",
          "窗|窓|玻璃|幕墙|창");
  private static final NameWords DOORS =
      new NameWords(
          "(?!(out|in)door)*door(s|ways?|swings?|frames?)?|*t(ü|ue)r(en?)?|port[ae]s?|puertas?",
          "*deur(en)?|drzwi|*d[oö]rr(ar)?|kapı(lar)?|двер[ьи]|门|門|ドア|扉");
  private static final NameWords OPENINGS =
      new NameWords(
          "openings?|*(ö|oe)ffnung(en)?|ouvertures?|menuiseries?|carpinter[ií]as?|infissi",
          "про[её]мы?|门窗|建具");
  private static final NameWords WALLS_AND_MORE =
      new NameWords(
          "(?<!(glass|curtain) )(walls?|wände|murs) (and|und|et|with)|(and|und|et) (walls|wände|murs)");

  private LayerNames() {}

  /** Without the prefix that an external reference gives it. */
  static String shortName(String name) {
    return name.replaceFirst("^.*(\\$\\d+\\$|\\|)(?=.)", "");
  }

  private static boolean says(NameWords words, String name) {
    return words.areIn(shortName(name).replaceAll("[&+]", " and "));
  }

  static boolean namesWalls(String name) {
    return says(WALLS, name) && !says(OTHER, name) && !says(DEMOLISHED, name);
  }

  static boolean namesHatching(String name) {
    return says(HATCHING, name);
  }

  static boolean namesColumns(String name) {
    return says(COLUMNS, name) && !says(WALLS, name);
  }

  /**
   * Whether a door's shape on it counts. It does not on a layer that the user has taken out of the
   * building.
   */
  static boolean mayHoldDoors(Layer layer, LayerRole role) {
    return role == LayerRole.PICTURE
        ? proposed(layer) == role && !says(DEMOLISHED, layer.name())
        : role != LayerRole.HIDDEN;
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
    if (layer.lines().isEmpty()
        || says(OTHER, name)
        || says(DEMOLISHED, name)
        || (namesHatching(name) && (layer.hatches().isEmpty() || !says(WALLS, name)))) {
      return LayerRole.PICTURE;
    }
    if (says(WALLS_AND_MORE, name)) {
      return LayerRole.WALLS;
    }
    if (says(DOORS, name) || says(OPENINGS, name)) {
      return LayerRole.DOORS;
    }
    if (says(GLASS, name)) {
      return LayerRole.GLASS;
    }
    return says(WALLS, name) || says(COLUMNS, name) ? LayerRole.WALLS : LayerRole.PICTURE;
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
