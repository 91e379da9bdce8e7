package org.keraun.input.schema;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Spelling;

/** The types of single values other than quantities. */
final class Scalars {
    private Scalars() {}

    record Whole(int least, int most) implements Type<Integer> {
        @Override
        public Integer read(Slot slot) {
            String text = Numbers.tidy(slot.text(example()));
            if (text.matches("[+-]?\\d{1,9}")) {
                int value = Integer.parseInt(text);
                if (value >= least && value <= most) {
                    return value;
                }
            }
            throw slot.error(slot.quoted() + " will not do. Give a " + describe() + ".");
        }

        @Override
        public String describe() {
            return "whole number from " + least + " to " + most;
        }

        @Override
        public String example() {
            return String.valueOf(least);
        }
    }

    record Words() implements Type<String> {
        private static final int LONGEST = 200;

        @Override
        public String read(Slot slot) {
            String text = slot.text(example());
            if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
                throw slot.error(slot.quoted() + " will not do. Give one line of at most " + LONGEST + " characters.");
            }
            return text;
        }

        @Override
        public String describe() {
            return "text";
        }

        @Override
        public String example() {
            return "a name";
        }
    }

    record Flag() implements Type<Boolean> {
        @Override
        public Boolean read(Slot slot) {
            return switch (slot.text(example()).toLowerCase(Locale.ROOT)) {
                case "true", "yes", "on" -> true;
                case "false", "no", "off" -> false;
                default -> throw slot.error(slot.quoted() + " will not do. Write `true` or `false`.");
            };
        }

        @Override
        public String describe() {
            return "`true` or `false`";
        }

        @Override
        public String example() {
            return "true";
        }
    }

    record Worded<T>(String describe, String example, BiFunction<String, Slot, T> reader) implements Type<T> {
        @Override
        public T read(Slot slot) {
            return reader.apply(slot.text(example), slot);
        }
    }

    record Choice<T>(List<String> names, List<T> values) implements Type<T> {
        @Override
        public T read(Slot slot) {
            String text = slot.text(example());
            int place = names.stream().map(Spelling::bare).toList().indexOf(Spelling.bare(text));
            if (place < 0) {
                throw slot.error(slot.quoted() + " is not known. " + Spelling.hint(text, names));
            }
            return values.get(place);
        }

        @Override
        public String describe() {
            return "`" + String.join("`, `", names()) + "`";
        }

        @Override
        public String example() {
            return names().get(0);
        }
    }

    record File() implements Type<Path> {
        @Override
        public Path read(Slot slot) {
            try {
                // A study saved on Windows has backslashes, and must open elsewhere.
                Path file = slot.reading().folder().resolve(slot.text(example()).replace('\\', '/'));
                if (Files.isRegularFile(file)) {
                    return file;
                }
                throw slot.error(
                        Files.isDirectory(file)
                                ? slot.quoted() + " is a folder. Name a file in it."
                                : "there is no file " + slot.quoted() + ". Give its path relative to the study file.");
            } catch (InvalidPathException invalid) {
                throw slot.error(slot.quoted()
                        + " is no path on this system. Rename the file with plain letters, or use a UTF-8 locale.");
            }
        }

        @Override
        public String describe() {
            return "path of a file";
        }

        @Override
        public String example() {
            return "table.csv";
        }
    }
}
