package org.prolifera.parameter;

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
