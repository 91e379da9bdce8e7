package org.keraun.input.table;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;

/** The row that names a table's columns, in which the headings that a user gives are looked up. */
public record HeadingRow(List<String> texts) {
    private static final int MOST_LISTED = 40;

    /** The row that looks most like a heading, for a table in which no name is known; reading goes on after it. */
    public static Optional<Cells> likeliest(Sheet sheet) {
        // Nothing else tells a heading from a row of values with some words in it.
        return sheet.heading(row -> {
            long words = row.texts().stream()
                    .distinct()
                    .filter(text -> !text.isEmpty() && Character.isLetter(text.charAt(0)))
                    .count();
            return 2 * words
                            >= row.texts().stream()
                                    .filter(text -> !text.isEmpty())
                                    .count()
                    ? (int) words
                    : 0;
        });
    }

    /** The places of the headings that are written so; failing that, of those with these letters, with this name before their unit, or that start with these words. */
    public List<Integer> places(String wanted) {
        String plain = Heading.plain(wanted);
        List<Predicate<String>> tests = List.of(
                wanted::equals,
                text -> !plain.isEmpty() && Heading.plain(text).equals(plain),
                text -> Heading.readings(text).stream()
                        .anyMatch(
                                heading -> heading.bracketed() && heading.name().equals(plain)),
                text -> !plain.isEmpty()
                        && Collections.indexOfSubList(Heading.words(text), Heading.words(wanted)) == 0);
        return tests.stream()
                .map(test -> IntStream.range(0, texts.size())
                        .filter(i -> test.test(texts.get(i)))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The place of the one heading that the user means. */
    public int place(String wanted) throws BadValue {
        List<Integer> places = places(wanted);
        if (places.size() == 1) {
            return places.get(0);
        }
        if (places.isEmpty()) {
            throw new BadValue("is no heading of the table. "
                    + Spelling.nearest(wanted, texts)
                            .map(near -> "Did you mean " + Problems.quote(near) + "? ")
                            .orElse("")
                    + listed());
        }
        throw new BadValue("fits several headings: "
                + quoted(places.stream().map(texts::get).toList())
                + ". Give the one that is meant in full, or rename it.");
    }

    /** The headings, as a sentence. */
    public String listed() {
        return "The columns are " + quoted(texts) + ".";
    }

    static String quoted(Collection<String> texts) {
        List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
        return filled.stream().limit(MOST_LISTED).map(Problems::quote).collect(Collectors.joining(", "))
                + (filled.size() > MOST_LISTED ? " and " + (filled.size() - MOST_LISTED) + " more" : "");
    }
}
