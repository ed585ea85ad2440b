package org.prolifera.verify.study.fault;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Equations;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.solve.Work;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.WrappedSolver;
import org.prolifera.verify.diagnosis.Mistake;
import org.prolifera.verify.diagnosis.Mistakes;
import org.prolifera.verify.diagnosis.Term;

/** A mistake of the kind that a real change brings, planted by wrapping the equations or the solvers. */
record Fault(String name, CodeUnderTest code) {
    static final List<Fault> ALL = List.of(
            of("The sign of switching is flipped", Mistakes.SWITCHING_SIGN),
            of("The two switching rates are added", Mistakes.SWITCHING_ADDED),
            of("Switching is not divided by K", Mistakes.SWITCHING_UNSCALED),
            ofTerm(
                    "A growth rate is off by 0.1%",
                    model -> Term.right(model.withSlow(cells -> cells.withGrowthRate(cells.growthRate() * 1.001)))),
            ofTerm(
                    "The capacity is off by 0.1%",
                    model -> Term.right(new Model(
                            model.carryingCapacity() * 1.001, model.contactInhibition(), model.slow(), model.fast()))),
            of("2α − 1 is written as α", Mistakes.ALPHA_FOR_RENEWAL),
            of("The crowding term reads the delayed total", Mistakes.DELAYED_CROWDING),
            ofTerm("Cells that turn slow stay in F too", Fault::oneSidedSwitching),
            of("A cut kernel is not renormalised", Mistakes.NOT_NORMALISED),
            of("The kernels are swapped", Mistakes.KERNELS_SWAPPED),
            of("A fixed delay is off by one step of 0.1 h", model -> model.withBoth(Fault::later), Model::equations),
            of("The history is ignored but for its last value", Mistakes.HISTORY_LEVEL),
            of("Dead cells go on dividing", Mistakes.NO_SURVIVAL),
            of("The first pulse is skipped", Mistakes.FIRST_PULSE_SKIPPED),
            of("A course has one window too few", Mistakes.LAST_WINDOW_LOST),
            ofSteps("The solver loses an order", (problem, step) -> FaultySteps.oneDegreeLower(step)),
            ofSteps(
                    "A NaN appears midway",
                    (problem, step) -> FaultySteps.mapped(
                            step, (time, density) -> time > problem.end() / 2 ? Double.NaN : density)),
            ofSteps(
                    "Results pass through single precision",
                    (problem, step) -> FaultySteps.mapped(step, (time, density) -> (float) density)));

    /** A sound solver that is handed a changed model, or whose steps are changed on their way out. */
    private record FaultySolver(Solver solver, UnaryOperator<Model> onModel, BiFunction<Problem, Step, Step> onStep)
            implements WrappedSolver {
        @Override
        public Work integrate(Problem problem, Consumer<Step> listener) {
            return solver.integrate(
                    new Problem(onModel.apply(problem.anyModel()), problem.equations(), problem.end()),
                    step -> listener.accept(onStep.apply(problem, step)));
        }
    }

    private static Fault of(String name, Mistake mistake) {
        return of(name, mistake.model(), mistake.equations());
    }

    static Fault of(String name, UnaryOperator<Model> onModel, Function<Model, Equations> equations) {
        UnaryOperator<Solver> wrapper = solver -> new FaultySolver(solver, onModel, (problem, step) -> step);
        return new Fault(name, new CodeUnderTest(equations, Solver.adaptive(), wrapper));
    }

    private static Fault ofTerm(String name, Function<Model, Term> slip) {
        return of(name, model -> model, model -> Term.equations(model, slip));
    }

    static Fault ofSteps(String name, BiFunction<Problem, Step, Step> slip) {
        UnaryOperator<Solver> wrapper = solver -> new FaultySolver(solver, model -> model, slip);
        return new Fault(name, new CodeUnderTest(Model::equations, Solver.adaptive(), wrapper));
    }

    private static Population later(Population cells) {
        return cells.kernel() instanceof ContinuousKernel
                ? cells
                : cells.withKernel(Kernel.discrete(cells.kernel().max() + 0.1));
    }

    private static Term oneSidedSwitching(Model model) {
        Term right = Term.right(model);
        double rate = model.fast().switchingRate();
        return (slow, s, f, ds, df) ->
                right.of(slow, s, f, ds, df) + (slow ? 0 : rate * s * f / model.carryingCapacity());
    }
}
