package org.prolifera.model;

import java.util.function.ToDoubleFunction;

/** The numbers that govern a population's cells. None may be negative. Later releases may add more. */
public enum Rate {
    /** The paper's r. */
    GROWTH(
            "growthRate",
            "Growth rate r",
            "The rate of division without crowding.",
            false,
            true,
            Population::growthRate),
    /** The paper's α. */
    SYMMETRIC_DIVISION(
            "symmetricDivision",
            "Symmetric division α",
            "The share of daughters that keep their parent's state.",
            true,
            true,
            Population::symmetricDivision),
    /** The paper's β. */
    SWITCHING(
            "switchingRate",
            "Switching rate β",
            "The rate at which these cells are induced to switch.",
            false,
            true,
            Population::switchingRate),
    /** γ, which extends the paper's model. */
    SPONTANEOUS_SWITCHING(
            "spontaneousSwitchingRate",
            "Spontaneous switching γ",
            "The rate at which these cells switch unprompted.",
            false,
            false,
            Population::spontaneousSwitchingRate),
    /** δ, which extends the paper's model. */
    DEATH("deathRate", "Death rate δ", "The rate at which these cells die.", false, false, Population::deathRate);

    private final String key;
    private final String label;
    private final String meaning;
    private final boolean isShare;
    private final boolean isRequired;

    @SuppressWarnings("ImmutableEnumChecker") // An accessor of an immutable record.
    private final ToDoubleFunction<Population> accessor;

    Rate(
            String key,
            String label,
            String meaning,
            boolean isShare,
            boolean isRequired,
            ToDoubleFunction<Population> accessor) {
        this.key = key;
        this.label = label;
        this.meaning = meaning;
        this.isShare = isShare;
        this.isRequired = isRequired;
        this.accessor = accessor;
    }

    /** Its key in a scenario file. */
    public String key() {
        return key;
    }

    /** Its name and symbol, for a reader. */
    public String label() {
        return label;
    }

    /** What it stands for, in a sentence. */
    public String meaning() {
        return meaning;
    }

    /** Whether it is a share from 0 to 1. The others are per unit of time. */
    public boolean isShare() {
        return isShare;
    }

    /** Whether the paper's model has it. The others extend that model, and are 0 in it. */
    public boolean isRequired() {
        return isRequired;
    }

    /** Its value in a population. */
    public double of(Population cells) {
        return accessor.applyAsDouble(cells);
    }

    void require(double value) {
        if (isShare) {
            Require.that(value >= 0 && value <= 1, key, "from 0 to 1", value);
        } else {
            Require.nonNegative(key, value);
        }
    }
}
