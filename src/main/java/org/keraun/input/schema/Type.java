package org.keraun.input.schema;

/** What a key holds. Reading a bad value records the error and throws {@link Abandoned}. */
public sealed interface Type<T>
        permits Measure,
                Scalars.Whole,
                Scalars.Words,
                Scalars.Flag,
                Scalars.Choice,
                Scalars.Worded,
                Scalars.File,
                Shape,
                Containers.ListOf,
                Containers.Named,
                Containers.OneOrMore,
                Containers.Either,
                Containers.OneOrList {

    T read(Slot slot);

    /** Reports every error in the value and in all that it contains. */
    default void check(Slot slot) {
        slot.reading().problems().check(() -> read(slot));
    }

    /** What to write, for the reference page. */
    String describe();

    /** A value that would do, for error messages. */
    String example();
}
