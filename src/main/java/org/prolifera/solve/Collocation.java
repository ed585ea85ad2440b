package org.prolifera.solve;

import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.VaryingEquations;
import org.prolifera.numeric.Rounding;

/** Solves the collocation equations of one step, and estimates the error of the resulting polynomials. */
final class Collocation {
    private static final int MOST_ITERATIONS = 40;
    private static final int SLOW_ITERATIONS = 20;
    /** Unlike the truncation error, what the iteration leaves adds up from step to step, so it is held far lower. */
    private static final double ITERATION_SHARE = 0.002;
    /**
     * The defect, by which a step's derivative misses the equations, is zero at the nodes, and so to leading order a
     * multiple of P₁₁ − P₁₀. Scaled to 1 at the step's start, its integral reaches 1/56 at most. Nearly three times that
     * leaves room for the next order.
     */
    private static final double DEFECT_TO_ERROR = 1.0 / 20;

    private static final int DEFECT_ROUNDINGS = 64;
    static final int MIDDLE = Radau.STAGES / 2;

    long evaluations;
    long delayTerms;

    private final double tolerance;

    /** Whether cells can die, so that the tumour may shrink and grow back. */
    private final boolean mayShrink;

    private final PopulationState slow;
    private final PopulationState fast;
    private final NewtonMatrix matrix = new NewtonMatrix();

    /** The rates of the present regime. */
    private Model model;

    private StageRates rates;
    private int iterations;

    Collocation(Model whole, Regimes regimes, double tolerance) {
        this.tolerance = tolerance;
        mayShrink = whole.isExtended();
        slow = new PopulationState(whole, whole.slow(), tolerance);
        fast = new PopulationState(whole, whole.fast(), tolerance);
        enter(regimes, 0);
    }

    /** Takes up the rates of the regime that starts now. */
    void enter(Regimes regimes, double time) {
        model = regimes.rates();
        Equations equations = regimes.equations();
        rates = equations instanceof VaryingEquations varying
                ? new VaryingRates(model, varying, slow, fast, tolerance)
                : new ConstantRates(model, equations, slow, fast);
        updateRates(time);
    }

    /** Whether a formula has made births negative so far. */
    boolean hasNegativeBirths() {
        return slow.hadNegativeBirths || fast.hadNegativeBirths;
    }

    /** What rounding may have hidden so far. */
    RoundingLoss roundingLoss() {
        return new RoundingLoss(
                slow.fellBelowRounding || fast.fellBelowRounding, slow.hasUnderflowed, fast.hasUnderflowed);
    }

    StageRates rates() {
        return rates;
    }

    /** Whether the cells that are ready to divide outnumber the capacity a billion times. */
    boolean isFarAboveCapacity() {
        return model.contactInhibition()
                && Math.abs(slow.delayedDensity) + Math.abs(fast.delayedDensity) > 1e9 * model.carryingCapacity();
    }

    /** Whether the last iteration converged so slowly that a longer step would probably fail. */
    boolean convergedSlowly() {
        return iterations > SLOW_ITERATIONS;
    }

    /** Tries a step, and returns its error as a share of what is allowed: infinite when the iteration fails. */
    double attempt(double start, double end) {
        double half = (end - start) / 2;
        rates.begin(start, end);
        slow.begin(start, end - start);
        fast.begin(start, end - start);
        delayTerms += slow.stages.terms() + fast.stages.terms();

        if (!iterate(half)) {
            return Double.POSITIVE_INFINITY;
        }
        rates.settle();
        double[] defects = {slow.defect(half), fast.defect(half)};
        matrix.damp(DEFECT_TO_ERROR, defects);
        return rates.allowingForCorners(Math.max(error(slow, defects[0]), error(fast, defects[1])));
    }

    Step accept(double start, double end) {
        Step step = new PolynomialStep(
                start, end, slow.density, fast.density, slow.finish(start, end), fast.finish(start, end));
        if (mayShrink) {
            double total = Math.abs(slow.density) + Math.abs(fast.density);
            slow.keepDigitsOf(total);
            fast.keepDigitsOf(total);
        }
        rates.check(step);
        updateRates(end);
        return step;
    }

    private double error(PopulationState population, double defect) {
        // The defect is a difference of rates, and is known only to their rounding, however short the step.
        double rounding = DEFECT_ROUNDINGS * Rounding.ulp(population.slopes[0]);
        return DEFECT_TO_ERROR * Math.abs(defect) / (population.allowed(tolerance) + rounding)
                + population.truncationShare(tolerance);
    }

    private boolean iterate(double half) {
        double previous = Double.POSITIVE_INFINITY;
        for (iterations = 1; iterations <= MOST_ITERATIONS; iterations++) {
            if (iterations <= 2) {
                linearise(half);
            }
            rates.evaluate();
            evaluations += Radau.STAGES;
            slow.computeResiduals(half);
            fast.computeResiduals(half);
            matrix.solve(slow.corrections, fast.corrections);
            double change =
                    Math.max(slow.correct(ITERATION_SHARE * tolerance), fast.correct(ITERATION_SHARE * tolerance));
            if (change <= 1) {
                return true;
            }
            if (!Double.isFinite(change) || (iterations > 4 && change > 2 * previous)) {
                return false;
            }
            previous = change;
        }
        return false;
    }

    /** Differences the right-hand side at the middle of the step. The result only steers the iteration, so long strides serve. */
    private void linearise(double half) {
        double s = slow.at(MIDDLE);
        double f = fast.at(MIDDLE);
        double delayedS = slow.delayedAt(MIDDLE);
        double delayedF = fast.delayedAt(MIDDLE);
        Equations equations = rates.atMiddle();
        double total = Math.abs(s) + Math.abs(f) + Math.abs(delayedS) + Math.abs(delayedF);
        double least = 1e-7 * Math.min(total, model.carryingCapacity()) + Double.MIN_NORMAL;
        double ds = Math.max(1e-7 * Math.abs(s), least);
        double df = Math.max(1e-7 * Math.abs(f), least);
        double movedS = delayedS + ds * slow.stages.massInsideStep();
        double movedF = delayedF + df * fast.stages.massInsideStep();
        double slowRate = equations.slowRate(s, f, delayedS, delayedF);
        double fastRate = equations.fastRate(s, f, delayedS, delayedF);
        double slowSlow = (equations.slowRate(s + ds, f, movedS, delayedF) - slowRate) / ds;
        double fastSlow = (equations.fastRate(s + ds, f, movedS, delayedF) - fastRate) / ds;
        double slowFast = (equations.slowRate(s, f + df, delayedS, movedF) - slowRate) / df;
        double fastFast = (equations.fastRate(s, f + df, delayedS, movedF) - fastRate) / df;
        evaluations += 3;
        double[] rounding = rates.rounding();
        slow.noise = noise(rounding[0], slowSlow, half);
        fast.noise = noise(rounding[1], fastFast, half);
        double sizeRatio = (slow.size() + slow.noise) / (fast.size() + fast.noise);
        matrix.factor(half * slowSlow, half * slowFast, half * fastSlow, half * fastFast, sizeRatio);
    }

    /**
     * An error e in the rate of x′ = −kx + e moves x by at most e · min(time, 1/k), where k is the faster of growth and the
     * population's own damping. No step can resolve a population below that.
     */
    private double noise(double rounding, double ownJacobian, double half) {
        return rounding / Math.max(1 / half, Math.max(rates.fastestGrowth(), -ownJacobian));
    }

    private void updateRates(double time) {
        rates.start(time);
        evaluations++;
    }

    private record PolynomialStep(
            double start, double end, double startSlow, double startFast, double[] slowPowers, double[] fastPowers)
            implements Step {
        @Override
        public double slow(double time) {
            return time == start ? startSlow : Radau.value(slowPowers, local(time));
        }

        @Override
        public double fast(double time) {
            return time == start ? startFast : Radau.value(fastPowers, local(time));
        }

        private double local(double time) {
            return 2 * (time - start) / (end - start) - 1;
        }
    }
}
