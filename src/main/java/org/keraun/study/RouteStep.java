package org.keraun.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.FullShielding;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.route.RouteOutages;
import org.keraun.lightning.route.Site;
import org.keraun.lightning.route.findings.RouteFindings;
import org.keraun.lightning.route.findings.RouteResults;
import org.keraun.line.ShieldWire;
import org.keraun.result.Item;
import org.keraun.result.MissingInput;
import org.keraun.result.Progress;
import org.keraun.result.Subject;

/** Gives the rates of a line tower by tower, with the remedies and the plan. */
final class RouteStep implements Step {
    /** The length of line next to a station from which surges still arrive steep. */
    private static final double NEAR_STATION = 2000;

    private final Run run;
    private final Memo<StudyLine, List<Site>> sites = new Memo<>(line -> {
        ShieldWire wire = line.line().shieldWire();
        return Site.along(line.lightning().route(), wire == null ? null : wire.endLength());
    });
    private final Memo<StudyLine, RouteOutages> outages;

    RouteStep(Run run) {
        this.run = run;
        outages = new Memo<>(line -> RouteOutages.of(
                run.lightning().struck(line), sites.of(line), line.lightning().remedies(), run.progress()));
    }

    @Override
    public void report(Collector out) {
        List<StudyLine> routed =
                out.lines().stream().filter(RouteStep::hasRoute).toList();
        // Beside the lightning command's own results, a route is an extra that need not be missed.
        if (routed.isEmpty() && !(out.named() && run.lightning().hasReported())) {
            out.skip(Subject.ROUTE, Item.STUDY, new MissingInput("lines[].route", "route: towers.csv"));
        }
        List<RouteResults> counted = new ArrayList<>();
        for (StudyLine line : routed) {
            out.one(Subject.ROUTE, line.item(), () -> {
                RouteResults results = results(line);
                if (!line.variant()) {
                    counted.add(results);
                }
                return RouteFindings.of(results);
            });
        }
        if (!counted.isEmpty()) {
            out.add(RouteFindings.summary(counted));
        }
    }

    static boolean hasRoute(StudyLine line) {
        return !line.lightning().route().isEmpty();
    }

    Rates rates(StudyLine line) {
        return outages.of(line).rates();
    }

    /**
     * The same by simulation and without arresters. A route that has a closed form takes that rate times the ratio of the
     * two at some of its towers.
     */
    Rates simulatedRates(StudyLine line) {
        StruckLine own = run.lightning().struck(line);
        if (own.method() == BackflashMethod.SIMULATION) {
            return own.surge().arresters() == null
                    ? rates(line)
                    : sampledRates(line, own.withArresters(null), Integer.MAX_VALUE);
        }
        return rates(line).simulatedLike(sampledRates(line, own.withArresters(null), RouteOutages.SIMULATED_SAMPLE));
    }

    /** Under other models, from at most so many towers spread along the route. */
    Rates sampledRates(StudyLine line, StruckLine other, int most) {
        List<Site> all = sites.of(line);
        int count = Math.min(all.size(), most);
        List<Site> sample = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
                .toList();
        return RouteOutages.rates(other, sample, UnaryOperator.identity(), run.progress());
    }

    /** The same with shield wires all along. */
    Rates fullyShielded(StudyLine line) {
        boolean shielded = line.line().shieldWire() != null
                && sites.of(line).stream()
                        .allMatch(site -> site.covered() == 1
                                && FullShielding.hasOverheadPlace(site.tower().tower()));
        return shielded
                ? rates(line)
                : RouteOutages.rates(
                        run.lightning().struck(line),
                        Site.along(line.lightning().route(), null),
                        FullShielding::of,
                        run.progress());
    }

    /** The rates of the towers next to a station; the table starts at the line's sending end. */
    Rates near(StudyLine line, String station) {
        List<Site> all = sites.of(line);
        Site last = all.get(all.size() - 1);
        ShieldWire wire = line.line().shieldWire();
        double reach = Math.min(
                NEAR_STATION, Objects.requireNonNullElse(wire == null ? null : wire.endLength(), NEAR_STATION));
        boolean sending = station.equals(line.from());
        List<Site> near = all.stream()
                .filter(site -> sending
                        ? site.distance() < reach
                        : site.distance() + site.span() > last.distance() + last.span() - reach)
                .map(site -> new Site(site.tower(), site.distance(), 1))
                .toList();
        return RouteOutages.rates(run.lightning().struck(line), near, UnaryOperator.identity(), Progress.SILENT);
    }

    private RouteResults results(StudyLine line) {
        RouteOutages route = outages.of(line);
        if (route.rates().flashovers() == null) {
            throw new MissingInput("towers.*.insulator", "insulator: {length: 2.2 m}");
        }
        if (route.rates().outages() == null) {
            throw new MissingInput("footing_resistance", "footing_resistance: 15 ohm");
        }
        return RouteResults.of(route, run.progress());
    }
}
