package org.keraun.lightning.findings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.Rates;
import org.keraun.line.Ground;
import org.keraun.result.Findings;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** A line's rates, side by side for its alternatives. */
final class RateTables {
    private static final Unit RATE = Unit.PER_100KM_YEAR;
    private static final int DIGITS = 3;

    private RateTables() {}

    static void add(Findings.Builder out, LineLightning lightning) {
        out.add(rates(lightning));
        if (lightning.ends().section().shielded() && lightning.rates().outages() != null) {
            out.add(byMethod(lightning));
        }
        if (lightning.ends().byFooting().size() > 1 && lightning.ends().rates().outages() != null) {
            out.add(byFooting(lightning));
        }
    }

    private static Table rates(LineLightning lightning) {
        Rates own = lightning.rates();
        String method = lightning.struck().method().label();
        Table.Builder table = Table.titled("Lightning rates")
                .text("Event")
                .number("Rate", RATE, DIGITS)
                .number("Whole line", Unit.PER_YEAR, DIGITS)
                .number(lightning.leaders() == Leaders.VERTICAL ? "Slanted leaders" : "Vertical leaders", RATE, DIGITS);
        Rates without = lightning.arresters() == null ? null : lightning.simulated();
        if (without != null) {
            table.number("Without arresters", RATE, DIGITS);
        }
        Map<String, Function<Rates, @Nullable Double>> events = new LinkedHashMap<>();
        events.put("Flashes to the line", Rates::flashes);
        events.put("Flashes to the shield wires", Rates::toShieldWires);
        events.put("Flashes to the phases (shielding failures)", Rates::failures);
        events.put("Shielding flashovers", Rates::flashovers);
        events.put("Backflashovers, " + method, Rates::backflashovers);
        if (without != null) {
            events.put("Arrester overloads", rates -> rates.arresters().overloads());
            events.put("Arrester failures", rates -> rates.arresters().failures());
        }
        events.put("Outages", Rates::outages);
        events.forEach((event, rate) -> {
            if (rate.apply(own) != null) {
                table.row(cells(
                        without != null,
                        event,
                        rate.apply(own),
                        lightning.perYear(rate.apply(own)),
                        rate.apply(lightning.otherLeaders()),
                        without == null ? null : rate.apply(without)));
            }
        });
        Double full = lightning.fullyShielded().outages();
        if (full != null && !Objects.equals(lightning.saving(), 0.0)) {
            table.row(cells(without != null, "Outages with full shielding", full, lightning.perYear(full), null, null));
        }
        return table.note(Text.of(
                        "All {}. Outages are shielding flashovers, subsequent strokes included, plus backflashovers{}. No flash counts twice.",
                        LightningAnswers.by(lightning.struck().method()),
                        without == null ? "" : " and arrester failures"))
                .build();
    }

    private static @Nullable Object[] cells(boolean withLast, @Nullable Object... cells) {
        return withLast ? cells : Arrays.copyOf(cells, cells.length - 1);
    }

    private static Table byMethod(LineLightning lightning) {
        Rates simulated = lightning.simulated();
        Rates plain = lightning.arresters() == null ? lightning.rates() : simulated;
        Table.Builder table = Table.titled("Outages by each method")
                .text("Backflash method")
                .number("Backflashovers", RATE, DIGITS)
                .number("Outages", RATE, DIGITS);
        for (BackflashMethod method : BackflashMethod.values()) {
            Double rate = switch (method) {
                case IEEE -> plain.ieee();
                case CIGRE -> plain.cigre();
                case SIMULATION -> simulated.backflashovers();
            };
            if (rate != null) {
                table.row(method.label(), rate, rate + Objects.requireNonNull(plain.flashovers()));
            }
        }
        return table.note(Text.of(
                        "{}The CIGRE method leaves out the tower's own voltage, and is too low on low footings. The simulation lets the soil ionise, and counts flashovers within the span too, which err high.",
                        lightning.arresters() == null
                                ? ""
                                : "Without the arresters, which only the simulation knows. "))
                .build();
    }

    private static Table byFooting(LineLightning lightning) {
        Table.Builder table = Table.titled("Outages by footing resistance")
                .number("Footing", Unit.OHM)
                .number("Towers", Unit.PERCENT, DIGITS)
                .number("Outages", RATE, DIGITS);
        List<Ground.FootingShare> footings = lightning.line().ground().footings();
        for (int i = 0; i < footings.size(); i++) {
            table.row(
                    footings.get(i).resistance(),
                    footings.get(i).share(),
                    lightning.ends().byFooting().get(i).rates().outages());
        }
        return table.note(Text.of(
                        "For the stretch next to the stations, {}. Its rate is the mean by share.",
                        LightningAnswers.by(lightning.struck().method())))
                .build();
    }
}
