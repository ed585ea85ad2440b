package org.prolifera.parameter;

import java.util.List;
import java.util.OptionalDouble;
import org.prolifera.model.Rate;

/**
 * One row of the table: a number that a section of a scenario can have.
 *
 * @param fallback its default; empty if it must be given
 * @param meaning a sentence for an editor to show
 */
public record Key(String name, Unit unit, Range range, OptionalDouble fallback, String meaning) {
    public static final Key CAPACITY =
            required("carryingCapacity", Unit.DENSITY, Range.POSITIVE, "K: the largest total density.");
    public static final Key END = required("end", Unit.TIME, Range.POSITIVE, "The last time.");

    public static final Key START = required("start", Unit.TIME, Range.NOT_NEGATIVE, "When the first window opens.");
    public static final Key DURATION =
            required("duration", Unit.TIME, Range.POSITIVE, "How long each window stays open.");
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

    public static Key of(Rate rate) {
        return new Key(
                rate.key(),
                rate.isShare() ? Unit.NONE : Unit.PER_TIME,
                rate.isShare() ? Range.SHARE : Range.NOT_NEGATIVE,
                rate.isRequired() ? OptionalDouble.empty() : OptionalDouble.of(0),
                rate.label() + ". " + rate.meaning());
    }
}
