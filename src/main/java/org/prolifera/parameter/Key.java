package org.prolifera.parameter;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.text.Words;

/**
 * One row of the table: a number that a section of a scenario can have.
 *
 * @param fallback its default; empty if it must be given, and infinite if it may simply be absent
 * @param meaning a sentence for an editor to show
 */
public record Key(String name, Unit unit, Range range, OptionalDouble fallback, String meaning) {
    public static final Key CAPACITY = positive("carryingCapacity", Unit.DENSITY, "K: the largest total density.");
    public static final Key END = positive("end", Unit.TIME, "The last time.");

    public static final Key START = notNegative("start", Unit.TIME, "When the first window opens.");
    public static final Key DURATION =
            notNegative("duration", Unit.TIME, "How long each window stays open. 0 means no window.");
    public static final Key EVERY = notNegative(
                    "every", Unit.TIME, "From the start of one window to the start of the next.")
            .orElse(0);
    public static final Key TIMES =
            required("times", Unit.NONE, Range.WHOLE, "The number of windows.").orElse(1);

    /** Those that say when a treatment is on. */
    public static final List<Key> WINDOWS = List.of(START, DURATION, EVERY, TIMES);

    public static final Key DOUBLING_TIME = positive(
            "doublingTime",
            Unit.TIME,
            "In place of growthRate: the time in which these cells double by themselves, far from the capacity.");

    /** Those of a dosing rule. */
    public static final List<Key> ADAPTIVE = List.of(
            positive("every", Unit.TIME, "The time between visits."),
            notNegative(
                    "stopBelow", Unit.NONE, "The drug is stopped at or below this multiple of the total at its start."),
            notNegative("resumeAbove", Unit.NONE, "It is resumed at or above this multiple."));

    /** The two ends of a listed window. */
    public static final List<Key> EDGES =
            List.of(notNegative("from", Unit.TIME, "When it opens."), positive("to", Unit.TIME, "When it closes."));

    public static final Key CROWDING = new Key(
            Population.CROWDING,
            Unit.NONE,
            Range.ANY,
            OptionalDouble.of(Double.POSITIVE_INFINITY),
            "The factor on the births from these cells, in place of 1 − P/K.");

    /** Those of a population that may vary, and that a treatment may set: the rates, and then crowding. */
    public static final List<Key> VARYING = Stream.concat(
                    Stream.of(Rate.values()).map(Key::of), Stream.of(CROWDING))
            .toList();

    public static final List<Key> HALF_LIVES = List.of(
            optionalTime(
                    "halfLife", "The time in which the level halves. Without it, each level is held until the next."),
            optionalTime("absorptionHalfLife", "The time in which half of a dose is absorbed."));

    /** The two numbers of a dose. */
    public static final List<Key> DOSE = List.of(
            notNegative("time", Unit.TIME, "When it is given."),
            notNegative("amount", Unit.NONE, "The size of each dose."));

    public static final Key NAMED =
            required("parameters", Unit.NONE, Range.ANY, "A named number, or a formula in the others.");

    /** What a number is measured in. */
    public enum Unit {
        NONE,
        TIME,
        PER_TIME,
        DENSITY
    }

    /** The values that mean something. */
    public enum Range {
        ANY,
        NOT_NEGATIVE,
        POSITIVE,
        SHARE,
        WHOLE,
        /** A list of positive numbers. */
        POSITIVE_LIST
    }

    static Key required(String name, Unit unit, Range range, String meaning) {
        return new Key(name, unit, range, OptionalDouble.empty(), meaning);
    }

    static Key positive(String name, Unit unit, String meaning) {
        return required(name, unit, Range.POSITIVE, meaning);
    }

    static Key notNegative(String name, Unit unit, String meaning) {
        return required(name, unit, Range.NOT_NEGATIVE, meaning);
    }

    Key orElse(double value) {
        return new Key(name, unit, range, OptionalDouble.of(value), meaning);
    }

    static Key optionalTime(String name, String meaning) {
        return positive(name, Unit.TIME, meaning).orElse(Double.POSITIVE_INFINITY);
    }

    public static List<String> names(List<Key> keys) {
        return keys.stream().map(Key::name).toList();
    }

    private static Key of(Rate rate) {
        String meaning = rate.label() + ". " + rate.meaning();
        Key key = rate.isShare()
                ? required(rate.key(), Unit.NONE, Range.SHARE, meaning)
                : notNegative(rate.key(), Unit.PER_TIME, meaning);
        return rate == Rate.GROWTH ? key : key.orElse(rate == Rate.SYMMETRIC_DIVISION ? 1 : 0);
    }

    /** The row of the number that has a path. */
    public static Key at(String path) {
        if (path.startsWith(WrittenScenario.PARAMETERS)) {
            return NAMED;
        }
        // The items of a list share their key.
        String whole = Words.withoutNumber(path, ".");
        String last = whole.substring(whole.lastIndexOf('.') + 1);
        String owner = whole.substring(0, whole.length() - last.length());
        List<Key> single = List.of(CAPACITY, END, DOUBLING_TIME);
        Stream<Key> candidates = switch (owner) {
            case "slow.kernel.", "fast.kernel." -> Form.KERNELS.stream().flatMap(form -> form.keys().stream());
            case "slow.history.", "fast.history." -> Form.HISTORIES.stream().flatMap(form -> form.keys().stream());
            default ->
                Stream.of(single, HALF_LIVES, DOSE, WINDOWS, ADAPTIVE, EDGES, VARYING)
                        .flatMap(List::stream);
        };
        return candidates.filter(key -> key.name.equals(last)).findFirst().orElse(NAMED);
    }
}
