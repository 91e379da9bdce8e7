package org.keraun.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.keraun.lightning.findings.LightningFindings;
import org.keraun.lightning.findings.LightningSummary;
import org.keraun.lightning.findings.LineLightning;
import org.keraun.lightning.outage.FullShielding;
import org.keraun.lightning.outage.LineOutages;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.route.RouteOutages;
import org.keraun.result.Subject;

/** Gives the lightning rates of each line, and hands the outage rates to the insulation of substations. */
final class LightningStep implements Step {
    private final Run run;
    private final Memo<StudyLine, StruckLine> struck = new Memo<>(line -> StruckLine.of(
            line.line(),
            line.surge(),
            line.lightning().settings(),
            line.climate().flashDensity()));
    private final Memo<StudyLine, LineOutages> typical = new Memo<>(line -> LineOutages.of(struck(line)));
    private final Memo<StudyLine, LineLightning> results = new Memo<>(this::compute);
    private boolean reported;

    LightningStep(Run run) {
        this.run = run;
    }

    @Override
    public void report(Collector out) {
        reported = true;
        // The simulations take most of the time and keep their results, so they run first, on all cores.
        out.lines().stream()
                .filter(line -> line.climate().hasStorms() && !RouteStep.hasRoute(line))
                .map(this::struck)
                .flatMap(line -> line.surge().arresters() == null
                        ? Stream.of(line.withArresters(null))
                        : Stream.of(line, line.withArresters(null)))
                .toList()
                .parallelStream()
                .forEach(LineOutages::of);
        List<StudyLine> lines = out.eachLine(
                Subject.LIGHTNING, line -> LightningFindings.of(results.of(line), line.climate(), stations(line)));
        List<LineLightning> counted =
                lines.stream().filter(line -> !line.variant()).map(results::of).toList();
        if (!counted.isEmpty()) {
            out.add(LightningSummary.of(counted));
        }
    }

    boolean hasReported() {
        return reported;
    }

    /** Throws {@link MissingInput} where the climate says nothing of storms. */
    StruckLine struck(StudyLine line) {
        return struck.of(line);
    }

    /** Outages per metre and year of the stretch next to a station; empty where the study lacks the input. */
    Optional<Double> outageRateNear(StudyLine line, String station) {
        if (!line.climate().hasStorms()) {
            return Optional.empty();
        }
        Rates near = RouteStep.hasRoute(line)
                ? run.route().near(line, station)
                : typical.of(line).stretches().get(0).rates();
        return Optional.ofNullable(near.outages());
    }

    private LineLightning compute(StudyLine line) {
        LineOutages own = typical.of(line);
        StruckLine otherLeaders = struck(line).withOtherLeaders();
        StruckLine simulated = struck(line).withArresters(null);
        LineOutages beside = LineOutages.of(otherLeaders);
        boolean anyArresters =
                run.study().lines().stream().anyMatch(one -> one.surge().arresters() != null);
        if (!RouteStep.hasRoute(line)) {
            Rates full = LineOutages.of(struck(line).withLine(FullShielding.of(line.line())))
                    .rates();
            return new LineLightning(
                    own,
                    beside,
                    own.rates(),
                    beside.rates(),
                    LineOutages.of(simulated).rates(),
                    full,
                    anyArresters,
                    false);
        }
        RouteStep route = run.route();
        Rates plain = route.simulatedRates(line);
        return new LineLightning(
                own,
                beside,
                route.rates(line),
                route.sampledRates(line, otherLeaders, RouteOutages.SAMPLE),
                plain,
                route.fullyShielded(line),
                anyArresters,
                true);
    }

    private Map<String, Integer> stations(StudyLine line) {
        Map<String, Integer> stations = new LinkedHashMap<>();
        Stream.of(line.from(), line.to())
                .filter(Objects::nonNull)
                .forEach(name ->
                        stations.put(name, Math.max(1, run.study().linesAt(name).size())));
        return stations;
    }
}
