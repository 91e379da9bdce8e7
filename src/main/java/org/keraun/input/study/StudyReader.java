package org.keraun.input.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.keraun.cable.CableInput;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Slot;
import org.keraun.input.study.line.LineEnds;
import org.keraun.input.study.line.LineKeys;
import org.keraun.input.study.line.LineReader;
import org.keraun.input.study.line.TowerBook;
import org.keraun.input.study.network.CableKeys;
import org.keraun.input.study.network.NetworkKeys;
import org.keraun.input.study.station.SubstationKeys;
import org.keraun.input.study.station.YardKeys;
import org.keraun.input.table.time.StudyClock;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.input.text.TextFiles;
import org.keraun.input.units.Notation;
import org.keraun.input.yaml.Node;
import org.keraun.input.yaml.Yaml;
import org.keraun.network.NetworkInput;
import org.keraun.result.Assumption;
import org.keraun.result.Item;
import org.keraun.result.Origin;
import org.keraun.study.Economics;
import org.keraun.study.Study;
import org.keraun.study.StudyLine;
import org.keraun.study.StudyStation;
import org.keraun.substation.yard.YardInput;

/** Reads a study, and reports all its errors at once as {@link BadInput}. */
public final class StudyReader {
    private final Problems problems = new Problems();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();
    private final Path file;

    private StudyReader(Path file) {
        this.file = file;
    }

    public static Study read(Path file) {
        StudyReader reader = new StudyReader(file);
        return reader.problems.complete(() -> reader.study(TextFiles.bytes(file, Limits.STUDY_BYTES, reader.problems)));
    }

    /** Reads text as if it stood in that file, which need not exist. */
    public static Study read(String text, Path file) {
        StudyReader reader = new StudyReader(file);
        return reader.problems.complete(() -> reader.study(text.getBytes(StandardCharsets.UTF_8)));
    }

    private Study study(byte[] bytes) {
        Fields root =
                root(Yaml.parse(TextFiles.decode(bytes, Location.of(file), problems), Location.of(file), problems));
        double frequency = problems.attempt(() -> root.get(StudyKeys.FREQUENCY)).orElse(50.0);
        StudyClock clock = new StudyClock();
        ProfileKeys profiles = new ProfileKeys(root, clock);
        Economics economics = problems.attempt(() -> EconomicsKeys.read(root, profiles))
                .orElse(Economics.unpriced(root.reading().notation().currency()));
        Context context =
                new Context(root, frequency, economics, new ConductorBook(root), new TowerBook(root), profiles);
        ClimateKeys climates = new ClimateKeys(root, clock);
        problems.check(climates::ofStudy);

        LineReader lineReader = new LineReader(context, climates);
        Optional<List<StudyLine>> lines = each(
                root, StudyKeys.LINES, LineKeys.NAME, (fields, name) -> lineReader.read(fields.about(Item.line(name))));
        Optional<List<StudyStation>> stations = stations(context);
        problems.check(() -> LineEnds.check(root));
        Optional<CableInput> routes = problems.attempt(() -> new CableKeys(context).read());
        if (lines.isEmpty() || routes.isEmpty()) {
            new NetworkKeys(context).checkAlone();
            throw new Abandoned();
        }
        CableInput cables = routes.get();
        NetworkInput network = new NetworkKeys(context).read(lines.get(), cables);

        assumptions.addAll(clock.assumptions());
        clock.warn(problems);
        String fileName = String.valueOf(file.getFileName());
        Origin origin = new Origin(root.find(StudyKeys.NAME).orElse(fileName), fileName, checksum(bytes));
        return new Study(
                origin,
                frequency,
                economics,
                climates.ofStudy(),
                lines.get(),
                stations.orElseThrow(Abandoned::new),
                cables,
                network,
                List.copyOf(assumptions),
                problems.warnings());
    }

    /** Checks the whole file's keys and values, once the keys that say how to read them are known. */
    private Fields root(Node document) {
        DirectCurrent.refuse(document, problems);
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        Reading plain = new Reading(problems, Notation.PLAIN, folder, assumptions);
        Fields first = StudyKeys.STUDY.read(new Slot(document, "", Item.STUDY, plain));
        if (problems.attempt(() -> first.get(StudyKeys.FORMAT)).orElse(1) > StudyKeys.FORMAT_VERSION) {
            throw first.at(StudyKeys.FORMAT)
                    .error(first.at(StudyKeys.FORMAT).quoted() + " is newer than this Keraun, which reads format "
                            + StudyKeys.FORMAT_VERSION + ". Install a later release.");
        }
        Notation notation = new Notation(
                problems.attempt(() -> first.get(StudyKeys.DECIMAL_MARK)).orElse(DecimalMark.AUTO),
                problems.attempt(() -> first.group(EconomicsKeys.ECONOMICS).get(EconomicsKeys.CURRENCY))
                        .orElse(Notation.PLAIN.currency()));
        Slot slot = new Slot(document, "", Item.STUDY, plain.with(notation));
        StudyKeys.STUDY.check(slot);
        return StudyKeys.STUDY.read(slot);
    }

    private Optional<List<StudyStation>> stations(Context context) {
        SubstationKeys substationKeys = new SubstationKeys(context);
        YardKeys yardKeys = new YardKeys(context);
        return each(context.study(), StudyKeys.SUBSTATIONS, StudyKeys.STATION_NAME, (group, name) -> {
            Fields fields = group.about(Item.substation(name));
            Optional<YardInput> yard = problems.attempt(() -> yardKeys.read(fields));
            return new StudyStation(substationKeys.read(fields, name), yard.orElseThrow(Abandoned::new));
        });
    }

    /** Reads every entry of a list of named things; empty if one of them is bad. */
    private <T> Optional<List<T>> each(
            Fields root, Key<List<Fields>> list, Key<String> nameKey, BiFunction<Fields, String, T> read) {
        return problems.attempt(() -> {
            Set<String> names = new HashSet<>();
            List<Optional<T>> entries = root.all(list).stream()
                    .map(fields -> problems.attempt(() -> {
                        Optional<String> given = problems.attempt(() -> fields.get(nameKey));
                        String name = given.orElse(LineKeys.UNNAMED);
                        if (given.isPresent() && !names.add(name)) {
                            problems.check(() -> {
                                throw fields.at(nameKey)
                                        .error(Problems.quote(name)
                                                + " is the name of an earlier entry. Give each its own.");
                            });
                        }
                        return read.apply(fields, name);
                    }))
                    .toList();
            return entries.stream()
                    .map(entry -> entry.orElseThrow(Abandoned::new))
                    .toList();
        });
    }

    private static String checksum(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
