package org.keraun.lightning.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keraun.lightning.placement.Sketch.FLAT;
import static org.keraun.lightning.placement.Sketch.TRIANGLE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keraun.lightning.outage.FullShielding;
import org.keraun.lightning.outage.LineOutages;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.placement.Room.Spot;
import org.keraun.line.Position;

class PlacementTest {
    private static final String WIDE = FLAT.replace("8.5 m", "19 m");
    private static final String TALL = FLAT.replace("18 m", "60 m");
    private static final String LOW_WIRE = "{x: 0 m, height: 23 m}";
    private static final String LOW_PAIR = "{x: -1 m, height: 23 m}, {x: 1 m, height: 23 m}";

    @Test
    void noLowerPositionKeepsTheRules() {
        for (Sketch sketch : List.of(
                Sketch.of(TRIANGLE, "").withSlope(5).withTarget(0.1).withShield("wires: 1"),
                Sketch.of(FLAT, "").withSlope(-12).withTarget(0.2).withShield("wires: 1, greatest_angle: 50 deg"),
                Sketch.of(TRIANGLE, "").withSlope(20).withTarget(0.02).withShield("wires: 2, overhang: 0 m"),
                Sketch.of(WIDE, "").withSlope(3).withShield("wires: 2"),
                Sketch.of(TRIANGLE, "").withLightning("model: young").withShield("wires: 1"),
                Sketch.of(TRIANGLE, "")
                        .withLightning("model: eriksson, leaders: slanted, shielding_target: 1.5 /100km/year")
                        .withShield("wires: 1, greatest_angle: 60 deg"),
                Sketch.of(TALL, "")
                        .withLightning("leaders: slanted, shielding_target: 0.3 /100km/year")
                        .withShield("wires: 2"))) {
            ShieldInput input = sketch.read().shield();
            StruckLine bare = sketch.struck();
            StruckLine strung = bare.withLine(FullShielding.of(bare.line()));
            Room room = new Room(strung, EarthWires.of(bare.line().tower(), 0), input);
            Judge judge = Judge.of(strung);
            Layout found = Search.lowest(room, judge, input.wires());
            assertThat(found.meetsTarget()).as(sketch.text()).isTrue();
            assertThat(allowed(room, (int) Math.round(10 * found.height()) - 1, input.wires()))
                    .as(sketch.text())
                    .noneMatch(wires ->
                            judge.coversCentre(wires) && judge.rate(wires).excess() == 0);
        }
    }

    /** Every place in a row that keeps the clearances and the angle. */
    private static List<EarthWires> allowed(Room room, int row, int wires) {
        List<EarthWires> all = new ArrayList<>();
        int side = wires - 1;
        for (int low = room.firstColumn(); low <= room.lastColumn(); low++) {
            for (int high = low; high <= (wires == 1 ? low : room.lastColumn()); high++) {
                if ((!room.mirrored() || low == -high)
                        && room.clear(row, low, -side)
                        && room.clear(row, high, side)
                        && room.angleExcess(row, low, -side) <= 0
                        && room.angleExcess(row, high, side) <= 0) {
                    all.add(room.wires(new Spot(row, low, high)));
                }
            }
        }
        return all;
    }

    @Test
    void findsAHeightThatWorksWhereTheHighestDoesNot() {
        Sketch sketch = Sketch.of(TALL, "")
                .withLightning("leaders: slanted, shielding_target: 0.3 /100km/year")
                .withShield("wires: 2, height_range: 60 m");
        Placement placement = sketch.place();
        assertThat(placement.advice()).isEqualTo(Advice.MOVE);
        double top = placement.rules().greatestHeight();
        Sketch highest = sketch.withWires(Sketch.yaml(List.of(new Position(-10.5, top), new Position(10.5, top))));
        assertThat(highest.place().present().shields()).isFalse();
    }

    @Test
    void keepsTheClearancesAtTheTowerAndAtMidspan() {
        Sketch easy = Sketch.of(FLAT, "").withTarget(20);
        // On the axis the wire hangs over phase B, which is 12 m high at midspan: 12 + (0.012 × 400 + 1) + 4.8.
        assertThat(easy.withShield("wires: 1, greatest_angle: 85 deg").advised())
                .containsExactly(new Position(0, 22.6));
        // Two wires find room between the phases, down to 18 + 2.2 + 0.5.
        assertThat(easy.withShield("wires: 2, greatest_angle: 85 deg, midspan_clearance: 5 m")
                        .advised())
                .containsExactly(new Position(-3.2, 20.7), new Position(3.2, 20.7));
    }

    @Test
    void theClearanceAtTheTowerFollowsEachPhasesString() {
        String lowest = TRIANGLE.replace("height: 18 m}", "height: 18 m, insulator: {length: 5 m}}");
        String highest = TRIANGLE.replace("height: 25 m}", "height: 25 m, insulator: {length: 5 m}}");
        assertThat(Sketch.of(lowest, "").place().rules().clearance().atTower()).isEqualTo(2.2 + 0.5);
        assertThat(Sketch.of(highest, "").place().rules().clearance().atTower()).isEqualTo(5 + 0.5);
    }

    @Test
    void theGreatestAngleSetsTheHeightOfOneWire() {
        // 18 + 8.5/tan 30° = 32.72.
        assertThat(Sketch.of(FLAT, "").withTarget(1).withShield("wires: 1").advised())
                .containsExactly(new Position(0, 32.8));
    }

    @Test
    void aNegativeAnglePutsTheWiresOutsideThePhases() {
        Placement placement =
                Sketch.of(FLAT, LOW_PAIR).withShield("greatest_angle: -20 deg").place();
        assertThat(placement.advice()).isEqualTo(Advice.MOVE);
        assertThat(placement.advised().angles().greater()).isLessThanOrEqualTo(Math.toRadians(-20));
    }

    @Test
    void wiresDoNotLeaveThePhasesToSpareALittleHeight() {
        // Two metres outside, they could hang 0.3 m lower than straight above the phases.
        assertThat(Sketch.of(FLAT, LOW_PAIR).advised()).allMatch(at -> Math.abs(at.x()) <= 8.5);
    }

    @Test
    void widelySetWiresRiseUntilTheyProtectTheCentrePhase() {
        Position right = Sketch.of(WIDE, LOW_PAIR).advised().get(1);
        double reach = 10 * Math.pow(3, 0.65);
        double aboveCentre = (right.y() - 2 * 4.8 / 3) - (18 - 2 * 6.0 / 3);
        assertThat(aboveCentre - (reach - Math.sqrt(reach * reach - right.x() * right.x())))
                .isBetween(0.0, 0.3);
    }

    @Test
    void theWiresLeanDownhillAndMirrorWithTheSlope() {
        List<Position> rising = Sketch.of(FLAT, LOW_PAIR).withSlope(25).advised();
        assertThat(-rising.get(0).x()).isGreaterThan(rising.get(1).x());
        assertThat(Sketch.of(FLAT, LOW_PAIR).withSlope(-25).advised())
                .containsExactly(
                        new Position(-rising.get(1).x(), rising.get(1).y()),
                        new Position(-rising.get(0).x(), rising.get(0).y()));
    }

    @Test
    void addsASecondWireOnlyWhereOneWouldNeedAMuchTallerTower() {
        assertThat(Sketch.of(TRIANGLE, "{x: 0 m, height: 28 m}").withTarget(0.1).advised())
                .hasSize(1);
        assertThat(Sketch.of(FLAT, LOW_WIRE).withTarget(0.1).advised()).hasSize(2);
    }

    @Test
    void wiresOfDifferentHeightsEachKeepTheirOwn() {
        Sketch sketch = Sketch.of(FLAT, "{x: 1 m, height: 24.25 m}, {x: -1 m, height: 23.17 m}");
        assertThat(sketch.withShield("keep_height: true").advised())
                .extracting(Position::y)
                .containsExactly(23.17, 24.25);
        assertThat(sketch.withShield("keep_height: true, symmetric: true").advised())
                .extracting(Position::y)
                .containsExactly(24.25, 24.25);
    }

    @Test
    void aWireThatIsWellPlacedStaysWhileTheOtherMovesSideways() {
        assertThat(Sketch.of(FLAT, "{x: -8 m, height: 24 m}, {x: 1 m, height: 24 m}")
                        .withShield("keep_height: true")
                        .advised())
                .startsWith(new Position(-8, 24));
    }

    @Test
    void aLinesOwnRulesComeBeforeTheStudys() {
        assertThat(Sketch.of(FLAT, LOW_PAIR)
                        .withShield("wires: 1, tower_clearance: 9 m")
                        .withLine("shield: {wires: 2}")
                        .advised())
                .extracting(Position::y)
                .containsExactly(27.0, 27.0);
    }

    @Test
    void arrestersLetTheWireComeLowerButOnlyAsFarAsTheySurvive() {
        Sketch plain = Sketch.of(FLAT, LOW_WIRE)
                .withLightning("shielding_target: 0.3 /100km/year, arrester_failure_target: 0.003 /100km/year")
                .withShield("wires: 1, greatest_angle: 85 deg");
        Sketch arrested = plain.withLine(
                "arresters: {phases: [A, C]}, footing_resistance: [{resistance: 5 ohm, share: 70 %}, {resistance: 20 ohm, share: 30 %}]");
        Placement placement = arrested.place();
        assertThat(placement.advice()).isEqualTo(Advice.MOVE);
        List<Position> advised = placement.advised().wires().overhead();
        assertThat(advised.get(0).y()).isLessThan(plain.advised().get(0).y());
        Rates rates = LineOutages.of(arrested.withWires(Sketch.yaml(advised)).struck())
                .rates();
        assertThat(rates.flashovers()).isLessThanOrEqualTo(0.3e-5);
        assertThat(rates.arresters().failures()).isBetween(0.002e-5, 0.003e-5);
    }

    @Test
    void doesNotCountOnArrestersThatFailWhereverTheWiresAre() {
        Sketch plain = Sketch.of(FLAT, LOW_WIRE)
                .withLightning("shielding_target: 0.3 /100km/year, arrester_failure_target: 0 /100km/year")
                .withShield("wires: 1, greatest_angle: 85 deg");
        assertThat(plain.withLine("arresters: {}, footing_resistance: 100 ohm").advised())
                .isEqualTo(plain.advised());
    }
}
