package org.prolifera.solve;

import java.util.Optional;
import org.prolifera.numeric.Rounding;
import org.prolifera.text.Numbers;

/** One run of the adaptive solver: chooses each step, and retries it until its error is small enough. */
final class Integration {
    private static final int MOST_ATTEMPTS = 200_000;
    private static final int MORE_ATTEMPTS_PER_REGIME = 50;
    private static final long MOST_DELAY_TERMS = 4_000_000_000L;
    /** Births from a past far above the capacity magnify the rounding of the room left, and steps then stall. */
    private static final int MOST_ATTEMPTS_ABOVE_CAPACITY = 2_000;

    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 5;
    private static final double MOST_SHRINKAGE = 0.1;
    private static final double LEAST_PREDICTED_CHANGE = 0.8;
    /** A smaller error may be mere rounding, and shows no trend. */
    private static final double TELLING_ERROR = 1e-3;

    private static final double OVERFLOW = 1e300;

    /** Times that differ by less than this share are one time, with no step between them. */
    static final double SAME_TIME = 1e-13;

    final Collocation collocation;

    private final Problem problem;
    private final int mostAttempts;
    private final BreakingPoints breakingPoints;
    private Regimes regimes;
    private double time;
    private double proposal;
    private double lastIdeal;
    private int attempts;
    private int attemptsAboveCapacity;
    private int steps;

    Integration(Problem problem, double tolerance) {
        this.problem = problem;
        regimes = new Regimes(problem);
        mostAttempts = MOST_ATTEMPTS + MORE_ATTEMPTS_PER_REGIME * (regimes.count() - 1);
        collocation = new Collocation(problem.anyModel(), regimes, tolerance);
        breakingPoints = new BreakingPoints(problem.anyModel(), problem.end());
        proposal = Math.min(problem.end(), collocation.rates().timeScale());
    }

    boolean isFinished() {
        return time >= problem.end();
    }

    Work work() {
        return new Work(steps, collocation.evaluations, collocation.delayTerms);
    }

    Step advance() {
        return advance(Double.POSITIVE_INFINITY);
    }

    /** Takes a step that ends no later than a time, but for rounding. */
    Step advance(double latest) {
        double limit = latest < regimes.end() * (1 - SAME_TIME) ? latest : regimes.end();
        if (collocation.rates() instanceof VaryingRates varying) {
            double horizon = Math.min(limit, time + 3 * proposal);
            double landmark = varying.equations.nextLandmark(time, horizon);
            limit = landmark < horizon * (1 - 1e-11) ? landmark : limit;
        }
        boolean retried = false;
        while (true) {
            double target = breakingPoints.target(time, proposal, limit);
            double length = target - time;
            requireProgress(length);
            double error = collocation.attempt(time, target);
            double factor = SAFETY * Math.pow(error, -1.0 / Radau.TERMS);
            if (error <= 1) {
                factor *= predictedChange(error > TELLING_ERROR ? length * factor : 0);
                double next = length * Math.min(factor, retried || collocation.convergedSlowly() ? 1 : MOST_GROWTH);
                // A step cut short by a breaking point says little against the length that was proposed.
                proposal = factor > 1.5 ? Math.max(next, proposal) : next;
                return accept(target);
            }
            retried = true;
            boolean explained = breakingPoints.stopAtRoughest(time, target);
            proposal = length * (explained || !Double.isFinite(error) ? 0.5 : Math.max(MOST_SHRINKAGE, factor));
        }
    }

    /** Gustafsson's rule: where the ideal step has shrunk, expect that to go on. Zero stands for not known. */
    private double predictedChange(double ideal) {
        double trend = ideal > 0 && ideal < lastIdeal ? Math.max(LEAST_PREDICTED_CHANGE, ideal / lastIdeal) : 1;
        lastIdeal = ideal;
        return trend;
    }

    private Step accept(double target) {
        Step step = collocation.accept(time, target);
        time = target;
        steps++;
        breakingPoints.pass(time);
        if (regimes.pass(time)) {
            enterRegime();
        }
        if (Math.abs(step.slow(time)) + Math.abs(step.fast(time)) > OVERFLOW) {
            throw new SolverException("the densities overflow a double at t = " + Numbers.brief(time));
        }
        return step;
    }

    /** From now on follows a problem that has other treatments. */
    void continueWith(Problem other) {
        regimes = new Regimes(other);
        regimes.pass(time * (1 + SAME_TIME));
        enterRegime();
    }

    private void enterRegime() {
        collocation.enter(regimes, time);
        breakingPoints.kink(time);
        proposal = Math.min(proposal, MOST_GROWTH * collocation.rates().timeScale());
        lastIdeal = 0;
    }

    private void requireProgress(double length) {
        if (++attempts > mostAttempts || collocation.delayTerms > MOST_DELAY_TERMS) {
            throw new SolverException(
                    "the work limit (" + mostAttempts + " steps or " + Numbers.brief((double) MOST_DELAY_TERMS)
                            + " delay terms) was reached at t = " + Numbers.brief(time));
        }
        if (collocation.isFarAboveCapacity() && ++attemptsAboveCapacity > MOST_ATTEMPTS_ABOVE_CAPACITY) {
            throw new SolverException(
                    "the history lies so far above the capacity that rounding decides the births at t = "
                            + Numbers.brief(time) + "; check its rate, and the kernel's max");
        }
        if (!(length > 4 * Rounding.ulp(time) && length > Double.MIN_NORMAL)) {
            Optional<String> obstacle =
                    collocation.rates() instanceof VaryingRates varying ? varying.obstacle(time) : Optional.empty();
            throw new SolverException(obstacle.orElse("the tolerance cannot be met at t = " + Numbers.brief(time)
                    + " with any step; the solution may blow up or overflow there"));
        }
    }
}
