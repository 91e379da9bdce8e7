package org.keraun.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyReader;
import org.keraun.study.StudyLine;

class ExportTest {
    private static final String WIRES = """
            frequency: 50 Hz
            conductors:
              phase: {diameter: 22.05 mm, gmr: 8.46 mm, ac_resistance: 0.130 ohm/km, ampacity: 600 A}
              shield: {diameter: 12.6 mm, gmr: 4.9 mm, ac_resistance: 0.70 ohm/km}
            towers:
              flat:
                phases: [{phase: C, x: 8.5 m, height: 18 m}, {phase: A, x: -8.5 m, height: 18 m}, {phase: B, x: 0 m, height: 18 m}]
                shield_wires: [{x: -5 m, height: 22 m}, {x: 5 m, height: 22 m}]
              twin:
                phases: [{phase: A, x: -5 m, height: 20 m}, {phase: B, x: -6 m, height: 26 m}, {phase: C, x: -5 m, height: 32 m},
                  {circuit: 2, phase: C, x: 5 m, height: 20 m}, {circuit: 2, phase: B, x: 6 m, height: 26 m},
                  {circuit: 2, phase: A, x: 5 m, height: 32 m}]
                shield_wires: [{x: 0 m, height: 38 m}]
            lines:
            """;
    private static final String LINE = "  - {name: L, from: A, to: B, voltage: 220 kV, length: 100 km, tower: flat,"
            + " conductor: {type: phase, sag: 6 m}, shield_wire: {type: shield, sag: 3 m}}\n";
    private static final String STUDY = WIRES + LINE;

    @TempDir
    Path folder;

    private Cli export(String study, String format) {
        Cli result = Cli.on(folder, study, "export", "--format", format);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).doesNotContain("NaN", "Infinity", "∞");
        return result;
    }

    private String imported(String study) throws IOException {
        Cli result = Cli.run(
                "import",
                Files.writeString(
                        folder.resolve("out.dss"), export(study, "opendss").out()));
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("[\\s|]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tower: flat | tower: flat, soil_resistivity: 3000 ohm.m
            tower: flat | tower: twin
            tower: flat | tower: twin, circuits: [{circuit: 2, voltage: 110 kV, conductor: {type: Hawk, sag: 5 m}}]
            type: phase | type: Drake, bundle: 3, spacing: 18 in
            type: phase | type: ACO-400, bundle: 8, spacing: 400 mm
            type: shield | type: phase
            """)
    void importGivesBackTheConstantsOfAnExport(String plain, String changed) throws IOException {
        String study = STUDY.replace(plain, changed);
        JsonNode before = Cli.on(folder, study, "line", "--json").json().at("/lines/0/constants");
        JsonNode after =
                Cli.on(folder, imported(study), "line", "--json").json().at("/lines/0/constants");
        for (String key : List.of("r1_ohm", "x1_ohm", "c1_nf", "r0_ohm", "x0_ohm", "c0_nf")) {
            assertThat(after.get(key + "_per_km").asDouble())
                    .isCloseTo(before.get(key + "_per_km").asDouble(), withinPercentage(1e-5));
        }
    }

    private List<Double> ampacities(String study) {
        return Cli.on(folder, study, "line", "--json").json().at("/lines").findValues("ampacity_a").stream()
                .map(JsonNode::asDouble)
                .toList();
    }

    @Test
    void importGivesBackTheRatingsOfAnExport() throws IOException {
        Random random = new Random(13);
        List<String> types = List.of("phase", "Drake", "Hawk");
        Supplier<String> conductor = () -> "{type: " + types.get(random.nextInt(types.size()))
                + (random.nextBoolean() ? "" : ", spacing: 400 mm, bundle: " + (2 + random.nextInt(3))) + ", sag: 6 m}";
        for (int trial = 0; trial < 16; trial++) {
            String tower =
                    trial % 4 == 0 ? "flat" : "twin, circuits: [{circuit: 2, conductor: " + conductor.get() + "}]";
            String line =
                    LINE.replace("{type: phase, sag: 6 m}", conductor.get()).replace("flat", tower);
            String study = WIRES + line + line.replace("name: L", "name: M")
                    + "network: {voltage: 220 kV, source: {bus: A}, ratings: [{name: L, ampacity: "
                    + (300 + random.nextInt(3000)) + " A}]}";
            assertThat(ampacities(imported(study)))
                    .as(study)
                    .usingElementComparator(new DoubleComparator(1e-3))
                    .isEqualTo(ampacities(study));
        }
    }

    @Test
    void aRatingIsOnTheLineAfterItsGeometryAndHoldsInAnEmergencyToo() {
        assertThat(Cli.run("export", "examples/network-planning.yaml", "--format", "opendss")
                        .out())
                .containsPattern("New Line.B-1 .* geometry=B-1 .* normamps=630 emergamps=630 ");
    }

    @Test
    void aLineCodeHasMaxwellsMatrixItsFrequencyAndItsUnit() {
        String script = export(STUDY, "opendss").out();
        assertThat(script).contains("DefaultBaseFrequency=50", "frequency=50", "basefreq=50 units=km normamps=600");
        Matcher matrix = Pattern.compile("cmatrix=\\[(.*)]").matcher(script);
        assertThat(matrix.find()).isTrue();
        double[] c = numbers(matrix.group(1));
        double own = (c[0] + c[2] + c[5]) / 3;
        double mutual = (c[1] + c[3] + c[4]) / 3;
        assertThat(mutual).isNegative();
        assertThat(own - mutual).isCloseTo(8.2538, withinPercentage(0.002));
        assertThat(own + 2 * mutual).isCloseTo(6.2644, withinPercentage(0.002));
    }

    @Test
    void givenConstantsTakeThePlaceOfTheGeometry() {
        Cli result = export(STUDY.replace("tower: flat", "tower: flat, constants: {x1: 0.41 ohm/km}"), "opendss");
        assertThat(result.out()).contains(" x1=0.41 ", "linecode=L");
        assertThat(result.err()).contains("uses its line code");
    }

    @Test
    void aPandapowerTypeHasTheOperatingCapacitanceAndTheWholeZeroSequence() {
        Cli result = export(STUDY, "pandapower");
        JsonNode type = result.json().get("L");
        Map.of(
                        "r_ohm_per_km",
                        0.13119,
                        "x_ohm_per_km",
                        0.44798,
                        "c_nf_per_km",
                        8.2538,
                        "r0_ohm_per_km",
                        0.39940,
                        "x0_ohm_per_km",
                        0.91933,
                        "c0_nf_per_km",
                        6.2644,
                        "max_i_ka",
                        0.6)
                .forEach((key, value) ->
                        assertThat(type.get(key).asDouble()).as(key).isCloseTo(value, withinPercentage(0.005)));
        assertThat(type.get("type").asText()).isEqualTo("ol");
        assertThat(result.err()).contains("f_hz=50");
    }

    @Test
    void theConductanceCarriesTheMeanCoronaLoss() {
        String study = "climate: {hours: {dry: 8000, heavy_rain: 760}}\n" + STUDY;
        double megawatts = Cli.on(folder, study, "corona", "--json")
                        .json()
                        .at("/lines/0/corona/energy_mwh_per_year")
                        .asDouble()
                / 8760;
        double siemens = export(study, "pandapower").json().at("/L/g_us_per_km").asDouble() * 100 / 1e6;
        assertThat(220 * 220 * siemens).isCloseTo(megawatts, withinPercentage(1e-6));
    }

    @Test
    void everyFormatHasTheAmpacityOfTheHeatBalance() {
        String study = STUDY.replace(", ampacity: 600 A", "")
                        .replace("type: phase,", "type: phase, bundle: 2, spacing: 0.4 m,")
                + "network: {voltage: 220 kV, source: {bus: A}}";
        double phase = Cli.on(folder, study, "line", "--json")
                .json()
                .at("/lines/0/ampacity/circuits/0/ampacity_a")
                .asDouble();
        Cli pandapower = export(study, "pandapower");
        Cli matpower = export(study, "matpower");
        Cli openDss = export(study, "opendss");

        assertThat(1e3 * pandapower.json().at("/L/max_i_ka").asDouble()).isCloseTo(phase, withinPercentage(1e-4));
        assertThat(rows(matpower.out(), "branch").get(0)[5])
                .isCloseTo(Math.sqrt(3) * 0.22 * phase, withinPercentage(1e-4));
        assertThat(normAmps(openDss, "New LineCode.L")).isCloseTo(phase, withinPercentage(1e-4));
        assertThat(normAmps(openDss, "New WireData.phase")).isCloseTo(phase / 2, withinPercentage(1e-4));
        assertThat(normAmps(openDss, "New Line.L")).isCloseTo(phase / 2, withinPercentage(1e-4));
        assertThat(List.of(pandapower, matpower, openDss))
                .allSatisfy(result -> assertThat(result.err()).contains("heat balance", "75 °C", "35 °C"));
        assertThat(normAmps(
                        export(study.replace("{bus: A}", "{bus: A}, ratings: [{name: L, ampacity: 700 A}]"), "opendss"),
                        "New Line.L"))
                .isEqualTo(350);
    }

    private static double normAmps(Cli script, String object) {
        String line = script.out()
                .lines()
                .filter(text -> text.startsWith(object + " "))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.replaceFirst(".* normamps=(\\S+).*", "$1"));
    }

    @Test
    void aCableHasNoHeatBalanceAndEachFormatSaysSo() {
        String study = "examples/lausanne-cable.yaml";

        assertThat(Cli.run("export", study, "--format", "pandapower").err())
                .contains("is not known", "max_i_ka is a low estimate, and no rating", "8 W/m", "`ampacity`");
        assertThat(Cli.run("export", study, "--format", "opendss").err()).contains("is not known", "its own default");
    }

    @Test
    void aCableIsALineCodeAndACableType() {
        String study = "examples/lausanne-cable.yaml";
        JsonNode type = Cli.run("export", study, "--format", "pandapower")
                .json()
                .elements()
                .next();
        assertThat(type.get("type").asText()).isEqualTo("cs");
        assertThat(8.88 * type.get("x_ohm_per_km").asDouble()).isCloseTo(1.577, withinPercentage(0.5));
        assertThat(Cli.run("export", study, "--format", "opendss").out())
                .contains("xmatrix=[", "linecode=")
                .doesNotContain("geometry=");
    }

    private static List<double[]> rows(String text, String matrix) {
        return text.lines()
                .dropWhile(line -> !line.equals("mpc." + matrix + " = ["))
                .skip(1)
                .takeWhile(line -> !line.equals("];"))
                .map(line -> numbers(line.substring(0, line.indexOf(';'))))
                .toList();
    }

    @Test
    void theFourBusCaseComesOutAsMatpowerHasIt() throws IOException {
        String text = export(
                        Files.readString(Path.of("src/test/resources/validation/network/four-buses/study.yaml")),
                        "matpower")
                .out();
        assertThat(rows(text, "branch").get(0))
                .startsWith(1, 2, 0.01008, 0.0504, 0.1025)
                .hasSize(13);
        assertThat(rows(text, "bus").get(0)).startsWith(1, 3, 50, 30.99).hasSize(13);
        assertThat(rows(text, "bus").get(3)).startsWith(4, 2, 80, 49.58, 0, 0, 1, 1.02);
        assertThat(rows(text, "gen").get(1)).startsWith(4, 318).hasSize(21);
    }

    @Test
    void theLoadFlowsVoltagesSolveTheMatpowerCase() {
        String study = STUDY.replace("100 km", "400 km")
                + "network: {voltage: 220 kV, source: {bus: A}, loads: [{bus: B, p: 60 MW, q: 5 Mvar}], shunts: [{bus: B, reactor: 20 Mvar}]}";
        JsonNode solved = Cli.on(folder, study, "network", "--json").json().at("/network/buses/1");
        String text = export(study, "matpower").out();
        double[] branch = rows(text, "branch").get(0);
        double[] bus = rows(text, "bus").get(1);
        Complex voltage = new Complex(0, Math.toRadians(solved.get("angle_deg").asDouble()))
                .exp()
                .multiply(solved.get("voltage_pu").asDouble());
        Complex current = Complex.ONE
                .subtract(voltage)
                .divide(new Complex(branch[2], branch[3]))
                .subtract(voltage.multiply(new Complex(bus[4] / 100, bus[5] / 100 + branch[4] / 2)));
        assertThat(voltage.multiply(current.conjugate())
                        .subtract(new Complex(0.6, 0.05))
                        .abs())
                .isLessThan(1e-7);
    }

    @Test
    void namesStayTextAndStayDistinct() throws IOException {
        List<String> names =
                List.of("Aïn M'lila", "ain m.lila", "Ain_M_lila", "Ain_M_lila_2", "=1+1", "北", "南", "x Clear ! '};");
        String study = WIRES
                + names.stream()
                        .map(name -> LINE.replace("name: L", "name: \"" + name + "\"")
                                .replace("to: B", "to: \"" + name + "\""))
                        .collect(Collectors.joining())
                + "network: {voltage: 220 kV, source: {bus: A}}";
        List<StudyLine> back =
                StudyReader.read(imported(study), folder.resolve("back.yaml")).lines();
        assertThat(back.stream().map(StudyLine::to).distinct()).hasSameSizeAs(names);
        assertThat(export(study, "pandapower").json().fieldNames())
                .toIterable()
                .hasSameSizeAs(names)
                .contains("Aïn M'lila", "=1+1");
        assertThat(export(study, "matpower").out()).contains("\t'Aïn M''lila';\n", "Clear ! ''};';\n");
    }

    @Test
    void theFilesEndingTellsTheFormatAndNoFileIsReplacedUnasked() throws IOException {
        Path study = Files.writeString(folder.resolve("a.yaml"), STUDY);
        assertThat(Cli.run("export", study, "-o", folder.resolve("a.dss")).status())
                .isZero();
        assertThat(folder.resolve("a.dss")).content().contains("New LineGeometry.L");
        assertThat(Cli.run("export", study, "--format", "opendss", "-o", study).refusal())
                .contains("--force");
        assertThat(Cli.run("export", study).refusal()).contains("--format");
        assertThat(Cli.run("export", study, "--format", "matpower").refusal()).contains("add `network`");
    }
}
