package org.keraun.input.study.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.Keraun;
import org.keraun.KeraunException;
import org.keraun.LineBuilder;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyReader;
import org.keraun.study.Study;

/** Lines and routes that name a standard tower. */
class TowerBookTest {
    private static final String STUDY = """
            climate: {ground_flash_density: 1 /km2/year}
            lines:
              - name: North
                tower: us-345-flat
                voltage: 345 kV
                length: 1 km
                conductor: {type: Rail, sag: 7 m}
                shield_wire: {type: Alumoweld 7 No.8, sag: 5 m}
                footing_resistance: 20 ohm
            """;
    private static final String OWN = """
            towers:
              %s:
                phases: [{phase: A, x: -9 m, height: 20 m}, {phase: B, x: 0 m, height: 20 m}, {phase: C, x: 9 m, height: 20 m}]
                shield_wires: [{x: 0 m, height: 33 m}]
                insulator: {length: 3 m}
            """;

    @TempDir
    Path folder;

    private Study read(String study) {
        return StudyReader.read(study, folder.resolve("study.yaml"));
    }

    private String withRoute(String type) throws IOException {
        Files.writeString(
                folder.resolve("route.csv"), "tower,span (m),tower_type\n1,350,\n2,350," + type + "\n3,300,\n");
        return STUDY + "    route: route.csv\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"us-345-flat", "US 345 Flat"})
    void aStudyNeedsNoTowers(String name) {
        Study study = read(STUDY.replace("us-345-flat", name));
        assertThat(study.lines().get(0).line().tower().height()).isEqualTo(29.41);
        assertThat(study.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"us-345-flat", "US_345_FLAT"})
    void theStudysOwnTowerWins(String name) {
        Study study = read(STUDY + OWN.formatted(name));
        assertThat(study.lines().get(0).line().tower().height()).isEqualTo(33);
        assertThat(study.assumptions()).noneMatch(one -> one.key().endsWith("source"));
    }

    @Test
    void aMisspeltNameGetsAHint() throws IOException {
        assertThat(Cli.on(folder, STUDY.replace("flat", "flta"), "check").refusal())
                .contains("study.yaml:4:", "'us-345-flta'", "Did you mean 'us-345-flat'?", "`keraun catalog towers`");
        assertThat(Cli.on(folder, STUDY.replace("us-345-flat", "xyz") + OWN.formatted("mine"), "check")
                        .refusal())
                .contains("Choose from: mine.", "`keraun catalog towers`");
        assertThat(Cli.on(folder, withRoute("us-345-hfrme"), "check").refusal())
                .contains("route.csv:3:", "Did you mean 'us-345-hframe'?");
    }

    @Test
    void theReportShowsTheSourceAndWhatWasAssumed() throws IOException {
        Cli run = Cli.on(folder, withRoute("us-345-hframe"), "lightning", "-o", folder.resolve("out"));
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("tower us-345-flat, source = Tower_geometries_DB.xlsx", "(3L2)", "(3H4)");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("tower us-345-flat, assumed", "tower us-345-hframe, assumed", "String of 2.63 m", "(3H4)");
        assertThat(Cli.on(folder, withRoute("us-345-hframe"), "line").out())
                .contains("(3L2)")
                .doesNotContain("(3H4)");
    }

    @ParameterizedTest
    @CsvSource({"330 kV,", "362 kV,", "400 kV,shorter", "275 kV,longer"})
    void aVoltageThatDoesNotSuitIsDoubted(String voltage, String word) {
        Study study = read(STUDY.replace("345 kV", voltage));
        if (word == null) {
            assertThat(study.warnings()).isEmpty();
        } else {
            assertThat(study.warnings())
                    .singleElement()
                    .asString()
                    .contains("study.yaml:4:", "'us-345-flat' is built for 345 kV", word, voltage);
        }
    }

    @Test
    void eachCircuitAndEachTowerOfARouteIsJudged() throws IOException {
        assertThat(read(STUDY.replace("flat", "barrel") + "    circuits: [{circuit: 2, voltage: 138 kV}]\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("built for 345 kV") && warning.contains("138 kV"));
        assertThat(read(withRoute("us-230-hframe")).warnings())
                .singleElement()
                .asString()
                .contains("route.csv:3:", "'us-230-hframe' is built for 230 kV");
    }

    @Test
    void faultsOfGeometryPointAtTheLineThatNamesTheTower() throws IOException {
        assertThat(Cli.on(folder, STUDY.replace("sag: 7 m", "sag: 25 m"), "check")
                        .refusal())
                .contains("study.yaml:4:", "lies in the ground");
        assertThat(Cli.on(folder, STUDY.replace("sag: 5 m", "sag: 30 m"), "check")
                        .refusal())
                .contains("study.yaml:4:", "shield wire 2 lies in the ground");
        assertThat(Cli.on(folder, STUDY.replace("Rail, sag: 7 m", "Rial, sag: 25 m"), "check")
                        .refusal())
                .contains("no conductor 'Rial'", "study.yaml:4:");
        assertThat(read(STUDY.replace("345 kV", "765 kV")).warnings())
                .anyMatch(warning -> warning.contains("study.yaml:4:") && warning.contains("flashes over"));
        assertThat(Cli.on(folder, withRoute("us-345-hframe").replace("sag: 7 m", "sag: 16 m"), "check")
                        .refusal())
                .contains("route.csv:3:", "lies in the ground");
    }

    @Test
    void theCatalogIsReadOnlyForATowerThatTheStudyLacks() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("catalogs")).resolve("towers.csv"), "name\nbroken\n");
        System.setProperty("keraun.home", folder.toString());
        try {
            assertThat(read(STUDY + OWN.formatted("us-345-flat")).warnings()).isEmpty();
            assertThat(Cli.on(folder, STUDY, "check").refusal()).contains("towers.csv:1:", "`voltage` is missing");
        } finally {
            System.clearProperty("keraun.home");
        }
    }

    @Test
    void theLibraryNamesOneAsAStudyDoes() {
        LineBuilder line = Keraun.line("North")
                .tower("us-345-flat")
                .voltageKv(345)
                .lengthKm(1)
                .conductor("Rail", 7)
                .shieldWire("Alumoweld 7 No.8", 5)
                .footingResistanceOhm(20);
        double built = Keraun.study("Standard")
                .set("climate.ground_flash_density", "1 /km2/year")
                .add(line)
                .run()
                .line("North")
                .number("lightning.outages_per_100km_year");
        assertThat(built)
                .isPositive()
                .isEqualTo(Cli.on(folder, STUDY, "lightning", "--json")
                        .json()
                        .at("/lines/0/lightning/outages_per_100km_year")
                        .asDouble());
        assertThatThrownBy(() -> Keraun.study("Both").add(line.insulatorM(3)))
                .isInstanceOf(KeraunException.class)
                .hasMessageContaining("names a tower and builds one");
    }
}
