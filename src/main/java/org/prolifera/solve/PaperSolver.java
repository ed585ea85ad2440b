package org.prolifera.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Equations;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Schedule;
import org.prolifera.model.VaryingEquations;
import org.prolifera.model.VaryingEquations.Terms;
import org.prolifera.text.Numbers;

/** The scheme of the paper's section 5: forward Euler, the trapezoid rule and linear interpolation. First order. */
record PaperSolver(double step, int intervals) implements Solver {

    private static final int MOST_INTERVALS = 1_000_000;
    private static final double MOST_STEPS = 2e8;
    private static final double MOST_DELAY_TERMS = 1e11;
    /** A miss of this size changes the growth rate about as much as the default step does. */
    private static final double NOTABLE_MASS_ERROR = 1e-3;

    PaperSolver {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new IllegalArgumentException("the step must be positive, but is " + Numbers.exact(step));
        }
        if (intervals < 1 || intervals > MOST_INTERVALS) {
            throw new IllegalArgumentException(
                    "the intervals must number 1 to " + MOST_INTERVALS + ", but are " + intervals);
        }
    }

    @Override
    public Work integrate(Problem problem, Consumer<Step> listener) {
        double wanted = Math.max(1, Math.ceil(problem.end() / step - 1e-9));
        Model model = problem.anyModel();
        Schedule schedule = new Schedule(model);
        Mortality slowLoss = new Mortality(schedule, Model::slow, model.varies());
        Mortality fastLoss = new Mortality(schedule, Model::fast, model.varies());
        TrapezoidDelay delayedSlow = new TrapezoidDelay(model.slow(), slowLoss, step, intervals, wanted);
        TrapezoidDelay delayedFast = new TrapezoidDelay(model.fast(), fastLoss, step, intervals, wanted);
        double reach =
                Math.max(model.slow().kernel().max(), model.fast().kernel().max());
        int terms = delayedSlow.terms() + delayedFast.terms();
        if (wanted > MOST_STEPS
                || wanted * (terms + (model.varies() ? Math.min(wanted, reach / step) : 0)) > MOST_DELAY_TERMS) {
            throw new SolverException(Numbers.brief(wanted) + " steps of " + terms
                    + " terms each are past the work limit; use a larger step or the adaptive solver");
        }
        int steps = (int) wanted;
        Regimes regimes = new Regimes(problem);
        Equations equations = regimes.equations();
        Model rates = regimes.rates();
        double slow = model.slow().history().at(0);
        double fast = model.fast().history().at(0);
        for (int n = 0; n < steps; n++) {
            double slowMean = delayedSlow.next(slow);
            double fastMean = delayedFast.next(fast);
            double end = n == steps - 1 ? problem.end() : (n + 1) * step;
            double slowRate = 0;
            double fastRate = 0;
            double slowBefore = 0;
            double fastBefore = 0;
            // Each regime acts for its share of the step, so that no pulse can fall between two grid times.
            for (double from = n * step; ; ) {
                double share = from == n * step ? 1 : (end - from) / (end - n * step);
                double slowNow;
                double fastNow;
                if (equations instanceof VaryingEquations varying) {
                    Terms now = Breaches.sound(varying.at(from), from, slow, fast, Breaches.LEAST_ACCURACY);
                    slowNow = now.slowRate(slowMean, fastMean);
                    fastNow = now.fastRate(slowMean, fastMean);
                    slowLoss.record(from, now.slowLoss(), reach);
                    fastLoss.record(from, now.fastLoss(), reach);
                } else {
                    slowNow = equations.slowRate(slow, fast, slowMean, fastMean);
                    fastNow = equations.fastRate(slow, fast, slowMean, fastMean);
                    slowLoss.record(from, rates.cycleLossRate(rates.slow()), reach);
                    fastLoss.record(from, rates.cycleLossRate(rates.fast()), reach);
                }
                slowRate += share * (slowNow - slowBefore);
                fastRate += share * (fastNow - fastBefore);
                if (regimes.end() >= end) {
                    break;
                }
                slowBefore = slowNow;
                fastBefore = fastNow;
                from = regimes.end();
                regimes.pass(from);
                equations = regimes.equations();
                rates = regimes.rates();
            }
            if (!Double.isFinite(slow + fast + step * slowRate + step * fastRate)) {
                throw new SolverException("the paper's scheme overflowed at t = " + Numbers.brief(n * step)
                        + "; the step is too long, or the solution itself blows up");
            }
            listener.accept(new EulerStep(n * step, end, slow, fast, slowRate, fastRate));
            slow += step * slowRate;
            fast += step * fastRate;
        }
        return new Work(steps, steps, (long) steps * terms);
    }

    @Override
    public String description() {
        return "paper, step " + Numbers.exact(step) + ", " + intervals + " intervals";
    }

    /** The scheme has no error control, so this is Richardson's estimate (twice the change on halving), doubled. */
    @Override
    public double errorBound(Problem problem) {
        Solution coarse = solve(problem);
        double[] change = {0};
        Solver finer = new PaperSolver(step / 2, Math.min(MOST_INTERVALS, 2 * intervals));
        finer.integrate(
                problem, fine -> change[0] = Math.max(change[0], problem.gap(fine, coarse::slow, coarse::fast)));
        return 4 * change[0] + overshootBound();
    }

    /** At a stable step Euler's method keeps to the bounds exactly, so only rounding is allowed for. */
    @Override
    public double overshootBound() {
        return 1e-12;
    }

    @Override
    public List<String> warnings(Problem problem) {
        Model model = problem.anyModel();
        List<String> warnings = new ArrayList<>();
        warnAbout("slow", model.slow().kernel(), warnings);
        warnAbout("fast", model.fast().kernel(), warnings);
        double fastestRate = new Schedule(model)
                .phases().stream().mapToDouble(PaperSolver::fastestRate).max().orElseThrow();
        if (step * fastestRate > 1) {
            warnings.add("the step is too long for these rates, and densities may go negative; keep it below "
                    + Numbers.brief(1 / fastestRate));
        }
        return warnings;
    }

    private static double fastestRate(Model rates) {
        ToDoubleFunction<Population> own = cells -> cells.growthRate() + cells.departureRate();
        return Math.abs(rates.netSwitchingRate())
                + Math.max(own.applyAsDouble(rates.slow()), own.applyAsDouble(rates.fast()));
    }

    private void warnAbout(String population, Kernel kernel, List<String> warnings) {
        if (!(kernel instanceof ContinuousKernel)) {
            warnings.add("the " + population + " kernel is a discrete delay, which the trapezoid rule cannot see; the"
                    + " paper solver reads the value at that delay instead, by linear interpolation");
            return;
        }
        double mass = Arrays.stream(TrapezoidDelay.weights(kernel, intervals)).sum();
        // An infinite density is refused outright when the run starts.
        if (Double.isFinite(mass) && Math.abs(mass - 1) > NOTABLE_MASS_ERROR) {
            warnings.add(
                    "the trapezoid rule on " + intervals + " intervals gives the " + population + " kernel a mass of "
                            + Numbers.brief(mass) + ", not 1; use more intervals or the adaptive solver");
        }
    }

    private record EulerStep(
            double start, double end, double startSlow, double startFast, double slowRate, double fastRate)
            implements Step {
        @Override
        public double slow(double time) {
            return startSlow + (time - start) * slowRate;
        }

        @Override
        public double fast(double time) {
            return startFast + (time - start) * fastRate;
        }
    }
}
