package org.keraun.input.catalog;

import static org.keraun.input.schema.Types.measure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Spelling;
import org.keraun.input.units.Dimensions;
import org.keraun.substation.ArresterSeries;
import org.keraun.substation.Characteristic;
import org.keraun.substation.DutyClass;
import org.keraun.substation.StationArrester;
import org.keraun.surge.ArresterCurve;

/** The catalog of station arresters, and the columns of a user's own or of a table of offers. */
public final class ArresterTable extends DataSheet {
    /** The 2 ms current of a line discharge of class 2, (3.2 − 2) Ur/(2.4 Ω/kV × Ur), after IEC 60099-4. */
    private static final double STATION_CURRENT = 500;

    private static final Column<String> MANUFACTURER =
            Column.of("manufacturer", Types.TEXT, "maker", "bidder").required();
    private static final Column<String> SERIES =
            Column.of("series", Types.TEXT, "type", "model").required();
    private static final Column<DutyClass> CLASS = Column.of("class", DUTY);
    private static final Column<Double> LONG_DURATION =
            Column.of("long_duration", measure(Dimensions.CURRENT).within("50 A", "10 kA"));
    private static final Column<Double> ENERGY_PER_VOLT = Column.of("energy", SPECIFIC_ENERGY, "wth");
    private static final Column<Double> WHOLE_ENERGY = Column.of("energy", ENERGY, "wth");
    private static final Column<Double> PRICE =
            Column.of("price", measure(Dimensions.MONEY).atLeast("0"));
    private static final Column<String> SOURCE = Column.of("source", Types.TEXT);

    /** A point of the overvoltage curve may be given per unit of Ur. */
    private static final Map<Column<Double>, Column<Double>> PER_UNIT = overvoltageFields().stream()
            .map(SheetField::column)
            .collect(Collectors.toMap(
                    volts -> volts,
                    volts ->
                            Column.of(volts.name(), measure(Dimensions.FRACTION).within("0.5", "2")),
                    (one, other) -> one,
                    LinkedHashMap::new));

    private static final List<Column<?>> COLUMNS = Stream.<Stream<? extends Column<?>>>of(
                    Stream.of(MANUFACTURER, SERIES, CLASS, LONG_DURATION, ENERGY_PER_VOLT, WHOLE_ENERGY, PRICE, SOURCE),
                    fields().stream().map(SheetField::column),
                    PER_UNIT.values().stream())
            .<Column<?>>flatMap(columns -> columns)
            .toList();

    private final Row row;

    private ArresterTable(Row row) {
        this.row = row;
    }

    /** The user's rows and the built-in ones, less those of the same maker, series and rating. */
    public static List<StationArrester> read(Optional<TableSource> userTable, Reading reading) {
        List<StationArrester> builtIn =
                Catalogs.read("arresters", Optional.empty(), COLUMNS, reading, row -> arrester(row, List.of()));
        if (userTable.isEmpty()) {
            return builtIn;
        }
        List<ArresterSeries> series = SeriesTable.read(reading);
        List<StationArrester> own = Catalogs.own(userTable.get(), COLUMNS, reading, row -> arrester(row, series));
        Set<String> replaced = own.stream().map(ArresterTable::identity).collect(Collectors.toSet());
        return Stream.concat(own.stream(), builtIn.stream().filter(row -> !replaced.contains(identity(row))))
                .toList();
    }

    /** A table of offers, in which only what the bidder states counts. */
    public static List<StationArrester> offers(TableSource table, Reading reading) {
        return Catalogs.own(table, COLUMNS, reading, row -> arrester(row, List.of()));
    }

    private static String identity(StationArrester row) {
        return Spelling.bare(row.type()) + " " + Math.round(row.rating());
    }

    /** Where the row is blank, what is known of its series stands in. */
    private static StationArrester arrester(Row row, List<ArresterSeries> known) {
        ArresterTable sheet = new ArresterTable(row);
        double rating = row.get(RATING.column());
        if (row.find(LIGHTNING.column()).isEmpty()) {
            row.get(AT_10_KA.column());
        }
        List<ArresterCurve.Point> residuals = sheet.residuals(rating);
        String maker = Spelling.bare(row.get(MANUFACTURER));
        Optional<ArresterSeries> series = known.stream()
                .filter(one -> Spelling.bare(one.series()).equals(Spelling.bare(row.get(SERIES)))
                        && Spelling.bare(one.manufacturer()).contains(maker)
                        && one.mayHave(rating))
                .findFirst();
        Optional<DutyClass> duty = row.find(CLASS).or(() -> series.map(ArresterSeries::duty));
        Map<Characteristic, Double> figures =
                new HashMap<>(series.map(ArresterSeries::stated).orElse(Map.of()));
        figures.putAll(sheet.figures(rating));
        return new StationArrester(
                StationArrester.Origin.MAKER,
                row.get(MANUFACTURER),
                row.get(SERIES),
                duty.orElseGet(sheet::inferredClass),
                duty.isPresent(),
                Map.copyOf(figures),
                residuals,
                sheet.overvoltages(rating),
                row.orNull(PRICE),
                row.find(SOURCE).orElse("your table"));
    }

    private DutyClass inferredClass() {
        return row.find(LONG_DURATION)
                .map(current -> current >= STATION_CURRENT ? DutyClass.SL : DutyClass.DISTRIBUTION)
                .orElseGet(() -> row.get(CLASS));
    }

    @Override
    protected Optional<Double> find(SheetField field) {
        Column<Double> column = filled(field);
        return row.find(column).map(value -> column.equals(field.column()) ? value : value * row.get(RATING.column()));
    }

    private Column<Double> filled(SheetField field) {
        Column<Double> perUnit = PER_UNIT.get(field.column());
        return perUnit != null && row.find(field.column()).isEmpty() ? perUnit : field.column();
    }

    @Override
    protected Map<Characteristic, Double> energy() {
        return row.find(ENERGY_PER_VOLT)
                .map(perVolt -> Map.of(Characteristic.SPECIFIC_ENERGY, perVolt))
                .or(() -> row.find(WHOLE_ENERGY).map(whole -> Map.of(Characteristic.ENERGY, whole)))
                .orElse(Map.of());
    }

    @Override
    protected Abandoned error(SheetField field, String reason) {
        return row.error(filled(field), reason);
    }
}
