package org.keraun.lightning.findings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.OutageRange;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Json;
import org.keraun.result.Names;
import org.keraun.result.Quantity;
import org.keraun.result.Subject;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The lightning answer of a whole study. */
public final class LightningSummary {
    private LightningSummary() {}

    /** Takes the lines that count toward the totals. */
    public static Findings of(List<LineLightning> lines) {
        double flashes = total(lines, line -> line.rates().flashes());
        List<LineLightning> rated =
                lines.stream().filter(line -> line.rates().outages() != null).toList();
        Json.Obj totals = Json.object().with("flashes_per_year", flashes);
        List<Text> sentences = new ArrayList<>(List.of(shielding(lines)));
        if (rated.isEmpty()) {
            sentences.add(Text.of(
                    "{} flashes a year; the outage rate needs an insulator and a footing resistance.",
                    number(flashes)));
        } else {
            double outages = total(rated, line -> line.rates().outages());
            double saving = total(rated, LineLightning::saving);
            boolean all = rated.size() == lines.size();
            boolean priced = lines.stream().allMatch(line -> line.saving() != null);
            totals = totals.with("outages_per_year", all ? outages : null, Unit.PER_YEAR)
                    .with("full_shielding_saves_per_year", priced ? saving : null, Unit.PER_YEAR);
            double length =
                    rated.stream().mapToDouble(line -> line.line().length()).sum();
            OutageRange range = new OutageRange(
                    total(rated, line -> line.range().least()) / length,
                    total(rated, line -> line.range().most()) / length);
            // Rates by different methods are not added up in words: such lines have the simulation in common.
            boolean mixed = rated.stream()
                            .map(line -> line.struck().method())
                            .distinct()
                            .count()
                    > 1;
            double stated = mixed ? total(rated, line -> line.byCommonMethod().outages()) : outages;
            sentences.add(Text.of(
                    "{} flashes a year cause about {} outages{}{}.",
                    number(total(rated, line -> line.rates().flashes())),
                    number(stated),
                    all ? "" : " on " + rated.size() + " of " + lines.size() + " lines",
                    saving > 0 && !mixed
                            ? Text.of("; full shielding would save {}{}", priced ? "" : "at least ", number(saving))
                            : Text.EMPTY));
            sentences.add(LightningAnswers.withRange(
                    stated / length,
                    range,
                    LightningAnswers.by(
                            mixed
                                    ? BackflashMethod.SIMULATION
                                    : rated.get(0).struck().method()),
                    rated.stream().anyMatch(line -> line.arresters() != null)));
        }
        return Findings.of(Subject.LIGHTNING, Item.STUDY)
                .answer(Text.join(" ", sentences))
                .data("lightning", totals)
                .build();
    }

    /** Bare phases come first: they cause far more outages than a wire that is badly placed. */
    private static Text shielding(List<LineLightning> lines) {
        if (lines.stream().noneMatch(line -> line.ends().section().shielded())) {
            return Text.of("There are no shield wires.");
        }
        List<LineLightning> bare =
                lines.stream().filter(LineLightning::hasBareStretch).toList();
        List<Boolean> verdicts =
                lines.stream().flatMap(line -> line.wellPlaced().stream()).toList();

        long disputed = lines.stream().filter(LineLightning::leadersDisagree).count();
        long bad = lines.stream()
                .filter(line -> !line.wellPlaced().orElse(true) && !line.leadersDisagree())
                .count();
        String placement = "are well placed";
        if (verdicts.isEmpty()) {
            placement = "cannot be judged without an insulator";
        } else if (bad > 0) {
            placement = "are not well placed" + on(bad, lines.size(), verdicts.size())
                    + (disputed > 0
                            ? "; on " + disputed + " more, vertical and slanted leaders disagree on the target"
                            : "");
        } else if (disputed > 0) {
            placement = dispute(lines) + on(disputed, lines.size(), verdicts.size());
        } else if (lines.stream()
                .anyMatch(line ->
                        line.ends().section().shielded() && line.wellPlaced().isEmpty())) {
            placement += " where an insulator is given";
        }
        return bare.isEmpty()
                ? Text.of("The shield wires {}.", placement)
                : Text.of("{}; the existing wires {}.", unshielded(bare, lines.size()), placement);
    }

    private static String on(long count, int lines, int judged) {
        return lines == 1 ? "" : " on " + count + " of " + Names.count(judged, "line");
    }

    private static String dispute(List<LineLightning> lines) {
        boolean slantedMiss = lines.stream()
                .filter(LineLightning::leadersDisagree)
                .allMatch(line -> line.wellPlaced().orElseThrow() == (line.leaders() == Leaders.VERTICAL));
        return slantedMiss
                ? "meet their target with vertical leaders, but with slanted ones they miss it"
                : "meet their target with only one of vertical and slanted leaders";
    }

    private static Text unshielded(List<LineLightning> bare, int lines) {
        DoubleSummaryStatistics shares =
                bare.stream().mapToDouble(LineLightning::bareShare).summaryStatistics();
        long least = (long) Math.rint(100 * shares.getMin());
        long most = (long) Math.rint(100 * shares.getMax());
        boolean one = bare.size() == 1;
        long failing =
                bare.stream().filter(LineLightning::missesShieldingTarget).count();
        String verdict = "";
        if (failing > 0) {
            verdict = (failing == bare.size() ? " and " : ", and " + failing + " of them ")
                    + (failing == 1 ? "fails" : "fail") + " the shielding target";
        }
        return Text.of(
                "{} {} unshielded over {} % of {} length{}",
                lines == 1 ? "The line" : bare.size() + " of " + lines + " lines",
                one ? "is" : "are",
                least == most ? String.valueOf(most) : least + " to " + most,
                one ? "its" : "their",
                verdict);
    }

    private static Quantity number(double value) {
        return LightningAnswers.rough(value, Unit.NONE);
    }

    private static double total(List<LineLightning> lines, Function<LineLightning, @Nullable Double> rate) {
        double sum = 0;
        for (LineLightning line : lines) {
            sum += Objects.requireNonNullElse(line.perYear(rate.apply(line)), 0.0);
        }
        return sum;
    }
}
