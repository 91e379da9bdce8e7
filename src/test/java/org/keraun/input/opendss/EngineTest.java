package org.keraun.input.opendss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyReader;
import org.keraun.line.constants.SequenceValues;
import org.keraun.network.Circuits;
import org.keraun.study.StudyLine;

/**
 * The expected values are those of DSS C-API 0.14.5 for the same scripts, before a last {@code Clear} and for a line on
 * an unused geometry. In the tables, a semicolon ends a line and {@code $} is the plain line.
 */
class EngineTest {
    private static final String PARTS = """
            Clear
            Set DefaultBaseFrequency=60
            New Circuit.c bus1=a basekv=230
            Set EarthModel=FullCarson
            New WireData.drake rac=0.0864 runits=km gmrac=11.4 gmrunits=mm diam=28.14 radunits=mm normamps=900
            New WireData.hawk rac=0.143 runits=km gmrac=8.8 gmrunits=mm diam=21.8 radunits=mm normamps=650
            New LineSpacing.s x=[-7 0 7] h=[20 20 20] units=m
            New LineGeometry.g nconds=3 nphases=3
            ~ cond=1 wire=drake x=-7 h=20 units=m
            ~ cond=2 wire=drake h=20
            ~ cond=3 wire=drake x=7 h=20
            """;
    private static final String LINE = "New Line.l bus1=a bus2=b geometry=g length=10 units=km";
    private static final String SIX = """
            New LineSpacing.six nconds=6 x=[-7 -7 -7 7 7 7] h=[20 26 32 20 26 32] units=m
            New LineGeometry.six nconds=6 nphases=3 spacing=six wires=[drake drake drake drake drake drake]
            """;

    @TempDir
    Path folder;

    private Path script(String rest) throws IOException {
        return Files.writeString(
                folder.resolve("master.dss"), PARTS + rest.replace("$", LINE).replace(";", "\n") + "\n");
    }

    private StudyLine first(Path script) {
        return StudyReader.read(OpenDssImport.of(script, null, null).study(), folder.resolve("study.yaml"))
                .lines()
                .get(0);
    }

    /** Of all circuits in parallel over the whole length, in Ω and nF. */
    private static void assertLine(StudyLine studied, double r1, double x1, double x0, double c1) {
        int count = studied.line().circuits().size();
        double length = studied.line().length();
        SequenceValues each = Circuits.inService(
                studied.operation().constants(studied.line()), 0, studied.line().voltage());
        assertThat(each.r1() * length / count).as("R1").isCloseTo(r1, withinPercentage(0.02));
        assertThat(each.x1() * length / count).as("X1").isCloseTo(x1, withinPercentage(0.02));
        assertThat(each.x0() * length / count).as("X0").isCloseTo(x0, withinPercentage(0.02));
        assertThat(1e9 * each.c1() * length * count).as("C1").isCloseTo(c1, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $                                                              | 0.8641 | 5.0148 | 15.4409 | 87.24
            $ switch=no                                                    | 0.8641 | 5.0148 | 15.4409 | 87.24
            $;ClearAll                                                     | 0.8641 | 5.0148 | 15.4409 | 87.24
            New Line.l a b spacing=s wires=[drake drake drake] len=10 u=km | 0.8641 | 5.0148 | 15.4409 | 87.24
            New LineGeometry.h like=g x=-12;$ geometry=h                   | 0.8642 | 5.2270 | 15.0165 | 84.03
            New LineGeometry.h like=g cond=2 x=1;$ geometry=h              | 0.8641 | 5.0096 | 15.4512 | 87.41
            New LineGeometry.h nconds=3 nphases=3 spacing=s wires=[drake drake drake] x=12;Edit LineSpacing.s x=[-1 0 1];$ geometry=h | 0.8642 | 5.2270 | 15.0165 | 84.03
            New LineGeometry.h nconds=3 nphases=3 wire=drake x=-7 h=20;~ cond=2 drake 0 20 m;~ cond=3 drake 7 20;$ geometry=h | 0.8641 | 5.0148 | 15.4409 | 87.24
            $ r0=0.3 x0=1.2 c1=9                                           | 0.58   | 1.206  | 12      | 90
            $ r1=.1 x1=.4 r0=.3 x0=1.2 c1=9 c0=6 units=km                  | 1      | 4      | 12      | 90
            $ r1=.1 x1=.4 geometry=g units=km                              | 0.8641 | 5.0148 | 15.4409 | 87.24
            $;l.length=20                                                  | 1.7282 | 10.0296 | 30.8818 | 174.47
            $;Select Line.l 2;length=20                                    | 1.7282 | 10.0296 | 30.8818 | 174.47
            $;Set object=WireData.drake;~ rac=.2                           | 2.0001 | 5.0148 | 15.4409 | 87.24
            $;Set b=50                                                     | 0.8641 | 4.1790 | 13.0327 | 87.24
            $ units=mile                                                   | 1.3906 | 8.0705 | 24.8497 | 140.39
            $;New Line.m b c geometry=g length=1 units=km rho=1000         | 0.8640 | 5.0148 | 17.9830 | 87.24
            New WireData.f rdc=.1 runits=km diam=20 radunits=mm;~ rdc=.2;New Line.l a b spacing=s wires=[f f f] len=10 u=km | 1.0201 | 5.3021 | 15.7282 | 82.78
            """)
    void aLineHasTheEnginesConstants(String rest, double r1, double x1, double x0, double c1) throws IOException {
        assertLine(first(script(rest)), r1, x1, x0, c1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $                                                                  | 900 |
            $ normamps=400                                                     | 400 |
            $ normamps=1000                                                    | 1000 |
            $ emergamps=600                                                    | 900 | properties are left out: emergamps
            Edit LineGeometry.g normamps=500;$                                 | 500 |
            Edit LineGeometry.g normamps=500;$ normamps=700                    | 700 |
            Edit LineGeometry.g normamps=500;New LineGeometry.h like=g;$ geometry=h | 500 |
            Edit LineGeometry.g normamps=500                                   | 500 | no line uses
            $ normamps=400 geometry=g                                          | 900 | Put NormAmps last
            $;Edit LineGeometry.g normamps=100                                 | 900 | Put NormAmps last
            New Line.l a b normamps=1 spacing=s wires=[hawk hawk hawk]         | 650 | Put NormAmps last
            New Line.l a b spacing=s wires=[hawk hawk hawk] normamps=300       | 300 |
            Edit WireData.drake normamps=2000;$                                | 900 | the lesser is taken
            New WireData.f emergamps=600 rac=.1 runits=km diam=20 radunits=mm;New Line.l a b spacing=s wires=[f f f] | 400 | EmergAmps / 1.5
            """)
    void aLineHasTheEnginesRating(String rest, double amperes, String note) throws IOException {
        Cli imported = Cli.run("import", script(rest));
        JsonNode line = Cli.on(folder, imported.out(), "line", "--json").json().at("/lines/0");
        assertThat(line.at("/ampacity/circuits/0/ampacity_a").asDouble()).isEqualTo(amperes);
        if (note != null) {
            assertThat(imported.err()).contains(note);
        }
    }

    @Test
    void theNodesDecideUnlessTheGeometryIsReduced() throws IOException {
        String line = "New Line.l a.%1$s b.%1$s geometry=six length=10 units=km";
        for (String nodes : List.of("1.2.3.1.2.3", "1.2.3.4.5.6", "11.12.13.21.22.23")) {
            assertLine(first(script(SIX + line.formatted(nodes))), 0.4321, 2.5051, 12.4422, 175.36);
        }
        for (String earthed : List.of(
                line.formatted("1.2.3.0.0.0"),
                line.formatted("11.12.13.10.10.10"),
                line.formatted("1.2.3"),
                "~ reduce=yes;" + line.formatted("1.2.3.1.2.3"))) {
            assertThat(first(script(SIX + earthed)).line().section().shieldWires())
                    .as(earthed)
                    .hasSize(3);
        }
    }

    @Test
    void compileStaysInItsFolderAndRedirectComesBack() throws IOException {
        Path model = Files.createDirectory(folder.resolve("model"));
        Files.move(script("$"), model.resolve("master.dss"));
        Files.writeString(model.resolve("more.txt"), "Edit Line.l length=20");
        Files.writeString(folder.resolve("more.txt"), "Edit Line.l length=30");
        Map<String, Double> lengths = Map.of(
                "Compile model/master.dss\nRedir more.txt", 20e3,
                "Redirect model/master.dss\nRedir more.txt", 30e3,
                "cd model\nred master\nred more.txt", 20e3,
                "c model/master.dss\nSet DataPath=..\nRedirect more.txt", 30e3);
        for (Map.Entry<String, Double> run : lengths.entrySet()) {
            Path file = Files.writeString(folder.resolve("run.dss"), run.getKey());
            assertThat(first(file).line().length()).as(run.getKey()).isEqualTo(run.getValue());
        }
    }

    /** Takes the fewest letters that the engine takes for the word. */
    private static String shortened(Random random, String word, int least) {
        String start = word.substring(0, least + random.nextInt(word.length() - least + 1));
        return random.nextBoolean() ? start : start.toUpperCase(Locale.ROOT);
    }

    @Test
    void neitherShortWordsNorUnitsNorTheOrderOfWiresCount() throws IOException {
        Map<String, Double> units = new TreeMap<>(
                Map.of("m", 1.0, "meter", 1.0, "ft", 0.3048, "in", 0.0254, "cm", 0.01, "kf", 304.8, "mile", 1609.344));
        List<String> names = List.copyOf(units.keySet());
        Files.writeString(folder.resolve("more.txt"), "length=20 units=km");
        Random random = new Random(13);
        for (int trial = 0; trial < 60; trial++) {
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
            Collections.shuffle(order, random);
            StringBuilder rest = new StringBuilder(shortened(random, "New", 1) + " LineGeometry.h nc=3 np=3;");
            StringBuilder nodes = new StringBuilder();
            for (int i = 0; i < 3; i++) {
                String unit = names.get(random.nextInt(names.size()));
                rest.append("%s %s=%d %s=drake x=%s h=%s %s=%s;"
                        .formatted(
                                shortened(random, "More", 1),
                                shortened(random, "cond", 1),
                                i + 1,
                                shortened(random, "wire", 1),
                                7 * (order.get(i) - 1) / units.get(unit),
                                20 / units.get(unit),
                                shortened(random, "units", 1),
                                unit));
                nodes.append('.').append(order.get(i) + 1);
            }
            rest.append("New Line.l a%1$s b%1$s %2$s=h;".formatted(nodes, shortened(random, "geometry", 1)))
                    .append(shortened(random, "Disable", 1) + " Line.*;")
                    .append(shortened(random, "Enable", 2) + " Line.l;")
                    .append(shortened(random, "Edit", 1) + " Line.l " + shortened(random, "normamps", 1) + "=444;")
                    .append(shortened(random, "Reset", 1) + ";" + shortened(random, "Show", 2) + " voltages;")
                    .append(shortened(random, "Select", 1) + " Line.l;")
                    .append(shortened(random, "Redirect", 3) + " more.txt");
            StudyLine line = first(script(rest.toString()));
            assertLine(line, 1.7282, 10.0296, 30.8818, 174.47);
            assertThat(line.variant()).isFalse();
            assertThat(line.operation()
                            .ampacity(line.line(), line.line().circuits().get(0)))
                    .isEqualTo(444);
        }
    }

    @Test
    void allThatIsSkippedIsListed() throws IOException {
        Cli result = Cli.run("import", script("""
                $ faultrate=2 earthmodel=deri
                New Line.m like=l bus1=b bus2=c
                New Line.sw b d switch=y
                New Line.coded b e geometry=g linecode=x
                New Load.one bus1=b;New Load.two bus1=c;New Loadd.three
                Set mode=daily freqency=50
                calcv;sol;Open Line.l 1;Edit Circuit.c basekv=1"""));
        for (String told : List.of(result.out(), result.err())) {
            assertThat(told)
                    .contains(
                            "'m': left out, as it has no geometry: `like` copies neither",
                            "'sw': left out, as it is a switch",
                            "'coded': left out, as its `linecode` takes the place",
                            "'hawk', 's': left out",
                            "from Rdc by Deri's model",
                            "left out: Load (2), Vsource (1).",
                            "properties are left out: faultrate.",
                            "not run: CalcVoltageBases, Open, Solve.",
                            "options are left out: Mode.",
                            "'Loadd' is not known, and is skipped. Did you mean 'Load'?",
                            "'freqency' is not known",
                            "'Open' is not applied",
                            "Write `Edit Vsource.source`");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nwe LineGeometry.h like=g;$ geometry=h               | cause: | 'Nwe' is not known
            New LineGeometri.h like=g;$ geometry=h               | cause: | Did you mean 'LineGeometry'?
            Clear;$                                              | cause: | `Clear` discards
            var @km=3;$ length=@km                               | :13: length | script variable
            $ bus2=@end                                          | :12: bus2 | script variable
            New Line.l a b spacing=s                             | :12: | lacks its wires
            New Line.l a b wires=[drake drake drake]             | :12: | lacks a spacing
            New LineGeometry.h nconds=4 spacing=s                | :12: | the same `nconds`
            Redirect .                                           | :12: | is a folder
            Redirect C:\\Models\\wires.dss                       | :12: | relative to the script
            Edit LineGeometry.g cond=1 h=-1;$                    | nothing in the script | wires in the ground
            Clear;New LineCode.c r1=1;New Line.l a b linecode=c  | no WireData | LineCode (1)
            """)
    void aRefusalNamesTheTrueCause(String rest, String place, String cause) throws IOException {
        assertThat(Cli.run("import", script(rest)).refusal()).contains(place, cause);
    }

    @Test
    void aFileThatIsNoScriptIsCalledSo() throws IOException {
        Path file = folder.resolve("other.dss");
        assertThat(Cli.run("import", Files.writeString(file, "! to do")).refusal())
                .contains("no command outside its comments");
        assertThat(Cli.run("import", Files.writeString(file, "B1, 0, 0\nB2, 5, 0\nS, 7, 1\nB3, 1, 1"))
                        .refusal())
                .contains("no OpenDSS script");
        assertThat(Cli.run("import", "examples/one-line.yaml").refusal()).contains("no OpenDSS script");
    }
}
