package org.keraun.input.schema;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.keraun.input.units.Dimension;
import org.keraun.input.units.Dimensions;

/** Makes the types of keys. */
public final class Types {
    public static final Type<String> TEXT = new Scalars.Words();
    public static final Type<Boolean> FLAG = new Scalars.Flag();

    /** The path of a file that exists, relative to the study. */
    public static final Type<Path> FILE = new Scalars.File();

    private Types() {}

    public static Measure measure(Dimension dimension) {
        return new Measure(dimension, null, false, null, null, null, dimension.example());
    }

    public static Measure number() {
        return measure(Dimensions.NUMBER);
    }

    public static Type<Integer> whole(int least, int most) {
        return new Scalars.Whole(least, most);
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Type<E> choice(Class<E> type) {
        return choice(
                List.of(type.getEnumConstants()),
                constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** One of some values, by its name. Letter case, hyphens and underscores do not count. */
    public static <T> Type<T> choice(List<T> values, Function<T, String> name) {
        return choice(values, name, Function.identity());
    }

    /** One of some words, of which several may mean the same. */
    public static <W, T> Type<T> choice(List<W> words, Function<W, String> name, Function<W, T> meaning) {
        return new Scalars.Choice<>(
                words.stream().map(name).toList(), words.stream().map(meaning).toList());
    }

    /** A value that has several forms, which the reader tells apart by the text. */
    public static <T> Type<T> worded(String description, String example, BiFunction<String, Slot, T> reader) {
        return new Scalars.Worded<>(description, example, reader);
    }

    public static <T> Type<List<T>> list(Type<T> element) {
        return new Containers.ListOf<>(element);
    }

    /** Groups under names of the user's choosing, in the file's order. */
    public static Type<Map<String, Fields>> named(Shape shape) {
        return new Containers.Named<>(shape, "named groups", "{my-name: " + shape.example() + "}");
    }

    /** Single values under names of the user's choosing, in the file's order. */
    public static <T> Type<Map<String, T>> pairs(Type<T> value, String example) {
        return new Containers.Named<>(value, "pairs, as in `" + example + "`", example);
    }

    /** A single value, or a list of such. */
    public static <T> Type<List<T>> oneOrMore(Type<T> element) {
        return new Containers.OneOrMore<>(element);
    }

    /** A single value, or a group of keys in its place. */
    public static <T> Type<ValueOrGroup<T>> either(Type<T> single, Shape group) {
        return new Containers.Either<>(single, group);
    }

    /** A single value, or a list of groups in its place. */
    public static <T> Type<ValueOrList<T>> oneOrList(Type<T> single, Shape entry) {
        return new Containers.OneOrList<>(single, new Containers.ListOf<>(entry));
    }
}
