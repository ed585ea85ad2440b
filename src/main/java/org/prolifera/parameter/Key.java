package org.prolifera.parameter;

import java.util.Arrays;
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
    public static final Key CAPACITY =
            required("carryingCapacity", Unit.DENSITY, Range.POSITIVE, "K: the largest total density.");
    public static final Key END = required("end", Unit.TIME, Range.POSITIVE, "The last time.");

    public static final Key START = required("start", Unit.TIME, Range.NOT_NEGATIVE, "When the first window opens.");
    public static final Key DURATION =
            required("duration", Unit.TIME, Range.NOT_NEGATIVE, "How long each window stays open. 0 means no window.");
    public static final Key EVERY = new Key(
            "every",
            Unit.TIME,
            Range.NOT_NEGATIVE,
            OptionalDouble.of(0),
            "From the start of one window to the start of the next.");
    public static final Key TIMES =
            new Key("times", Unit.NONE, Range.WHOLE, OptionalDouble.of(1), "The number of windows.");

    /** Those that say when a treatment is on. */
    public static final List<Key> WINDOWS = List.of(START, DURATION, EVERY, TIMES);

    public static final Key DOUBLING_TIME = required(
            "doublingTime",
            Unit.TIME,
            Range.POSITIVE,
            "In place of growthRate: the time in which these cells double by themselves, far from the capacity.");

    /** Those of a dosing rule. */
    public static final List<Key> ADAPTIVE = List.of(
            required("every", Unit.TIME, Range.POSITIVE, "The time between visits."),
            required(
                    "stopBelow",
                    Unit.NONE,
                    Range.NOT_NEGATIVE,
                    "The drug is stopped at or below this multiple of the total at its start."),
            required("resumeAbove", Unit.NONE, Range.NOT_NEGATIVE, "It is resumed at or above this multiple."));

    /** The two ends of a listed window. */
    public static final List<Key> EDGES = List.of(
            required("from", Unit.TIME, Range.NOT_NEGATIVE, "When it opens."),
            required("to", Unit.TIME, Range.POSITIVE, "When it closes."));

    public static final Key CROWDING = optional(
            Population.CROWDING,
            Unit.NONE,
            Range.ANY,
            "The factor on the births from these cells, in place of 1 − P/K.");

    public static final List<Key> HALF_LIVES = List.of(
            optional(
                    "halfLife",
                    Unit.TIME,
                    Range.POSITIVE,
                    "The time in which the level halves. Without it, each level is held until the next."),
            optional("absorptionHalfLife", Unit.TIME, Range.POSITIVE, "The time in which half of a dose is absorbed."));

    /** The two numbers of a dose. */
    public static final List<Key> DOSE = List.of(
            required("time", Unit.TIME, Range.NOT_NEGATIVE, "When it is given."),
            required("amount", Unit.NONE, Range.NOT_NEGATIVE, "The size of each dose."));

    public static final Key NAMED =
            required("parameters", Unit.NONE, Range.ANY, "A named number, or a formula in the others.");

    /** What a number is measured in. */
    public enum Unit {
        NONE,
        TIME,
        PER_TIME,
        DENSITY;

        /** Empty where there is none. */
        public String in(String timeUnit) {
            return this == NONE ? "" : this == TIME ? timeUnit : this == DENSITY ? "cells" : "per " + timeUnit;
        }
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

    private static Key optional(String name, Unit unit, Range range, String meaning) {
        return new Key(name, unit, range, OptionalDouble.of(Double.POSITIVE_INFINITY), meaning);
    }

    public static Key of(Rate rate) {
        return new Key(
                rate.key(),
                rate.isShare() ? Unit.NONE : Unit.PER_TIME,
                rate.isShare() ? Range.SHARE : Range.NOT_NEGATIVE,
                rate == Rate.GROWTH
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(rate == Rate.SYMMETRIC_DIVISION ? 1 : 0),
                rate.label() + ". " + rate.meaning());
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
        Stream<Key> candidates = List.of("slow.kernel.", "fast.kernel.", "slow.history.", "fast.history.")
                        .contains(owner)
                ? (owner.endsWith(".kernel.") ? Form.KERNELS : Form.HISTORIES)
                        .stream().flatMap(form -> form.keys().stream())
                : Stream.of(
                                List.of(CAPACITY, END, DOUBLING_TIME, CROWDING),
                                HALF_LIVES,
                                DOSE,
                                WINDOWS,
                                ADAPTIVE,
                                EDGES,
                                Arrays.stream(Rate.values()).map(Key::of).toList())
                        .flatMap(List::stream);
        return candidates.filter(key -> key.name.equals(last)).findFirst().orElse(NAMED);
    }
}
