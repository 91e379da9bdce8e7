package org.keraun.input.opendss;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.study.StudyReader;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.line.Conductor;
import org.keraun.result.BadInput;

/** Turns the overhead lines and geometries of an OpenDSS script into a study that runs. */
public final class OpenDssImport {
    // OpenDSS's own defaults.
    private static final double DEFAULT_FREQUENCY = 60;
    private static final double DEFAULT_VOLTAGE = 115e3;

    /**
     * A study's text, which begins with the notes as comments.
     *
     * @param notes what had to be assumed or left out
     * @param warnings doubts about the script, each with its file and line
     */
    public record Imported(String study, List<String> notes, List<String> warnings) {}

    private final Path file;
    private final Problems problems;
    private final Elements elements;
    private final Skipped skipped;
    private final Notes notes = new Notes();
    private final Wires wires;
    private final Geometries geometries;
    private final Lines reader;
    private final Set<List<Object>> sound = new HashSet<>();
    private final Set<String> imported = new HashSet<>();
    private final double frequency;
    private final double voltage;

    private OpenDssImport(
            Path file,
            Problems problems,
            Skipped skipped,
            @Nullable Double givenVoltage,
            @Nullable Double givenFrequency) {
        this.file = file;
        this.problems = problems;
        this.skipped = skipped;
        Values values = new Values(problems);
        elements = new Elements(values);
        Optional<Token> baseFrequency = Script.read(file, values, elements, skipped);
        wires = new Wires(elements, values, notes);
        geometries = new Geometries(elements, wires, values, notes);
        Optional<Element> circuit = elements.all(Element.Kind.CIRCUIT).stream().findFirst();
        circuit.ifPresent(source -> skipped.object("Vsource"));
        Optional<Double> stated = baseFrequency
                .or(() -> circuit.flatMap(found -> found.last("frequency")))
                .map(values::positive);
        frequency = givenFrequency != null
                ? givenFrequency
                : stated.orElseGet(() -> assumed(
                        DEFAULT_FREQUENCY,
                        "The script sets no frequency; 60 Hz is assumed, as OpenDSS does. --frequency sets another."));
        reader = new Lines(
                elements, geometries, new Lines.Frequencies(stated.orElse(frequency), frequency), values, notes);
        voltage = givenVoltage != null
                ? givenVoltage
                : circuit.flatMap(found -> found.last("basekv"))
                        .map(kilovolts -> assumed(
                                1e3 * values.positive(kilovolts),
                                "Every line is assumed to have the circuit's basekv. --voltage sets another."))
                        .orElseGet(
                                () -> assumed(
                                        DEFAULT_VOLTAGE,
                                        "The script sets no voltage; 115 kV is assumed, as OpenDSS does. --voltage sets another."));
    }

    /** A voltage or a frequency that is given takes the place of the script's. Throws {@link BadInput}. */
    public static Imported of(Path file, @Nullable Double voltage, @Nullable Double frequency) {
        Problems problems = new Problems();
        Skipped skipped = new Skipped(problems);
        try {
            return problems.complete(() -> new OpenDssImport(file, problems, skipped, voltage, frequency).study());
        } catch (BadInput refused) {
            // A misspelt command shows only later, as something that is missing.
            throw new BadInput(refused.getMessage()
                    + skipped.causes().stream()
                            .map(cause -> "\nThis may be the cause: " + cause)
                            .collect(Collectors.joining()));
        }
    }

    private double assumed(double value, String note) {
        notes.add(note);
        return value;
    }

    private Imported study() {
        List<ImportedLine> lines = new ArrayList<>();
        List<Boolean> read = new ArrayList<>();
        elements.all(Element.Kind.LINE).forEach(line -> read.add(take(line, () -> reader.line(line), lines)));
        elements.all(Element.Kind.LINEGEOMETRY).stream()
                .filter(geometry -> !reader.uses(geometry))
                .forEach(geometry -> read.add(take(geometry, () -> reader.unused(geometry), lines)));
        if (read.contains(false)) {
            throw new Abandoned();
        }
        if (read.isEmpty() && !elements.all(Element.Kind.WIREDATA).isEmpty()) {
            return wiresAlone();
        }
        if (lines.isEmpty()) {
            throw nothingToImport();
        }

        notes.add(
                "OpenDSS has no sag, so its heights are taken as those at the tower with a sag of 0. Enter the real ones.");
        notes.add("It has no insulators, footings, spans or climate either. Add them for lightning and corona loss.");
        elements.all(Element.Kind.WIREDATA).forEach(wire -> account(wire, imported.contains(wire.name())));
        elements.all(Element.Kind.LINEGEOMETRY).stream().filter(reader::uses).forEach(skipped::properties);
        return finished((name, comments) -> StudyText.of(name, comments, frequency, voltage, lines));
    }

    private void account(Element part, boolean used) {
        if (used) {
            skipped.properties(part);
        } else {
            notes.leaveOut(part.name(), "no imported line has it");
        }
    }

    private Abandoned nothingToImport() {
        List<String> reasons = Stream.concat(notes.omissions().stream(), skipped.objects().stream())
                .toList();
        boolean shaped = Stream.of(Element.Kind.WIREDATA, Element.Kind.LINEGEOMETRY, Element.Kind.LINESPACING)
                .anyMatch(kind -> !elements.all(kind).isEmpty());
        return problems.abandon(
                Location.of(file),
                (shaped
                                ? "nothing in the script makes a three-phase overhead line that a study can hold."
                                : "the script has no WireData and no LineGeometry, and a study needs the wires and their places."
                                        + " Name the script that has them, or write the study by hand.")
                        + reasons.stream().map(reason -> "\n" + reason).collect(Collectors.joining()));
    }

    private Imported wiresAlone() {
        List<Conductor> conductors = new ArrayList<>();
        for (Element element : elements.all(Element.Kind.WIREDATA)) {
            Conductor wire = wires.of(element);
            skipped.properties(element);
            objection(StudyText.ofWires("trial", List.of(), frequency, List.of(wire)))
                    .ifPresentOrElse(
                            reason -> notes.leaveOut(wire.name(), "a study would refuse it: " + reason),
                            () -> conductors.add(wire));
        }
        if (conductors.isEmpty()) {
            throw nothingToImport();
        }
        notes.add("The script has wires but no geometry. Add `towers` and `lines` before you run the study.");
        return finished((name, comments) -> StudyText.ofWires(name, comments, frequency, conductors));
    }

    /** Takes what writes the study from its name and its opening comments. */
    private Imported finished(BiFunction<String, List<String>, String> write) {
        elements.all(Element.Kind.LINESPACING).forEach(spacing -> account(spacing, geometries.uses(spacing)));
        skipped.sentences().forEach(notes::add);
        String name = String.valueOf(file.getFileName());
        List<String> comments = Stream.of(
                        Stream.of("Imported from " + name + ". Check these before you rely on it:"),
                        notes.sentences().stream().map(note -> "- " + note),
                        problems.warnings().stream().map(warning -> "- " + warning))
                .flatMap(Function.identity())
                .toList();
        String study = write.apply(name, comments);
        objection(study).ifPresent(reason -> {
            throw problems.abandon(Location.of(file), "this makes no valid study: " + reason + ".");
        });
        return new Imported(study, notes.sentences(), problems.warnings());
    }

    /** False where the element has an error. */
    private boolean take(Element element, Supplier<ImportedLine> read, List<ImportedLine> lines) {
        try {
            boolean sure =
                    problems.attempt(() -> lines.add(checked(read.get()))).isPresent();
            skipped.properties(element);
            return sure;
        } catch (Unsuitable unsuitable) {
            notes.leaveOut(element.name(), unsuitable.reason());
            return true;
        }
    }

    /** Tries each cross-section as a study of its own, so that one bad geometry does not spoil the rest. */
    private ImportedLine checked(ImportedLine line) {
        List<Object> trial = List.of(line.arrangement(), line.constants());
        if (!sound.contains(trial)) {
            objection(StudyText.of("trial", List.of(), frequency, voltage, List.of(line)))
                    .ifPresent(reason -> {
                        throw new Unsuitable("a study would refuse it: " + reason);
                    });
            sound.add(trial);
        }
        line.geometry().wires().forEach(wire -> imported.add(wire.conductor().name()));
        return line;
    }

    private static Optional<String> objection(String study) {
        try {
            StudyReader.read(study, Path.of("study"));
            return Optional.empty();
        } catch (BadInput refused) {
            return String.valueOf(refused.getMessage())
                    .lines()
                    .findFirst()
                    .map(first -> first.replaceAll("^study(:\\d+)?: | \\(study:\\d+\\)|\\.$", ""));
        }
    }
}
