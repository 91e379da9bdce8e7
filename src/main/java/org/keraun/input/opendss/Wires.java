package org.keraun.input.opendss;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Problems;
import org.keraun.line.Conductor;
import org.keraun.line.constants.Resistance;

/** Turns {@code WireData} into conductors, filling gaps as OpenDSS does, and noting each. */
final class Wires {
    /** The GMR of a solid round wire over its radius. */
    private static final double SOLID = 0.7788;

    private static final double AC_OVER_DC = 1.02;
    private static final double EMERGENCY_OVER_NORMAL = 1.5;
    /** No stranded conductor is thicker. */
    private static final double THICKEST = 0.08;

    private final Elements elements;
    private final Values values;
    private final Notes notes;
    private final Map<String, Conductor> known = new HashMap<>();

    Wires(Elements elements, Values values, Notes notes) {
        this.elements = elements;
        this.values = values;
        this.notes = notes;
    }

    Conductor named(Token name) {
        return of(elements.named(Element.Kind.WIREDATA, name));
    }

    Conductor of(Element wire) {
        return known.computeIfAbsent(wire.name(), unread -> read(wire));
    }

    /** A size or a resistance that the engine has derived stays when its origin is set again; hence the first settings. */
    private Conductor read(Element wire) {
        Optional<Double> radius =
                wire.last("radius", "diam").map(size -> radius(size) * unit(wire, "radunits", "gmrunits"));
        Optional<Double> gmr =
                wire.last("gmrac").map(size -> values.positive(size) * unit(wire, "gmrunits", "radunits"));
        if (radius.isEmpty() && gmr.isEmpty()) {
            throw values.problems()
                    .abandon(
                            wire.where(),
                            Problems.quote(wire.name()) + " has no size. Add it, as in `diam=28.1 radunits=mm`.");
        }
        if (radius.isEmpty() || gmr.isEmpty()) {
            notes.add(
                    wire.name(),
                    "the " + (gmr.isEmpty() ? "GMR" : "diameter") + " is not given; GMR = 0.7788 × radius is assumed.");
        }
        Token origin = wire.first("radius", "diam", "gmrac").orElseThrow();
        double diameter =
                2 * radius.orElseGet(() -> values.positive(origin) / SOLID * unit(wire, "radunits", "gmrunits"));
        if (diameter > THICKEST) {
            notes.add(
                    wire.name(),
                    "so thick a wire probably stands for a bundle. Its constants hold, but corona and a computed ampacity need the real bundle.");
        }
        if (wire.last("capradius").isEmpty()
                && !wire.first("radius", "diam")
                        .map(this::radius)
                        .equals(wire.last("radius", "diam").map(this::radius))) {
            notes.add(
                    wire.name(),
                    "its size is set twice; OpenDSS keeps the first for the capacitance, and the study the last.");
        }
        Conductor conductor = conductor(
                wire.name(),
                diameter,
                gmr.orElseGet(() -> SOLID * radius(origin) * unit(wire, "gmrunits", "radunits")),
                resistance(wire),
                ampacity(wire).orElse(null));
        Resistance.doubt(conductor).ifPresent(doubt -> values.problems().warn(wire.where(), doubt.toString()));
        return conductor;
    }

    private double radius(Token size) {
        return values.positive(size) / (size.key().equals("diam") ? 2 : 1);
    }

    Optional<Double> ampacity(Element wire) {
        Optional<Token> normal = wire.last("normamps");
        if (normal.isPresent()) {
            return Ratings.limit(wire, values.number(normal.get()), notes);
        }
        return wire.first("emergamps").flatMap(emergency -> {
            notes.add(wire.name(), "NormAmps is not given; EmergAmps / 1.5 is assumed.");
            return Ratings.limit(wire, values.number(emergency) / EMERGENCY_OVER_NORMAL, notes);
        });
    }

    static Conductor conductor(String name, double diameter, double gmr, double resistance, @Nullable Double ampacity) {
        return new Conductor(
                name,
                null,
                diameter,
                Conductor.Stranding.UNKNOWN,
                new Conductor.Electrical(null, resistance, gmr, ampacity, null),
                Conductor.Mechanical.UNKNOWN,
                null,
                "");
    }

    private double resistance(Element wire) {
        Optional<Double> ac = wire.last("rac").map(values::positive);
        if (ac.isEmpty()) {
            notes.add(wire.name(), "Rac is not given; 1.02 × Rdc is assumed.");
        }
        double ohms = ac.or(() -> wire.first("rdc").map(dc -> AC_OVER_DC * values.positive(dc)))
                .orElseThrow(() -> values.problems()
                        .abandon(
                                wire.where(),
                                Problems.quote(wire.name())
                                        + " has no resistance. Add it, as in `rac=0.08 runits=km`."));
        return ohms / unit(wire, "runits", "runits");
    }

    private double unit(Element wire, String key, String other) {
        Optional<Double> own = wire.last(key).flatMap(values::unit);
        Optional<Double> borrowed = wire.first(other).flatMap(values::unit);
        if (own.isEmpty()) {
            notes.add(
                    wire.name(),
                    key + " is not given; " + (borrowed.isPresent() ? "that of " + other + " is" : "metres are")
                            + " assumed.");
        }
        return own.or(() -> borrowed).orElse(1.0);
    }
}
