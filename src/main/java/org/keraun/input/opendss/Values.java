package org.keraun.input.opendss;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;

/** Reads the numbers and units of a script. */
record Values(Problems problems) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Vocabulary UNITS = Vocabulary.of("mi kft km m ft in cm mm meter miles");

    Abandoned error(Token token, String reason) {
        String cause = token.entries().stream().anyMatch(entry -> entry.value().startsWith("@"))
                ? "has a script variable, and those are not read. Write its value in its place."
                : reason;
        return problems.abandon(token.where(), token.key() + ": " + Problems.quote(token.value()) + " " + cause);
    }

    /** A number, or a formula in reverse Polish notation as in {@code (0.1288 2 /)}. */
    double number(Token token) {
        Deque<Double> stack = new ArrayDeque<>();
        for (Token entry : token.wrapped() ? token.entries() : List.of(token)) {
            String word = Numbers.tidy(entry.lowerCase());
            if (NUMBER.matcher(word).matches() || word.equals("pi")) {
                stack.push(word.equals("pi") ? Math.PI : Double.parseDouble(word));
            } else {
                stack.push(operate(word, stack, token));
            }
        }
        if (stack.size() != 1 || !(Math.abs(stack.element()) < 1e15)) {
            throw error(token, "does not come to one number of a real size. Write it as in `0.5` or `(1 2 /)`.");
        }
        return stack.element();
    }

    private double operate(String word, Deque<Double> stack, Token token) {
        Supplier<Abandoned> unknown = () ->
                error(token, "is no number. Write it as in `0.5`, or in reverse Polish notation as in `(1 2 /)`.");
        Supplier<Double> pop = () -> Optional.ofNullable(stack.poll()).orElseThrow(unknown);
        double x = pop.get();
        return switch (word) {
            case "+" -> pop.get() + x;
            case "-" -> pop.get() - x;
            case "*" -> pop.get() * x;
            case "/" -> pop.get() / x;
            case "^" -> Math.pow(pop.get(), x);
            case "sqr" -> x * x;
            case "sqrt" -> Math.sqrt(x);
            case "inv" -> 1 / x;
            case "ln" -> Math.log(x);
            case "exp" -> Math.exp(x);
            case "log10" -> Math.log10(x);
            case "sin" -> Math.sin(Math.toRadians(x));
            case "cos" -> Math.cos(Math.toRadians(x));
            case "tan" -> Math.tan(Math.toRadians(x));
            default -> throw unknown.get();
        };
    }

    double positive(Token token) {
        double value = number(token);
        if (value <= 0) {
            throw error(token, "is not above zero. Check the number; decimals take a point.");
        }
        return value;
    }

    int whole(Token token, int least, int most) {
        double value = number(token);
        if (value != Math.rint(value) || value < least || value > most) {
            throw error(token, "is out of range. Give a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    /** Metres in a unit; empty for {@code none}. */
    Optional<Double> unit(Token token) {
        String name = token.lowerCase();
        if (name.equals("none")) {
            return Optional.empty();
        }
        Optional<String> engines = UNITS.meant(name).filter(found -> name.length() > 1 || found.equals(name));
        double metres = Dimensions.LENGTH
                .unit(
                        engines.map(found -> found.replace("meter", "m").replace("miles", "mi"))
                                .orElse(name),
                        "")
                .orElseThrow(() -> error(token, "is no unit of length. Choose from: mi, kft, km, m, ft, in, cm, mm."))
                .factor();
        if (engines.isEmpty() && metres != 1) {
            problems.warn(
                    token.where(),
                    Problems.quote(token.value())
                            + " is taken as written, but OpenDSS lacks this unit and computes with metres.");
        }
        return Optional.of(metres);
    }

    boolean yes(Token token) {
        return token.lowerCase().startsWith("y") || token.lowerCase().startsWith("t");
    }
}
