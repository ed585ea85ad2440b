package org.prolifera.verify;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;

/**
 * The code under test. Checks reach the equations and the solvers only through this, so a fault can be planted by
 * wrapping either.
 *
 * @param chosen the solver whose results the report shows
 * @param wrapper applied to every solver that a check uses
 */
public record Subject(Function<Model, Equations> equations, Solver chosen, UnaryOperator<Solver> wrapper) {
    /** A hundredth of the default tolerance, and a hundred times what rounding allows. */
    public static final double PRECISE = 1e-11;

    public static Subject of(Solver chosen) {
        return new Subject(Model::equations, chosen, solver -> solver);
    }

    public Subject with(Solver other) {
        return new Subject(equations, other, wrapper);
    }

    public Solver solver() {
        return wrapper.apply(chosen);
    }

    public Problem problem(Model model, double end) {
        return new Problem(model, equations.apply(model), end);
    }

    public Solution solve(Solver solver, Model model, double end) {
        return wrapper.apply(solver).solve(problem(model, end));
    }

    /** For claims about the model, which should not depend on the solver chosen. */
    public Solution solvePrecisely(Model model, double end) {
        return solve(Solver.adaptive(PRECISE), model, end);
    }
}
