package org.prolifera.verify.diagnosis;

import java.util.Optional;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;

/**
 * A mistake that reproduces a solver's wrong results.
 *
 * @param parameter for the mistake {@code parameter}, which one and by how much
 * @param residual the largest distance from their rows on the cases that it explains
 * @param isRelative whether that is a share of the tumour on some of them, and not of the capacity
 * @param leftOver the share of their error that it leaves, over all cases
 * @param explained how many of the cases that fail it explains
 */
public record Diagnosis(
        String mistake,
        String words,
        Optional<Scaling> parameter,
        double residual,
        boolean isRelative,
        double leftOver,
        int explained,
        int failing,
        String kindOfCase,
        Example example) {

    /** A number of the scenarios, by its path, and what it seems to be multiplied by. */
    public record Scaling(String key, double factor) {}

    /** The case that shows it best. */
    public record Example(
            Scenario scenario, boolean isSmall, Trajectory theirs, Trajectory right, Trajectory mistaken) {}

    public String describe() {
        return "Your results match the model with " + words + ", to " + Numbers.rounded(residual, 1)
                + (isRelative ? " of K or of a small tumour, on " : " of K, on ") + explained + " of "
                + Numbers.count(failing, kindOfCase) + " that fail" + (failing == 1 ? "s." : ".");
    }
}
