package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Problems;
import org.keraun.line.Position;
import org.keraun.result.Unit;

/** Reads {@code LineGeometry} and {@code LineSpacing}. */
final class Geometries {
    /** Of a spacing's conductors, and of its phases. */
    private static final int DEFAULT_COUNT = 3;

    private static final Scale NO_UNIT = new Scale(Unit.FOOT, "a position has no unit; feet are assumed.");
    private static final Scale RESET_UNIT = new Scale(
            Unit.FOOT, "`nconds` after `units` sets the spacing back to feet, as in OpenDSS. Put `units` last.");
    private static final Scale UNCHOSEN_UNIT =
            new Scale(1, "a position has neither `cond` nor a unit; metres are assumed, as OpenDSS does.");

    /** A unit of length, with a note if it is assumed. */
    private record Scale(double metres, String note) {}

    /** One conductor while its properties come in. Its unit may follow its numbers. */
    private static final class Draft {
        @Nullable
        Token wire;

        @Nullable
        Double x;

        @Nullable
        Double height;

        @Nullable
        Scale unit;
    }

    /** A cross-section while its properties come in, as LineGeometry.pas keeps it. */
    private final class Section {
        final Element element;
        final List<Ratings.Rating> ratings = new ArrayList<>();
        List<Draft> drafts = List.of();
        int active;
        Scale lastUnit = NO_UNIT;

        Section(Element element, int count) {
            this.element = element;
            restart(count);
        }

        void restart(int count) {
            drafts = Stream.generate(Draft::new).limit(count).toList();
            active = 0;
            lastUnit = NO_UNIT;
        }

        void set(Token property) {
            Draft draft = drafts.get(active);
            switch (property.key()) {
                case "nconds" -> restart(values.whole(property, 1, Limits.WIRES));
                case "like" -> {
                    active = 0;
                    lastUnit = NO_UNIT;
                }
                case "cond" -> choose(property);
                case "wire" -> string(active, property);
                case "x" -> draft.x = values.number(property);
                case "h" -> draft.height = values.number(property);
                case "units" -> {
                    lastUnit = unit(property);
                    draft.unit = lastUnit;
                }
                case "wires" -> each(property, this::string);
                case "spacing" -> space(spacing(property).asAt(property));
                case "normamps" ->
                    ratings.add(new Ratings.Rating(
                            property,
                            Ratings.limit(element, values.number(property), notes)
                                    .orElse(null)));
                default -> {}
            }
        }

        void choose(Token number) {
            if (values.number(number) > drafts.size()) {
                throw values.error(
                        number, "is out of range, as `nconds` is " + drafts.size() + ". Correct one of the two.");
            }
            active = values.whole(number, 1, drafts.size()) - 1;
            Draft draft = drafts.get(active);
            draft.unit = Objects.requireNonNullElse(draft.unit, lastUnit);
        }

        /** A geometry without a rating takes that which its first wire has at this moment. */
        void string(int index, Token name) {
            active = index;
            drafts.get(index).wire = name;
            if (index == 0
                    && (ratings.isEmpty() || ratings.get(ratings.size() - 1).amperes() == null)) {
                Element wire = elements.named(Element.Kind.WIREDATA, name);
                wires.ampacity(element.kind() == Element.Kind.LINE ? wire : wire.asAt(name))
                        .ifPresent(amperes -> ratings.add(new Ratings.Rating(name, amperes)));
            }
        }

        void space(Element spacing) {
            if (count(spacing) != drafts.size()) {
                throw values.problems()
                        .abandon(
                                element.where(),
                                Problems.quote(element.name()) + " has " + drafts.size()
                                        + " conductors, and its spacing " + count(spacing)
                                        + ". Give both the same `nconds`.");
            }
            spacing.last("x").ifPresent(array -> each(array, (i, x) -> drafts.get(i).x = values.number(x)));
            spacing.last("h").ifPresent(array -> each(array, (i, h) -> drafts.get(i).height = values.number(h)));
            lastUnit = spacing.last("units", "nconds")
                    .filter(last -> last.key().equals("units"))
                    .map(Geometries.this::unit)
                    .orElse(spacing.last("units").isPresent() ? RESET_UNIT : NO_UNIT);
            drafts.forEach(draft -> draft.unit = lastUnit);
        }

        void each(Token array, BiConsumer<Integer, Token> set) {
            List<Token> entries = array.entries();
            if (entries.size() != drafts.size()) {
                throw values.error(
                        array,
                        "has " + entries.size() + " entries for " + drafts.size()
                                + " conductors. Give one for each in brackets, or correct `nconds`; decimals take a point.");
            }
            IntStream.range(0, entries.size()).forEach(i -> set.accept(i, entries.get(i)));
        }
    }

    private final Elements elements;
    private final Values values;
    private final Notes notes;
    private final Wires wires;
    private final Map<String, Geometry> known = new HashMap<>();
    private final Set<String> spacings = new HashSet<>();

    Geometries(Elements elements, Wires wires, Values values, Notes notes) {
        this.elements = elements;
        this.wires = wires;
        this.values = values;
        this.notes = notes;
    }

    /** Of a {@code LineGeometry}, or of a {@code Line} with its own spacing and wires. */
    Geometry of(Element element) {
        element.last("spacing").ifPresent(this::spacing);
        if (element.last("cncable", "cncables", "tscable", "tscables").isPresent()) {
            throw new Unsuitable("it is a cable");
        }
        return element.kind() == Element.Kind.LINE
                ? spaced(element)
                : known.computeIfAbsent(element.name(), unread -> geometry(element));
    }

    /** Whether anything that was read names this {@code LineSpacing}. */
    boolean uses(Element spacing) {
        return spacings.contains(spacing.name());
    }

    private Geometry geometry(Element element) {
        Optional<Element> spacing = element.last("spacing").map(this::spacing);
        Section section = new Section(
                element,
                element.first("nconds")
                        .map(count -> values.whole(count, 1, Limits.WIRES))
                        .or(() -> spacing.map(this::count))
                        .orElseThrow(() -> lacks(element, "", "its count of conductors", "nconds=3")));
        element.properties().forEach(section::set);
        Optional<Token> phases = element.last("nphases").or(() -> spacing.flatMap(found -> found.last("nphases")));
        if (phases.isEmpty()) {
            notes.add(element.name(), "nphases is not given; the first three wires are assumed to be the phases.");
        }
        return finished(
                element.name(),
                section,
                phases,
                element.last("reduce").map(values::yes).orElse(false));
    }

    private Geometry spaced(Element line) {
        Element spacing = spacing(
                line.last("spacing").orElseThrow(() -> lacks(line, "", "a spacing for its wires", "spacing=NAME")));
        Section section = new Section(line, count(spacing));
        section.space(spacing);
        section.set(line.last("wires").orElseThrow(() -> lacks(line, "", "its wires", "wires=[Drake Drake Drake]")));
        if (spacing.last("h").isEmpty()) {
            throw lacks(spacing, "", "its heights", "h=[18 18 18] units=m");
        }
        return finished(spacing.name(), section, spacing.last("nphases"), true);
    }

    private Geometry finished(String name, Section section, Optional<Token> phases, boolean reduced) {
        int count = section.drafts.size();
        return new Geometry(
                name,
                IntStream.range(0, count)
                        .mapToObj(i -> strung(section.element, section.drafts.get(i), i + 1))
                        .toList(),
                phases.map(token -> values.whole(token, 0, count)).orElse(Math.min(DEFAULT_COUNT, count)),
                reduced,
                section.ratings);
    }

    private Element spacing(Token name) {
        Element spacing = elements.named(Element.Kind.LINESPACING, name);
        spacings.add(spacing.name());
        return spacing;
    }

    private int count(Element spacing) {
        return spacing.last("nconds")
                .map(count -> values.whole(count, 1, Limits.WIRES))
                .orElse(DEFAULT_COUNT);
    }

    private Scale unit(Token name) {
        return new Scale(values.unit(name).orElse(1.0), "");
    }

    private Geometry.Strung strung(Element element, Draft draft, int number) {
        Token wire = draft.wire;
        Double height = draft.height;
        String part = "conductor " + number + " of ";
        if (wire == null) {
            throw lacks(element, part, "its wire", "cond=" + number + " wire=Drake");
        }
        if (height == null) {
            throw lacks(element, part, "its height", "cond=" + number + " h=18 units=m");
        }
        if (height <= 0) {
            throw new Unsuitable("it has wires in the ground");
        }
        if (draft.x == null) {
            notes.add(element.name(), "a wire has no x; 0 is assumed.");
        }
        Scale unit = Objects.requireNonNullElse(draft.unit, UNCHOSEN_UNIT);
        if (!unit.note().isEmpty()) {
            notes.add(element.name(), unit.note());
        }
        return new Geometry.Strung(
                wires.named(wire),
                new Position(unit.metres() * Objects.requireNonNullElse(draft.x, 0.0), unit.metres() * height));
    }

    private Abandoned lacks(Element element, String part, String what, String example) {
        return values.problems()
                .abandon(
                        element.where(),
                        part + Problems.quote(element.name()) + " lacks " + what + ". Give it as in `" + example
                                + "`.");
    }
}
