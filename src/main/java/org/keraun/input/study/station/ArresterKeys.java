package org.keraun.input.study.station;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keraun.input.catalog.ArresterTable;
import org.keraun.input.catalog.DataSheet;
import org.keraun.input.catalog.SeriesTable;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.study.CatalogKeys;
import org.keraun.input.study.Context;
import org.keraun.input.study.TableKeys;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Once;
import org.keraun.input.text.Spelling;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;
import org.keraun.substation.ArresterSeries;
import org.keraun.substation.DutyClass;
import org.keraun.substation.Practice;
import org.keraun.substation.StandardRatings;
import org.keraun.substation.StationArrester;
import org.keraun.substation.Stock;
import org.keraun.substation.TypicalArresters;
import org.keraun.surge.ArresterCurve;

/** The keys that narrow the choice of a set's arrester, name one of the catalog, or describe one. */
final class ArresterKeys {
    private static final Key<String> MANUFACTURER =
            Key.optional("manufacturer", Types.TEXT, "Only this maker's arresters; a part of the name will do.");
    private static final Key<String> SERIES =
            Key.optional("series", Types.TEXT, "Only arresters of this series; a part of the name will do.");
    private static final Key<DutyClass> CLASS = Key.optional("class", DataSheet.DUTY, "Only arresters of this class.");
    private static final Key<DutyClass> LEAST_CLASS = Key.optional(
            "least_class",
            DataSheet.DUTY,
            "The lightest class to accept. Without it, the lightest station class for the voltage.");
    private static final Key<ValueOrGroup<Path>> OFFERS =
            TableKeys.table("offers", "A table of offered arresters, to be held against the specification.");

    static final Key<Fields> ARRESTER = Key.optional(
            "arrester",
            Shape.of(MANUFACTURER, SERIES, CLASS, LEAST_CLASS, OFFERS).and(StudySheet.KEYS),
            "Narrows the choice from the catalog, names the arrester to check, or describes one by its own figures.");

    private final Context context;
    private final Once<List<StationArrester>> catalog;

    ArresterKeys(Context context) {
        this.context = context;
        Fields study = context.study();
        catalog = new Once<>(
                () -> ArresterTable.read(CatalogKeys.userTable(study, CatalogKeys.ARRESTERS), study.reading()));
        // The user's table is read at once, so that its errors show with the study's.
        context.problems()
                .check(() -> CatalogKeys.userTable(study, CatalogKeys.ARRESTERS).ifPresent(table -> catalog.get()));
    }

    Stock read(Fields set, Practice practice) {
        if (!set.has(ARRESTER)) {
            // This is read after the study, so a fault in an edited catalog must be raised by itself.
            return new Stock(
                    () -> sold(context.problems().complete(catalog), practice, false),
                    false,
                    null,
                    null,
                    List.of(),
                    this::series);
        }
        Fields fields = set.group(ARRESTER);
        StudySheet sheet = new StudySheet(fields);
        if (practice != Practice.IEEE) {
            EquipmentKeys.warnOfIeeeKey(fields, sheet.key(DataSheet.FRONT_OF_WAVE));
        }
        if (sheet.find(DataSheet.OVERVOLTAGE).isPresent()) {
            sheet.anyOf(DataSheet.overvoltageFields().stream().map(sheet::key).toList())
                    .ifPresent(key ->
                            fields.at(key).warn("`tov` takes the place of the whole curve. Keep one or the other."));
        }
        Optional<List<StationArrester>> offers = context.problems()
                .attempt(() -> TableKeys.find(fields, OFFERS)
                        .map(table -> ArresterTable.offers(table, fields.reading()))
                        .orElse(List.of()));
        boolean described = sheet.find(DataSheet.LIGHTNING).isPresent()
                || sheet.find(DataSheet.AT_10_KA).isPresent();
        boolean named = sheet.anyOf(StudySheet.KEYS.keys()).isPresent();
        List<StationArrester> rows;
        if (described) {
            rows = List.of(described(fields, sheet, rating(fields, sheet, practice)));
        } else {
            List<StationArrester> matching = matching(fields, sold(catalog.get(), practice, named));
            rows = named ? named(fields, sheet, matching, practice) : matching;
        }
        return new Stock(
                () -> rows,
                named,
                fields.orNull(CLASS),
                fields.orNull(LEAST_CLASS),
                offers.orElseThrow(Abandoned::new),
                this::series);
    }

    private List<ArresterSeries> series() {
        return context.problems()
                .complete(() -> SeriesTable.read(context.study().reading()));
    }

    /** IEEE practice chooses among its own classes, and among other rows of its standard ratings. */
    private static List<StationArrester> sold(List<StationArrester> rows, Practice practice, boolean named) {
        Stream<StationArrester> makers =
                rows.stream().filter(row -> named || practice == Practice.IEC || row.hasIeeeRating());
        return Stream.concat(makers, TypicalArresters.of(practice).stream()).toList();
    }

    private static double rating(Fields fields, StudySheet sheet, Practice practice) {
        boolean byMcov = practice == Practice.IEEE
                || fields.find(CLASS).filter(DutyClass::isIeee).isPresent();
        return sheet.find(DataSheet.RATING)
                .or(() ->
                        sheet.find(DataSheet.CONTINUOUS).filter(mcov -> byMcov).flatMap(StandardRatings::dutyCycle))
                .orElseGet(() -> fields.need(
                        sheet.key(DataSheet.RATING), "an arrester's own figures begin with its rated voltage"));
    }

    private static List<StationArrester> matching(Fields fields, List<StationArrester> all) {
        List<StationArrester> rows = byName(all, fields, MANUFACTURER, StationArrester::manufacturer);
        rows = byName(rows, fields, SERIES, StationArrester::series);
        Optional<DutyClass> duty = fields.find(CLASS);
        List<StationArrester> ofClass = rows.stream()
                .filter(row -> duty.isEmpty()
                        || row.duty().at(row.rating()) == duty.get()
                        || (duty.get() == DutyClass.STATION && row.duty().isStation()))
                .toList();
        if (ofClass.isEmpty()) {
            throw fields.at(CLASS)
                    .error("none of those arresters is of class "
                            + fields.at(CLASS).quoted() + ". Remove the key, or see `keraun catalog arresters`.");
        }
        return ofClass;
    }

    /** The rows of exactly that name, or else those whose name contains it. */
    private static List<StationArrester> byName(
            List<StationArrester> rows, Fields fields, Key<String> key, Function<StationArrester, String> name) {
        Optional<String> typed = fields.find(key);
        if (typed.isEmpty()) {
            return rows;
        }
        String wanted = Spelling.bare(typed.get());
        List<StationArrester> exact = rows.stream()
                .filter(row -> Spelling.bare(name.apply(row)).equals(wanted))
                .toList();
        List<StationArrester> words = rows.stream()
                .filter(row -> Spelling.bare(name.apply(row)).contains(wanted))
                .toList();
        if (words.isEmpty()) {
            throw fields.at(key)
                    .error("the catalog has no " + key.name() + " "
                            + fields.at(key).quoted() + ". "
                            + Spelling.hint(
                                    typed.get(),
                                    rows.stream().map(name).distinct().toList()));
        }
        return exact.isEmpty() ? words : exact;
    }

    /** The rows of the named rating, with the figures that the study adds to them. */
    private static List<StationArrester> named(
            Fields fields, StudySheet sheet, List<StationArrester> rows, Practice practice) {
        sheet.anyOf(DataSheet.curveFields().stream().map(sheet::key).toList())
                .ifPresent(key -> fields.need(
                        sheet.key(DataSheet.LIGHTNING),
                        "`" + key.name() + "` describes an arrester that is in no catalog"));
        double rating = rating(fields, sheet, practice);
        Slot slot = fields.at(
                sheet.key(sheet.find(DataSheet.RATING).isPresent() ? DataSheet.RATING : DataSheet.CONTINUOUS));
        List<StationArrester> rated =
                rows.stream().filter(row -> Math.abs(row.rating() - rating) < 1).toList();
        if (rated.isEmpty()) {
            String nearest = rows.stream()
                    .map(StationArrester::rating)
                    .distinct()
                    .sorted(Comparator.comparingDouble(other -> Math.abs(other - rating)))
                    .limit(2)
                    .sorted()
                    .map(other -> Text.of("{}", Unit.KV.show(other)).toString())
                    .collect(Collectors.joining(" or "));
            throw slot.error(
                    "none of those arresters is rated " + Unit.KV.show(rating).render(UnitSystem.SI) + ". Take "
                            + nearest + ", or describe yours with `protective_level`.");
        }
        if (rated.stream().filter(row -> !row.isTypical()).count() > 1) {
            slot.warn("several series have this rating, and the best is checked. Name yours with `series`.");
        }
        return rated.stream()
                .map(row -> row.confirmed(sheet.figures(rating), sheet.overvoltages(rating)))
                .toList();
    }

    private static StationArrester described(Fields fields, StudySheet sheet, double rating) {
        DutyClass duty = fields.need(CLASS, "the class sets the charge and energy that the arrester stands");
        List<ArresterCurve.Point> residuals = sheet.residuals(rating);
        return new StationArrester(
                StationArrester.Origin.STUDY,
                fields.find(MANUFACTURER).orElse(""),
                fields.find(SERIES).orElse("as described"),
                duty,
                true,
                sheet.figures(rating),
                residuals,
                sheet.overvoltages(rating),
                null,
                "the study");
    }
}
