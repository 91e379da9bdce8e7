package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;

/** The objects of the classes that are read. */
final class Elements {
    private static final int MOST_PROPERTIES = 500_000;

    private final Values values;
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private int settings;

    Elements(Values values) {
        this.values = values;
    }

    List<Element> all(Element.Kind kind) {
        return elements.values().stream()
                .filter(element -> element.kind() == kind)
                .toList();
    }

    /** The object that a property names. */
    Element named(Element.Kind kind, Token name) {
        Element element = elements.get(id(kind, name.value()));
        if (element == null) {
            List<String> known = all(kind).stream().map(Element::name).toList();
            throw values.error(
                    name,
                    known.isEmpty()
                            ? "is not defined. Import the file that defines it or redirects to it."
                            : ("is not defined. Correct the name, or import the file that defines it or redirects to it. "
                                            + Spelling.hint(name.value(), known))
                                    .strip());
        }
        return element;
    }

    Element define(Element.Kind kind, Token name) {
        count(1, name);
        if (kind != Element.Kind.CIRCUIT && elements.containsKey(id(kind, name.value()))) {
            values.problems()
                    .warn(
                            name.where(),
                            Problems.quote(name.value()) + " is defined again. This changes the first one.");
        }
        return elements.computeIfAbsent(
                id(kind, name.value()), id -> new Element(kind, name.value().strip(), name.where(), new ArrayList<>()));
    }

    /** Gives whether there were any. */
    boolean clear() {
        boolean any = !elements.isEmpty();
        elements.clear();
        return any;
    }

    private static String id(Element.Kind kind, String name) {
        return kind == Element.Kind.CIRCUIT
                ? kind.name()
                : kind + "." + name.strip().toLowerCase(Locale.ROOT);
    }

    void edit(Element element, List<Token> parameters) {
        Vocabulary known = element.kind().properties();
        Optional<String> key = Optional.empty();
        boolean beyond = false;
        for (Token token : parameters) {
            key = beyond && token.key().isEmpty() ? Optional.empty() : known.setBy(token, key);
            beyond = key.isEmpty();
            if (key.isPresent()) {
                set(element, token.named(key.get()));
            } else if (element.kind() != Element.Kind.CIRCUIT) {
                throw values.problems()
                        .abandon(
                                token.where(),
                                (Problems.quote(token.key().isEmpty() ? token.value() : token.key())
                                                + " is no property of " + Problems.quote(element.name()) + ". "
                                                + Spelling.hint(token.key(), known.names()))
                                        .strip());
            }
        }
    }

    void set(Element element, Token property) {
        if (property.key().equals("like")) {
            copy(named(element.kind(), property), element, property);
        }
        count(1, property);
        element.properties().add(property.numbered(settings));
    }

    /** A line takes neither the geometry nor the unit of its model (Line.pas, MakeLike); the other classes take all. */
    private void copy(Element model, Element element, Token like) {
        if (element.kind() == Element.Kind.LINE) {
            Stream.of(model.last("normamps"), model.last("basefreq"))
                    .flatMap(Optional::stream)
                    .forEach(property -> set(element, property));
            set(element, model.last("length").orElse(like.with("length", "1")));
            set(element, like.with("enabled", "yes"));
            return;
        }
        List<Token> copied = List.copyOf(model.properties());
        count(copied.size(), like);
        element.properties().clear();
        element.properties().addAll(copied);
    }

    private void count(int more, Token at) {
        settings += more;
        if (settings > MOST_PROPERTIES) {
            throw values.problems()
                    .abandon(
                            at.where(),
                            "the script passes the limit of " + MOST_PROPERTIES
                                    + " properties. Import the file with the geometries alone.");
        }
    }
}
