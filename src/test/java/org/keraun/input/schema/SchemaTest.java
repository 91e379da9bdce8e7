package org.keraun.input.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keraun.Examples;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyKeys;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Notation;
import org.keraun.input.yaml.Node;
import org.keraun.result.Item;
import org.yaml.snakeyaml.Yaml;

class SchemaTest {
    private static final Path SHIPPED = Path.of("docs/study.schema.json");

    private static List<?> errors(String study) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(mapper.readTree(SHIPPED.toFile()));
        Object plain = new Yaml().load(study);
        return schema.validate(mapper.valueToTree(plain));
    }

    @Test
    void theShippedSchemaAndReferenceAreThoseOfTheReader() throws IOException {
        assertThat(Files.readString(SHIPPED).equals(Cli.run("schema").out()))
                .as("./keraun schema > " + SHIPPED)
                .isTrue();
        assertThat(Files.readString(Path.of("docs/study-keys.md"))
                        .equals(Cli.run("schema", "--markdown").out()))
                .as("./keraun schema --markdown > docs/study-keys.md")
                .isTrue();
    }

    @Test
    void anIndependentValidatorTakesEveryExample() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                assertThat(errors(Files.readString(example)))
                        .as(example.toString())
                        .isEmpty();
            }
        }
    }

    @Test
    void itRefusesAMisspeltKeyAndABareNumber() throws IOException {
        assertThat(errors(Examples.oneLine("span: 400 m\n", "spam: 400 m\n"))).hasSize(1);
        assertThat(errors(Examples.oneLine("span: 400 m\n", "span: 400\n"))).hasSize(1);
    }

    @Test
    void everyDefaultIsAValueThatItsKeyTakes() {
        Problems problems = new Problems();
        Reading reading = new Reading(problems, Notation.PLAIN, Path.of(""), new HashSet<>());
        List<Key<?>> withDefault =
                keys(StudyKeys.STUDY).filter(key -> key.fallback() != null).toList();
        withDefault.forEach(key -> key.type()
                .check(new Slot(
                        new Node.Scalar(new Location("default", 1), key.fallback()), key.name(), Item.STUDY, reading)));
        assertThat(problems.complete(() -> withDefault)).isNotEmpty();
        assertThat(problems.warnings()).isEmpty();
    }

    private static Stream<Key<?>> keys(Type<?> type) {
        if (type instanceof Shape shape) {
            return shape.keys().stream().flatMap(key -> Stream.concat(Stream.of(key), keys(key.type())));
        }
        if (type instanceof Containers.ListOf<?> list) {
            return keys(list.element());
        }
        if (type instanceof Containers.Either<?> either) {
            return keys(either.group());
        }
        return type instanceof Containers.Named<?> named ? keys(named.value()) : Stream.empty();
    }
}
