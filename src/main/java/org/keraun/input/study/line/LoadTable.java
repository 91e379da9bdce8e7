package org.keraun.input.study.line;

import java.util.List;
import java.util.Set;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.time.Profile;
import org.keraun.input.table.time.ProfileTable;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Load;
import org.keraun.line.YearProfile;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;

/** The columns of a load's profile, and the load that they give. */
final class LoadTable {
    private static final double MOST_POWER = 50e9;
    /** A stated peak may differ from the table's by a rounding. */
    private static final double ROUNDING = 0.01;

    // A meter counts flow in the other direction as negative; the loss is the same.
    private static final Column<Double> CURRENTS =
            Column.of("current", LoadKeys.AMPERES.atLeast("-50 kA").usually("-8 kA", "8 kA"), "load");
    private static final Column<Double> POWERS = Column.of("power", Types.measure(Dimensions.POWER), "load");
    private static final Column<Double> SHARES =
            Column.of("load", Types.measure(Dimensions.FRACTION).within("-1", "1"));
    private static final Column<Double> ENERGIES =
            Column.of("energy", Types.measure(Dimensions.ENERGY), "load", "power");

    /** A whole system's load as ENTSO-E and SMARD head it. */
    private static final String[] OF_A_SYSTEM = {
        "system load",
        "actual total load",
        "actual load",
        "grid load",
        "total grid load",
        "netzlast",
        "gesamt netzlast",
        "gesamtverbrauch netzlast"
    };

    private static final Column<Double> SHAPE = Column.of(
            "shape", Types.measure(Dimensions.POWER.or(Dimensions.CURRENT).or(Dimensions.FRACTION)), OF_A_SYSTEM);
    private static final Column<Double> SHAPE_IN_ENERGY =
            Column.of("shape", Types.measure(Dimensions.ENERGY), OF_A_SYSTEM);

    static final ProfileTable.Choices CHOICES = new ProfileTable.Choices(
            List.of(CURRENTS, POWERS, SHARES, ENERGIES, SHAPE, SHAPE_IN_ENERGY), Set.of(ENERGIES, SHAPE_IN_ENERGY));

    private LoadTable() {}

    /** Takes the load that the keys beside the profile state, whose peak goes before the table's. */
    static Load load(Profile profile, Load stated, Slot slot) {
        Column<Double> column = profile.column();
        double peak = profile.peak();
        YearProfile course =
                column == SHARES ? profile.sizes() : profile.sizes().map(size -> peak == 0 ? 0 : size / peak);
        if (List.of(SHARES, SHAPE, SHAPE_IN_ENERGY).contains(column)) {
            return new Load(stated.current(), stated.power(), stated.angle(), course);
        }
        boolean amperes = column == CURRENTS;
        Double same = amperes ? stated.current() : stated.power();
        String shown = (amperes ? Unit.A : Unit.MW).show(peak).render(UnitSystem.SI);
        if (stated.known() && (same == null || Math.abs(same - peak) > ROUNDING * peak)) {
            // Currents are a line's own readings, where powers may be a whole system's.
            if (amperes) {
                throw slot.error("the stated peak is not the peak of the profile, " + shown
                        + ". Remove it or, to scale the table to it, name the table's column `shape` under `columns`.");
            }
            slot.warn(
                    "the table peaks at " + shown
                            + ", which is not the peak that the load states. It is taken as a shape, and scaled to the stated peak. If that is meant, name its column `shape` under `columns`; if not, remove the stated peak.");
            return new Load(stated.current(), stated.power(), stated.angle(), course);
        }
        if (!amperes && peak > MOST_POWER) {
            throw slot.error(
                    "the table peaks at " + shown
                            + ", which no line carries. Check its unit. If it is a system's load, give the line's own peak beside it, as in `current: 400 A`.");
        }
        return new Load(amperes ? peak : null, amperes ? null : peak, stated.angle(), course);
    }
}
