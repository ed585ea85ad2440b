package org.prolifera.model;

import java.math.BigDecimal;
import org.prolifera.text.Numbers;

/**
 * How long to solve for, and how often to report.
 *
 * @param end the last time
 * @param outputStep the spacing of the rows of output; it has no effect on the solution
 */
public record Timeline(double end, double outputStep) {
    private static final int MOST_STEPS = 1_000_000;

    /** Refuses more than a million output steps with a {@link ParameterException}. */
    public Timeline {
        Require.positive("end", end);
        Require.positive("outputStep", outputStep);
        String expected = "large enough for at most " + MOST_STEPS + " output rows after the first";
        Require.that(end / outputStep <= MOST_STEPS + 0.5, "outputStep", expected, outputStep);
    }

    /** A timeline of 200 output steps. */
    public static Timeline until(double end) {
        BigDecimal whole = BigDecimal.valueOf(Require.positive("end", end));
        return new Timeline(end, whole.divide(BigDecimal.valueOf(200)).doubleValue());
    }

    /** Zero, the multiples of the output step, and the end. Multiples are taken in decimal, so 3 × 0.1 is 0.3. */
    public double[] outputTimes() {
        int steps = (int) Math.max(1, Math.ceil(end / outputStep - 1e-9));
        BigDecimal step = new BigDecimal(Numbers.exact(outputStep));
        double[] times = new double[steps + 1];
        for (int i = 1; i < steps; i++) {
            times[i] = step.multiply(BigDecimal.valueOf(i)).doubleValue();
        }
        times[steps] = end;
        return times;
    }
}
