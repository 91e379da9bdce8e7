package org.keraun.lightning.findings;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Envelope;
import org.keraun.lightning.attachment.Exposure;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.LineOutages;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.line.CrossSection;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Wire;
import org.keraun.result.Findings;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.chart.Axis;
import org.keraun.result.chart.Chart;
import org.keraun.result.chart.Ink;
import org.keraun.result.chart.Mark;
import org.keraun.result.chart.Plot;
import org.keraun.result.chart.Point;

/** The striking arcs over a tower, and the exposure of its phases against the current. */
final class ShieldingCharts {
    private static final int STEPS = 90;
    private static final double STRONGEST_SHOWN = 200e3;

    private ShieldingCharts() {}

    static void add(Findings.Builder out, LineOutages outages) {
        Shielding ends = outages.stretches().get(0).shielding();
        Line line = outages.struck().line();
        Double critical = !line.tower().insulated()
                ? null
                : IntStream.range(0, ends.exposures().size())
                        .mapToDouble(phase -> ends.criticalCurrent(phase, line.cfo(phase)))
                        .min()
                        .orElseThrow();
        double largest = ends.largestFailingCurrent();
        boolean atCritical =
                critical != null && critical > Exposure.LEAST_CURRENT && (largest == 0 || largest > critical);
        double shown = critical != null && atCritical ? critical : Exposure.LEAST_CURRENT;
        out.figure(
                "Striking arcs",
                Text.of(
                        "The wires at their mean heights over the terrain, and where a vertical leader of {}, {}, ends. The phases are exposed over {}.",
                        Unit.KA.show(shown).digits(3),
                        atCritical ? "the critical current" : "the weakest counted",
                        Unit.M
                                .show(IntStream.range(0, ends.exposures().size())
                                        .mapToDouble(phase -> ends.envelope().exposedWidth(phase, shown))
                                        .sum())
                                .digits(3)),
                () -> arcs(ends, outages.struck().line().ground(), shown));
        out.figure(
                "Exposure against current",
                Text.of(
                        "The width over which a leader ends on a phase. Strokes above the critical current flash the insulator over."),
                () -> exposure(outages, critical));
    }

    private static double width(Shielding shielding, double current) {
        return shielding.exposures().stream()
                .mapToDouble(exposure -> exposure.width(current))
                .sum();
    }

    private static Chart arcs(Shielding shielding, Ground ground, double current) {
        Envelope envelope = shielding.envelope();
        List<Wire> wires = shielding.aloft().wires();
        int phases = shielding.section().phases().size();
        double widest = IntStream.range(0, wires.size())
                .mapToDouble(i -> envelope.toWire(i, current))
                .max()
                .orElseThrow();
        List<Double> offsets = wires.stream().map(wire -> wire.atTower().x()).toList();
        double left = Collections.min(offsets) - 1.2 * widest;
        double right = Collections.max(offsets) + 1.2 * widest;
        Plot.Builder plot = Plot.of(Axis.of("Across the line", Unit.M), Axis.of("Height", Unit.M))
                .toScale()
                .curve("Ground", Point.sample(left, right, 1, ground::heightAt), Ink.BLACK)
                .curve(
                        "Reach of the ground",
                        Point.sample(left, right, 1, x -> envelope.groundLine(x, current)),
                        Ink.GREEN,
                        Mark.Pen.DASHED);
        tower(plot, shielding.aloft(), ground);
        for (int i = 0; i < wires.size(); i++) {
            Position at = wires.get(i).mean();
            double radius = envelope.toWire(i, current);
            Ink ink = i < phases ? Ink.VERMILION : Ink.BLUE;
            plot.curve("", arc(at, radius, at.x() - radius, at.x() + radius), ink, Mark.Pen.DOTTED);
            for (Envelope.Interval exposed : envelope.exposed(i, current)) {
                List<Point> arc = arc(at, radius, exposed.from(), exposed.to());
                if (i < phases) {
                    plot.area(
                            "",
                            Stream.concat(Stream.of(point(at)), arc.stream()).toList(),
                            ink);
                }
                plot.curve(
                        i < phases ? "Exposed: strikes a phase" : "Strikes a shield wire",
                        arc,
                        ink,
                        i < phases ? Mark.Pen.BOLD : Mark.Pen.SOLID);
            }
            plot.dots(
                    i < phases ? "Phase" : "Shield wire",
                    List.of(point(at)),
                    ink,
                    i < phases ? Mark.Symbol.CIRCLE : Mark.Symbol.DIAMOND);
            if (i < phases) {
                plot.label(
                        point(at),
                        Text.of(shielding
                                .section()
                                .label(shielding.section().phases().get(i))));
            }
        }
        return plot.build();
    }

    /** A mast with an arm to each attachment point, from which the wire sags to its mean height. */
    private static void tower(Plot.Builder plot, CrossSection section, Ground ground) {
        double middle = section.wires().stream()
                .mapToDouble(wire -> wire.atTower().x())
                .average()
                .orElseThrow();
        double top = section.wires().stream()
                .mapToDouble(wire -> wire.atTower().y())
                .max()
                .orElseThrow();
        double axis = Math.abs(middle) < top / 4 ? 0 : middle;
        plot.curve("Tower", List.of(new Point(axis, ground.heightAt(axis)), new Point(axis, top)), Ink.GREY);
        for (Wire wire : section.wires()) {
            plot.curve("Tower", List.of(new Point(axis, wire.atTower().y()), point(wire.atTower())), Ink.GREY);
            plot.curve("", List.of(point(wire.atTower()), point(wire.mean())), Ink.GREY, Mark.Pen.THIN);
        }
    }

    private static Point point(Position position) {
        return new Point(position.x(), position.y());
    }

    private static List<Point> arc(Position centre, double radius, double from, double to) {
        double first = Math.acos(Math.max(-1, (from - centre.x()) / radius));
        double last = Math.acos(Math.min(1, (to - centre.x()) / radius));
        return IntStream.rangeClosed(0, STEPS / 2)
                .mapToDouble(i -> first + (last - first) * i / (STEPS / 2.0))
                .mapToObj(angle ->
                        new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                .toList();
    }

    private static Chart exposure(LineOutages outages, @Nullable Double critical) {
        double largest = outages.stretches().stream()
                .mapToDouble(stretch -> stretch.shielding().largestFailingCurrent())
                .max()
                .orElseThrow();
        double strongest =
                Math.min(STRONGEST_SHOWN, 1.3 * Math.max(largest, critical == null ? 10e3 : Math.max(critical, 5e3)));
        Axis currents = Axis.of("Stroke current", Unit.KA);
        Axis widths = Axis.of("Exposed width", Unit.M);
        boolean mixed = outages.stretches().size() > 1;
        Plot.Builder plot = mixed
                ? Plot.of(
                        currents.log().from(Exposure.LEAST_CURRENT).to(strongest),
                        widths.log().from(0.1))
                : Plot.of(currents.from(0), widths.from(0));
        for (StretchOutages stretch : outages.stretches()) {
            Shielding shielding = stretch.shielding();
            CrossSection section = stretch.section();
            if (mixed) {
                plot.curve(
                        "All phases, " + LineLightning.nameOf(stretch),
                        sample(strongest, current -> width(shielding, current)),
                        section.shielded() ? Ink.BLUE : Ink.ORANGE);
                continue;
            }
            plot.curve("All phases", sample(strongest, current -> width(shielding, current)), Ink.BLACK, Mark.Pen.BOLD);
            for (int i = 0; i < section.phases().size(); i++) {
                int phase = i;
                if (shielding.exposures().get(phase).total() > 0) {
                    plot.curve(
                            "Phase " + section.label(section.phases().get(phase)),
                            sample(strongest, shielding.exposures().get(phase)::width),
                            Ink.series(phase),
                            section.phases().get(phase).atTower().x() > 0 ? Mark.Pen.DASHED : Mark.Pen.SOLID);
                }
            }
        }
        if (critical != null) {
            plot.vertical(
                    Text.of(
                            "Critical current 2 CFO/Z, {}",
                            Unit.KA.show(critical).digits(3)),
                    critical,
                    Ink.VERMILION);
        }
        return plot.build();
    }

    private static List<Point> sample(double strongest, DoubleUnaryOperator width) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(
                        i -> Exposure.LEAST_CURRENT * Math.pow(strongest / Exposure.LEAST_CURRENT, (double) i / STEPS))
                .mapToObj(current -> new Point(current, width.applyAsDouble(current)))
                .toList();
    }
}
