package org.prolifera.verify.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** A problem with an answer that owes nothing to the solvers. */
public record KnownSolution(String name, Model model, Trajectory truth) {
    /** The most that rounding leaves in a closed form, or an ODE integrator at its tightest in a chain. */
    private static final double OWN_ERROR = 1e-12;

    /** A prime, so that the times fall inside steps and not on their ends. */
    private static final int INTERVALS = 211;

    public static KnownSolution of(
            String name, Model model, double end, DoubleUnaryOperator slow, DoubleUnaryOperator fast) {
        double[] times = times(end);
        return new KnownSolution(name, model, new Trajectory(times, Grid.map(times, slow), Grid.map(times, fast)));
    }

    public static double[] times(double end) {
        return Grid.even(0, end, INTERVALS);
    }

    /** Checks the chosen solver against each of some answers. */
    public static Study study(String claim, Supplier<List<KnownSolution>> answers) {
        return new Study(claim, (inputs, result) -> answers.get().forEach(known -> known.judge(inputs.code(), result)));
    }

    double end() {
        return truth.times()[truth.size() - 1];
    }

    public Solution solve(CodeUnderTest code, Solver solver) {
        return code.solve(solver, model, end());
    }

    public Maximum error(Solution solution) {
        return Distance.between(solution, truth, model.carryingCapacity());
    }

    /** As a share of the capacity. */
    public double error(CodeUnderTest code, Solver solver) {
        return error(solve(code, solver)).value();
    }

    /** Those of the paper's scheme, at each length of step. */
    public double[] paperErrors(CodeUnderTest code, double... steps) {
        return Grid.map(steps, step -> error(code, Solver.paper(step, Solver.PAPER_INTERVALS)));
    }

    /** Checks the chosen solver against this answer, and draws both. */
    public void judge(CodeUnderTest code, StudyResult result) {
        Solution solution = solve(code, code.chosen());
        Trajectory solved = solution.at(truth.times());
        Scenario scenario = new Scenario(name, "h", model, Timeline.until(end()));
        Measurement absolute = code.errorLimit(code.problem(model, end())).judge(error(solution), OWN_ERROR, scenario);
        result.expect(name).by(absolute.and(code.judgeRelative(solved, truth, OWN_ERROR, scenario)));
        result.show(Plot.overlay(name, "h", solved, "solved", truth, "known").shaded(model.treatments()));
    }
}
