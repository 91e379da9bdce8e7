package org.keraun.input.catalog;

import static org.keraun.input.schema.Types.measure;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Types;
import org.keraun.input.text.Abandoned;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Conductor;
import org.keraun.line.Material;
import org.keraun.line.constants.Strands;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;

/** The figures of a conductor, the same as keys of a study and as columns of a table, and the checks among them. */
public final class ConductorFigures {
    private static final Measure METAL_AREA = measure(Dimensions.AREA).within("0 mm2", "10000 mm2");
    private static final Measure WIRE_RESISTANCE = measure(Dimensions.RESISTANCE_PER_LENGTH)
            .above("0 ohm/km")
            .atMost("1000 ohm/km")
            .usually("0.005 ohm/km", "15 ohm/km");

    private static final Key<Material> MATERIAL = Key.optional(
            "material",
            Types.choice(Material.class),
            "Sets the resistivity, its rise with temperature, and the heating under fault current.");
    private static final Key<Double> DIAMETER = Key.required(
            "diameter",
            measure(Dimensions.LENGTH).like("22 mm").within("1 mm", "300 mm").usually("4 mm", "80 mm"),
            "Outer diameter.");
    static final Key<Double> AREA =
            Key.optional("area", METAL_AREA.above("0 mm2"), "Area of all the metal, a steel core included.");
    static final Key<Double> STEEL_AREA = Key.optional("steel_area", METAL_AREA, "Area of the steel core.");
    private static final Key<String> STRANDS = Key.optional(
            "strands",
            Types.TEXT,
            "Number of strands, as in `37`; with a steel core, those round it and its own, as in `26/7`.");
    private static final Key<Integer> STEEL_STRANDS =
            Key.optional("steel_strands", Types.whole(0, 200), "Number of strands in the steel core.");
    private static final Key<Double> GMR = Key.optional(
            "gmr",
            measure(Dimensions.LENGTH).above("0 mm"),
            "Geometric mean radius; else it follows from the stranding.");
    public static final Key<Double> RESISTANCE = Key.optional(
            "resistance", WIRE_RESISTANCE, "DC resistance at 20 °C, corrected for temperature and skin effect.");
    public static final Key<Double> AC_RESISTANCE =
            Key.optional("ac_resistance", WIRE_RESISTANCE, "AC resistance in service, used as it stands.");
    private static final Key<Double> AMPACITY = Key.optional(
            "ampacity",
            measure(Dimensions.CURRENT).within("1 A", "20 kA"),
            "Greatest continuous current of one wire; else it is computed for the line's `rating`.");
    private static final Key<Double> I2T =
            Key.optional("i2t", measure(Dimensions.FAULT_RATING).above("0 kA2s"), "The maker's fault-current rating.");
    private static final Key<Double> MASS = Key.optional(
            "mass",
            measure(Dimensions.MASS_PER_LENGTH).within("1 kg/km", "50 kg/m").usually("30 kg/km", "8 kg/m"),
            "Mass per length.");
    private static final Key<Double> STRENGTH = Key.optional(
            "rated_strength", measure(Dimensions.FORCE).within("100 N", "5000 kN"), "Rated tensile strength.");
    private static final Key<Double> MODULUS = Key.optional(
            "modulus", measure(Dimensions.PRESSURE).within("10 GPa", "400 GPa"), "Final modulus of elasticity.");
    private static final Key<Double> EXPANSION = Key.optional(
            "expansion", measure(Dimensions.EXPANSION).within("0 /K", "50e-6 /K"), "Linear thermal expansion.");
    private static final Key<Double> PRICE =
            Key.optional("price", measure(Dimensions.PRICE_PER_LENGTH).atLeast("0 /km"), "Price of one wire, strung.");

    public static final List<Key<?>> KEYS = List.of(
            DIAMETER,
            MATERIAL,
            AREA,
            STEEL_AREA,
            STRANDS,
            STEEL_STRANDS,
            GMR,
            RESISTANCE,
            AC_RESISTANCE,
            AMPACITY,
            I2T,
            MASS,
            STRENGTH,
            MODULUS,
            EXPANSION,
            PRICE);

    /** Data sheets round the area and the diameter apart. */
    private static final double ROUNDING = 1.02;

    /** Layers of round strands hold no less than this share of the area that their counts and diameter give. */
    private static final double LOOSEST = 0.95;

    private static final Pattern COUNTS = Pattern.compile("([1-9]\\d{0,2})(?:[.,]0+)?(?: ?[/+] ?(\\d{1,3}))?");

    /** What data sheets print for a figure that they lack; a table reads it as empty only among numbers. */
    private static final Pattern UNKNOWN = Pattern.compile("(?i)[-–—]+|n/?a");

    /** Where the figures were written. A reason is worded to follow the quoted value. */
    public interface Given {
        <T> @Nullable T orNull(Key<T> key);

        Abandoned error(Key<?> key, String reason);

        void warn(Key<?> key, String reason);
    }

    private ConductorFigures() {}

    public static Conductor conductor(String name, String source, Given given) {
        double radius = Objects.requireNonNull(given.orNull(DIAMETER)) / 2;
        double disc = Math.PI * radius * radius;
        Double area = given.orNull(AREA);
        Double steelArea = given.orNull(STEEL_AREA);
        Double gmr = given.orNull(GMR);
        if (area != null && area > ROUNDING * disc) {
            throw given.error(
                    AREA,
                    "is more than the " + Unit.MM2.show(disc).render(UnitSystem.SI)
                            + " that the diameter holds. Check both.");
        }
        if (area != null && area < disc / 4) {
            given.warn(AREA, "fills under a quarter of the diameter. Check both.");
        }
        if (steelArea != null && steelArea > (area == null ? disc : area)) {
            throw given.error(STEEL_AREA, "is more than the whole `area`, which includes the steel. Check both.");
        }
        if (gmr != null && gmr > radius) {
            throw given.error(GMR, "is more than the radius. A stranded wire's GMR is about 0.4 of its diameter.");
        }
        Conductor conductor = new Conductor(
                name,
                given.orNull(MATERIAL),
                2 * radius,
                stranding(area, steelArea, given),
                new Conductor.Electrical(
                        given.orNull(RESISTANCE),
                        given.orNull(AC_RESISTANCE),
                        gmr,
                        given.orNull(AMPACITY),
                        given.orNull(I2T)),
                new Conductor.Mechanical(
                        given.orNull(MASS), given.orNull(STRENGTH), given.orNull(MODULUS), given.orNull(EXPANSION)),
                given.orNull(PRICE),
                source);
        Double whole = Objects.requireNonNullElse(conductor.stranding().steelStrands(), 0) > 0
                ? Strands.areaOfLayers(conductor)
                : null;
        if (area != null && whole != null && area < LOOSEST * whole) {
            given.warn(
                    AREA,
                    "is under the " + Unit.MM2.show(whole).render(UnitSystem.SI)
                            + " of this stranding and diameter. Give the area with the steel core, or leave it out.");
        }
        return conductor;
    }

    private static Conductor.Stranding stranding(@Nullable Double area, @Nullable Double steelArea, Given given) {
        String strands = given.orNull(STRANDS);
        Integer steel = given.orNull(STEEL_STRANDS);
        if (strands == null || UNKNOWN.matcher(strands).matches()) {
            return new Conductor.Stranding(area, steelArea, null, steel);
        }
        Matcher counts = COUNTS.matcher(strands);
        if (!counts.matches()) {
            throw given.error(
                    STRANDS,
                    "will not do. Give a whole number, as in `37`, or one with that of the steel core, as in `26/7`.");
        }
        if (counts.group(2) != null) {
            Integer core = Integer.valueOf(counts.group(2));
            if (steel != null && !steel.equals(core)) {
                throw given.error(STEEL_STRANDS, "is not the number that `strands` gives. Remove one of them.");
            }
            steel = core;
        }
        return new Conductor.Stranding(area, steelArea, Integer.valueOf(counts.group(1)), steel);
    }
}
