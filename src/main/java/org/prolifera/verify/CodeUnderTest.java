package org.prolifera.verify;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.Origin;

/**
 * The code under test. Checks reach the equations and the solvers only through this, so a fault can be planted by
 * wrapping either.
 *
 * @param chosen the solver whose results the report shows
 * @param wrapper applied to every solver that a check uses
 * @param maxError the user's limit on the error of the chosen solver, as a share of the capacity
 * @param maxRelativeError the limit on that error as a share of the tumour
 */
public record CodeUnderTest(
        Function<Model, Equations> equations,
        Solver chosen,
        UnaryOperator<Solver> wrapper,
        OptionalDouble maxError,
        double maxRelativeError) {
    /** A hundredth of the default tolerance, and a hundred times what rounding allows. */
    public static final double PRECISE = 1e-11;

    public CodeUnderTest(Function<Model, Equations> equations, Solver chosen, UnaryOperator<Solver> wrapper) {
        this(equations, chosen, wrapper, OptionalDouble.empty(), ErrorLimit.USUAL_RELATIVE);
    }

    public static CodeUnderTest of(Solver chosen) {
        return of(chosen, OptionalDouble.empty(), ErrorLimit.USUAL_RELATIVE);
    }

    public static CodeUnderTest of(Solver chosen, OptionalDouble maxError, double maxRelativeError) {
        return new CodeUnderTest(Model::equations, chosen, solver -> solver, maxError, maxRelativeError);
    }

    /** With another solver, which is held to its own bound. */
    public CodeUnderTest with(Solver other) {
        return new CodeUnderTest(equations, other, wrapper);
    }

    public ErrorLimit errorLimit(Problem problem) {
        return maxError.isPresent() ? ErrorLimit.given(maxError.getAsDouble()) : ErrorLimit.of(solver(), problem);
    }

    /** Judges a result beside the tumour's own size, against an account whose relative error may be some uncertainty. */
    public Measurement judgeRelative(Trajectory result, Trajectory truth, double uncertainty, Scenario scenario) {
        return ErrorLimit.relative(maxRelativeError)
                .judge(Distance.between(result, truth, ErrorScale.ofTumour(scenario.model())), uncertainty, scenario);
    }

    public Solver solver() {
        return wrapper.apply(chosen);
    }

    public Problem problem(Model model, double end) {
        return new Problem(model, equations.apply(model), end);
    }

    public Origin origin(Model model) {
        return Origin.of(model, equations.apply(model));
    }

    public Solution solve(Solver solver, Model model, double end) {
        return wrapper.apply(solver).solve(problem(model, end));
    }

    /** For claims about the model, which should not depend on the solver chosen. */
    public Solution solvePrecisely(Model model, double end) {
        return solve(Solver.adaptive(PRECISE), model, end);
    }

    public Solution solvePrecisely(Scenario scenario) {
        return solvePrecisely(scenario.model(), scenario.timeline().end());
    }
}
