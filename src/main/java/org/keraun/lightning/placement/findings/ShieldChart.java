package org.keraun.lightning.placement.findings;

import java.util.ArrayList;
import java.util.List;
import org.keraun.lightning.placement.Advice;
import org.keraun.lightning.placement.Design;
import org.keraun.lightning.placement.EarthWires;
import org.keraun.lightning.placement.Placement;
import org.keraun.lightning.placement.RateMap;
import org.keraun.line.CrossSection;
import org.keraun.line.PhaseWire;
import org.keraun.line.Position;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.chart.Axis;
import org.keraun.result.chart.Chart;
import org.keraun.result.chart.Ink;
import org.keraun.result.chart.Mark;
import org.keraun.result.chart.Plot;
import org.keraun.result.chart.Point;
import org.keraun.result.chart.Shading;

/** Draws the rate of shielding flashovers over the position of a shield wire. */
final class ShieldChart {
    private static final List<Double> LEVELS_OVER_TARGET = List.of(0.02, 0.2, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0);

    /** The colour bands of a target of zero are scaled to this, per metre and year. */
    private static final double LEAST_SCALE = 1e-8;

    private ShieldChart() {}

    static Text caption(Placement placement) {
        List<Text> sentences = new ArrayList<>();
        sentences.add(Text.of(
                "The rate with {} leaders and a wire attached at each point; the target is {}.",
                placement.present().struck().settings().leaders().key(),
                Shown.target(placement.target())));
        double slope = placement.line().ground().slope();
        if (slope != 0) {
            sentences.add(Text.of("It is the worse of level ground and a slope of {}.", Shown.angle(slope)));
        }
        int wires = placement.advised().wires().overhead().size();
        if (wires > 1) {
            sentences.add(Text.of(
                    wires == 2 && placement.rules().mirrored(placement.advised())
                            ? "The other wire is its mirror image."
                            : "Any other wire keeps its offset, and rises and falls with it."));
        }
        sentences.add(Text.of("The map is blank where the clearances forbid the wire."));
        return Text.join(" ", sentences);
    }

    static Chart draw(Placement placement, RateMap map) {
        CrossSection section = placement.line().section();
        double scale = Math.max(LEAST_SCALE, placement.target());
        Plot.Builder plot = Plot.of(Axis.of("Offset", Unit.M), Axis.of("Height at the tower", Unit.M))
                .toScale()
                .shade(new Shading(
                        Axis.of("Shielding flashovers", Unit.PER_100KM_YEAR),
                        point(map.low()),
                        point(map.high()),
                        map.columns(),
                        map.rates(),
                        LEVELS_OVER_TARGET.stream().map(level -> level * scale).toList()));
        for (List<Position> limit : map.angleLimit()) {
            if (limit.size() > 1) {
                plot.curve("Greatest angle", points(limit), Ink.BLACK, Mark.Pen.DASHED);
            }
        }
        plot.dots(
                "Phases",
                points(section.phases().stream().map(PhaseWire::atTower).toList()),
                Ink.BLACK,
                Mark.Symbol.CIRCLE);
        for (PhaseWire phase : section.phases()) {
            plot.label(point(phase.atTower()), Text.of(section.label(phase)));
        }
        EarthWires present = placement.present().wires();
        if (!present.kept().isEmpty()) {
            plot.dots("Earth wires that stay", points(present.kept()), Ink.GREY, Mark.Symbol.SQUARE);
        }
        boolean leave = placement.advice() == Advice.LEAVE;
        if (!present.overhead().isEmpty()) {
            mark(plot, leave ? "Present, to be left" : "Present", present, leave);
        }
        Design proposal = placement.proposal();
        if (proposal != null) {
            mark(plot, Shown.proposal(placement.advice()), proposal.wires(), !leave);
        }
        return plot.build();
    }

    /** The wires that the answer is about stand out. */
    private static void mark(Plot.Builder plot, String name, EarthWires wires, boolean advised) {
        plot.dots(
                name,
                points(wires.overhead()),
                advised ? Ink.VERMILION : Ink.BLACK,
                advised ? Mark.Symbol.DIAMOND : Mark.Symbol.CROSS);
    }

    private static List<Point> points(List<Position> positions) {
        return positions.stream().map(ShieldChart::point).toList();
    }

    private static Point point(Position at) {
        return new Point(at.x(), at.y());
    }
}
