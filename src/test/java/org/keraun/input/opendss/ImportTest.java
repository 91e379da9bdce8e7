package org.keraun.input.opendss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.keraun.ReferenceData;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyReader;
import org.keraun.result.BadInput;

class ImportTest {
    private static final String WIRE = "New WireData.W diam=25 radunits=mm gmrac=10 gmrunits=mm rac=0.1 runits=km\n";
    private static final String GEOMETRY = """
            New LineGeometry.G nconds=3 nphases=3
            ~ cond=1 wire=W x=-6.096 h=15.24 units=m
            ~ cond=2 wire=W x=0 h=18.288
            ~ cond=3 wire=W x=3.048 h=15.24
            """;
    private static final String LINE = "New Line.L bus1=A bus2=B geometry=G length=10 units=km\n";
    private static final String SCRIPT = WIRE + GEOMETRY + LINE;

    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "=",
            "~",
            "(",
            "]",
            "\"",
            "!",
            "/*",
            ".",
            ",",
            "-",
            "0",
            "9",
            "1e308",
            "e-300",
            "\0",
            "é",
            " like=flat ",
            " spacing=flat ",
            " wires=[] ",
            "\nRedirect ",
            "\nNew ",
            "\nClear\n",
            " nphases=0 ",
            " units=none ",
            " 5 5 ",
            "\nx=1 ");

    @TempDir
    Path folder;

    private Cli imported(String script, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("master.dss"), script);
        return Cli.run(
                Stream.concat(Stream.of("import", file), Arrays.stream(options)).toArray());
    }

    private JsonNode lines(Cli imported) {
        assertThat(imported.status()).as(imported.err()).isZero();
        return Cli.on(folder, imported.out(), "line", "--json").json().get("lines");
    }

    private static void assertConstants(JsonNode line, double percent, Map<String, Double> expected) {
        expected.forEach((key, value) -> assertThat(line.at("/constants/" + key).asDouble())
                .as(key)
                .isCloseTo(value, withinPercentage(percent)));
    }

    static Stream<String> otherSpellings() {
        return Stream.of(
                SCRIPT.toUpperCase(Locale.ROOT).replace("\n", " // note\r\n").replace("=", " = "),
                SCRIPT.replace("diam=25", "normamps=619 743 rad=(25 2 /)")
                        .replace("gmrac", "gmr")
                        .replace("~ ", "more ")
                        .replace("New Line.", "new object=line."),
                SCRIPT.replace(WIRE, "New WireData.W 0.5 0.1609344 mi 1 cm 0.0125 m\n/*\nEdit WireData.W rac=9\n*/\n"),
                SCRIPT.replace(
                        WIRE,
                        WIRE.replace(".W", ".V").replace("0.1", "7") + "New WireData.W like=V\nWireData.W.rac=0.1\n"),
                SCRIPT.replace("x=-6.096 h=15.24 units=m", "x=-20 h=50")
                        .replace("h=18.288", "h=720 units=in")
                        .replace("x=3.048 h=15.24", "x=120 h=600"),
                WIRE + "New LineSpacing.S nconds=3 nphases=3 x=[10, -20, 0] h=\"50 50 60\" units=ft\n"
                        + "New Line.L A.3.1.2 B.3.1.2 spacing=S wires=[W w W] length=10 units=km");
    }

    @ParameterizedTest
    @MethodSource("otherSpellings")
    void neitherSpellingNorUnitsNorTheOrderOfWiresCount(String script) throws IOException {
        Map<String, Double> expected = new HashMap<>();
        JsonNode plain = lines(imported(SCRIPT)).at("/0/constants");
        Stream.of("r1_ohm", "x1_ohm", "c1_nf", "r0_ohm", "x0_ohm", "c0_nf")
                .forEach(key ->
                        expected.put(key + "_per_km", plain.get(key + "_per_km").asDouble()));
        assertConstants(lines(imported(script)).get(0), 1e-6, expected);
    }

    @Test
    void listsEveryDefaultBothInTheStudyAndBesideIt() throws IOException {
        Cli result = imported("New WireData.W diam=1 radunits=in rdc=0.0001\n"
                + GEOMETRY.replace(" units=m", "").replace("x=-6.096", "x=-9"));
        for (String told : List.of(result.out(), result.err())) {
            assertThat(told)
                    .contains(
                            "60 Hz is assumed",
                            "115 kV is assumed",
                            "0.7788",
                            "1.02 × Rdc",
                            "runits is not given",
                            "feet are assumed",
                            "1 km",
                            "100 Ω·m",
                            "sag");
        }
        assertThat(result.out()).contains("ac_resistance: 0.102 ohm/km", "gmr: 9.89076 mm");
    }

    @Test
    void takesTheFrequencyOfTheScriptOrOfTheOption() throws IOException {
        // ω 2e-4 ln(GMD/GMR) at 50 Hz.
        double gmd = Math.cbrt(Math.hypot(6.096, 3.048) * Math.hypot(3.048, 3.048) * 9.144);
        Map<String, Double> expected = Map.of("x1_ohm_per_km", 100 * Math.PI * 2e-4 * Math.log(gmd / 0.01));
        assertConstants(lines(imported("Set DefaultBaseFreq=50\n" + SCRIPT)).get(0), 0.01, expected);
        assertConstants(lines(imported(SCRIPT, "--frequency", "50Hz")).get(0), 0.01, expected);
    }

    @Test
    void theBusesTellABundleFromTwoCircuits() throws IOException {
        String script = Files.readString(Path.of("examples/twin-bundle.dss"));
        Cli bundled = imported(script);
        assertThat(bundled.out()).contains("bundle: 2, spacing: 400 mm").doesNotContain("circuit: 2");
        assertThat(imported(script.replace("South.1.1.2.2.3.3", "South.1.4.2.5.3.6"))
                        .out())
                .contains("circuit: 2")
                .doesNotContain("bundle: 2");
        assertThat(imported(script.replaceAll("New Line\\..*", "")).out())
                .contains("bundle: 2", "assumed to be bundles");
        assertThat(Cli.on(folder, bundled.out(), "run", "--json", "-o", folder.resolve("out"))
                        .json()
                        .at("/lines/0/corona/phases"))
                .hasSize(3);
    }

    @Test
    void leavesOutWhatAStudyCannotHoldAndSaysWhy() throws IOException {
        Cli result = imported(SCRIPT + """
                New LineGeometry.One nconds=1 nphases=1 wire=W x=0 h=9 units=m
                New LineGeometry.Touching like=G cond=3 x=-6.09
                New Line.Coded linecode=C length=1
                Disable Line.L
                Edt WireData.W rac=9
                """);
        assertThat(lines(result)).hasSize(1);
        assertThat(result.out()).contains("variant: true");
        assertThat(result.err())
                .contains(
                        "'One': left out",
                        "'Touching': left out",
                        "touch",
                        "'Coded': left out",
                        "master.dss:11: the command 'Edt'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diam=25     | diam=abc       | master.dss:1: diam: 'abc' is no number
            diam=25     | diam=(1 0 /)   | master.dss:1: diam
            rac=0.1     | rac=0,1        | master.dss:1: rac: '0,1' is no number
            rac=0.1     | ohms=0.1       | master.dss:1: 'ohms' is no property
            rac=0.1     | rac=NaN        | master.dss:1: rac
            runits=km   | runits=furlong | master.dss:1: runits
            cond=3      | cond=4         | master.dss:5: cond: '4' is out of range
            nconds=3    | nconds=1e9     | master.dss:2: nconds
            geometry=G  | geometry=H     | master.dss:6: geometry: 'H' is not defined
            x=0 h=18.288| x=0            | master.dss:2: conductor 2
            radunits=mm | radunits=m     | a study would refuse it
            """)
    void refusesWithThePlaceAndTheCause(String right, String wrong, String message) throws IOException {
        assertThat(imported(SCRIPT.replace(right, wrong)).refusal()).contains(message);
    }

    @Test
    void followsRedirectsAsWindowsWritesThem() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("Wire data")).resolve("Wires.DSS"), WIRE, StandardCharsets.UTF_16);
        assertThat(lines(imported("Redirect \"wire data\\wires.dss\"\n" + GEOMETRY + LINE)))
                .hasSize(1);
        assertThat(imported("Redirect absent.dss").refusal()).contains("master.dss:1", "is no file");
    }

    @Test
    void stopsLoopsAndFloodsOfRedirects() throws IOException {
        Files.writeString(folder.resolve("back.dss"), "\nCompile ./master.dss");
        assertThat(imported("Redirect back.dss").refusal()).contains("back.dss:2", "redirects to itself");
        Files.writeString(folder.resolve("empty.dss"), "");
        assertThat(imported("Redirect empty.dss\n".repeat(1001)).refusal()).contains("1000 files");
        Files.writeString(folder.resolve("large.dss"), ("!" + " ".repeat(1 << 12) + "\n").repeat(1 << 8));
        assertThat(imported("Redirect large.dss\n".repeat(17)).refusal()).contains("16 MB");
        assertThat(imported(WIRE + "~ like=W\n".repeat(1000)).refusal()).contains("500000 properties");
    }

    @Test
    void replacesAStudyOnlyWhenForced() throws IOException {
        Path study = Files.writeString(folder.resolve("mine.yaml"), "mine");
        assertThat(imported(SCRIPT, "-o", study).refusal()).contains("--force");
        assertThat(study).hasContent("mine");
        assertThat(imported(SCRIPT, "-o", study, "--force").status()).isZero();
        assertThat(Cli.run("check", study).status()).isZero();
    }

    @Test
    void wiresAloneBecomeConductors() throws IOException {
        Cli result = imported(WIRE + WIRE.replace(".W", ".Odd").replace("gmrac=10", "gmrac=99"));
        assertThat(result.out()).contains("diameter: 25 mm", "gmr: 10 mm", "ac_resistance: 0.1 ohm/km");
        assertThat(result.err()).contains("no geometry", "'Odd': left out");
    }

    @Test
    void namesStayText() throws IOException {
        String name = "Aïn M'lila: #1 <b>\\ *x";
        assertThat(lines(imported(SCRIPT.replace("New Line.L", "New \"Line." + name + "\"")))
                        .at("/0/name")
                        .asText())
                .isEqualTo(name);
    }

    @Test
    void anyMangledScriptEndsInAStudyOrAMessage() throws IOException {
        String sound = Files.readString(Path.of("examples/twin-bundle.dss")).replaceAll("!.*", "");
        Random random = new Random(20);
        int studies = 0;
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder script = new StringBuilder(sound);
            for (int edit = random.nextInt(2); edit >= 0; edit--) {
                int at = random.nextInt(script.length());
                if (trial % 2 == 0) {
                    script.replace(at, at + random.nextInt(4), PIECES.get(random.nextInt(PIECES.size())));
                } else {
                    // Another digit keeps the syntax, and so reaches the geometry.
                    Matcher digit = Pattern.compile("\\d").matcher(script);
                    at = digit.find(at) ? digit.start() : 0;
                    script.replace(at, at + 1, String.valueOf(random.nextInt(10)));
                }
            }
            try {
                String study = OpenDssImport.of(Files.writeString(folder.resolve("master.dss"), script), null, null)
                        .study();
                studies += StudyReader.read(study, folder.resolve("study.yaml"))
                                .lines()
                                .isEmpty()
                        ? 0
                        : 1;
            } catch (BadInput refused) {
                assertThat(refused.getMessage()).as("%s", script).contains("master.dss");
            }
        }
        assertThat(studies).isBetween(40, 260);
    }

    @Test
    void aRealBundleHasTheConstantsOfItsEightWires() {
        JsonNode lines = lines(Cli.run("import", ReferenceData.file("opendss/BundleDemo.dss")));
        assertConstants(
                lines.get(0),
                0.002,
                Map.of(
                        "r1_ohm_per_km",
                        0.043452,
                        "x1_ohm_per_km",
                        0.276420,
                        "r0_ohm_per_km",
                        0.356682,
                        "x0_ohm_per_km",
                        0.798561,
                        "c1_nf_per_km",
                        16.0643,
                        "c0_nf_per_km",
                        8.4302));
        assertConstants(lines.get(1), 0.5, Map.of("r1_ohm_per_km", 0.043452, "x1_ohm_per_km", 0.276420));
    }

    @Test
    void aRealLibraryKeepsItsOverheadGeometriesAndHasItsResistanceDoubted() {
        Cli result = Cli.run("import", ReferenceData.file("opendss/LineConstants230kV.dss"));
        assertThat(lines(result).findValuesAsText("name")).contains("Trans").doesNotContain("Pri");
        assertThat(result.err())
                .contains("LineConstants230kV.dss:9: The resistance of 397AA", "'Pri': left out, as it is a cable");
    }

    @Test
    void aRealPoleHasFourCircuits() {
        Cli result = Cli.run("import", ReferenceData.file("opendss/MultiCircuitTest.dss"));
        assertThat(lines(result)).hasSize(1);
        assertThat(result.out())
                .contains("circuit: 4, phase: C", "12.47 kV", "earthed wires differ")
                .doesNotContain("bundle:");
    }
}
