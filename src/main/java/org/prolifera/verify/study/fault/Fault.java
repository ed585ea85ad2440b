package org.prolifera.verify.study.fault;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.special.Gamma;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Definition;
import org.prolifera.model.Equations;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.verify.CodeUnderTest;

/** A mistake of the kind that a real change brings, planted by wrapping the equations or the solvers. */
record Fault(String name, CodeUnderTest code) {
    static final List<Fault> ALL = List.of(
            ofParameters(
                    "The sign of switching is flipped",
                    model -> model.withSlow(cells ->
                                    cells.withSwitchingRate(model.fast().switchingRate()))
                            .withFast(cells ->
                                    cells.withSwitchingRate(model.slow().switchingRate()))),
            ofParameters(
                    "The two switching rates are added",
                    model -> model.withSlow(cells -> cells.withSwitchingRate(
                                    cells.switchingRate() + model.fast().switchingRate()))
                            .withFast(cells -> cells.withSwitchingRate(0))),
            ofParameters(
                    "Switching is not divided by K",
                    model -> model.withBoth(
                            cells -> cells.withSwitchingRate(cells.switchingRate() * model.carryingCapacity()))),
            ofParameters(
                    "A growth rate is off by 0.1%",
                    model -> model.withSlow(cells -> cells.withGrowthRate(cells.growthRate() * 1.001))),
            ofParameters(
                    "The capacity is off by 0.1%",
                    model -> new Model(
                            model.carryingCapacity() * 1.001, model.contactInhibition(), model.slow(), model.fast())),
            ofTerm("2α − 1 is written as α", Fault::alphaForRenewal),
            ofTerm("The crowding term reads the delayed total", Fault::delayedCrowding),
            ofTerm("Cells that turn slow stay in F too", Fault::oneSidedSwitching),
            ofTerm("A cut kernel is not renormalised", Fault::unnormalised),
            ofInputs(
                    "The kernels are swapped",
                    model -> model.withSlow(
                                    cells -> cells.withKernel(model.fast().kernel()))
                            .withFast(cells -> cells.withKernel(model.slow().kernel()))),
            ofInputs(
                    "A fixed delay is off by one step of 0.1 h",
                    model -> model.withBoth(cells -> cells.kernel() instanceof ContinuousKernel
                            ? cells
                            : cells.withKernel(Kernel.discrete(cells.kernel().max() + 0.1)))),
            ofInputs(
                    "The history is ignored but for its last value",
                    model -> model.withBoth(cells ->
                            cells.withHistory(History.constant(cells.history().at(0))))),
            ofSteps("The solver loses an order", (problem, step) -> FaultySteps.oneDegreeLower(step)),
            ofSteps(
                    "A NaN appears midway",
                    (problem, step) -> FaultySteps.mapped(
                            step, (time, density) -> time > problem.end() / 2 ? Double.NaN : density)),
            ofSteps(
                    "Results pass through single precision",
                    (problem, step) -> FaultySteps.mapped(step, (time, density) -> (float) density)));

    /** The faulty right-hand side of one population. */
    private interface Term {
        double of(boolean slow, double s, double f, double delayedS, double delayedF);
    }

    private static Fault ofParameters(String name, UnaryOperator<Model> slip) {
        return new Fault(
                name, new CodeUnderTest(model -> slip.apply(model).equations(), Solver.adaptive(), solver -> solver));
    }

    private static Fault ofTerm(String name, Function<Model, Term> slip) {
        return new Fault(
                name, new CodeUnderTest(model -> equations(slip.apply(model)), Solver.adaptive(), solver -> solver));
    }

    private static Fault ofInputs(String name, UnaryOperator<Model> slip) {
        return new Fault(
                name,
                new CodeUnderTest(
                        Model::equations,
                        Solver.adaptive(),
                        solver -> new FaultySolver(solver, slip, (problem, step) -> step)));
    }

    private static Fault ofSteps(String name, BiFunction<Problem, Step, Step> slip) {
        return new Fault(
                name,
                new CodeUnderTest(
                        Model::equations, Solver.adaptive(), solver -> new FaultySolver(solver, model -> model, slip)));
    }

    private static Term alphaForRenewal(Model model) {
        Term right = rate(model);
        return (slow, s, f, ds, df) -> right.of(slow, s, f, ds, df)
                + (slow ? model.slow().crossoverRate() * ds : model.fast().crossoverRate() * df)
                        / 2
                        * room(model, s + f);
    }

    private static Term delayedCrowding(Model model) {
        Term right = rate(model);
        // At a present density of zero there is no switching and no crowding, which leaves the births alone.
        return (slow, s, f, ds, df) -> right.of(slow, s, f, 0, 0) + right.of(slow, 0, 0, ds, df) * room(model, ds + df);
    }

    private static Term oneSidedSwitching(Model model) {
        Term right = rate(model);
        double rate = model.fast().switchingRate();
        return (slow, s, f, ds, df) ->
                right.of(slow, s, f, ds, df) + (slow ? 0 : rate * s * f / model.carryingCapacity());
    }

    private static Term unnormalised(Model model) {
        Term right = rate(model);
        double slowMass = erlangMass(model.slow().kernel());
        double fastMass = erlangMass(model.fast().kernel());
        return (slow, s, f, ds, df) -> right.of(slow, s, f, slowMass * ds, fastMass * df);
    }

    private static double erlangMass(Kernel kernel) {
        Definition definition = kernel.definition();
        if (!definition.numbers().containsKey("shape")) {
            return 1;
        }
        double shape = definition.number("shape");
        double rate = definition.number("rate");
        return Gamma.regularizedGammaP(shape, rate * kernel.max())
                - Gamma.regularizedGammaP(shape, rate * kernel.min());
    }

    private static double room(Model model, double total) {
        return model.contactInhibition() ? 1 - total / model.carryingCapacity() : 1;
    }

    private static Term rate(Model model) {
        Equations equations = model.equations();
        return (slow, s, f, ds, df) -> slow ? equations.slowRate(s, f, ds, df) : equations.fastRate(s, f, ds, df);
    }

    private static Equations equations(Term rate) {
        return new Equations() {
            @Override
            public double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return rate.of(true, slow, fast, delayedSlow, delayedFast);
            }

            @Override
            public double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return rate.of(false, slow, fast, delayedSlow, delayedFast);
            }
        };
    }
}
