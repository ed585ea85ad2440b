package org.prolifera.fit;

import java.util.function.Function;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Maximises a likelihood where there is no closed form. */
final class Likelihood {
    private static final int MOST_ITERATIONS = 1000;

    private Likelihood() {}

    /** The best member of a family whose parameters are unconstrained and of order one, such as logarithms. */
    static <T extends Lifetime> T maximise(Durations data, Function<double[], T> family, double... start) {
        double[] best = new SimplexOptimizer(new SimplePointChecker<>(0, 1e-8, MOST_ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> score(data, family, point)),
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, 0.2))
                .getPoint();
        return family.apply(best);
    }

    private static <T extends Lifetime> double score(Durations data, Function<double[], T> family, double[] point) {
        double score = data.searchedLogLikelihood(family.apply(point));
        return Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score;
    }
}
