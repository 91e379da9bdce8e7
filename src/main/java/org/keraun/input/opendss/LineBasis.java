package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keraun.result.Unit;

/**
 * What a line's impedance comes from. In OpenDSS each way to give it discards the ones before (Line.pas).
 *
 * @param shape its last {@code geometry}, {@code spacing} or {@code wires}
 * @param sequence the last sequence value that follows the shape and takes its place; null if none does
 */
record LineBasis(Element line, Token shape, @Nullable Token sequence) {
    private static final Set<String> SHAPES = Set.of("geometry", "spacing", "wires", "cncables", "tscables");
    private static final Set<String> SEQUENCES = Set.of("r1", "x1", "r0", "x0", "c1", "c0", "b1", "b0");
    private static final Set<String> MATRICES = Set.of("rmatrix", "xmatrix", "cmatrix");

    /** A sequence value with the engine's default, in Ω or nF for each unit of the line's length. */
    private record Constant(String key, double fallback) {}

    private static final List<Constant> CONSTANTS = List.of(
            new Constant("r1", 0.058),
            new Constant("x1", 0.1206),
            new Constant("c1", 3.4),
            new Constant("r0", 0.1784),
            new Constant("x0", 0.4047),
            new Constant("c0", 1.6));

    static LineBasis of(Element line, Values values) {
        Token shape = null;
        Token sequence = null;
        Token other = null;
        for (Token property : line.properties()) {
            if (SHAPES.contains(property.key())) {
                shape = property;
                sequence = null;
            } else if (SEQUENCES.contains(property.key())) {
                sequence = property;
            } else if (property.key().equals("linecode")
                    || MATRICES.contains(property.key())
                    || closes(property, values)) {
                other = property;
            }
        }
        return checked(line, shape, sequence, other);
    }

    /** The other is the last line code, matrix or switch. */
    private static LineBasis checked(
            Element line, @Nullable Token shape, @Nullable Token sequence, @Nullable Token other) {
        if (other != null && other.key().equals("switch") && (shape == null || other.follows(shape))) {
            throw new Unsuitable("it is a switch");
        }
        if (shape == null) {
            throw new Unsuitable(
                    line.last("like").isPresent() && other == null && sequence == null
                            ? "it has no geometry: `like` copies neither that nor `units` in OpenDSS, so add both"
                            : "it has no geometry");
        }
        if (other != null && other.follows(shape)) {
            throw new Unsuitable("its `" + other.key() + "` takes the place of its geometry");
        }
        if (sequence != null && (other != null || line.last("like").isPresent())) {
            throw new Unsuitable("sequence values, in part copied, take the place of its geometry");
        }
        return new LineBasis(line, shape, sequence);
    }

    /** The line's {@code geometry}, unless something takes its place. */
    static Optional<Token> geometry(Element line) {
        return line.last("geometry")
                .filter(geometry -> line.after(geometry).properties().stream()
                        .map(Token::key)
                        .noneMatch(key -> SHAPES.contains(key)
                                || SEQUENCES.contains(key)
                                || MATRICES.contains(key)
                                || key.equals("linecode")));
    }

    private static boolean closes(Token property, Values values) {
        return property.key().equals("switch") && values.yes(property);
    }

    /** An impedance given before the geometry makes the engine forget the unit. */
    Optional<Token> lengthUnit(Values values) {
        Optional<Token> unit = line.last("units");
        return sequence != null
                ? unit
                : unit.filter(given -> line.after(given).properties().stream()
                        .noneMatch(later -> SEQUENCES.contains(later.key())
                                || MATRICES.contains(later.key())
                                || closes(later, values)));
    }

    /** The sequence values in force, in Ω, nF or µS per km; none where the geometry is. */
    Map<String, Double> constants(Geometry geometry, Lines.Frequencies frequencies, Values values, Notes notes) {
        Map<String, Double> constants = new LinkedHashMap<>();
        if (sequence == null) {
            return constants;
        }
        Optional<Token> phases = line.after(shape).last("phases");
        if (phases.map(values::number).orElse((double) geometry.terminals()) != 3 || geometry.terminals() != 3) {
            throw new Unsuitable(
                    "sequence values take the place of its geometry, and it has not just three conductors");
        }
        Optional<Double> stated = line.after(sequence).first("units").flatMap(values::unit);
        double metres =
                stated.or(() -> line.last("units").flatMap(values::unit)).orElse(1.0);
        // Only a default capacitance is converted from its 1000 ft, and only where none at all is given.
        boolean converted =
                stated.isPresent() && line.last("c1", "c0", "b1", "b0").isEmpty();
        List<String> defaults = new ArrayList<>();
        for (Constant constant : CONSTANTS) {
            Optional<Token> given = line.last(constant.key(), constant.key().replace('c', 'b'));
            if (given.isPresent()) {
                constants.put(given.get().key(), 1e3 * values.number(given.get()) / metres);
            } else {
                defaults.add(constant.key());
                double per = converted && constant.key().startsWith("c") ? 1000 * Unit.FOOT : metres;
                constants.put(constant.key(), 1e3 * constant.fallback() / per);
            }
        }
        double base = line.last("basefreq").map(values::positive).orElse(frequencies.script());
        constants.replaceAll((key, value) -> key.matches("[xb].") ? value * frequencies.study() / base : value);
        notes.add(
                line.name(),
                "sequence values after the geometry take its place, as in OpenDSS, and become its `constants`."
                        + (defaults.isEmpty()
                                ? ""
                                : " OpenDSS's defaults stand for " + String.join(", ", defaults)
                                        + ", and hardly fit this line: delete them there to have the geometry's."));
        return constants;
    }
}
