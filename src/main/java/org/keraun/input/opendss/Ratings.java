package org.keraun.input.opendss;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Bundle;
import org.keraun.line.Conductor;
import org.keraun.line.constants.Gmr;
import org.keraun.result.Quantity;

/**
 * Gives the live wires their NormAmps: the line's, else the geometry's, else their own. OpenDSS holds each wire's current
 * against it, so it becomes a conductor's {@code ampacity}, which a bundle multiplies.
 */
record Ratings(Values values, Notes notes) {
    /** The range of a conductor's ampacity, in A. Scripts write 0 or 99999 for no limit. */
    private static final double LEAST = 1;

    private static final double MOST = 20e3;

    /**
     * A NormAmps of a line or a geometry.
     *
     * @param source the property that states it, or that names the wire from which it is copied
     * @param amperes null for no limit
     */
    record Rating(Token source, @Nullable Double amperes) {
        boolean stated() {
            return source.key().equals("normamps");
        }
    }

    static Optional<Double> limit(Element owner, double amperes, Notes notes) {
        if (amperes >= LEAST && amperes <= MOST) {
            return Optional.of(amperes);
        }
        notes.add(owner.name(), "a NormAmps below 1 A or above 20 kA is taken as not given.");
        return Optional.empty();
    }

    /** For a geometry that no line uses. */
    Arrangement applied(Arrangement arrangement, Geometry geometry) {
        return latest(geometry.ratings())
                .map(rating -> applied(arrangement, geometry.name(), rating))
                .orElse(arrangement);
    }

    /** A line copies the rating when it reads the basis, its {@code geometry} or {@code wires} (Line.pas). */
    Arrangement applied(Arrangement arrangement, Geometry geometry, Element line, Token basis) {
        Optional<Token> own = line.last("normamps");
        Optional<Rating> rating = own.filter(token -> token.follows(basis))
                .flatMap(token -> limit(line, values.number(token), notes).map(amperes -> new Rating(token, amperes)));
        if (rating.isEmpty()) {
            Optional<Rating> last = latest(geometry.ratings());
            rating = latest(geometry.ratings().stream()
                            .filter(earlier -> !earlier.source().follows(basis))
                            .toList())
                    .or(() -> last);
            if (own.filter(basis::follows).isPresent() || !rating.equals(last)) {
                notes.add(
                        line.name(),
                        "as in OpenDSS, `" + basis.key() + "` sets the rating, so the line's NormAmps before it and the"
                                + " geometry's after it do not count. Put NormAmps last on the line.");
            }
        }
        if (line.last("like")
                .filter(like -> like.follows(basis)
                        && own.filter(token -> token.follows(like)).isEmpty())
                .isPresent()) {
            notes.add(
                    line.name(),
                    "OpenDSS gives it the rating of the line that it is `like`. Put `like` first, or NormAmps last.");
        }
        return rating.map(found -> applied(arrangement, line.name(), found)).orElse(arrangement);
    }

    private static Optional<Rating> latest(List<Rating> ratings) {
        return ratings.stream().reduce((earlier, later) -> later);
    }

    private Arrangement applied(Arrangement arrangement, String name, Rating rating) {
        Double amperes = rating.amperes();
        // One number cannot rate unlike circuits. Where it is that of the weakest, the others keep their own.
        if (amperes == null
                || arrangement.circuits().stream()
                                .mapToDouble(Ratings::own)
                                .min()
                                .orElseThrow()
                        == amperes) {
            return arrangement;
        }
        if (!rating.stated()) {
            notes.add(
                    name,
                    "OpenDSS has copied its rating from one wire, and its wires now have another; the lesser is taken.");
        } else if (arrangement.circuits().stream().anyMatch(bundle -> bundle.count() > 1)) {
            notes.add(name, "its NormAmps is that of each wire of a bundle, as in OpenDSS, and not that of the phase.");
        }
        return arrangement.withCircuits(arrangement.circuits().stream()
                .map(bundle -> own(bundle) == amperes || (!rating.stated() && own(bundle) < amperes)
                        ? bundle
                        : rated(bundle, amperes))
                .toList());
    }

    /** 0 where the wire has none. */
    private static double own(Bundle bundle) {
        return Objects.requireNonNullElse(bundle.conductor().electrical().ampacity(), 0.0);
    }

    private static Bundle rated(Bundle bundle, double amperes) {
        Conductor wire = bundle.conductor();
        return new Bundle(
                Wires.conductor(
                        wire.name() + " (" + Quantity.format(amperes, 10).replace(" ", "") + " A)",
                        wire.diameter(),
                        Gmr.of(wire),
                        Objects.requireNonNull(wire.electrical().acResistance()),
                        amperes),
                bundle.count(),
                bundle.spacing());
    }
}
