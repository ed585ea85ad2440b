package org.prolifera.model;

/** The numbers that govern a population's cells. None may be negative. Later releases may add more. */
public enum Rate {
    /** The paper's r. */
    GROWTH("growthRate", "Growth rate r", "The rate of division without crowding."),
    /** The paper's α. */
    SYMMETRIC_DIVISION(
            "symmetricDivision", "Symmetric division α", "The share of daughters that keep their parent's state."),
    /** The paper's β. */
    SWITCHING("switchingRate", "Switching rate β", "The rate at which these cells are induced to switch."),
    /** γ, which extends the paper's model. */
    SPONTANEOUS_SWITCHING(
            "spontaneousSwitchingRate", "Spontaneous switching γ", "The rate at which these cells switch unprompted."),
    /** δ, which extends the paper's model. */
    DEATH("deathRate", "Death rate δ", "The rate at which these cells die.");

    private final String key;
    private final String label;
    private final String meaning;

    Rate(String key, String label, String meaning) {
        this.key = key;
        this.label = label;
        this.meaning = meaning;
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
        return this == SYMMETRIC_DIVISION;
    }

    /** Whether the paper's model has it. The others extend that model, and are 0 in it. */
    public boolean isRequired() {
        return this == GROWTH || this == SYMMETRIC_DIVISION || this == SWITCHING;
    }

    /** Its value in a population. */
    public double of(Population cells) {
        return switch (this) {
            case GROWTH -> cells.growthRate();
            case SYMMETRIC_DIVISION -> cells.symmetricDivision();
            case SWITCHING -> cells.switchingRate();
            case SPONTANEOUS_SWITCHING -> cells.spontaneousSwitchingRate();
            case DEATH -> cells.deathRate();
        };
    }

    void require(double value) {
        if (isShare()) {
            Require.that(value >= 0 && value <= 1, key, "from 0 to 1", value);
        } else {
            Require.nonNegative(key, value);
        }
    }
}
