package org.keraun.input.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Heading;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Json;
import org.keraun.result.Names;
import org.keraun.result.Subject;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** A catalog as a table and as JSON, from one list of its fields, narrowed to the rows that hold some words. */
final class Listing<T> {
    private record Field<T>(
            String heading, String key, @Nullable Unit unit, Function<T, @Nullable Object> value) {}

    private final String noun;
    private final List<T> all;
    private final List<Field<T>> fields = new ArrayList<>();
    private final Function<T, String> source;
    private Function<List<T>, List<Table>> moreTables = rows -> List.of();
    private Function<T, Json.Obj> moreJson = row -> Json.object();

    Listing(String noun, List<T> all, Function<T, String> source) {
        this.noun = noun;
        this.all = all;
        this.source = source;
    }

    Listing<T> text(String heading, String key, Function<T, @Nullable Object> value) {
        fields.add(new Field<>(heading, key, null, value));
        return this;
    }

    /** An SI value; a field with an empty heading is only in the JSON. */
    Listing<T> number(String heading, String key, Unit unit, Function<T, @Nullable Object> value) {
        fields.add(new Field<>(heading, key, unit, value));
        return this;
    }

    /** What does not fit a row, and is not searched: tables about the listed rows, and more members of each. */
    Listing<T> details(Function<List<T>, List<Table>> tables, Function<T, Json.Obj> json) {
        moreTables = tables;
        moreJson = json;
        return this;
    }

    Findings findings(List<String> words, String note) {
        List<T> rows = matching(words);
        List<String> sources = rows.stream().map(source).distinct().toList();
        List<Field<T>> shown =
                fields.stream().filter(field -> !field.heading().isEmpty()).toList();
        Table.Builder table = Table.titled(Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + "s")
                .note(Text.of(note));
        for (Field<T> field : shown) {
            Unit unit = field.unit();
            if (unit == null) {
                table.text(field.heading());
            } else {
                table.number(field.heading(), unit);
            }
        }
        table.number("Source", Unit.NONE);
        for (T row : rows) {
            List<@Nullable Object> cells = new ArrayList<>();
            shown.forEach(field -> cells.add(field.value().apply(row)));
            cells.add(sources.indexOf(source.apply(row)) + 1);
            table.row(cells.toArray());
        }
        Table.Builder cited =
                Table.titled("Sources").number("Source", Unit.NONE).text("Taken from");
        sources.forEach(one -> cited.row(sources.indexOf(one) + 1, one));
        String count = Names.count(all.size(), noun);
        Findings.Builder found = Findings.of(Subject.CATALOG, Item.STUDY)
                .answer(Text.of(
                        words.isEmpty()
                                ? count + "."
                                : rows.size() + " of " + count + (rows.size() == 1 ? " matches " : " match ")
                                        + Problems.quote(String.join(" ", words)) + "."))
                .add(table.build());
        moreTables.apply(rows).forEach(found::add);
        return found.add(cited.build())
                .data("catalog", Json.object().with(noun + "s", Json.array(rows, this::json)))
                .build();
    }

    /** Every word is part of a text, or is a number as listed in SI. Sources are searched only if nothing else matches. */
    List<T> matching(List<String> words) {
        List<T> rows = all.stream()
                .filter(row -> words.stream().allMatch(word -> holds(row, word)))
                .toList();
        return !rows.isEmpty()
                ? rows
                : all.stream()
                        .filter(row ->
                                words.stream().allMatch(word -> holds(row, word) || contains(source.apply(row), word)))
                        .toList();
    }

    private boolean holds(T row, String word) {
        return fields.stream().anyMatch(field -> {
            Object value = field.value().apply(row);
            Unit unit = field.unit();
            if (unit != null && value instanceof Number number) {
                return !field.heading().isEmpty()
                        && Math.abs(unit.fromSi(number.doubleValue()) / Numbers.plain(word) - 1) < 1e-9;
            }
            return value != null && contains(value.toString(), word);
        });
    }

    private static boolean contains(String text, String word) {
        return Heading.plain(word).isEmpty()
                ? text.contains(word)
                : Heading.plain(text).contains(Heading.plain(word));
    }

    private Json json(T row) {
        Json.Obj json = Json.object();
        for (Field<T> field : fields) {
            Object value = field.value().apply(row);
            Unit unit = field.unit();
            if (value instanceof Integer whole) {
                json = json.with(field.key(), whole.intValue());
            } else if (unit != null && value instanceof Double si) {
                json = json.with(field.key(), listed(si, unit));
            } else if (value != null) {
                json = json.with(field.key(), value.toString());
            }
        }
        return json.merge(moreJson.apply(row)).with("source", source.apply(row));
    }

    /** The figure as the table has it, without the rounding error of its way through SI. */
    static double listed(double si, Unit unit) {
        return BigDecimal.valueOf(unit.fromSi(si)).round(new MathContext(12)).doubleValue();
    }
}
