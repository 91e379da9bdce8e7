package org.keraun.input.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keraun.input.yaml.Node;

/** The types that hold other values. */
final class Containers {
    private Containers() {}

    record ListOf<T>(Type<T> element) implements Type<List<T>> {
        @Override
        public List<T> read(Slot slot) {
            return elements(slot).stream().map(element::read).toList();
        }

        @Override
        public void check(Slot slot) {
            slot.reading().problems().check(() -> elements(slot).forEach(element::check));
        }

        private List<Slot> elements(Slot slot) {
            if (slot.node() instanceof Node.Sequence sequence) {
                return sequence.items().stream()
                        .map(item -> slot.element(item, sequence.items().size() > 1))
                        .toList();
            }
            slot.requireContent(example());
            throw slot.error(slot.quoted() + " should be a list. Start each entry with `- `, or write it as in `"
                    + example() + "`.");
        }

        @Override
        public String describe() {
            return element instanceof Shape ? "list" : "list, each: " + element.describe();
        }

        @Override
        public String example() {
            return "[" + element.example() + "]";
        }
    }

    record Named<T>(Type<T> value, String describe, String example) implements Type<Map<String, T>> {
        @Override
        public Map<String, T> read(Slot slot) {
            Map<String, T> groups = new LinkedHashMap<>();
            entries(slot).forEach(entry -> groups.put(entry.key(), value.read(slot.child(entry.value(), entry.key()))));
            return groups;
        }

        @Override
        public void check(Slot slot) {
            slot.reading()
                    .problems()
                    .check(() -> entries(slot).forEach(entry -> value.check(slot.child(entry.value(), entry.key()))));
        }

        private List<Node.Entry> entries(Slot slot) {
            if (slot.node() instanceof Node.Mapping mapping) {
                return mapping.entries();
            }
            slot.requireContent(example());
            throw slot.error(slot.quoted() + " should be names, each with its "
                    + (value instanceof Shape ? "keys" : "value") + ". Write it as in `" + example() + "`.");
        }
    }

    record OneOrMore<T>(Type<T> element) implements Type<List<T>> {
        @Override
        public List<T> read(Slot slot) {
            return isSeveral(slot) ? new ListOf<>(element).read(slot) : List.of(element.read(slot));
        }

        @Override
        public void check(Slot slot) {
            (isSeveral(slot) ? new ListOf<>(element) : element).check(slot);
        }

        private static boolean isSeveral(Slot slot) {
            return slot.node() instanceof Node.Sequence sequence
                    && !sequence.items().isEmpty();
        }

        @Override
        public String describe() {
            return element.describe() + ", or a list of them";
        }

        @Override
        public String example() {
            return element.example();
        }
    }

    record Either<T>(Type<T> single, Shape group) implements Type<ValueOrGroup<T>> {
        @Override
        public ValueOrGroup<T> read(Slot slot) {
            return slot.node() instanceof Node.Mapping
                    ? new ValueOrGroup<>(Optional.empty(), Optional.of(group.read(slot)))
                    : new ValueOrGroup<>(Optional.of(single.read(slot)), Optional.empty());
        }

        @Override
        public void check(Slot slot) {
            (slot.node() instanceof Node.Mapping ? group : single).check(slot);
        }

        @Override
        public String describe() {
            return single.describe() + ", or a group";
        }

        @Override
        public String example() {
            return single.example();
        }
    }

    record OneOrList<T>(Type<T> single, ListOf<Fields> list) implements Type<ValueOrList<T>> {
        @Override
        public ValueOrList<T> read(Slot slot) {
            return isSingle(slot)
                    ? new ValueOrList<>(Optional.of(single.read(slot)), List.of())
                    : new ValueOrList<>(Optional.empty(), list.read(slot));
        }

        @Override
        public void check(Slot slot) {
            (isSingle(slot) ? single : list).check(slot);
        }

        private boolean isSingle(Slot slot) {
            return single instanceof Shape
                    ? !(slot.node() instanceof Node.Sequence)
                    : slot.node() instanceof Node.Scalar;
        }

        @Override
        public String describe() {
            return single.describe() + ", or a list";
        }

        @Override
        public String example() {
            return single.example();
        }
    }
}
