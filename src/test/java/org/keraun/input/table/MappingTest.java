package org.keraun.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.cli.Cli;
import org.keraun.lightning.route.RouteTower;
import org.keraun.study.Study;

class MappingTest {
    private static final String EXPORT = """
            LINE;NAME;SPAN_AHEAD;FOOTING;COMMENT
            L-20;T1;1000;12;
            L-30;X1;900;99;
            L-20;T2;1500;-888;new
            """;

    @TempDir
    Path folder;

    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static List<RouteTower> towers(Study study) {
        return study.lines().get(0).lightning().route();
    }

    private Study route(String text) throws IOException {
        save("t.csv", text);
        return OneLine.read(folder, "", "route: t.csv");
    }

    @Test
    void takesColumnsUnitsRowsAndMarks() throws IOException {
        save("t.csv", EXPORT);
        List<RouteTower> towers = towers(
                OneLine.read(
                        folder,
                        "",
                        "route: {file: t.csv, where: {line: l-20}, columns: {tower: NAME, span: SPAN_AHEAD, footing_resistance: FOOTING}, units: {span: ft, footing_resistance: 0.5 ohm}, missing: -888}"));

        assertThat(towers).extracting(RouteTower::name).containsExactly("T1", "T2");
        assertThat(towers.get(1).span()).isCloseTo(457.2, within(1e-9));
        assertThat(towers)
                .extracting(tower -> tower.ground().footings().get(0).resistance())
                .containsExactly(6.0, 15.0);
    }

    @Test
    void oneRefusalGivesAllThatIsMissingAndItsMappingRuns() throws IOException {
        save("t.csv", EXPORT.replace("-888", "20"));
        String refusal = OneLine.refusal(folder, "", "route: t.csv");

        assertThat(refusal.strip())
                .hasLineCount(1)
                .contains("t.csv:1:", "'LINE', 'NAME', 'SPAN_AHEAD', 'FOOTING', 'COMMENT'");
        assertThat(towers(OneLine.read(folder, "", OneLine.pasted(refusal))))
                .extracting(RouteTower::span)
                .containsExactly(1000.0, 900.0, 1500.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"span: a, b", "it's #1 span", "span {x}", "span \\ y", "пролёт span", "span & *more"})
    void anyHeadingCanBePasted(String heading) throws IOException {
        save("t.csv", "name;" + heading + "\nA;250\n");

        assertThat(towers(OneLine.read(folder, "", OneLine.pasted(OneLine.refusal(folder, "", "route: t.csv"))))
                        .get(0)
                        .span())
                .isEqualTo(250);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "columns: {NAME: tower}|Keraun's name goes first",
                "columns: {tower: NAMES}|Did you mean 'NAME'?",
                "columns: {tower: NAME}, where: {LINE: L-40}|'L-20', 'L-30'",
                "columns: {tower: NAME}, where: {CODE: L-40}|'CODE' is no heading",
                "columns: {tower: NAME}, units: {altitude: m}|`altitude`, which has no column",
                "columns: {tower: NAME}, units: {tower: m}|'tower' is not known",
                "columns: {tower: NAME, span: SPAN_AHEAD}, units: {span: kg}|has a unit of mass",
                "columns: {tower: NAME, span: SPAN_AHEAD}, units: {span: 0 m}|unknown unit",
                "columns: {tower: NAME, span: FOOTING, altitude: FOOTING}|another quantity",
                "encoding: klingon|no known encoding",
                "time_zone: UTC|no key of"
            })
    void aMappingThatHasNoEffectIsRefused(String mapping, String message) throws IOException {
        save("t.csv", EXPORT);

        assertThat(OneLine.refusal(folder, "", "route: {file: t.csv, " + mapping + "}"))
                .contains(message);
    }

    @Test
    void aGivenUnitGoesBeforeTheHeadingsWithAWarning() throws IOException {
        save("t.csv", "tower,span (m)\nA,1000\n");
        Study study = OneLine.read(folder, "", "route: {file: t.csv, units: {span: ft}}");

        assertThat(towers(study).get(0).span()).isCloseTo(304.8, within(1e-9));
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("states another unit"));
    }

    @Test
    void aProposedEncodingCanBePasted() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"),
                "tower,span (m)\nОпора первая,300\nОпора вторая,300\nОпора третья,300\n",
                Charset.forName("windows-1251"));
        String warning = OneLine.read(folder, "", "route: t.csv").warnings().get(0);
        Study study = OneLine.read(folder, "", OneLine.pasted(warning));

        assertThat(towers(study).get(0).name()).isEqualTo("Опора первая");
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void aHeadingMayStateAScale() throws IOException {
        assertThat(towers(route("tower,span (0.1 m)\nA,3005\n")).get(0).span()).isCloseTo(300.5, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source: survey 2019",
                "Source: survey, 2019",
                "1) Measured in dry weather",
                "* estimated values",
                "Checked twice.",
                "Prepared by\nJ. Smith",
                "Notes\nSurvey 2019",
                "Notes:\n1) Dry season",
                "Note:,measured when dry",
                "J. Smith",
                "Источник: обследование 2019",
                "Note: none,Note: none,Note: none"
            })
    void aNoteUnderTheTableIsNoTower(String note) throws IOException {
        Study study = route("tower,span (m)\nA,300\nGantry: north,310\nEnd gantry\n\n" + note + "\nTotal length,610\n");

        assertThat(towers(study)).extracting(RouteTower::name).containsExactly("A", "Gantry: north", "End gantry");
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("t.csv:6:") && warning.contains("note"));
    }

    @Test
    void aSentenceAmongTheRowsIsToldOf() throws IOException {
        assertThat(route("tower,span (m)\nA,300\nSection two: the hills\nB,300\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("t.csv:3:") && warning.contains("stands alone"));
    }

    @Test
    void aTableOfNamesAloneLosesNone() throws IOException {
        assertThat(towers(route("tower\nTower 1 of line A\nTower 2 of line A\n")))
                .hasSize(2);
    }

    private Cli conductors(String text, String... options) throws IOException {
        save("c.csv", text);
        return Cli.run(Stream.concat(
                        Stream.of("catalog", "conductors", "sample", "--json", "--table", folder.resolve("c.csv")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void twoUnitsOfOneQuantityMustAgree() throws IOException {
        String heading = "name,diameter_inch,gmr_ft,gmr_mm\n";

        assertThat(conductors(heading + "Sample,1.0,0.033,10.06")
                        .json()
                        .findValue("gmr_mm")
                        .asDouble())
                .isCloseTo(10.06, within(1e-9));
        assertThat(conductors(heading + "Sample,1.0,0.033,")
                        .json()
                        .findValue("gmr_mm")
                        .asDouble())
                .isCloseTo(10.0584, within(1e-9));
        assertThat(conductors(heading + "Sample,1.0,0.033,10.5").refusal()).contains("c.csv:2:", "--column gmr=gmr_ft");
    }

    @Test
    void aMakersSheetIsReadByTheProposedMapping() throws IOException {
        String sheet =
                "name,Al_area_mm2,steel_area_mm2,stranding,diameter_inch,resistance_ac_per_km_75c,max_amps\nSample,355,58,26/7,1.04,0.098,830\n";
        String warning = conductors(sheet).json().get("warnings").get(0).asText();
        JsonNode read = conductors(sheet, OneLine.pasted(warning).split(" ")).json();

        assertThat(read.get("warnings")).isEmpty();
        assertThat(read.findValue("area_mm2").asDouble()).isCloseTo(413, within(1e-9));
        assertThat(read.findValue("steel_strands").asInt()).isEqualTo(7);
        assertThat(read.findValue("ac_resistance_ohm_per_km").asDouble()).isCloseTo(0.098, within(1e-12));
        assertThat(read.findValue("ampacity_a").asDouble()).isEqualTo(830);
    }

    @Test
    void everyTableOfAStudyTakesAMapping() throws IOException {
        save("t.csv", "a,b\n1,2\n");
        String table = "{file: t.csv, columns: {colour: a}}";
        String profile = table.replace("file", "profile");
        List<String> tops = List.of(
                "catalogs: {conductors: " + table + "}",
                "catalogs: {arresters: " + table + "}",
                "catalogs: {rods: " + table + "}",
                "economics: {energy_price: " + profile + "}",
                "climate: " + table,
                "substations: [{name: S, voltage: 220 kV, arrester: {offers: " + table + "}}]");

        assertThat(tops)
                .allSatisfy(top -> assertThat(OneLine.refusal(folder, top, "")).contains("'colour' is not known"));
        assertThat(List.of("route: " + table, "load: " + profile, "operating_voltage: " + profile))
                .allSatisfy(key -> assertThat(OneLine.refusal(folder, "", key)).contains("'colour' is not known"));
        assertThat(OneLine.refusal(folder, "", "load: {current: 400 A, sheet: A}"))
                .contains("Add `profile`");
    }

    @Test
    void anyOrderNamesAndUnitsGiveTheSameTowers() throws IOException {
        Random random = new Random(7);
        for (int trial = 0; trial < 30; trial++) {
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
            Collections.shuffle(order, random);
            String separator = List.of(",", ";", "\t").get(random.nextInt(3));
            double scale = List.of(0.1, 0.5, 10.0).get(random.nextInt(3));
            Function<List<Object>, String> line = cells -> order.stream()
                    .map(i -> String.valueOf(cells.get(i)))
                    .collect(Collectors.joining(separator, "", "\n"));
            StringBuilder text = new StringBuilder("An export\n" + line.apply(List.of("K" + trial, "Q", "Z")));
            List<Integer> spans = new ArrayList<>();
            for (int row = 0; row < 20; row++) {
                int span = 10 * random.nextInt(10, 80);
                boolean chosen = row == 19 || random.nextBoolean();
                text.append(line.apply(List.of("T" + row, Math.round(span / scale), chosen ? "07" : "8")));
                if (chosen) {
                    spans.add(span);
                }
            }
            save("t.csv", text.toString());
            Study study = OneLine.read(
                    folder,
                    "",
                    "route: {file: t.csv, columns: {tower: K" + trial + ", span: Q}, units: {span: " + scale
                            + " m}, where: {Z: [7, 9]}}");

            assertThat(towers(study))
                    .extracting(tower -> (int) Math.round(tower.span()))
                    .isEqualTo(spans);
        }
    }
}
