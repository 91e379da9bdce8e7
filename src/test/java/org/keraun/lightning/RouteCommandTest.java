package org.keraun.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.cli.Cli;

class RouteCommandTest {
    private static final String FOOTING = "footing_resistance: 30 ohm";
    private static final String ROUTE = "route: towers.csv";
    private static final String HEADING = "tower,footing_resistance (ohm)\n";
    private static final List<Integer> FOOTINGS = List.of(8, 12, 70, 90, 60, 75, 20, 9, 45, 11);

    @TempDir
    Path folder;

    private Cli run(String table, String study, String command, Object... options) throws IOException {
        Files.writeString(folder.resolve("towers.csv"), table);
        return Cli.on(folder, study, command, options);
    }

    private JsonNode line(String table, String study) throws IOException {
        return run(table, study, "lightning", "--json").json().at("/lines/0");
    }

    private static String table(IntFunction<Object> footing) {
        return IntStream.range(0, 10)
                .mapToObj(i -> "T" + i + "," + footing.apply(i) + "\n")
                .collect(Collectors.joining("", HEADING, ""));
    }

    private static double rate(JsonNode line) {
        return line.at("/lightning/outages_per_100km_year").asDouble(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({"ieee, 2 km", "cigre, 2 km", "simulation, 2 km", "ieee, 450 m", "ieee, 1400 m"})
    void aRouteOfEqualTowersEqualsThePlainLine(String method, String endLength) throws IOException {
        UnaryOperator<String> ends = study -> study.replace("sag: 4 m", "sag: 4 m, end_length: " + endLength);
        JsonNode plain = line("", ends.apply(Studies.with("backflash: " + method, FOOTING)));
        JsonNode routed = line(table(i -> 30), ends.apply(Studies.with("backflash: " + method, ROUTE)));

        assertThat(rate(routed)).isCloseTo(rate(plain), withinPercentage(1e-9));
        assertThat(routed.at("/lightning/full_shielding_saves_per_year").asDouble())
                .isCloseTo(plain.at("/lightning/full_shielding_saves_per_year").asDouble(), withinPercentage(1e-7));
    }

    @Test
    void eachTowerIsALineOfItsOwnAndCountsByItsSpan() throws IOException {
        String table = """
                tower,span (m),footing_resistance (ohm),soil_resistivity (ohm.m),ground_slope (deg),altitude (m),tower_type
                1,,,,,,
                2,200,55,800,10,900,low
                """;
        double first = rate(line("", Studies.with("backflash: cigre", FOOTING)));
        double second = rate(line(
                "",
                Studies.with(
                                "backflash: cigre",
                                "footing_resistance: 55 ohm",
                                "soil_resistivity: 800 ohm.m",
                                "ground_slope: 10 deg",
                                "altitude: 900 m")
                        .replace("span: 300", "span: 200")
                        .replace("tower: standard", "tower: low")));
        JsonNode routed = line(table, Studies.with("backflash: cigre", FOOTING, ROUTE));

        assertThat(rate(routed)).isCloseTo(0.6 * first + 0.4 * second, withinPercentage(1e-9));
        assertThat(routed.at("/route/towers/1/outages_per_year").asDouble())
                .isCloseTo(second * 0.002, withinPercentage(1e-9));
    }

    @Test
    void aPlanTypedBackIntoTheTableGivesItsConfirmedRate() throws IOException {
        String study = Studies.with("outage_target: 9 /100km/year, remedies: {footing: {cost: 1000}}", ROUTE);
        JsonNode route = line(table(FOOTINGS::get), study).get("route");
        List<String> planned = route.at("/plan/works").findValuesAsText("tower");
        double typedBack = rate(line(table(i -> planned.contains("T" + i) ? 10 : FOOTINGS.get(i)), study));
        double oneLess = rate(line(
                table(i -> planned.subList(0, planned.size() - 1).contains("T" + i) ? 10 : FOOTINGS.get(i)), study));

        assertThat(route.at("/worst_towers/0").asText()).isEqualTo("T3");
        assertThat(typedBack)
                .isLessThanOrEqualTo(9)
                .isCloseTo(route.at("/plan/confirmed_per_100km_year").asDouble(), withinPercentage(1e-9));
        assertThat(oneLess).isGreaterThan(9);
        assertThat(route.at("/plan/cost").asDouble()).isEqualTo(1000.0 * planned.size());
    }

    @Test
    void aTargetThatLoneArrestersCannotReachIsMetByARunOfThem() throws IOException {
        double everywhere = rate(line("", Studies.with("", FOOTING, "arresters: {every: 1}")));
        String study = Studies.with(
                "backflash: simulation, outage_target: " + 1.001 * everywhere
                        + " /100km/year, remedies: {arrester: {cost: 100}}",
                ROUTE);
        JsonNode plan = line(table(i -> 30), study).at("/route/plan");

        assertThat(plan.get("target_met").asBoolean()).isTrue();
        assertThat(plan.get("cost").asDouble()).isEqualTo(3000);
        assertThat(plan.get("confirmed_per_100km_year").asDouble()).isCloseTo(everywhere, withinPercentage(1e-4));
    }

    @Test
    void aLineWithArrestersBuysOnlyThoseThatItLacks() throws IOException {
        String study = Studies.with(
                "outage_target: 0.01 /100km/year, remedies: {arrester: {cost: 100}}",
                ROUTE,
                "arresters: {phases: [C]}");
        JsonNode route = line(table(i -> 30), study).get("route");
        double everywhere = rate(line("", Studies.with("", FOOTING, "arresters: {every: 1}")));

        assertThat(route.at("/plan/cost").asDouble()).isEqualTo(2000);
        assertThat(route.at("/plan/works/0/arrester_phases")).hasToString("[\"A\",\"B\"]");
        assertThat(route.at("/plan/confirmed_per_100km_year").asDouble()).isCloseTo(everywhere, withinPercentage(1e-4));
        assertThat(route.at("/towers/0/avoided_per_year").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("footing", "string", "arresters_lowest", "arresters_all");
    }

    @Test
    void barePhasesNeedNoFootingForALongerString() throws IOException {
        UnaryOperator<String> bare = study -> study.replace("shield_wire: {", "# {");
        JsonNode routed = line("tower\nT1\n", bare.apply(Studies.with("", ROUTE)));
        double longer = rate(line("", bare.apply(Studies.with("")).replace("1.25 m", "1.55 m")));

        assertThat(routed.at("/route/towers/0/avoided_per_year/string").asDouble())
                .isCloseTo((rate(routed) - longer) * 0.003, withinPercentage(1e-6));
    }

    @Test
    void aTowerBeyondTheRangeOfTheMethodIsNamed() throws IOException {
        String study = Studies.with("backflash: cigre", FOOTING, ROUTE, "soil_ionisation: false");

        assertThat(run(table(i -> i == 4 ? 400 : 30), study, "route", "--json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("CIGRE method at T4.");
    }

    @Test
    void aFootingThatTheSoilWouldHideIsNamed() throws IOException {
        String table = table(i -> i == 4 ? 500 : 5);

        assertThat(run(table, Studies.with("backflash: cigre", ROUTE, "soil_resistivity: 100 ohm.m"), "route", "--json")
                        .out())
                .contains("high for the soil at T4,");
        assertThat(run(table, Studies.with("backflash: cigre", ROUTE), "route", "--json")
                        .out())
                .doesNotContain("high for the soil");
    }

    @Test
    void aTargetOutOfReachFailsItsCheck() throws IOException {
        String study = Studies.with("outage_target: 0.1 /100km/year, remedies: {string: {cost: 500}}", ROUTE);
        Cli result = run(table(i -> 30), study, "route", "--strict");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("Work on 10 towers", "short of the target");
    }

    @Test
    void theMapHasLongitudeFirstAndEveryTower() throws IOException {
        run(
                "tower,latitude,longitude\nA,36.12345,-6.5\nB,,\n",
                Studies.with("", FOOTING, ROUTE),
                "route",
                "-o",
                folder.resolve("out"));
        JsonNode features = new ObjectMapper()
                .readTree(folder.resolve("out/route-line-towers.geojson").toFile())
                .get("features");

        assertThat(features.at("/0/geometry/coordinates")).hasToString("[-6.5,36.12345]");
        assertThat(features.at("/1/geometry").isNull()).isTrue();
    }

    @Test
    void everyBadRowIsNamedByItsLineAndColumn() throws IOException {
        String table = """
                tower,span (m),footing_resistance (ohm),ground_slope (deg),tower_type,latitude
                1,300,-4,,,
                2,0,20,,,
                3,300,,,,
                4,300,20,,lwo,
                5,300,20,50,low,
                6,300,20,,,36
                7,0,20,,,
                """;
        List<String> errors =
                run(table, Studies.with("", ROUTE), "route").refusal().lines().toList();
        List<String> columns =
                List.of("footing_resistance", "span", "footing_resistance", "tower_type", "ground_slope", "longitude");

        assertThat(errors).hasSameSizeAs(columns);
        for (int i = 0; i < columns.size(); i++) {
            assertThat(errors.get(i)).contains("towers.csv:" + (i + 2) + ":", columns.get(i));
        }
    }

    @Test
    void onlyTheRouteCommandMissesARoute() {
        assertThat(Cli.on(folder, Studies.with("", FOOTING), "route").refusal()).contains("route: towers.csv");
        assertThat(Cli.on(folder, Studies.with("", FOOTING), "lightning").out()).doesNotContain("Skipped");
    }
}
