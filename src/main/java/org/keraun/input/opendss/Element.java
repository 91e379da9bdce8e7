package org.keraun.input.opendss;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keraun.input.text.Location;

/** An object of a script, with its properties in the order in which they were set. */
record Element(Kind kind, String name, Location where, List<Token> properties) {
    /** The classes that are read. A property may be shortened, or left unnamed after the one before it, so order counts. */
    enum Kind {
        WIREDATA(
                "rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings capradius like",
                "emergamps seasons ratings capradius"),
        LINESPACING("nconds nphases x h units like", ""),
        LINEGEOMETRY(
                "nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable tscable cncables"
                        + " tscables seasons ratings linetype like",
                "emergamps seasons ratings linetype"),
        LINE(
                "bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho geometry units"
                        + " spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype normamps emergamps faultrate"
                        + " pctperm repair basefreq enabled like",
                "rg xg seasons ratings linetype emergamps faultrate pctperm repair"),
        /** Only the first properties of its source matter here. */
        CIRCUIT("bus1 basekv pu angle frequency", "");

        private static final Map<Kind, Vocabulary> PROPERTIES =
                Arrays.stream(values()).collect(Collectors.toMap(kind -> kind, kind -> Vocabulary.of(kind.order)));

        private final String order;
        private final String unread;

        Kind(String order, String unread) {
            this.order = order;
            this.unread = unread;
        }

        Vocabulary properties() {
            return Objects.requireNonNull(PROPERTIES.get(this));
        }

        static Optional<Kind> named(String name) {
            return Arrays.stream(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(name))
                    .findFirst();
        }
    }

    /** The properties that it has and a study has no place for. */
    Stream<String> unread() {
        return Vocabulary.of(kind.unread).names().stream()
                .filter(key -> last(key).isPresent());
    }

    /** The first setting of any of some properties. */
    Optional<Token> first(String... keys) {
        List<String> wanted = List.of(keys);
        return properties.stream().filter(token -> wanted.contains(token.key())).findFirst();
    }

    /** The last setting of any of some properties. */
    Optional<Token> last(String... keys) {
        List<String> wanted = List.of(keys);
        for (int i = properties.size() - 1; i >= 0; i--) {
            if (wanted.contains(properties.get(i).key())) {
                return Optional.of(properties.get(i));
            }
        }
        return Optional.empty();
    }

    /** As it was when another object copied from it; as it ends up, if it was defined only later. */
    Element asAt(Token reference) {
        List<Token> then = properties.stream().filter(reference::follows).toList();
        return then.isEmpty() ? this : new Element(kind, name, where, then);
    }

    /** With only what was set after one of its properties. */
    Element after(Token property) {
        return new Element(
                kind,
                name,
                where,
                properties.stream().filter(token -> token.follows(property)).toList());
    }
}
