package org.keraun.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.input.catalog.Catalog;
import org.keraun.input.catalog.TowerTable;
import org.keraun.input.catalog.TowerYaml;
import org.keraun.input.schema.Reading;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;
import org.keraun.input.units.Notation;
import org.keraun.result.BadInput;
import org.keraun.result.Findings;
import org.keraun.result.Origin;
import org.keraun.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists and filters a catalog. */
@Command(
        description = "Lists and filters a catalog.",
        footer = {
            "Examples:",
            "  keraun catalog conductors aster",
            "  keraun catalog arresters siemens 198 --json",
            "  keraun catalog towers us-345-flat --yaml"
        })
final class CatalogCommand extends ResultCommand {
    @Parameters(index = "0", paramLabel = "CATALOG", description = "arresters, conductors, rods, towers or climates.")
    String name = "";

    @Parameters(index = "1..*", paramLabel = "TEXT", description = "Words or numbers that a row must all hold.")
    List<String> text = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "Checks a table of your own, and lists its rows with the built-in ones.")
    @Nullable
    Path table;

    @Mixin
    TableOptions mapping = new TableOptions();

    @Option(
            names = "--decimal-mark",
            paramLabel = "comma|point",
            description = "Decides numbers such as 1,250 in that table.")
    DecimalMark mark = DecimalMark.AUTO;

    @Option(names = "--currency", paramLabel = "CODE", description = "The currency of that table's prices (EUR).")
    String currency = Notation.PLAIN.currency();

    @Option(names = "--yaml", description = "Prints the towers as a study has them, to paste and change.")
    boolean yaml;

    @Override
    Outcome compute() {
        List<String> names = Arrays.stream(Catalog.values())
                .map(one -> one.name().toLowerCase(Locale.ROOT))
                .toList();
        String typed = name.toLowerCase(Locale.ROOT);
        if (!names.contains(typed)) {
            throw new BadInput("There is no catalog " + Problems.quote(name) + ". " + Spelling.hint(name, names));
        }
        Catalog catalog = Catalog.valueOf(typed.toUpperCase(Locale.ROOT));
        if (catalog == Catalog.CLIMATES && table != null) {
            throw new BadInput("--table does not apply to climates. Add your rows to climate-data/climates.csv.");
        }
        if (table == null && !mapping.isEmpty()) {
            throw new BadInput("A mapping applies to a table of your own. Name it with --table.");
        }
        if (yaml && catalog != Catalog.TOWERS) {
            throw new BadInput("--yaml applies only to towers. Leave it out, or use --json.");
        }
        if (yaml && (json || output != null)) {
            throw new BadInput("--yaml prints the towers and nothing else. Leave out --json and --output.");
        }
        Problems problems = new Problems();
        Findings found = problems.complete(() -> catalog.list(words(), source(), reading(problems)));
        return Outcome.of(new Origin(typed, typed, ""), List.of(found), problems.warnings());
    }

    @Override
    List<String> view(Outcome outcome) {
        if (!yaml) {
            return super.view(outcome);
        }
        outcome.warnings(units).forEach(warning -> err().println("Warning: " + warning));
        Problems problems = new Problems();
        return problems.complete(() -> TowerYaml.lines(TowerTable.read(source(), reading(problems)), words(), units));
    }

    private Optional<TableSource> source() {
        return Optional.ofNullable(table).map(file -> mapping.source(file, null, null));
    }

    private List<String> words() {
        return text.stream()
                .flatMap(part -> Arrays.stream(part.split("\\s+")))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Reading reading(Problems problems) {
        return new Reading(problems, new Notation(mark, currency), Path.of(""), new HashSet<>());
    }
}
