package org.keraun.lightning.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keraun.lightning.backflash.ShieldCoupling;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StrokeVoltages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.stroke.StrokeFronts;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.line.SystemVoltage;
import org.keraun.result.Findings;
import org.keraun.result.Names;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.surge.TowerSurge;

/** The first estimates of overvoltages by Daas (2004), for the median stroke. */
final class VoltageTable {
    private static final double MEDIAN_CURRENT = 31e3;

    /** A voltage with its key in the JSON. */
    record Estimate(String key, String name, double voltage, Text formula) {}

    private VoltageTable() {}

    static void add(Findings.Builder out, StruckLine struck, StretchOutages ends, Map<String, Integer> stations) {
        Table.Builder table = Table.titled("Overvoltages by Daas (2004)")
                .text("Case")
                .number("Crest", Unit.KV)
                .text("Formula");
        estimates(struck, ends, stations).forEach(one -> table.row(one.name(), one.voltage(), one.formula()));
        out.add(table.note(Text.of(
                        "For the median stroke, {} with a front of {}, if nothing flashes over. The wave Uc that reaches a station is the CFO, the most that the line's insulation lets pass.",
                        Unit.KA.show(MEDIAN_CURRENT),
                        Unit.US.show(StrokeFronts.MEDIAN)))
                .build());
    }

    static List<Estimate> estimates(StruckLine struck, StretchOutages ends, Map<String, Integer> stations) {
        Line line = struck.line();
        double impedance = IntStream.range(0, ends.section().phases().size())
                .mapToDouble(ends.shielding()::surgeImpedance)
                .max()
                .orElseThrow();
        List<Estimate> all = new ArrayList<>();
        all.add(new Estimate(
                "struck_phase_kv",
                "Struck phase",
                StrokeVoltages.struckPhase(impedance, MEDIAN_CURRENT),
                Text.of("1.08: Z I/2, Z = {}", Unit.OHM.show(impedance))));
        Double footing = line.ground().footingResistance();
        if (footing != null) {
            all.add(struckTower(line, ends.section(), footing));
        }
        if (struck.insulated()) {
            double cfo = IntStream.range(0, line.tower().phases().size())
                    .mapToDouble(line::cfo)
                    .max()
                    .orElseThrow();
            // The station with the fewest lines sees the most.
            Map.Entry<String, Integer> station = stations.entrySet().stream()
                    .min(Map.Entry.comparingByValue())
                    .orElse(Map.entry("a station", 1));
            double highest = SystemVoltage.highest(line.voltage());
            all.add(new Estimate(
                    "station_kv",
                    "Wave at " + station.getKey(),
                    StrokeVoltages.atStation(cfo, station.getValue()),
                    Text.of(
                            "1.10: 2 Uc/N, Uc = {}, N = {}",
                            Unit.KV.show(cfo),
                            Names.count(station.getValue(), "line"))));
            all.add(new Estimate(
                    "open_breaker_kv",
                    "Across an open breaker",
                    StrokeVoltages.acrossOpenBreaker(cfo, highest),
                    Text.of("1.11: 2 Uc + Um √(2/3), Um = {}", Unit.KV.show(highest))));
        }
        return all;
    }

    private static Estimate struckTower(Line line, CrossSection section, double footing) {
        // The shield wires lead current away to both sides.
        double share = section.shielded()
                ? 1 / (1 + 2 * footing / ShieldCoupling.of(section).impedance())
                : 1;
        TowerSurge tower = TowerSurge.of(line.tower());
        double inductance = tower.impedance() * tower.travelTime();
        return new Estimate(
                "struck_tower_kv",
                "Struck tower",
                StrokeVoltages.struckTower(
                        share, footing, inductance, MEDIAN_CURRENT, MEDIAN_CURRENT / StrokeFronts.MEDIAN),
                Text.of(
                        "1.09: K (R I + L dI/dt), K = {}, L = {}",
                        Unit.NONE.show(share).digits(3),
                        Unit.of("µH", 1e-6).show(inductance).digits(3)));
    }
}
