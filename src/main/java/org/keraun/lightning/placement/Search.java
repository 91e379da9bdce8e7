package org.keraun.lightning.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.placement.Room.Spot;

/**
 * Finds the lowest wires that keep every rule and, at that height, those that need the shortest arms.
 *
 * <p>A higher wire can do harm: slanted leaders pass under it, Young's model lets it widen the phases' reach too, and a
 * negative angle needs more overhang. So heights are tried from the bottom up, and bisection only closes the gap
 * below one that works.
 */
final class Search {
    /** In columns, the first stride by which wires are moved about in a row. */
    private static final int STRIDE = 16;

    private final Room room;
    private final Judge judge;
    private final boolean pair;
    private final Map<Spot, Double> excesses = new HashMap<>();
    private final Map<Integer, Optional<Spot>> bestByRow = new HashMap<>();

    private Search(Room room, Judge judge, boolean pair) {
        this.room = room;
        this.judge = judge;
        this.pair = pair;
    }

    /** What the quick judge accepts is confirmed on every slope and by simulation, and else searched anew. */
    static Layout lowest(Room room, Judge judge, int wires) {
        Layout found = new Search(room, judge, wires == 2).lowest();
        if (found.obstacle() != null && found.obstacle() != Obstacle.RATE) {
            return found;
        }
        Judge exact = judge.exactFor(found.wires());
        Judge.Rating rating = exact.rate(found.wires());
        if (rating.excess() == 0) {
            return new Layout(found.wires(), null, 0);
        }
        if (found.meetsTarget()) {
            return lowest(room, judge.stricter(exact, rating.slope()), wires);
        }
        boolean shields =
                Judge.over(rating.flashovers(), judge.struck().settings().shieldingTarget()) == 0;
        return new Layout(found.wires(), shields ? Obstacle.ARRESTERS : Obstacle.RATE, rating.excess());
    }

    private Layout lowest() {
        int bottom = room.bottomRow();
        int rows = room.topRow() - bottom;
        int row = bottom + Valley.floor(rows, above -> excess(bottom + above));
        if (best(row).isEmpty()) {
            // A negative angle may leave only a few rows, between those that were tried.
            row = IntStream.rangeClosed(bottom, bottom + rows)
                    .filter(tried -> room.rules().input().greatestAngle() < 0
                            && best(tried).isPresent())
                    .findFirst()
                    .orElse(row);
        }
        if (best(row).isEmpty()) {
            return blocked();
        }
        if (excess(row) > 0) {
            return new Layout(room.wires(best(row).orElseThrow()), Obstacle.RATE, excess(row));
        }
        int working = row;
        int failing = bestByRow.keySet().stream()
                .filter(tried -> tried < working)
                .max(Integer::compare)
                .orElse(bottom - 1);
        Spot found = best(Valley.first(failing + 1, working, tried -> excess(tried) == 0))
                .orElseThrow();
        Spot drawnIn =
                descend(found, (from, to) -> room.distance(to) < room.distance(from) && allowed(to) && excess(to) == 0);
        return new Layout(room.wires(drawnIn), null, 0);
    }

    /** Where no place keeps the clearances, the angle and the centre: the one that comes nearest. */
    private Layout blocked() {
        int row = room.topRow();
        Comparator<Spot> byAngle = Comparator.comparingDouble(spot -> Math.max(0, angleExcess(spot)));
        List<Spot> clear = new ArrayList<>();
        for (int low = room.firstColumn(); low <= room.lastColumn(); low++) {
            if (!pair || room.mirrored()) {
                clear.add(new Spot(row, low, pair ? -low : low));
            }
        }
        if (pair && !room.mirrored()) {
            clear.add(new Spot(row, innermost(row, -1), innermost(row, 1)));
        }
        return clear.stream()
                .filter(this::clear)
                .min(byAngle.thenComparingDouble(room::distance))
                .map(spot -> new Layout(
                        room.wires(spot), angleExcess(spot) > 0 ? Obstacle.ANGLE : Obstacle.CENTRE, angleExcess(spot)))
                .orElseGet(() -> new Layout(room.present(), Obstacle.CLEARANCE, 0));
    }

    /** The innermost column of a side that keeps the angle, or else the outermost that is clear. */
    private int innermost(int row, int side) {
        int[] kept = columns(row, side);
        return kept.length > 0
                ? kept[0]
                : outward(side).filter(column -> room.clear(row, column, side)).reduce(0, (inner, outer) -> outer);
    }

    private double excess(int row) {
        return best(row).map(this::excess).orElse(Double.POSITIVE_INFINITY);
    }

    private double excess(Spot spot) {
        return excesses.computeIfAbsent(spot, key -> judge.rate(room.wires(key)).excess());
    }

    /** One that meets the target, or else the best of the row; empty where the row allows none. */
    private Optional<Spot> best(int row) {
        return bestByRow.computeIfAbsent(row, key -> {
            List<Spot> spots = pair ? widest(row) : singles(row);
            if (spots.isEmpty()) {
                return Optional.empty();
            }
            Spot best = spots.get(Valley.floor(spots.size() - 1, i -> excess(spots.get(i))));
            // Slanted leaders also come in between the wires, so that a narrower pair can be better.
            return Optional.of(
                    pair && judge.struck().settings().leaders() == Leaders.SLANTED
                            ? descend(best, (from, to) -> excess(from) > 0 && allowed(to) && excess(to) < excess(from))
                            : best);
        });
    }

    private List<Spot> singles(int row) {
        return (room.mirrored() ? IntStream.of(0) : IntStream.rangeClosed(room.firstColumn(), room.lastColumn()))
                .mapToObj(column -> new Spot(row, column, column))
                .filter(this::allowed)
                .toList();
    }

    /** The pairs of which neither wire can move outward without leaving the room or uncovering the centre. */
    private List<Spot> widest(int row) {
        int[] highs = columns(row, 1);
        if (room.mirrored()) {
            List<Spot> pairs = Arrays.stream(highs)
                    .mapToObj(high -> new Spot(row, -high, high))
                    .filter(spot -> clear(spot) && angleExcess(spot) <= 0)
                    .toList();
            int count = Valley.first(0, pairs.size(), i -> !covers(pairs.get(i)));
            return pairs.subList(Math.max(0, count - 1), count);
        }
        int[] lows = columns(row, -1);
        List<Spot> widest = new ArrayList<>();
        int next = 0;
        for (int i = lows.length - 1; i >= 0 && next < highs.length; i--) {
            int low = lows[i];
            int end = Valley.first(next, highs.length, j -> !covers(new Spot(row, low, highs[j])));
            if (end > next) {
                widest.add(new Spot(row, low, highs[end - 1]));
            }
            next = end;
        }
        return widest;
    }

    /** The columns of one side that keep the clearances and the angle, from the axis outward. */
    private int[] columns(int row, int side) {
        int[] clear =
                outward(side).filter(column -> room.clear(row, column, side)).toArray();
        int first = Valley.first(0, clear.length, i -> room.angleExcess(row, clear[i], side) <= 0);
        return Arrays.copyOfRange(clear, first, clear.length);
    }

    private IntStream outward(int side) {
        return IntStream.rangeClosed(Room.INNERMOST, side < 0 ? -room.firstColumn() : room.lastColumn())
                .map(distance -> side * distance);
    }

    /** Moves the wires sideways in halving strides, for as long as a move is an improvement. */
    private Spot descend(Spot start, BiPredicate<Spot, Spot> improves) {
        Spot at = start;
        for (int stride = STRIDE; stride > 0; ) {
            Spot from = at;
            at = neighbours(from, stride)
                    .filter(to -> improves.test(from, to))
                    .findFirst()
                    .orElse(from);
            stride = at.equals(from) ? stride / 2 : stride;
        }
        return at;
    }

    /** Those with the shortest arms come first. */
    private Stream<Spot> neighbours(Spot spot, int stride) {
        List<Spot> all = new ArrayList<>();
        for (int low = -stride; low <= stride; low += stride) {
            for (int high = -stride; high <= stride; high += stride) {
                all.add(new Spot(spot.row(), spot.low() + low, spot.high() + high));
            }
        }
        return all.stream().filter(this::clear).sorted(Comparator.comparingDouble(room::distance));
    }

    /** Also whether it is of the kind that is searched: one wire or two, and mirrored if they must be. */
    private boolean clear(Spot spot) {
        if (room.mirrored() && spot.low() != -spot.high()) {
            return false;
        }
        return pair
                ? room.clear(spot.row(), spot.low(), -1) && room.clear(spot.row(), spot.high(), 1)
                : spot.low() == spot.high() && room.clear(spot.row(), spot.low(), 0);
    }

    private double angleExcess(Spot spot) {
        return pair
                ? Math.max(room.angleExcess(spot.row(), spot.low(), -1), room.angleExcess(spot.row(), spot.high(), 1))
                : room.angleExcess(spot.row(), spot.low(), 0);
    }

    private boolean allowed(Spot spot) {
        return clear(spot) && angleExcess(spot) <= 0 && covers(spot);
    }

    private boolean covers(Spot spot) {
        return judge.coversCentre(room.wires(spot));
    }
}
