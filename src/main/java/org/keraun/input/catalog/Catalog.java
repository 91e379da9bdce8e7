package org.keraun.input.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.WeatherClass;
import org.keraun.input.schema.Reading;
import org.keraun.input.table.TableSource;
import org.keraun.result.Findings;
import org.keraun.result.Unit;
import org.keraun.substation.Characteristic;
import org.keraun.substation.Practice;
import org.keraun.substation.StationArrester;
import org.keraun.substation.TypicalArresters;
import org.keraun.substation.yard.ProtectionLevel;
import org.keraun.substation.yard.StreamerRod;

/** The catalogs that a user can list. */
public enum Catalog {
    ARRESTERS,
    CONDUCTORS,
    RODS,
    TOWERS,
    CLIMATES;

    private static final Unit HOURS = Unit.of("h", 1);

    /** The rows that hold all the words, those of the user's table among them. */
    public Findings list(List<String> words, Optional<TableSource> userTable, Reading reading) {
        return switch (this) {
            case ARRESTERS ->
                arresters(ArresterTable.read(userTable, reading))
                        .findings(
                                words,
                                "Upl is the residual voltage at 10 kA. The built-in figures are second-hand: confirm with the maker.");
            case CONDUCTORS ->
                conductors(ConductorTable.read(userTable, reading))
                        .findings(words, "The area includes a steel core; R is for direct current at 20 °C.");
            case RODS ->
                rods(RodTable.read(userTable, reading))
                        .findings(
                                words,
                                "The radii are the makers' claims, for a tip 5 m above what it protects; IEC and NFPA give such rods no credit.");
            case TOWERS -> TowerListing.findings(TowerTable.read(userTable, reading), words);
            case CLIMATES ->
                climates(ClimateTable.read(reading))
                        .findings(words, "Hours that a climate lacks of a year count as dry.");
        };
    }

    private static Listing<StationArrester> arresters(List<StationArrester> makers) {
        List<StationArrester> rows = Stream.concat(
                        makers.stream(), Stream.of(Practice.values()).flatMap(one -> TypicalArresters.of(one).stream()))
                .toList();
        return new Listing<>("arrester", rows, StationArrester::source)
                .text("Manufacturer", "manufacturer", StationArrester::manufacturer)
                .text("Series", "series", StationArrester::series)
                .text("Class", "class", row -> row.duty().symbol())
                .number("Ur", "ur_kv", Unit.KV, StationArrester::rating)
                .number("Uc", "uc_kv", Unit.KV, row -> row.stated().get(Characteristic.CONTINUOUS_VOLTAGE))
                .number("In", "nominal_current_ka", Unit.KA, row -> row.stated().get(Characteristic.NOMINAL_CURRENT))
                .number(
                        "Upl",
                        "residual_10ka_kv",
                        Unit.KV,
                        row -> row.givenResidual(10e3).orElse(row.stated().get(Characteristic.LIGHTNING_LEVEL)))
                .number(
                        "At 20 kA",
                        "residual_20ka_kv",
                        Unit.KV,
                        row -> row.givenResidual(20e3).orElse(null))
                .number(
                        "Short circuit",
                        "short_circuit_ka",
                        Unit.KA,
                        row -> row.stated().get(Characteristic.SHORT_CIRCUIT))
                .number("", "price", Unit.NONE, StationArrester::price);
    }

    private static Listing<ConductorTable.Entry> conductors(List<ConductorTable.Entry> rows) {
        Listing<ConductorTable.Entry> listing = new Listing<>(
                        "conductor", rows, row -> row.conductor().source())
                .text("Name", "name", row -> row.conductor().name())
                .text("Family", "family", ConductorTable.Entry::family)
                .text("Use", "use", row -> word(row.use()))
                .text("", "material", row -> word(row.conductor().material()))
                .number(
                        "Diameter",
                        "diameter_mm",
                        Unit.MM,
                        row -> row.conductor().diameter())
                .number(
                        "Area",
                        "area_mm2",
                        Unit.MM2,
                        row -> row.conductor().stranding().area())
                .number(
                        "",
                        "steel_area_mm2",
                        Unit.MM2,
                        row -> row.conductor().stranding().steelArea())
                .number(
                        "",
                        "strands",
                        Unit.NONE,
                        row -> row.conductor().stranding().strands())
                .number(
                        "",
                        "steel_strands",
                        Unit.NONE,
                        row -> row.conductor().stranding().steelStrands())
                .number(
                        "",
                        "gmr_mm",
                        Unit.MM,
                        row -> row.conductor().electrical().gmr());
        return withRatings(listing);
    }

    private static Listing<ConductorTable.Entry> withRatings(Listing<ConductorTable.Entry> listing) {
        return listing.number(
                        "R",
                        "resistance_ohm_per_km",
                        Unit.OHM_PER_KM,
                        row -> row.conductor().electrical().dcResistance())
                .number(
                        "",
                        "ac_resistance_ohm_per_km",
                        Unit.OHM_PER_KM,
                        row -> row.conductor().electrical().acResistance())
                .number(
                        "",
                        "ampacity_a",
                        Unit.A,
                        row -> row.conductor().electrical().ampacity())
                .number(
                        "",
                        "i2t_ka2s",
                        Unit.of("kA²s", 1e6),
                        row -> row.conductor().electrical().faultRating())
                .number(
                        "Mass",
                        "mass_kg_per_km",
                        Unit.KG_PER_KM,
                        row -> row.conductor().mechanical().mass())
                .number(
                        "",
                        "rated_strength_kn",
                        Unit.KN,
                        row -> row.conductor().mechanical().ratedStrength())
                .number(
                        "",
                        "modulus_gpa",
                        Unit.of("GPa", 1e9),
                        row -> row.conductor().mechanical().modulus())
                .number(
                        "",
                        "expansion_per_k",
                        Unit.NONE,
                        row -> row.conductor().mechanical().expansion())
                .number(
                        "",
                        "price_per_km",
                        Unit.perKilometre("", 1),
                        row -> row.conductor().price());
    }

    static @Nullable String word(@Nullable Enum<?> constant) {
        return constant == null
                ? null
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Listing<StreamerRod> rods(List<StreamerRod> rows) {
        Listing<StreamerRod> listing = new Listing<>("rod", rows, StreamerRod::source)
                .text("Manufacturer", "manufacturer", StreamerRod::manufacturer)
                .text("Model", "model", StreamerRod::model)
                .number("Advance", "advance_us", Unit.US, StreamerRod::advance);
        for (ProtectionLevel level : ProtectionLevel.values()) {
            listing.number(
                    "Level " + level.name(),
                    "radius_" + word(level) + "_m",
                    Unit.M,
                    row -> row.claimed(level, 5).orElse(null));
        }
        return listing;
    }

    private static Listing<ClimateTable.Entry> climates(List<ClimateTable.Entry> rows) {
        Listing<ClimateTable.Entry> listing = new Listing<>("climate", rows, ClimateTable.Entry::source)
                .text("Name", "name", ClimateTable.Entry::name)
                .number("Air", "temperature_c", Unit.CELSIUS, ClimateTable.Entry::temperature);
        for (WeatherClass weather : WeatherClass.values()) {
            listing.number(
                    weather == WeatherClass.SANDSTORM ? "" : weather.label(),
                    weather.key() + "_hours",
                    HOURS,
                    row -> Optional.ofNullable(row.hours())
                            .map(hours -> hours.of(weather))
                            .orElse(null));
        }
        return listing.number("Thunder days", "thunder_days", Unit.NONE, ClimateTable.Entry::thunderDays)
                .number("", "ground_flash_density_per_km2_year", Unit.PER_KM2_YEAR, ClimateTable.Entry::flashDensity)
                .number("", "precipitation_mm_per_year", Unit.MM, ClimateTable.Entry::depth);
    }
}
