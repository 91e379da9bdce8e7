package org.keraun.lightning.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.keraun.climate.Climate;
import org.keraun.lightning.attachment.Incidence;
import org.keraun.lightning.attachment.ShieldingAngle;
import org.keraun.lightning.backflash.Cigre;
import org.keraun.lightning.backflash.TwoPoint;
import org.keraun.lightning.outage.ArresterAdvice;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.OutageRange;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.PhaseWire;
import org.keraun.line.Stretch;
import org.keraun.result.Json;
import org.keraun.result.Unit;
import org.keraun.surge.ArresterClass;

/** A line's {@code lightning} object. A value whose input is lacking is left out. */
final class LightningJson {
    private static final Unit RATE = Unit.PER_100KM_YEAR;

    private LightningJson() {}

    static Json.Obj of(LineLightning lightning, Climate climate, Map<String, Integer> stations) {
        StruckLine struck = lightning.typical().struck();
        Double perYear = lightning.perYear(lightning.rates().outages());
        Json.Obj voltages = Json.object();
        for (VoltageTable.Estimate estimate : VoltageTable.estimates(struck, lightning.ends(), stations)) {
            voltages = voltages.with(estimate.key(), estimate.voltage(), Unit.KV);
        }
        Json.Obj json = Json.object()
                .with("ground_flash_density_per_km2_year", struck.flashDensity(), Unit.PER_KM2_YEAR)
                .merge(rates(lightning.rates(), struck.method()))
                .with("backflash_method", struck.method().key())
                .merge(alternatives(lightning))
                .with("flashes_per_year", lightning.perYear(lightning.rates().flashes()), Unit.PER_YEAR)
                .with("outages_per_year", perYear, Unit.PER_YEAR)
                .with("years_between_outages", perYear == null ? null : 1 / perYear, Unit.YEARS)
                .with("full_shielding_saves_per_year", lightning.perYear(lightning.saving()), Unit.PER_YEAR)
                .with("voltages", voltages);
        Double days = climate.thunderDays();
        if (days != null) {
            Json.Obj counts = Json.object();
            for (IncidenceTable.Count count : IncidenceTable.byDaas(struck.line(), days)) {
                counts = counts.with(count.key(), lightning.perYear(count.rate()), Unit.PER_YEAR);
            }
            json = json.with(
                    "daas",
                    Json.object()
                            .with("ground_flash_density_per_km2_year", Incidence.densityByDaas(days), Unit.PER_KM2_YEAR)
                            .with("flashes_per_year", counts));
        }
        List<Json> stretches = new ArrayList<>();
        for (Stretch stretch : struck.line().stretches()) {
            stretches.add(stretch(lightning, lightning.typical().stretches().get(stretches.size()), stretch.length()));
        }
        return json.with("stretches", new Json.Arr(stretches));
    }

    /** What stands beside the line's own rate. */
    private static Json.Obj alternatives(LineLightning lightning) {
        Rates rates = lightning.rates();
        Json.Obj json = Json.object()
                .with("leaders", lightning.leaders().key())
                .with(
                        "by_leaders",
                        Json.object()
                                .with(lightning.leaders().key(), ofLeaders(rates))
                                .with(lightning.leaders().other().key(), ofLeaders(lightning.otherLeaders())));
        if (rates.outages() != null) {
            OutageRange range = lightning.range();
            json = json.with(
                    "outage_range_per_100km_year",
                    Json.object().with("least", range.least(), RATE).with("most", range.most(), RATE));
        }
        Rates simulated = lightning.simulated();

        if (lightning.arresters() == null) {
            return json.with("simulated_outages_per_100km_year", simulated.outages(), RATE);
        }
        Json.Obj byClass = Json.object();
        for (ArresterClass duty : ArresterClass.values()) {
            byClass = byClass.with(duty.name(), rates.arresters().failures(duty), RATE);
        }
        ArresterAdvice advice = ArresterAdvice.of(rates, lightning.struck().settings());
        json = json.with("outages_without_arresters_per_100km_year", simulated.outages(), RATE)
                .with("arrester_overloads_per_100km_year", rates.arresters().overloads(), RATE)
                .with("arrester_failures_per_100km_year", rates.arresters().failures(), RATE)
                .with("arrester_failures_by_class_per_100km_year", byClass);
        return advice.meetsTarget()
                ? json.with("least_arrester_class", advice.duty().name())
                : json;
    }

    private static Json.Obj ofLeaders(Rates rates) {
        return Json.object()
                .with("shielding_failures_per_100km_year", rates.failures(), RATE)
                .with("shielding_flashovers_per_100km_year", rates.flashovers(), RATE)
                .with("outages_per_100km_year", rates.outages(), RATE);
    }

    private static Json.Obj rates(Rates rates, BackflashMethod method) {
        Json.Obj json = Json.object()
                .with("flashes_per_100km_year", rates.flashes(), RATE)
                .with(
                        "strokes_per_100km_year",
                        Json.object()
                                .with("phases", rates.failures(), RATE)
                                .with("shield_wires", rates.toShieldWires(), RATE))
                .with("shielding_failures_per_100km_year", rates.failures(), RATE)
                .with("shielding_flashovers_per_100km_year", rates.flashovers(), RATE);
        if (rates.backflashovers() != null) {
            json = json.with(
                    "backflashovers_per_100km_year",
                    Json.object()
                            .with("ieee", rates.ieee(), RATE)
                            .with("cigre", rates.cigre(), RATE)
                            .with(method.key(), rates.backflashovers(), RATE));
        }
        return json.with("outages_per_100km_year", rates.outages(), RATE);
    }

    private static Json stretch(LineLightning lightning, StretchOutages stretch, double length) {
        StruckLine struck = lightning.struck();
        Json.Obj json = Json.object()
                .with("shielded", stretch.section().shielded())
                .with("length_km", length, Unit.KM)
                .merge(rates(stretch.rates(), struck.method()))
                .with("largest_failing_current_ka", stretch.shielding().largestFailingCurrent(), Unit.KA);
        ShieldingAngle angle = struck.insulated()
                ? ShieldingAngle.worst(stretch.shielding(), struck.line()).orElse(null)
                : null;
        if (angle != null) {
            json = json.with("shielding_angle_deg", angle.present(), Unit.DEGREE)
                    .with("perfect_angle_deg", angle.perfect(), Unit.DEGREE)
                    .with(
                            "perfectly_shielded",
                            angle.isPerfect()
                                    && !lightning.leadersDisagree()
                                    && lightning.wellPlaced().orElse(false));
        }
        Cigre cigre = stretch.worst().cigre();
        if (cigre != null) {
            json = json.with(
                    "cigre",
                    Json.object()
                            .with("impulse_resistance_ohm", cigre.impulseResistance())
                            .with("critical_current_ka", cigre.criticalCurrent(), Unit.KA));
        }
        List<Json> phases = new ArrayList<>();
        for (PhaseShielding phase : PhaseShielding.of(struck, stretch.shielding())) {
            phases.add(phase(stretch, phases.size(), phase));
        }
        return json.with("phases", new Json.Arr(phases));
    }

    private static Json phase(StretchOutages stretch, int index, PhaseShielding phase) {
        PhaseWire wire = stretch.section().phases().get(index);
        Json.Obj json = Json.object()
                .with("circuit", wire.circuit().number())
                .with("phase", wire.phase().name())
                .with("critical_current_ka", phase.criticalCurrent(), Unit.KA)
                .with("exposure_m", phase.exposure(), Unit.M)
                .with("largest_failing_current_ka", phase.largestCurrent(), Unit.KA)
                .with("shielding_failures_per_100km_year", phase.failures(), RATE)
                .with("first_stroke_flashovers_per_100km_year", phase.firstStrokeFlashovers(), RATE)
                .with("shielding_flashovers_per_100km_year", phase.flashovers(), RATE);
        TwoPoint twoPoint = stretch.worst().twoPoint();
        if (twoPoint == null) {
            return json;
        }
        TwoPoint.Insulation insulation = twoPoint.phases().get(index);
        return json.with(
                "two_point",
                Json.object()
                        .with(
                                "coupling",
                                twoPoint.structure().shields().factors().get(index),
                                Unit.NONE)
                        .with("critical_current_ka", insulation.criticalCurrent(), Unit.KA)
                        .with("share", insulation.share())
                        .with("backflashovers_per_100km_year", stretch.worst().twoPointRate(index), RATE));
    }
}
