package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.verify.CodeUnderTest;

/** A solution by the adaptive solver, at the tightest tolerance that the problem allows down to {@link CodeUnderTest#PRECISE}. */
public record PreciseSolution(Solution solution, double tolerance) {
    private static final double[] TOLERANCES = {CodeUnderTest.PRECISE, 1e-9, 1e-7, 1e-5, 1e-3};

    /** A problem that magnifies rounding may be too sensitive for the tightest, which is no fault of the solver. */
    public static PreciseSolution of(CodeUnderTest code, Model model, double end) {
        for (int i = 0; ; i++) {
            try {
                return new PreciseSolution(code.solve(Solver.adaptive(TOLERANCES[i]), model, end), TOLERANCES[i]);
            } catch (SolverException e) {
                if (!e.isTooSensitive() || i == TOLERANCES.length - 1) {
                    throw e;
                }
            }
        }
    }

    /** An even grid, and the middle of every step, so that brief events are not missed. */
    public double[] times() {
        return DoubleStream.concat(
                        Arrays.stream(Grid.even(0, solution.end(), 400)),
                        solution.steps().stream().mapToDouble(step -> (step.start() + step.end()) / 2))
                .sorted()
                .toArray();
    }
}
