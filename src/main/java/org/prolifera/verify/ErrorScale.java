package org.prolifera.verify;

import org.prolifera.model.Model;
import org.prolifera.model.Population;

/** What an error is a share of, given the true total at its time. */
public interface ErrorScale {
    /** A tumour below this share of its start is judged as if it were that large. */
    double LEAST_SHARE = 1e-6;

    /** A tumour is small where the capacity is more than so many times its size. */
    double SMALL = 100;

    double of(double total);

    default double of(double slow, double fast) {
        return of(Math.abs(slow) + Math.abs(fast));
    }

    /** The capacity, or a larger total. This sees nothing of a small tumour. */
    static ErrorScale ofCapacity(double capacity) {
        return total -> Math.max(capacity, total);
    }

    /** The tumour's own size, which makes the error relative. */
    static ErrorScale ofTumour(Model model) {
        double least = LEAST_SHARE * startingTotal(model);
        return total -> Math.max(least, total);
    }

    /** The capacity, but never more than a hundred times the tumour, so that one tight limit serves at every size. */
    static ErrorScale ofBoth(Model model) {
        ErrorScale capacity = ofCapacity(model.carryingCapacity());
        ErrorScale tumour = ofTumour(model);
        return total -> Math.min(capacity.of(total), SMALL * tumour.of(total));
    }

    /** A tumour that starts from nothing takes the size of its past. The result is never zero. */
    static double startingTotal(Model model) {
        double start = model.slow().history().at(0) + model.fast().history().at(0);
        return start > 0 ? start : Math.max(Double.MIN_NORMAL, largestPast(model.slow()) + largestPast(model.fast()));
    }

    static double largestPast(Population cells) {
        return cells.history().largest(-cells.kernel().max(), 0);
    }
}
