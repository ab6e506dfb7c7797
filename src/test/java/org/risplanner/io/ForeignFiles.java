package org.risplanner.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files of other programs, for tests. JSON is written with single quotes. */
public final class ForeignFiles {
  /** Two blocks 0.0002° wide that share an edge, one with a courtyard, and a roof. */
  public static final String OSM =
      """
      <?xml version="1.0"?>
      <osm version="0.6"><bounds minlat="59.999" minlon="9.999" maxlat="60.001" maxlon="10.001"/>
      <node id="90000000001" lat="60" lon="10"/><node id="2" lat="60" lon="10.0004"/><node id="3" lat="60.0002" lon="10.0004"/><node id="4" lat="60.0002" lon="10"/>
      <node id="5" lat="60" lon="10.0008"/><node id="6" lat="60.0002" lon="10.0008"/><node id="99" lat="61" lon="11"/>
      <node id="7" lat="60.00005" lon="10.0005"/><node id="8" lat="60.00005" lon="10.0007"/><node id="9" lat="60.00015" lon="10.0007"/>
      <way id="1"><nd ref="90000000001"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="90000000001"/><tag k="building" v="yes"/><tag k="height" v="100 ft"/></way>
      <way id="2"><nd ref="2"/><nd ref="5"/><nd ref="6"/></way><way id="3"><nd ref="2"/><nd ref="3"/><nd ref="6"/></way>
      <way id="4"><nd ref="7"/><nd ref="8"/><nd ref="9"/><nd ref="7"/></way>
      <way id="5"><nd ref="4"/><nd ref="3"/><nd ref="99"/><nd ref="4"/><tag k="building" v="roof"/></way>
      <relation id="1"><member type="way" ref="2" role="outer"/><member type="way" ref="3" role="outer"/><member type="way" ref="4" role="inner"/><member type="way" ref="77" role="inner"/>
      <tag k="type" v="multipolygon"/><tag k="building" v="office"/><tag k="building:levels" v="4"/></relation></osm>
      """;

  public static final String GEO_JSON =
      json(
          "{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {'height': 20.5}, 'geometry': {'type': 'MultiPolygon', 'coordinates': [[[[10, 60], [10.0004, 60], [10.0004, 60.0002], [10, 60.0002], [10, 60]]]]}}, {'type': 'Feature', 'properties': null, 'geometry': {'type': 'Point', 'coordinates': [10, 60]}}]}");

  public static final String OPEN_INTENT =
      json(
          """
      {'floorplans': [{'name': 'A', 'map_uri': 'file:///etc/hostname', 'dimensions': [{'width': 1000, 'length': 500, 'unit': 'pixels'}, {'width': 20, 'length': 10, 'height': 2.8, 'unit': 'meters'}],
        'wall_segments': [{'wall_type': 'Core', 'start_point': {'x': 100, 'y': 50}, 'end_point': {'x': 900, 'y': 50}}]}],
       'wall_materials': [{'name': 'Core', 'itu_material_type': 'brick', 'thickness_m': 0.25, 'rf_properties': {'attenuation_per_m': 32}}],
       'accesspoints': [{'name': 'One', 'floorplan_name': 'A', 'coordinate_xyz': {'x': 250, 'y': 200, 'z': 100, 'unit': 'pixels'},
         'dot11_radios': [{'band': 'FREQ_5GHZ', 'channel': 100, 'channel_width': '40_MHz', 'transmit_power': 10, 'mimo_chains': 2}]}]}
      """);

  public static final String SVG =
      "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd'><svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 400 10'><rect width='100' height='10'/><path d='M200 0 L300 10' stroke='red'/></svg>";

  private ForeignFiles() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  /**
   * Two floors of 100 × 50 units of 0.2 m. The upper one has two walls in line, one in each of the
   * formats' two forms.
   */
  public static Map<String, String> ekahau() {
    Function<String, String> point =
        text ->
            "{'id': '%s', 'location': {'floorPlanId': 'up', 'coord': {'x': %s, 'y': 10}}}"
                .formatted((Object[]) text.split(" "));
    Map<String, String> lists =
        new TreeMap<>(
            Map.of(
                "floorPlans",
                    "{'id': 'down', 'name': 'Cellar', 'width': 100, 'height': 50, 'metersPerUnit': 0.2}, {'id': 'up', 'name': 'First', 'width': 100, 'height': 50, 'metersPerUnit': 0.2, 'imageId': 'svg'}",
                "buildingFloors", "{'floorPlanId': 'up', 'height': 2.7}",
                "wallPoints",
                    Stream.of("a 10", "b 40", "c 90").map(point).collect(Collectors.joining(",")),
                "wallSegments",
                    "{'point1Id': 'a', 'point2Id': 'b', 'wallTypeId': 't'}, {'wallPoints': ['b', 'c'], 'wallTypeId': 't'}",
                "wallTypes",
                    "{'id': 't', 'name': '4) Wall, Dry', 'thickness': 0.1, 'propagationProperties': [{'band': 'TWO', 'attenuationFactor': 30}, {'band': 'FIVE', 'attenuationFactor': 45}]}",
                "accessPoints",
                    "{'id': 'p', 'name': 'East', 'location': {'floorPlanId': 'up', 'coord': {'x': 80, 'y': 40}}}, {'id': 'q', 'name': 'West', 'location': {'floorPlanId': 'up', 'coord': {'x': 20, 'y': 30}}}",
                "simulatedRadios",
                    "{'accessPointId': 'p', 'channel': [36, 40], 'transmitPower': 14, 'antennaHeight': 2.2, 'antennaDirection': 180, 'spatialStreamCount': 4}, {'accessPointId': 'q', 'channel': [6], 'transmitPower': 8}"));
    Map<String, String> entries = new TreeMap<>(Map.of("image-svg", SVG));
    lists.forEach(
        (name, list) -> entries.put(name + ".json", json("{'" + name + "': [" + list + "]}")));
    return entries;
  }

  public static Path zip(Path file, Map<String, String> entries) {
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        archive.putNextEntry(new ZipEntry(entry.getKey()));
        archive.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return file;
  }
}
