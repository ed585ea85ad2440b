package org.prolifera.solve;

import java.util.function.DoubleUnaryOperator;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;

/**
 * What a solver integrates.
 *
 * @param model gives the kernels, the histories, the scale of the densities, and the deaths that thin the past
 * @param equations the right-hand side; the model's own unless a variant is being studied. It changes with time only if
 *     it is a {@link org.prolifera.model.Dynamics}.
 * @param end the last time
 */
public record Problem(Model model, Equations equations, double end) {
    /** Refuses an end that is not positive and finite. */
    public Problem {
        if (!(end > 0 && Double.isFinite(end))) {
            throw new IllegalArgumentException("end must be positive and finite, but is " + end);
        }
    }

    /** Throws an {@link UnsupportedOperationException} if the rates vary, so that a solver which takes them as constant declines. */
    @Override
    public Model model() {
        if (model.varies()) {
            throw new UnsupportedOperationException("the rates vary, and this solver takes them as constant");
        }
        return model;
    }

    /** The model, for code that allows for {@link Model#varies} or needs no rate. */
    public Model anyModel() {
        return model;
    }

    /** How far two solutions differ at the end of a step of one, as a fraction of the capacity or of the larger total. */
    double gap(Step step, DoubleUnaryOperator otherSlow, DoubleUnaryOperator otherFast) {
        double time = step.end();
        double slow = step.slow(time);
        double fast = step.fast(time);
        return Math.max(Math.abs(slow - otherSlow.applyAsDouble(time)), Math.abs(fast - otherFast.applyAsDouble(time)))
                / Math.max(model.carryingCapacity(), Math.abs(slow) + Math.abs(fast));
    }

    /** The model's own equations, from time zero to an end. */
    public static Problem of(Model model, double end) {
        return new Problem(model, model.equations(), end);
    }
}
