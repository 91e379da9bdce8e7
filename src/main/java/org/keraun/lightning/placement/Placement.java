package org.keraun.lightning.placement;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.keraun.lightning.outage.FullShielding;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.result.MissingInput;

/** Where the shield wires of one line should go. */
public final class Placement {
    private final StruckLine present;
    private final ShieldInput input;
    private final Judge judge;
    private final Room room;
    private final List<Layout> options;
    private final Layout recommended;

    /** A line that has no shield wire, or has one only at its ends, is given one along its whole length. */
    public Placement(StruckLine present, ShieldInput input) {
        Line line = present.line();
        if (!line.tower().insulated()) {
            throw new MissingInput("towers." + line.tower().name() + ".insulator", "insulator: {length: 2.2 m}");
        }
        this.present = present;
        this.input = input;
        Line strung = FullShielding.of(line);
        judge = Judge.of(present.withLine(strung));
        room = new Room(strung, input);
        Integer wires = input.wires();
        options = (wires == null ? Stream.of(1, 2) : Stream.of(wires))
                .map(count -> Search.lowest(room, judge, count))
                .toList();
        recommended = choose(options, line.tower().shieldWires().size());
    }

    /** The tower's own number of wires if that will do; else the lowest tower, with one wire in a tie; else the lowest rate. */
    private static Layout choose(List<Layout> options, int places) {
        return options.stream()
                .filter(Layout::meetsTarget)
                .min(Comparator.comparing((Layout layout) -> layout.wires().size() != Math.min(2, places))
                        .thenComparingDouble(Layout::height))
                .orElseGet(() -> Collections.min(options, Comparator.comparingDouble(Layout::rate)));
    }

    StruckLine present() {
        return present;
    }

    ShieldInput input() {
        return input;
    }

    Judge judge() {
        return judge;
    }

    Room room() {
        return room;
    }

    /** The best for each number of wires that the study allows. */
    List<Layout> options() {
        return options;
    }

    Layout recommended() {
        return recommended;
    }

    double target() {
        return present.settings().shieldingTarget();
    }

    /** Whether the line has shield wires, and they meet the target where they are strung. */
    boolean presentMeetsTarget() {
        CrossSection section = present.line().section();
        return section.shielded() && present.shieldingFlashovers(present.shielding(section)) <= target();
    }
}
