package org.prolifera.verify.independent;

/** One population's rates while no treatment starts or stops: the paper's r, α and β, and then γ and δ. */
public record Rates(double growth, double symmetric, double induced, double spontaneous, double death) {
    static final Rates NONE = new Rates(0, 0, 0, 0, 0);

    /** With whatever a section of the text sets. */
    Rates overriddenBy(Section text) {
        return new Rates(
                text.number("growthRate", growth),
                text.number("symmetricDivision", symmetric),
                text.number("switchingRate", induced),
                text.number("spontaneousSwitchingRate", spontaneous),
                text.number("deathRate", death));
    }

    /** A division makes two daughters and removes their parent. */
    double ownBirths() {
        return growth * (2 * symmetric - 1);
    }

    double otherBirths() {
        return growth * 2 * (1 - symmetric);
    }
}
