package org.keraun.input.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyReader;
import org.keraun.study.Study;

class CatalogTest {
    @TempDir
    Path folder;

    private static JsonNode list(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("catalog", "--json"), Arrays.stream(arguments))
                        .toArray())
                .json()
                .get("catalog")
                .get(arguments[0].toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"arresters", "conductors", "rods", "towers", "climates"})
    void everyRowHasItsSourceAndRaisesNoDoubt(String catalog) {
        assertThat(list(catalog))
                .isNotEmpty()
                .allMatch(row -> row.get("source").asText().length() > 10);
        assertThat(Cli.run("catalog", catalog).out()).contains("Sources").doesNotContain("Warning");
    }

    @Test
    void theAluminiumOfEachRowHasAluminiumsResistivity() {
        for (JsonNode row : list("conductors", "acsr")) {
            double aluminium =
                    row.get("area_mm2").asDouble() - row.path("steel_area_mm2").asDouble();
            // 28.26 Ω mm²/km for hard-drawn wire, 2 % more for the lay; the old Soviet tables have 31.5.
            double expected = row.get("name").asText().startsWith("ACO") ? 31.5 : 28.8;
            if (row.get("material").asText().equals("acsr")) {
                assertThat(row.get("resistance_ohm_per_km").asDouble() * aluminium)
                        .as(row.toString())
                        .isCloseTo(
                                expected,
                                withinPercentage(row.get("name").asText().startsWith("AC-") ? 7 : 3));
            }
        }
    }

    @Test
    void filtersByWordsAndNumbers() {
        assertThat(list("conductors", "DRAKE"))
                .singleElement()
                .matches(row -> row.get("diameter_mm").asDouble() == 28.12);
        assertThat(list("arresters", "siemens", "198"))
                .isNotEmpty()
                .allMatch(row -> row.get("ur_kv").asInt() == 198);
        assertThat(list("conductors", "no such thing")).isEmpty();
        assertThat(Cli.run("catalog", "conductor").refusal()).contains("Did you mean 'conductors'?");
    }

    @Test
    void aUsersTableAddsAndReplaces() throws IOException {
        Files.writeString(folder.resolve("own.csv"), "Nom;Diamètre (mm)\nZéphyr;31,05\ndrake;28,2\n");
        String study = Files.readString(Path.of("examples/one-line.yaml")) + "\ncatalogs: {conductors: own.csv}\n";
        Study read = StudyReader.read(study.replace("type: phase-288", "type: zéphyr"), folder.resolve("study.yaml"));
        assertThat(read.lines()
                        .get(0)
                        .line()
                        .circuits()
                        .get(0)
                        .bundle()
                        .conductor()
                        .diameter())
                .isCloseTo(0.03105, withinPercentage(1e-9));
        assertThat(read.warnings()).anyMatch(warning -> warning.contains("'drake' takes the place"));
        assertThat(list("conductors", "drake", "--table", folder.resolve("own.csv")))
                .singleElement()
                .matches(row -> row.get("diameter_mm").asDouble() == 28.2);
        assertThat(Cli.on(folder, study.replace("type: phase-288", "type: Zefyr"), "check")
                        .refusal())
                .contains("no conductor 'Zefyr'");
        assertThat(Cli.on(folder, study.replace("type: phase-288", "type: Cardnal"), "check")
                        .refusal())
                .contains("Did you mean 'Cardinal'?");
    }

    @Test
    void aUsersTableIsCheckedThoughNoLineUsesIt() throws IOException {
        Files.writeString(folder.resolve("own.csv"), "name,diameter (mm),area (mm2)\nA,10,400\nB,20,200\nb,20,200\n");
        assertThat(Cli.on(folder, "catalogs: {conductors: own.csv}", "check").refusal())
                .contains(
                        "own.csv:2: column 'area (mm2)': '400' is more than", "own.csv:4:", "also the name on line 3");
    }

    @Test
    void anEditedCopyGoesBeforeTheJars() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("climate-data")).resolve("climates.csv"),
                "name;temperature (°C);light rain (h);source\nhome;11,125;400,5;own records\n");
        System.setProperty("keraun.home", folder.toString());
        try {
            assertThat(list("climates"))
                    .singleElement()
                    .matches(row -> row.get("temperature_c").asDouble() == 11.125);
            assertThat(list("conductors", "drake")).hasSize(1);
        } finally {
            System.clearProperty("keraun.home");
        }
    }
}
