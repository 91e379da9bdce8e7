package org.keraun.lightning.findings;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.outage.ArresterAdvice;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.LightningSettings;
import org.keraun.lightning.outage.OutageRange;
import org.keraun.lightning.outage.Rates;
import org.keraun.result.Findings;
import org.keraun.result.Quantity;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.Value;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.LineArresters;

/** The sentences that open a line's lightning section, and its row in the overview. */
final class LightningAnswers {
    private static final Unit RATE = Unit.PER_100KM_YEAR;

    /** The methods differ by a factor of two or more, so an outage rate has no third digit. */
    private static final int DIGITS = 2;

    private final LineLightning lightning;
    private final Rates rates;
    private final Findings.Builder out;

    private LightningAnswers(Findings.Builder out, LineLightning lightning) {
        this.out = out;
        this.lightning = lightning;
        rates = lightning.rates();
    }

    static void add(Findings.Builder out, LineLightning lightning) {
        LightningAnswers answers = new LightningAnswers(out, lightning);
        answers.highlights();
        answers.outages();
        answers.leaders();
        LineArresters arresters = lightning.arresters();
        if (arresters != null) {
            answers.arresters(arresters.type().duty());
        }
        answers.saving();
    }

    static Quantity rate(double perMetre) {
        return rough(perMetre, RATE);
    }

    /** A quantity keeps its whole digits, so those beyond the second are rounded here. */
    static Quantity rough(double value, Unit unit) {
        double shown = unit.fromSi(value);
        double last = shown < 100 ? 0 : Math.pow(10, Math.floor(Math.log10(shown)) + 1 - DIGITS);
        return unit.show(last == 0 ? value : value * (Math.rint(shown / last) * last / shown))
                .digits(DIGITS);
    }

    /** "by the IEEE two-point method". */
    static String by(BackflashMethod method) {
        return method == BackflashMethod.SIMULATION ? "by simulation" : "by the " + method.label() + " method";
    }

    private Quantity count(double rate) {
        return rough(rate * lightning.line().length(), Unit.NONE);
    }

    private static Value shown(@Nullable Double value, Unit unit) {
        return value == null ? Text.EMPTY : rough(value, unit);
    }

    /** The overview sets the lines side by side, so all its rates are by one method. */
    private void highlights() {
        Rates common = lightning.byCommonMethod();
        out.highlight("Flashes", shown(rates.flashes(), RATE))
                .highlight("Shielding flashovers", shown(rates.flashovers(), RATE))
                .highlight(
                        "Same, " + lightning.leaders().other().key() + " leaders",
                        shown(lightning.otherLeaders().flashovers(), RATE))
                .highlight("Outages, " + lightning.commonMethod().label(), shown(common.outages(), RATE))
                .highlight("Whole line", shown(lightning.perYear(common.outages()), Unit.PER_YEAR));
        if (lightning.amongArresters()) {
            out.highlight("Without arresters", shown(lightning.simulated().outages(), RATE));
        } else {
            out.highlight("Full shielding saves", shown(lightning.perYear(lightning.saving()), Unit.PER_YEAR));
        }
    }

    private void outages() {
        Double outages = rates.outages();
        if (outages == null) {
            out.answer(Text.of(
                    "The line takes {} flashes a year; {} reach a phase. For the outage rate, {}.",
                    count(rates.flashes()),
                    count(rates.failures()),
                    lightning.struck().insulated()
                            ? "give the line a `footing_resistance`"
                            : "give the tower an `insulator`"));
            return;
        }
        double perYear = outages * lightning.line().length();
        out.answer(Text.of(
                "The line takes {} flashes a year and has about {} lightning outages a year{}. {}",
                count(rates.flashes()),
                count(outages),
                perYear > 0 && perYear < 1 ? Text.of(", one in {}", rough(1 / perYear, Unit.YEARS)) : Text.EMPTY,
                withRange(outages, lightning.range(), by(lightning.struck().method()), lightning.arresters() != null)));
        Double common = lightning.byCommonMethod().outages();
        if (common != null && lightning.commonMethod() != lightning.struck().method()) {
            out.answer(Text.of(
                    "To compare with the lines that have arresters, take its simulated rate: {}.", rate(common)));
        }
    }

    /** A rate with its method, and the range of all methods. */
    static Text withRange(double outages, OutageRange range, String method, boolean arresters) {
        if (range.most() <= 1.05 * range.least()) {
            return Text.of(
                    arresters
                            ? "The rate is {} {}; no other method knows arresters."
                            : "The rate is {} {}; the methods agree within 5 %.",
                    rate(outages),
                    method);
        }
        Value least = range.least() < range.most() / 100 ? Text.of("almost none") : rate(range.least());
        return Text.of(
                "The rate is {} {}; the methods range from {} to {}.",
                rate(outages),
                method,
                least,
                rate(range.most()));
    }

    private void leaders() {
        LightningSettings settings = lightning.struck().settings();
        if (lightning.leadersDisagree()) {
            disagreement(
                    "shielding",
                    settings.shieldingTarget(),
                    lightning.underShieldWires(),
                    lightning.underShieldWiresOtherLeaders());
        }
        if (LineLightning.disagree(rates.outages(), lightning.otherLeaders().outages(), settings.outageTarget())) {
            disagreement(
                    "outage",
                    Objects.requireNonNull(settings.outageTarget()),
                    rates.outages(),
                    lightning.otherLeaders().outages());
        }
    }

    private void disagreement(String kind, double target, @Nullable Double own, @Nullable Double other) {
        double first = Objects.requireNonNull(own);
        double second = Objects.requireNonNull(other);
        Leaders meeting =
                first <= target ? lightning.leaders() : lightning.leaders().other();
        out.answer(Text.of(
                "The {} target of {} is met with {} leaders, at {}, but missed with {} leaders, at {}.",
                kind,
                RATE.show(target),
                meeting.key(),
                rate(Math.min(first, second)).down(),
                meeting.other().key(),
                rate(Math.max(first, second)).up()));
    }

    private void saving() {
        Double saving = lightning.saving();
        if (saving != null && lightning.hasBareStretch()) {
            out.answer(
                    saving >= 0
                            ? Text.of(
                                    "Shield wires along the whole length would save {} outages a year.", count(saving))
                            : Text.of(
                                    "Shield wires along the whole length would save no outages: backflash would take their place."));
        }
    }

    private void arresters(ArresterClass fitted) {
        ArresterAdvice advice = ArresterAdvice.of(rates, lightning.struck().settings());
        Quantity target = RATE.show(lightning.struck().settings().arresterTarget());
        out.answer(Text.of(
                "Without its arresters it would have {}, also by simulation. With class {} they fail at {}.",
                rate(Objects.requireNonNull(lightning.simulated().outages())),
                fitted,
                rate(rates.arresters().failures())));
        if (!advice.meetsTarget()) {
            out.answer(Text.of(
                    "No class brings the failures under {}: class {} leaves {}.",
                    target,
                    advice.duty(),
                    rate(advice.failures()).up()));
        } else if (advice.meetsOutageTarget()) {
            out.answer(Text.of(
                    "Class {} is the lightest that keeps the failures under {} and the outages under their target.",
                    advice.duty(),
                    target));
        } else {
            out.answer(Text.of("Class {} is the lightest that keeps the failures under {}.", advice.duty(), target));
        }
    }
}
