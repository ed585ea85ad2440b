package org.prolifera.verify.study.solver;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;

/** Erlang kernels turn the model into ordinary differential equations, which Hipparchus integrates. */
public final class LinearChain {
    private static final double CAPACITY = 500;
    private static final double END = 400;
    private static final double TOLERANCE = 1e-14;

    /** An Erlang density of these shapes has under 1e-20 of its mass beyond this many phases' time. */
    private static final double REACH = 80;

    /** One population's numbers, from which the model and the chain are each built. */
    private record Cells(double r, double alpha, double beta, int shape, double rate, double value, double pastRate) {
        Population population() {
            return new Population(
                    r, alpha, beta, Kernel.erlang(shape, rate, 0, REACH / rate), History.exponential(value, pastRate));
        }
    }

    static final List<KnownSolution> KNOWN = List.of(
            solve(
                    "Chain with switching to fast",
                    new Cells(0.03, 0.9, 0.02, 8, 0.1, 60, 0.01),
                    new Cells(0.08, 0.7, 0.005, 5, 0.25, 2, 0.05)),
            solve(
                    "Chain with switching to slow",
                    new Cells(0.02, 1, 0, 3, 0.05, 5, 0),
                    new Cells(0.1, 0.95, 0.02, 1, 0.1, 30, 0.02)));

    public static final Study STUDY =
            new Study("linear-chain", (inputs, result) -> KNOWN.forEach(known -> known.judge(inputs.code(), result)));

    private LinearChain() {}

    private static KnownSolution solve(String name, Cells slow, Cells fast) {
        Chain chain = new Chain(slow, fast);
        double[] start =
                DoubleStream.concat(phasesAtZero(slow), phasesAtZero(fast)).toArray();
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-9, END, TOLERANCE, TOLERANCE);
        double[] times = KnownSolution.times(END);
        Trajectory truth = new Trajectory(times, new double[times.length], new double[times.length]);
        ODEState state = new ODEState(0, start);
        for (int i = 0; i < times.length; i++) {
            state = i == 0 ? state : integrator.integrate(chain, state, times[i]);
            truth.slow()[i] = state.getPrimaryState()[0];
            truth.fast()[i] = state.getPrimaryState()[slow.shape + 1];
        }
        return new KnownSolution(name, new Model(CAPACITY, true, slow.population(), fast.population()), truth);
    }

    /** The density itself, then its history as each phase has filtered it. */
    private static DoubleStream phasesAtZero(Cells cells) {
        return IntStream.rangeClosed(0, cells.shape)
                .mapToDouble(phase -> cells.value * Math.pow(cells.rate / (cells.rate + cells.pastRate), phase));
    }

    /** The paper's equations term by term, written again so that they check the model's own. */
    private record Chain(Cells slow, Cells fast) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return slow.shape + fast.shape + 2;
        }

        @Override
        public double[] computeDerivatives(double time, double[] y) {
            int f = slow.shape + 1;
            double[] rates = new double[y.length];
            for (int i = 1; i < y.length; i++) {
                rates[i] = (i < f ? slow.rate : fast.rate) * (y[i - 1] - y[i]);
            }
            double room = 1 - (y[0] + y[f]) / CAPACITY;
            double slowBirths = slow.r * y[f - 1] * room;
            double fastBirths = fast.r * y[y.length - 1] * room;
            double toFast = slow.beta * y[0] * y[f] / CAPACITY;
            double toSlow = fast.beta * y[f] * y[0] / CAPACITY;
            rates[0] = (2 * slow.alpha - 1) * slowBirths + 2 * (1 - fast.alpha) * fastBirths - toFast + toSlow;
            rates[f] = 2 * (1 - slow.alpha) * slowBirths + (2 * fast.alpha - 1) * fastBirths + toFast - toSlow;
            return rates;
        }
    }
}
