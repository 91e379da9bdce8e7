package org.keraun.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Type;
import org.keraun.input.schema.Types;

/**
 * A column that a table may have. In its heading, letter case, accents, spaces, hyphens and underscores do not count,
 * and a unit may follow the name: {@code span (m)}, {@code Span [m]}, {@code span_m}.
 */
public final class Column<T> {
    private final List<String> names;
    private final Type<T> type;
    private final boolean required;
    private final String impliedUnit;
    private final List<String> hints;
    private final @Nullable Predicate<String> isZone;

    private Column(
            List<String> names,
            Type<T> type,
            boolean required,
            String impliedUnit,
            List<String> hints,
            @Nullable Predicate<String> isZone) {
        this.names = names;
        this.type = type;
        this.required = required;
        this.impliedUnit = impliedUnit;
        this.hints = hints;
        this.isZone = isZone;
    }

    /** An optional column of any type of single value: a {@link Measure}, text, a whole number, a choice or a flag. */
    public static <T> Column<T> of(String name, Type<T> type, String... aliases) {
        List<String> names = new ArrayList<>(List.of(name));
        names.addAll(List.of(aliases));
        return new Column<>(List.copyOf(names), type, false, "", List.of(), null);
    }

    /** The column with a key's name, type and need. */
    public static <T> Column<T> of(Key<T> key, String... aliases) {
        Column<T> column = of(key.name(), key.type(), aliases);
        return key.required() ? column.required() : column;
    }

    /** A column of dates or times, whose heading may end in a time zone. Of several such, the fullest is read. */
    public static Column<String> ofTime(List<String> names, Predicate<String> isZone) {
        return new Column<>(names, Types.TEXT, false, "", List.of(), isZone);
    }

    /** The same column, which the table must have and every row must fill. */
    public Column<T> required() {
        return new Column<>(names, type, true, impliedUnit, hints, isZone);
    }

    /** The same column with the unit that a bare number has, for a quantity such as latitude that knows only one. */
    public Column<T> bareIn(String unit) {
        return new Column<>(names, type, required, unit, hints, isZone);
    }

    /** The same column with words that make a heading worth proposing for it, though not safe to take unasked. */
    public Column<T> hintedBy(String... words) {
        return new Column<>(names, type, required, impliedUnit, List.of(words), isZone);
    }

    public String name() {
        return names.get(0);
    }

    List<String> names() {
        return names;
    }

    /** Whether a mapping means this column by that name. */
    boolean isNamed(String name) {
        return names.stream().map(Heading::plain).anyMatch(Heading.plain(name)::equals);
    }

    List<String> hints() {
        return hints;
    }

    Type<T> type() {
        return type;
    }

    @Nullable
    Measure measure() {
        return type instanceof Measure measure ? measure : null;
    }

    boolean isRequired() {
        return required;
    }

    boolean isTime() {
        return isZone != null;
    }

    boolean takesZone(String suffix) {
        return isZone != null && isZone.test(suffix);
    }

    public boolean isPrice() {
        return type instanceof Measure measure && measure.dimension().name().startsWith("price");
    }

    String impliedUnit() {
        return impliedUnit;
    }

    /** A unit that would do; empty for what is no quantity. */
    String exampleUnit() {
        Measure measure = measure();
        String usual = measure == null ? null : measure.usualLeast();
        String example = usual == null ? type.example() : usual;
        int space = example.indexOf(' ');
        return measure == null || space < 0 ? "" : example.substring(space + 1);
    }

    /** A heading that would do, as in {@code span (m)}. */
    public String exampleHeading() {
        return exampleUnit().isEmpty() ? name() : name() + " (" + exampleUnit() + ")";
    }
}
