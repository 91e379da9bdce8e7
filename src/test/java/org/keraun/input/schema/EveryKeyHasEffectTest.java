package org.keraun.input.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.keraun.input.study.StudyKeys;

/**
 * Changes each numeric key of the schema on a study that uses it, and sees a result change. In the studies of
 * {@code src/test/resources/keys}, a comment at the end of a line names the subjects and export formats that each
 * number on it must move.
 */
class EveryKeyHasEffectTest {
    private static final Path STUDIES = Path.of("src/test/resources/keys");

    private static final Map<String, String> EXEMPT = Map.of(
            "format", "It has one valid value.",
            "towers.NAME.phases[].circuit", "It is a label, and one changed alone is refused.");

    @Test
    void everyNumericKeyIsInAStudy() throws IOException {
        Set<String> untried = new TreeSet<>(numericKeys("", StudyKeys.STUDY).toList());
        assertThat(untried).as("exempt keys").containsAll(EXEMPT.keySet());
        untried.removeAll(EXEMPT.keySet());
        studies().forEach(study -> study.marked().forEach(number -> untried.remove(number.key())));
        assertThat(untried)
                .as(
                        "Give each of these keys in a study of %s, and end its line with the subjects whose results it"
                                + " must change, as in `altitude: 800 m  # corona lightning`",
                        STUDIES)
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> aChangedKeyChangesAResult() throws IOException {
        return studies().stream()
                .flatMap(study -> study.marked().stream()
                        .map(number -> dynamicTest(
                                number.toString(),
                                () -> assertThat(number.subjects())
                                        .filteredOn(subject -> !study.moves(number, subject))
                                        .as("the subjects that ignore %s", number)
                                        .isEmpty())));
    }

    private static List<MarkedStudy> studies() throws IOException {
        try (Stream<Path> files = Files.list(STUDIES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .map(MarkedStudy::new)
                    .toList();
        }
    }

    /** Their paths, as docs/study-keys.md writes them. */
    private static Stream<String> numericKeys(String path, Type<?> type) {
        if (type instanceof Shape shape) {
            return shape.keys().stream().flatMap(key -> numericKeys(MarkedStudy.join(path, key.name()), key.type()));
        }
        if (type instanceof Containers.ListOf<?> list) {
            return numericKeys(path + "[]", list.element());
        }
        if (type instanceof Containers.Named<?> named) {
            return numericKeys(path + ".NAME", named.value());
        }
        if (type instanceof Containers.Either<?> either) {
            return Stream.concat(numericKeys(path, either.single()), numericKeys(path, either.group()));
        }
        if (type instanceof Containers.OneOrList<?> either) {
            return Stream.concat(numericKeys(path, either.single()), numericKeys(path, either.list()));
        }
        boolean numeric = type instanceof Measure
                || type instanceof Scalars.Whole
                || Character.isDigit(type.example().charAt(0));
        return numeric ? Stream.of(path) : Stream.empty();
    }
}
