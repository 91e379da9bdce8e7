package org.keraun.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.ReferenceData;
import org.keraun.cli.Cli;

/** The rows of the catalog of towers, and the command that lists them. */
class TowerCatalogTest {
    private static final String HEADING = "name,voltage (kV),insulator_length (ft),shape,base_radius (m),"
            + "a1_x (m),a1_height (m),b1_x (m),b1_height (m),c1_x (m),c1_height (m),a2_x (m)\n";

    /** How a line of some voltage is usually strung; lengths in metres. */
    private record Usual(String conductor, int bundle, int span, int sag, int leastClearance) {}

    private static final Map<Integer, Usual> USUAL = Map.of(
            110, new Usual("AC-150/24", 1, 300, 7, 6),
            132, new Usual("Zebra", 1, 300, 7, 6),
            150, new Usual("AC-240/32", 1, 300, 7, 6),
            220, new Usual("AC-400/51", 1, 400, 11, 7),
            230, new Usual("Martin", 1, 400, 11, 7),
            330, new Usual("AC-400/51", 2, 400, 11, 8),
            345, new Usual("Rail", 2, 300, 7, 8),
            500, new Usual("Bluejay", 3, 400, 11, 9),
            765, new Usual("Dipper", 4, 400, 13, 13));

    @TempDir
    Path folder;

    private static JsonNode towers(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("catalog", "towers", "--json"), Arrays.stream(arguments))
                        .toArray())
                .json()
                .at("/catalog/towers");
    }

    private static List<JsonNode> wires(JsonNode tower) {
        List<JsonNode> wires = new ArrayList<>();
        tower.get("phases").forEach(wires::add);
        tower.get("shield_wires").forEach(wires::add);
        return wires;
    }

    /** A line on each tower, under one flash per km² and year. */
    private static String aLineOnEach(JsonNode towers) {
        StringBuilder study = new StringBuilder("climate: {ground_flash_density: 1 /km2/year}\nlines:\n");
        for (JsonNode tower : towers) {
            int kv = tower.get("voltage_kv").asInt();
            Usual usual = USUAL.get(kv);
            String name = tower.get("name").asText();
            study.append("""
                      - {name: %s, tower: %s, voltage: %s kV, length: 100 km, span: %s m, footing_resistance: 20 ohm,
                         conductor: {type: %s, bundle: %s, spacing: 450 mm, sag: %s m},
                         shield_wire: {type: Alumoweld 7 No.8, sag: %s m}}
                    """.formatted(
                    name, name, kv, usual.span(), usual.conductor(), usual.bundle(), usual.sag(), 0.75 * usual.sag()));
        }
        return study.toString();
    }

    @Test
    void eachTowerCarriesAUsualLineWithoutAWarning() {
        JsonNode towers = towers();
        assertThat(Cli.on(folder, aLineOnEach(towers), "check").out()).contains("25 lines", " 0 warnings");
        for (JsonNode tower : towers) {
            Usual usual = USUAL.get(tower.get("voltage_kv").asInt());
            assertThat(tower.get("phases"))
                    .as(tower.toString())
                    .allMatch(phase -> phase.get("height_m").asDouble() - usual.sag() >= usual.leastClearance());
            assertThat(tower.get("assumed").asText()).contains("radius");
        }
    }

    @Test
    void eachTowerHasPlausibleLightningRates() {
        JsonNode towers = towers();
        JsonNode lines = Cli.on(folder, aLineOnEach(towers), "lightning", "--json")
                .json()
                .get("lines");
        assertThat(lines).hasSameSizeAs(towers);
        for (int i = 0; i < towers.size(); i++) {
            JsonNode rates = lines.get(i).get("lightning");
            String name = towers.get(i).get("name").asText();
            int kv = towers.get(i).get("voltage_kv").asInt();
            // Eriksson's 2.8 h^0.6 is 17 for a tower of 20 m and 31 for one of 55 m; the width adds a little.
            assertThat(rates.get("flashes_per_100km_year").asDouble()).as(name).isBetween(17.0, 33.0);
            assertThat(rates.get("shielding_flashovers_per_100km_year").asDouble())
                    .as(name)
                    .isBetween(0.0, 0.2);
            // Wide bands: a few outages at 110 kV, and some tenths or less from 500 kV on.
            assertThat(rates.get("outages_per_100km_year").asDouble())
                    .as(name)
                    .isBetween(kv < 200 ? 0.5 : kv < 400 ? 0.05 : 0.005, kv < 200 ? 6 : kv < 400 ? 2.5 : 0.8);
        }
    }

    /** Wires are counted from 0: the phases, then the shield wires. The last column is the source's figure. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            us-345-flat     | 0 |  -9.754 | 21.080 | -32 ft, 69.16 ft
            us-345-flat     | 4 |   6.553 | 29.413 | 21.5 ft, 96.5 ft
            us-230-hframe   | 2 |   6.096 | 23.073 | 20 ft, 75.7 ft
            us-500-danube   | 4 |  12.344 | 21.120 | 40.5 ft, 69.29 ft
            us-765-flat     | 3 | -10.973 | 38.710 | -36 ft, 127 ft
            ru-110-triangle | 0 |   2.1   | 21.53  | crossarm at 23 m, less 1.17 m of string and 0.3 m of fittings
            ru-110-triangle | 3 |   0     | 25     | the peak, not lowered
            ru-330-barrel   | 5 |   5.6   | 19.43  | crossarm at 22.5 m, less 2.77 m and 0.3 m
            ru-500-portal   | 0 | -12     | 22     | crossarm at 27 m, less 5 m
            ru-500-portal   | 4 |   8.1   | 31.5   | peak at 32 m, less 0.5 m
            us-345-barrel   | 1 |  -8.6   | 27.4   | the conductor's own, in metres
            """)
    void positionsAreThoseOfTheSource(String name, int wire, double x, double height, String given) {
        JsonNode found = wires(towers(name).get(0)).get(wire);
        assertThat(found.get("x_m").asDouble()).as(given).isCloseTo(x, within(0.0051));
        assertThat(found.get("height_m").asDouble()).as(given).isCloseTo(height, within(0.0051));
    }

    @Test
    void everyWireIsOneOfAnUnflaggedReferenceTower() throws IOException {
        List<String[]> rows = cells("towers/towers.csv");
        List<String[]> wires = cells("towers/tower-wires.csv");
        int flag = List.of(rows.get(0)).indexOf("flag");
        int heightIs = List.of(rows.get(0)).indexOf("height_is");
        for (JsonNode tower : towers()) {
            assertThat(rows)
                    .as(tower.get("name").asText())
                    .anyMatch(row -> row[flag].isEmpty()
                            && row[1].equals(
                                    String.valueOf(tower.get("voltage_kv").asInt()))
                            && agrees(
                                    tower,
                                    wires.stream()
                                            .filter(wire -> wire[0].equals(row[0]))
                                            .toList(),
                                    row[heightIs].equals("crossarm")));
        }
    }

    private static List<String[]> cells(String file) throws IOException {
        return Files.readAllLines(ReferenceData.file(file)).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** The reference's columns are tower, kind, circuit, x, y and unit. */
    private static boolean agrees(JsonNode tower, List<String[]> reference, boolean crossarms) {
        boolean portal = tower.get("name").asText().equals("ru-500-portal");
        double phaseDrop = crossarms ? tower.get("insulator_length_m").asDouble() + (portal ? 0 : 0.3) : 0;
        double shieldDrop = portal ? 0.5 : 0;
        return reference.size() == wires(tower).size()
                && reference.stream().allMatch(given -> {
                    boolean phase = given[1].equals("phase");
                    double unit = given[5].equals("ft") ? 0.3048 : 1;
                    double x = unit * Double.parseDouble(given[3]);
                    double height = unit * Double.parseDouble(given[4]) - (phase ? phaseDrop : shieldDrop);
                    return wires(tower).stream()
                            .filter(wire -> wire.path("circuit").asInt() == (phase ? Integer.parseInt(given[2]) : 0))
                            .anyMatch(wire -> Math.hypot(
                                            wire.get("x_m").asDouble() - x,
                                            wire.get("height_m").asDouble() - height)
                                    < 0.008);
                });
    }

    @Test
    void wordsNarrowTheListAndAFewTowersShowInFull() {
        assertThat(towers("330").findValuesAsText("name")).containsExactly("ru-330-triangle", "ru-330-barrel");
        assertThat(towers("usa", "500", "double").findValuesAsText("name"))
                .containsExactly("us-500-barrel", "us-500-danube");
        assertThat(Cli.run("catalog", "towers").out()).contains("25 towers").doesNotContain("shield wire");
        assertThat(Cli.run("catalog", "towers", "us-345-flat").out())
                .containsPattern("shield wire +6.55 +29.41")
                .contains("String of 2.63 m");
    }

    @Test
    void thePastedCopiesGiveTheSameResults() {
        String study = aLineOnEach(towers());
        String copies = Cli.run("catalog", "towers", "--yaml").out();
        assertThat(Cli.on(folder, copies + study, "lightning", "--json").json())
                .isEqualTo(Cli.on(folder, study, "lightning", "--json").json());
        assertThat(Cli.run("catalog", "towers", "us-345-flat", "--yaml", "--units", "us")
                        .out())
                .contains("{circuit: 1, phase: B, x: 0 ft, height: 69.16 ft}");
    }

    @Test
    void yamlIsRefusedWhereItMeansNothing() {
        assertThat(Cli.run("catalog", "rods", "--yaml").refusal()).contains("only to towers");
        assertThat(Cli.run("catalog", "towers", "--yaml", "--json").refusal()).contains("Leave out --json");
        assertThat(Cli.run("catalog", "towers", "zzz", "--yaml").refusal()).contains("No tower matches 'zzz'");
    }

    @Test
    void aUsersTableAddsAndReplaces() throws IOException {
        Path own = Files.writeString(
                folder.resolve("own.csv"),
                HEADING + "Bob's: #1,63,10,cone,1,-2,9,0,9,2,9,\nUS 345 flat,345,10,cone,3,-9,20,0,20,9,20,\n");
        assertThat(towers("--table", own)).hasSize(26);
        assertThat(towers("us-345-flat", "--table", own))
                .singleElement()
                .matches(row -> row.get("insulator_length_m").asDouble() == 3.048);
        Cli copy = Cli.run("catalog", "towers", "bob", "--yaml", "--table", own);
        assertThat(copy.err()).contains("own.csv:3", "takes the place of the built-in tower");
        assertThat(Cli.on(folder, copy.out(), "check").out()).contains("is valid");
    }

    @Test
    void badRowsAreRefusedWithTheirLines() throws IOException {
        Path own = Files.writeString(folder.resolve("own.csv"), HEADING + """
                half,63,3,cone,1,-2,9,0,9,2,9,4
                sunk,63,3,cone,1,-2,-9,0,9,2,9,
                Half,63,3,cone,1,-2,9,0,9,2,9,
                """);
        assertThat(Cli.run("catalog", "towers", "--table", own).refusal())
                .contains(
                        "own.csv:2: this row needs `a2_height`",
                        "own.csv:3: column 'a1_height (m)': '-9'",
                        "own.csv:4: column 'name': 'Half' is also the name on line 2");
    }
}
