package org.prolifera.verify.study.fault;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.solve.Work;
import org.prolifera.verify.WrappedSolver;

/** A sound solver that is handed a changed model, or whose steps are changed on their way out. */
record FaultySolver(Solver solver, UnaryOperator<Model> onModel, BiFunction<Problem, Step, Step> onStep)
        implements WrappedSolver {
    @Override
    public Work integrate(Problem problem, Consumer<Step> listener) {
        return solver.integrate(
                new Problem(onModel.apply(problem.anyModel()), problem.equations(), problem.end()),
                step -> listener.accept(onStep.apply(problem, step)));
    }
}
