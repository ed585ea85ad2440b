package org.prolifera.verify.study.solver;

import java.util.Arrays;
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
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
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
    private record Cells(
            double r,
            double alpha,
            double beta,
            int shape,
            double rate,
            double value,
            double pastRate,
            double gamma,
            double delta) {
        Cells(double r, double alpha, double beta, int shape, double rate, double value, double pastRate) {
            this(r, alpha, beta, shape, rate, value, pastRate, 0, 0);
        }

        Population population() {
            Kernel kernel = Kernel.erlang(shape, rate, 0, REACH / rate);
            return new Population(r, alpha, beta, kernel, History.exponential(value, pastRate), gamma, delta);
        }
    }

    /** Windows that set both death rates. The chain gets their edges written out, so that it counts no windows itself. */
    private record Course(Treatment windows, double slowDeath, double fastDeath, double... edges) {
        Treatment treatment() {
            return windows.withSlow(Rate.DEATH, slowDeath).withFast(Rate.DEATH, fastDeath);
        }

        boolean isOn(double time) {
            return Arrays.stream(edges).filter(edge -> edge <= time).count() % 2 == 1;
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

    public static final Study STUDY = KnownSolution.study("linear-chain", () -> KNOWN);

    private static final Cells DYING_SLOW = new Cells(0.03, 0.9, 0.004, 8, 0.1, 60, 0.01, 0.002, 0.003);
    private static final Cells DYING_FAST = new Cells(0.16, 0.8, 0.001, 3, 0.5, 200, 0.02, 0.005, 0.01);

    private static final List<KnownSolution> KNOWN_TREATED = List.of(
            solve("Death and spontaneous switching", DYING_SLOW, DYING_FAST),
            treated(
                    "Three doses, the first at time 0",
                    new Course(Treatment.once("drug", 0, 30).repeated(100, 3), 0.01, 0.15, 0, 30, 100, 130, 200, 230)),
            treated("A pulse of six minutes", new Course(Treatment.once("drug", 301.3, 0.1), 2, 8, 301.3, 301.4)),
            treated(
                    "A kill to one cell in 1e13, and the regrowth",
                    new Course(Treatment.once("drug", 10, 10), 3, 3, 10, 20)));

    public static final Study TREATED = KnownSolution.study("treated-chain", () -> KNOWN_TREATED);

    private LinearChain() {}

    private static KnownSolution treated(String name, Course course) {
        return solve(name, DYING_SLOW, DYING_FAST, course);
    }

    private static KnownSolution solve(String name, Cells slow, Cells fast) {
        return solve(name, slow, fast, new Course(Treatment.once("none", 0, 1), 0, 0));
    }

    private static KnownSolution solve(String name, Cells slow, Cells fast, Course course) {
        double[] times = KnownSolution.times(END);
        Trajectory truth = new Trajectory(times, new double[times.length], new double[times.length]);
        // The absolute tolerance is far below the deepest kill.
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-12, END, 1e-40, TOLERANCE);
        ODEState state = new ODEState(
                0, DoubleStream.concat(phasesAtZero(slow), phasesAtZero(fast)).toArray());
        for (double stop : DoubleStream.concat(Arrays.stream(times), Arrays.stream(course.edges))
                .sorted()
                .distinct()
                .toArray()) {
            Chain chain = course.isOn((state.getTime() + stop) / 2)
                    ? new Chain(slow, fast, course.slowDeath, course.fastDeath)
                    : new Chain(slow, fast, slow.delta, fast.delta);
            state = stop == 0 ? state : integrator.integrate(chain, state, stop);
            int row = Arrays.binarySearch(times, stop);
            if (row >= 0) {
                truth.slow()[row] = state.getPrimaryState()[0];
                truth.fast()[row] = state.getPrimaryState()[slow.shape + 1];
            }
        }
        List<Treatment> given = course.edges.length == 0 ? List.of() : List.of(course.treatment());
        return new KnownSolution(name, new Model(CAPACITY, true, slow.population(), fast.population(), given), truth);
    }

    /** The density itself, then its history as each phase has filtered it. */
    private static DoubleStream phasesAtZero(Cells cells) {
        return IntStream.rangeClosed(0, cells.shape)
                .mapToDouble(phase ->
                        cells.value * Math.pow(cells.rate / (cells.rate + cells.pastRate + cells.delta), phase));
    }

    /** The equations term by term, written again so that they check the model's own. Cells die in every phase alike. */
    private record Chain(Cells slow, Cells fast, double slowDeath, double fastDeath)
            implements OrdinaryDifferentialEquation {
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
            double toFast = slow.beta * y[0] * y[f] / CAPACITY + slow.gamma * y[0];
            double toSlow = fast.beta * y[f] * y[0] / CAPACITY + fast.gamma * y[f];
            rates[0] = (2 * slow.alpha - 1) * slowBirths + 2 * (1 - fast.alpha) * fastBirths - toFast + toSlow;
            rates[f] = 2 * (1 - slow.alpha) * slowBirths + (2 * fast.alpha - 1) * fastBirths + toFast - toSlow;
            for (int i = 0; i < y.length; i++) {
                rates[i] -= (i < f ? slowDeath : fastDeath) * y[i];
            }
            return rates;
        }
    }
}
