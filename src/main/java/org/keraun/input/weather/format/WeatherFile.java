package org.keraun.input.weather.format;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Body;
import org.keraun.input.table.HeadingRow;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.result.Names;

/** A weather file being read: where it is, what the user says about it, and the values that had to be passed over. */
public final class WeatherFile {
    private static final Set<Double> MISSING_NUMBERS = Set.of(
            -99.0, -99.9, -999.0, -999.9, -9900.0, -9999.0, -9999.9, -99999.0, 999.0, 999.9, 9999.0, 9999.9, 99999.0);
    private static final Set<String> MISSING_WORDS =
            Set.of("m", "mq", "na", "n/a", "#n/a", "#nv", "nan", "null", "none", "-", "--", "---", "–");

    /** Beyond the world's records. */
    private static final double MOST_DEPTH = 0.5;

    private static final double COLDEST = -95;
    private static final double HOTTEST = 65;

    /** Sensors read a little over saturation. */
    private static final double MOST_HUMIDITY = 1.1;

    private final TableSource source;
    private final WeatherOptions options;
    private final Problems problems;
    private final SharedKeys shared;
    private final boolean alone;
    private final Map<WeatherField, String> columns;
    private final Map<WeatherField, String> units;
    private final double[] userMissing;
    private final Set<String> notes = new LinkedHashSet<>();
    private int impossible;
    private String firstImpossible = "";
    private boolean tooDeep;
    private int suspect;

    /** Takes whether it is the only file, and so has to hold the precipitation. */
    public WeatherFile(WeatherOptions options, SharedKeys shared, boolean alone, Problems problems) {
        source = options.source().limitedTo(Limits.WEATHER_ROWS);
        this.options = options;
        this.shared = shared;
        this.alone = alone;
        this.problems = problems;
        source.checkNames(
                Arrays.stream(WeatherField.values()).map(WeatherField::key).toList(),
                name -> WeatherField.named(name).isPresent(),
                name -> WeatherField.named(name).map(WeatherField::dimension).isPresent(),
                problems);
        columns = byField(mapping().columns());
        units = byField(mapping().units());
        userMissing = mapping().missing().stream().mapToDouble(Numbers::plain).toArray();
    }

    private static Map<WeatherField, String> byField(Map<String, String> given) {
        Map<WeatherField, String> byField = new EnumMap<>(WeatherField.class);
        given.forEach((name, text) -> byField.put(WeatherField.named(name).orElseThrow(), text));
        return byField;
    }

    /** The same file as the only one. */
    public WeatherFile alone() {
        return new WeatherFile(options, new SharedKeys(1), true, problems);
    }

    public Sheet open() {
        return new Sheet(source.file(), problems);
    }

    /** The rows that the mapping chooses among those under a heading. */
    Body body(Supplier<@Nullable Cells> rows, HeadingRow heading) {
        return new Body(rows, heading, source, problems);
    }

    /** Without its folders. */
    public String name() {
        return source.file().shortName();
    }

    public WeatherOptions options() {
        return options;
    }

    public Mapping mapping() {
        return source.mapping();
    }

    boolean isAlone() {
        return alone;
    }

    /** The headings that the user gives. */
    Map<WeatherField, String> columns() {
        return columns;
    }

    /** The units that the user gives, as written. */
    public Map<WeatherField, String> units() {
        return units;
    }

    /** Whether a station of these names is the one that the user chose, if any. */
    public boolean isWanted(List<String> names) {
        String wanted = options.station();
        return wanted.isEmpty() || Mapping.among(names, wanted);
    }

    /** How to give a setting, as in {@code `--station EHAM`}. */
    public String how(String key, String value) {
        return source.file().how(key, value);
    }

    public String runningTotalAdvice() {
        return "say so with " + (source.file().inStudy() ? "`running_total: true`." : "`--running-total`.");
    }

    /** The mapping so far with more columns and units, to be pasted. */
    public String paste(Map<WeatherField, String> moreColumns, Map<WeatherField, String> moreUnits) {
        return source.paste(byKey(moreColumns), byKey(moreUnits));
    }

    private static Map<String, String> byKey(Map<WeatherField, String> byField) {
        Map<String, String> byKey = new LinkedHashMap<>();
        new TreeMap<>(byField).forEach((field, text) -> byKey.put(field.key(), text));
        return byKey;
    }

    public Abandoned refusal(String message) {
        return problems.abandon(source.file().at(0), message);
    }

    /** Refuses a key that does not apply to this file, unless it may to another that shares it. */
    public void cannotApply(String key, String message) {
        if (shared.missesAll(key, this)) {
            throw refusal(message);
        }
    }

    public void report(Cells row, String message) {
        problems.report(source.file().at(row.line()), message);
    }

    /** Keeps a doubt, worded to follow the file's name. */
    public void note(String doubt) {
        notes.add(doubt);
    }

    /** Counts a depth that its service doubts. */
    void suspect() {
        suspect++;
    }

    boolean isMissing(String text) {
        return text.isEmpty()
                || MISSING_WORDS.contains(text.toLowerCase(Locale.ROOT))
                || mapping().isMissing(text);
    }

    boolean isMissing(double number) {
        return isMarked(number) || (Math.abs(number) >= 99 && MISSING_NUMBERS.contains(number));
    }

    /** Whether the user names this number as a mark for a missing value. */
    boolean isMarked(double number) {
        for (double mark : userMissing) {
            if (number == mark) {
                return true;
            }
        }
        return false;
    }

    /** The SI value, or NaN if no weather has it. */
    double possible(WeatherField field, double value, Cells row) {
        boolean possible = switch (field) {
            case PRECIPITATION -> value >= 0 && (value <= MOST_DEPTH || options.runningTotal());
            case HUMIDITY -> value >= 0 && value <= MOST_HUMIDITY;
            default -> value >= COLDEST && value <= HOTTEST;
        };
        if (possible || Double.isNaN(value)) {
            return field == WeatherField.HUMIDITY ? Math.min(1, value) : value;
        }
        if (impossible++ == 0) {
            tooDeep = field == WeatherField.PRECIPITATION && value > 0;
            firstImpossible = "the " + field.label() + " on line " + row.line();
        }
        return Double.NaN;
    }

    /** Takes the number of rows, once all are read. Many values that no weather has mean a wrong unit, and are refused. */
    public void checkValues(int rows) {
        String found = Names.count(impossible, "value") + " that no weather has, the first being " + firstImpossible;
        if (impossible > rows / 20) {
            throw refusal("the file has " + found
                    + ". Check the column's unit, or name the file's mark for a missing value, as in "
                    + how("missing", "-888") + "."
                    + (tooDeep ? " If it is a gauge's running total, " + runningTotalAdvice() : ""));
        }
        if (impossible > 0) {
            note("counted as missing: " + found + ".");
        }
        if (suspect > 0) {
            note("used as written: " + Names.count(suspect, "depth") + " that the service marks as suspect.");
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
