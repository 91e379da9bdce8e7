package org.keraun.lightning.findings;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keraun.climate.Climate;
import org.keraun.lightning.attachment.Incidence;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.result.Findings;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The flashes to a line by each formula, averaged over its stretches. */
final class IncidenceTable {

    /** A formula's key in the JSON, its name and its flashes per metre and year. */
    record Count(String key, String name, String formula, double rate) {}

    private IncidenceTable() {}

    static void add(Findings.Builder out, LineLightning lightning, Climate climate) {
        Line line = lightning.line();
        Incidence.Collector collector =
                Incidence.collector(lightning.ends().shielding().aloft());
        Table.Builder table = Table.titled("Flashes by each formula")
                .text("Source")
                .text("Formula, per 100 km")
                .number("Rate", Unit.PER_100KM_YEAR)
                .number("Whole line", Unit.PER_YEAR);
        double used = lightning.typical().rates().flashes();
        table.row("Eriksson (used)", "Ng (28 hT^0.6 + b)/10", used, used * line.length());
        Double days = climate.thunderDays();
        if (days != null) {
            byDaas(line, days)
                    .forEach(count ->
                            table.row(count.name(), count.formula(), count.rate(), count.rate() * line.length()));
        }
        Text others = days == null
                ? Text.of("The formulas of Daas (2004) need `thunder_days`.")
                : Text.of(
                        "Td/7 gives Ng = {}.",
                        Unit.PER_KM2_YEAR.show(Incidence.densityByDaas(days)).digits(3));
        out.add(table.note(Text.of(
                        "Ng = {}, hT = {}, b = {}{}. {}",
                        Unit.PER_KM2_YEAR.show(lightning.typical().struck().flashDensity()),
                        Unit.M.show(collector.height()),
                        Unit.M.show(collector.width()),
                        line.stretches().size() > 1 ? " at the shielded ends" : "",
                        others))
                .build());
    }

    static List<Count> byDaas(Line line, double days) {
        // Equations 1.07 and 2.02 take the tower's own height, whether or not a wire hangs from its peak.
        double height = line.tower().height();
        return List.of(
                new Count(
                        "density_2_01",
                        "Eriksson with Ng = Td/7",
                        "(Td/7) (28 hT^0.6 + b)/10",
                        mean(
                                line,
                                section -> Incidence.densityByDaas(days)
                                        * Incidence.collector(Incidence.aloft(
                                                        section, line.ground().terrain()))
                                                .strip())),
                new Count(
                        "equation_1_06",
                        "Daas 1.06",
                        "Td (h/30 + l/70) α",
                        mean(
                                line,
                                section -> Incidence.byTerrain(
                                        section, line.ground().terrain(), days))),
                new Count("equation_1_07", "Daas 1.07", "(Td/4) hT^0.35", Incidence.byNarrowLine(height, days)),
                new Count("equation_2_02", "Daas 2.02", "Td √hT/4", Incidence.byTowerHeight(height, days)));
    }

    private static double mean(Line line, ToDoubleFunction<CrossSection> rate) {
        return line.stretches().stream()
                        .mapToDouble(stretch -> stretch.length() * rate.applyAsDouble(stretch.section()))
                        .sum()
                / line.length();
    }
}
