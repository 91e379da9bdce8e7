package org.keraun.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Climate;
import org.keraun.line.Line;
import org.keraun.result.Subject;
import org.keraun.substation.Sourced;
import org.keraun.substation.yard.Surroundings;
import org.keraun.substation.yard.YardDesigner;
import org.keraun.substation.yard.findings.YardReport;

/** Shields each station's yard, with what the climate, the lines and the insulation say about it. */
final class RodsStep implements Step {
    private final Run run;

    private final Memo<StudyStation, Optional<Double>> levels;

    RodsStep(Run run) {
        this.run = run;
        levels = new Memo<>(station -> run.arrester().lightningLevel(station));
    }

    @Override
    public void report(Collector out) {
        YardDesigner designer = new YardDesigner();
        YardReport report = new YardReport();
        if (!out.eachStation(
                        Subject.RODS,
                        station -> report.describe(designer.design(station.yard(), surroundings(station))))
                .isEmpty()) {
            out.add(report.summary());
        }
    }

    private Surroundings surroundings(StudyStation station) {
        Climate climate = run.study().climate();

        List<Line> lines = run.study().linesAt(station.name()).stream()
                .map(StudyLine::line)
                .toList();
        return new Surroundings(
                station.name(),
                station.substation().practice(),
                climate.hasStorms() ? climate.flashDensity() : null,
                run.arrester().highestVoltage(station).map(Sourced::value).orElse(null),
                run.arrester().altitude(station),
                station.substation().equipment(),
                () -> levels.of(station),
                highest(lines, line -> line.ground().resistivity()),
                highest(lines, line -> line.ground().footingResistance()));
    }

    private static @Nullable Double highest(List<Line> lines, Function<Line, @Nullable Double> value) {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(value.apply(line)))
                .max(Double::compare)
                .orElse(null);
    }
}
