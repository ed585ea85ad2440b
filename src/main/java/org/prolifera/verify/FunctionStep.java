package org.prolifera.verify;

import java.util.function.DoubleUnaryOperator;
import org.prolifera.solve.Step;

/** A step that no solver took, given by a function of time for each population. */
public record FunctionStep(double start, double end, DoubleUnaryOperator slowAt, DoubleUnaryOperator fastAt)
        implements Step {
    @Override
    public double slow(double time) {
        return slowAt.applyAsDouble(time);
    }

    @Override
    public double fast(double time) {
        return fastAt.applyAsDouble(time);
    }
}
