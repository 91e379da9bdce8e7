package org.keraun.lightning.placement;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.outage.FullShielding;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.placement.Placement.Alternative;
import org.keraun.lightning.placement.Placement.Impasse;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.result.MissingInput;

/** Judges the present shield wires of a line, and decides what to advise. */
public final class Placer {
    /** In metres: another number of wires is worth so much new height of every tower. Our own choice. */
    private static final double WORTH_A_WIRE = 3;

    /** In metres: a smaller change of height is not worth a sentence. */
    private static final double LOWER = 0.45;

    private final StruckLine strung;
    private final Room room;
    private final Rules rules;
    private final Judge judge;
    private final Design present;

    /** The numbers of wires to try, the tower's own first. */
    private final List<Integer> numbers;

    private Placer(StruckLine struck, ShieldInput input) {
        Line line = struck.line();
        EarthWires places = EarthWires.of(line.tower(), input.neutrals());
        strung = struck.withLine(FullShielding.of(line));
        room = new Room(strung, places, input);
        rules = room.rules();
        judge = Judge.of(strung);
        EarthWires wires = line.shieldWire() == null ? new EarthWires(List.of(), List.of(), List.of()) : places;
        present = Design.of(struck, wires, judge.coversCentre(wires));
        Integer given = input.wires();
        int own = places.overhead().size() < 2 ? 1 : 2;
        numbers = given == null ? List.of(own, 3 - own) : List.of(given);
    }

    /** A line that has no shield wire, or has one only at its ends, is given one along its whole length. */
    public static Placement place(StruckLine struck, ShieldInput input) {
        Tower tower = struck.line().tower();
        if (!tower.insulated()) {
            throw new MissingInput("towers." + tower.name() + ".insulator", "insulator: {length: 2.2 m}");
        }
        Placer placer = new Placer(struck, input);
        return placer.present.meetsTarget() ? placer.leave() : placer.move();
    }

    /** Another position is an option if it is lower, or keeps a rule that the present wires break. */
    private Placement leave() {
        boolean compliant = rules.keptBy(present);
        Design option = null;
        if (!compliant || (!rules.heightKept() && !present.wires().overhead().isEmpty())) {
            Layout found = compliant ? lowest(judge, numbers.get(0)) : choose(search(judge));
            if (found.meetsTarget()
                    && (!compliant || found.height() < present.wires().height() - LOWER)) {
                option = design(found);
            }
        }
        boolean harmful = option != null && option.missesOutageTarget() && option.hasMoreOutagesThan(present);
        return placement(Advice.LEAVE, harmful ? null : option, null, null);
    }

    private Placement move() {
        List<Layout> layouts = search(judge);
        if (present.arresterFailures() != null && !choose(layouts).meetsTarget()) {
            // Strokes to the shield wires may overload the arresters wherever the wires are: then do not count on them.
            List<Layout> unaided = search(Judge.of(strung.withArresters(null)));
            layouts = choose(unaided).meetsTarget() ? unaided : layouts;
        }
        Layout chosen = choose(layouts);
        Obstacle obstacle = chosen.obstacle();
        Design design = obstacle == Obstacle.CLEARANCE ? present : design(chosen);
        if (obstacle != null) {
            boolean better = design.flashovers().worst() < present.flashovers().worst();
            return placement(Advice.NONE, better ? design : null, new Impasse(obstacle, design), null);
        }
        Layout sideways = sideways(chosen);
        if (sideways == null) {
            return placement(Advice.MOVE, design, null, alternative(layouts, chosen));
        }
        // A lower wire can flash over to the phases within the span more often than it spares them a stroke.
        boolean adds = design.hasMoreOutagesThan(present);
        if (adds || design.missesOutageTarget()) {
            Design level = design(sideways);
            if ((adds || !level.missesOutageTarget()) && design.hasMoreOutagesThan(level)) {
                return placement(Advice.MOVE, level, null, null);
            }
        }
        return placement(
                Advice.MOVE,
                design,
                null,
                new Alternative(Alternative.Kind.SIDEWAYS, sideways.wires().overhead()));
    }

    /** A position at the present height, where towers that stand already are cheapest to mend; null if none will do. */
    private @Nullable Layout sideways(Layout chosen) {
        EarthWires now = present.wires();
        if (now.overhead().isEmpty() || rules.heightKept() || Math.abs(chosen.height() - now.height()) <= LOWER) {
            return null;
        }
        Room level = new Room(strung, now, rules.input().withHeightKept());
        return numbers.stream()
                .map(wires -> Search.lowest(level, judge, wires))
                .filter(Layout::meetsTarget)
                .findFirst()
                .orElse(null);
    }

    /** With the other number of wires, if that is worth knowing. */
    private @Nullable Alternative alternative(List<Layout> layouts, Layout chosen) {
        EarthWires now = present.wires();
        Layout own = layouts.get(0);
        Layout other = layouts.get(layouts.size() - 1);
        if (own.meetsTarget() && !own.equals(chosen) && !now.overhead().isEmpty()) {
            return new Alternative(Alternative.Kind.OWN_NUMBER, own.wires().overhead());
        }
        return other.meetsTarget() && other.height() < chosen.height() - LOWER
                ? new Alternative(Alternative.Kind.LOWER, other.wires().overhead())
                : null;
    }

    private List<Layout> search(Judge by) {
        return numbers.stream().map(wires -> lowest(by, wires)).toList();
    }

    /** Outside the phases, wires can duck under the clearance at midspan. Each metre of that must spare one of height. */
    private Layout lowest(Judge by, int wires) {
        Layout found = Search.lowest(room, by, wires);
        if (!found.meetsTarget() || rules.heightKept() || room.overhang(found.wires()) <= 0) {
            return found;
        }
        Layout inside =
                Search.lowest(new Room(strung, room.present(), rules.input().withoutOverhang()), by, wires);
        return inside.meetsTarget() && inside.height() <= found.height() + room.overhang(found.wires())
                ? inside
                : found;
    }

    /** The tower's own number of wires, unless the other does much better; of misses, the nearest. */
    private Layout choose(List<Layout> layouts) {
        Layout own = layouts.get(0);
        Layout other = layouts.get(layouts.size() - 1);
        if (own.meetsTarget() && other.meetsTarget()) {
            double needed = Math.max(other.height(), room.present().height());
            return own.height() > needed + WORTH_A_WIRE ? other : own;
        }
        return Collections.min(
                layouts,
                Comparator.comparing(Layout::obstacle, Comparator.nullsFirst(Comparator.<Obstacle>naturalOrder()))
                        .thenComparingDouble(Layout::excess));
    }

    private Design design(Layout layout) {
        return Design.of(judge.strung(layout.wires()), layout.wires(), judge.coversCentre(layout.wires()));
    }

    private Placement placement(
            Advice advice, @Nullable Design proposal, @Nullable Impasse impasse, @Nullable Alternative alternative) {
        EarthWires mapped = (advice == Advice.LEAVE || proposal == null ? present : proposal).wires();
        List<Position> marked = Stream.of(present, proposal == null ? present : proposal)
                .flatMap(design -> design.wires().overhead().stream())
                .toList();
        return new Placement(
                advice,
                present,
                proposal,
                impasse,
                alternative,
                rules,
                Objects.requireNonNull(strung.line().shieldWire()),
                mapped.overhead().isEmpty()
                        ? null
                        : () -> RateMap.of(room, Judge.of(judge.strung(mapped)), mapped, marked));
    }
}
