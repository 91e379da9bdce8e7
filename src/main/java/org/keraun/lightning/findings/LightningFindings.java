package org.keraun.lightning.findings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Climate;
import org.keraun.lightning.outage.ArresterAdvice;
import org.keraun.lightning.outage.FullShielding;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.route.RouteOutages;
import org.keraun.line.CrossSection;
import org.keraun.line.Ground;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.result.Check;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Quantity;
import org.keraun.result.Subject;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The lightning section of one line. */
public final class LightningFindings {
    private static final Unit RATE = Unit.PER_100KM_YEAR;
    private static final Text NO_INSULATOR = Text.of("Give the tower an `insulator`.");

    private final LineLightning lightning;
    private final StruckLine struck;
    private final Rates rates;
    private final Findings.Builder out;

    private LightningFindings(LineLightning lightning) {
        this.lightning = lightning;
        struck = lightning.typical().struck();
        rates = lightning.rates();
        out = Findings.of(Subject.LIGHTNING, Item.line(struck.line().name()));
    }

    /** Takes the stations at the line's ends, each with the number of lines that meet there. */
    public static Findings of(LineLightning lightning, Climate climate, Map<String, Integer> stations) {
        LightningFindings findings = new LightningFindings(lightning);
        Findings.Builder out = findings.out;
        LightningAnswers.add(out, lightning);
        RateTables.add(out, lightning);
        LightningWarnings.add(out, lightning, climate);
        findings.scope();
        out.add(findings.inputs(climate));
        IncidenceTable.add(out, lightning, climate);
        ShieldingTables.add(out, lightning);
        ShieldingCharts.add(out, lightning.typical());
        BackflashTables.add(out, lightning.ends());
        VoltageTable.add(out, findings.struck, lightning.ends(), stations);
        findings.checks();
        LightningMethods.of(findings.struck).forEach(out::method);
        return out.data("lightning", LightningJson.of(lightning, climate, stations))
                .build();
    }

    private void scope() {
        Line line = struck.line();
        if (lightning.fromRoute()) {
            out.paragraph(Text.of(
                    "These rates are the mean of the route's towers; those with {} leaders, of at most {} spread along it, and a simulated one beside a closed form, of {}. What follows is for the line's own tower, span and ground.",
                    lightning.leaders().other().key(),
                    RouteOutages.SAMPLE,
                    RouteOutages.SIMULATED_SAMPLE));
        }
        if (line.ground().soil() == null && line.ground().ionises() && rates.backflashovers() != null) {
            out.assume(
                    "soil resistivity for ionisation",
                    Text.of("{} × the footing resistance", Unit.M.show(Ground.USUAL_ELECTRODE)));
        }
        if (line.shieldWire() == null && lightning.saving() != null) {
            Line shielded = FullShielding.of(line);
            out.assume(
                    "shield wires for full shielding",
                    Text.of(
                            "{} of {} at {}",
                            shielded.tower().shieldWires().size(),
                            Unit.MM.show(FullShielding.DIAMETER),
                            Unit.M.show(shielded.tower().height())));
        }
    }

    private Facts inputs(Climate climate) {
        Line line = struck.line();
        Ground ground = line.ground();
        Facts.Builder facts = Facts.titled("Lightning inputs")
                .add("Length", Unit.KM.show(line.length()))
                .add("Span", Unit.M.show(line.span()))
                .add("Ground slope", Unit.DEGREE.show(ground.slope()))
                .add("Altitude", Unit.M.show(ground.altitude()));
        if (ground.terrain() != Ground.Terrain.FLAT) {
            facts.add(
                    "Rise of all wires over the terrain",
                    Unit.M.show(lightning.ends().shielding().rise()),
                    ground.terrain() == Ground.Terrain.ROLLING
                            ? "two thirds of the phases' sag"
                            : "the phases' height at the tower + two thirds of their sag");
        }
        Double footing = ground.footingResistance();
        if (footing != null) {
            facts.add(
                            "Footing resistance",
                            Unit.OHM.show(footing),
                            ground.footings().size() > 1 ? "the mean of the spread" : "")
                    .add(
                            "Soil resistivity at the footing",
                            Unit.OHM_M.show(ground.footingResistivity()),
                            ground.soil() == null ? "20 m × the footing resistance" : "");
        }
        List<Insulator> insulators =
                line.tower().insulators().stream().distinct().toList();
        for (Insulator insulator : insulators) {
            String phases = insulators.size() == 1 ? "" : ", " + phasesWith(insulator);
            facts.add(
                            (insulator.gap() == null ? "Insulator length" : "Gap of the arcing horns") + phases,
                            Unit.M.show(insulator.flashoverLength()))
                    .add(
                            "Critical flashover voltage, CFO" + phases,
                            Unit.KV.show(insulator.cfoAt(ground.altitude())),
                            "560 kV/m × length × exp(−altitude/8150 m)");
        }
        Double days = climate.thunderDays();
        if (days != null) {
            facts.add("Thunder days, Td", days, climate.stormSource());
        }
        return facts.add(
                        "Ground flash density, Ng",
                        Unit.PER_KM2_YEAR.show(struck.flashDensity()),
                        climate.groundFlashDensity() == null ? "0.04 Td^1.25 per km²" : climate.stormSource())
                .add(
                        "Striking distances",
                        struck.settings().model().key(),
                        struck.settings().model().formula())
                .add(
                        "First strokes",
                        struck.settings().currents().name(),
                        struck.settings().currents().formula())
                .detail()
                .build();
    }

    private String phasesWith(Insulator insulator) {
        CrossSection section = struck.line().section();
        return IntStream.range(0, section.phases().size())
                .filter(phase -> struck.line().tower().insulatorOf(phase).equals(insulator))
                .mapToObj(phase -> section.label(section.phases().get(phase)))
                .collect(Collectors.joining(" "));
    }

    private void checkShielding(String name, @Nullable Double rate, Text remedy) {
        Quantity target = RATE.show(struck.settings().shieldingTarget());
        out.check(
                rate == null
                        ? Check.notChecked(name, Text.of("≤ {}", target), NO_INSULATOR)
                        : Check.atMost(name, RATE.show(rate).digits(3), target, remedy));
    }

    private void checks() {
        if (lightning.ends().section().shielded()) {
            checkShielding(
                    lightning.hasBareStretch() ? "Shielding flashovers, shielded ends" : "Shielding flashovers",
                    lightning.underShieldWires(),
                    Text.of(
                            "Move the shield wires; `keraun shield` says whether a place will do{}.",
                            lightning.fromRoute() ? ", given the route's slope as `ground_slope`" : ""));
        }
        if (lightning.hasBareStretch()) {
            checkShielding(
                    "Shielding flashovers, bare phases",
                    rates.flashovers(),
                    Text.of("String shield wires along the whole line."));
        }
        if (lightning.arresters() != null) {
            checkArresters();
        }
        Double most = struck.settings().outageTarget();
        if (most != null) {
            Double outages = rates.outages();
            out.check(
                    outages == null
                            ? Check.notChecked(
                                    "Lightning outages",
                                    Text.of("≤ {}", RATE.show(most)),
                                    Text.of("Give an `insulator` and a `footing_resistance`."))
                            : Check.atMost(
                                    "Lightning outages",
                                    RATE.show(outages).digits(3),
                                    RATE.show(most),
                                    outageRemedy(outages)));
        }
    }

    private void checkArresters() {
        ArresterAdvice advice = ArresterAdvice.of(rates, struck.settings());
        out.check(Check.atMost(
                "Line arrester failures",
                RATE.show(rates.arresters().failures()).digits(3),
                RATE.show(struck.settings().arresterTarget()),
                advice.meetsTarget()
                        ? Text.of("Choose `arresters.class: {}`.", advice.duty())
                        : Text.of("No class is enough. {}", relief())));
    }

    /** Against strokes to the phases a better footing is no help: its arrester then takes more of the charge. */
    private Text relief() {
        if (rates.failures() > rates.toShieldWires()) {
            return Text.of("String shield wires above the phases.");
        }
        return Text.of(lightning.failuresFromPhases() ? "Improve the shielding." : "Lower the footing resistance.");
    }

    private Text outageRemedy(double outages) {
        ArresterAdvice advice = ArresterAdvice.of(rates, struck.settings());
        if (lightning.arresters() != null && advice.meetsOutageTarget()) {
            return Text.of("Choose `arresters.class: {}`.", advice.duty());
        }
        if (rates.arresters().failures() > outages / 2) {
            return Text.of("Most are failures of arresters, and no class is enough. {}", relief());
        }
        if (Objects.requireNonNull(rates.flashovers()) > outages / 2) {
            return Text.of("Most are strokes to the phases: improve the shielding, or fit arresters.");
        }
        if (lightning.flashesWithinSpan()) {
            return Text.of("Most are within the span: raise the shield wires, or lessen their sag.");
        }
        return Text.of("Lower the footing resistance, lengthen the strings, or fit arresters.");
    }
}
