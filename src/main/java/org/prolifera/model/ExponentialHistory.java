package org.prolifera.model;

import java.util.Map;
import java.util.OptionalDouble;
import org.prolifera.text.Numbers;

/** Exponential growth or decay; constant when the rate is zero. */
final class ExponentialHistory extends History {
    /** Over this many e-folds, a polynomial of degree 11 follows an exponential to 3e-14. */
    private static final double FOLDS_PER_PIECE = 1.5;

    private final double value;
    private final double rate;

    private final boolean isCalledConstant;

    ExponentialHistory(double value, double rate, boolean isCalledConstant) {
        this.isCalledConstant = isCalledConstant;
        this.value = Require.nonNegative("value", value);
        this.rate = Require.finite("rate", rate);
    }

    @Override
    public double at(double time) {
        return rate == 0 || value == 0 ? value : value * Math.exp(rate * time);
    }

    @Override
    public OptionalDouble exponentialRate() {
        return OptionalDouble.of(rate);
    }

    @Override
    public double[] cuts(double reach) {
        double width = FOLDS_PER_PIECE / Math.abs(rate);
        // Beyond 750 e-folds every double has underflowed, so one last piece covers the rest.
        int pieces = (int) Math.max(1, Math.min(Math.ceil(reach / width), 750 / FOLDS_PER_PIECE + 1));
        double[] cuts = new double[pieces + 1];
        cuts[0] = -reach;
        for (int i = 1; i < pieces; i++) {
            cuts[i] = (i - pieces) * width;
        }
        return cuts;
    }

    @Override
    public History scaled(double timeFactor, double densityFactor) {
        return new ExponentialHistory(value * densityFactor, rate / timeFactor, isCalledConstant);
    }

    /** A rate of zero is the constant history, whatever the file calls it. */
    @Override
    public Map<String, String> parameters() {
        return definition(rate == 0).parameters();
    }

    @Override
    public Definition definition() {
        return definition(isCalledConstant);
    }

    private Definition definition(boolean asConstant) {
        return asConstant
                ? Definition.of("constant").with("value", value)
                : Definition.of("exponential").with("value", value).with("rate", rate);
    }

    @Override
    boolean isPositive(double reach) {
        return value > 0;
    }

    @Override
    void requireReach(double reach) {
        if (!Double.isFinite(at(-reach))) {
            throw new ParameterException("history", "overflows within the kernel's max of " + Numbers.exact(reach));
        }
    }
}
