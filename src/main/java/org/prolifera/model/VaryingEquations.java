package org.prolifera.model;

import java.util.Optional;

/**
 * A right-hand side whose rates are formulas, between two jumps of its {@link Dynamics}. It needs the time, so the methods of
 * plain {@link Equations} throw an {@link UnsupportedOperationException}.
 */
public interface VaryingEquations extends Equations {
    /** All that depends on the time alone is worked out here, once. */
    Instant at(double time);

    /** The first time after one, and up to another, at which a formula in t peaks, turns or has a corner; else the second time. */
    double nextLandmark(double from, double to);

    @Override
    default double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
        throw new UnsupportedOperationException("the rates vary, so the right-hand side needs the time");
    }

    @Override
    default double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return slowRate(slow, fast, delayedSlow, delayedFast);
    }

    /** A variant that has other terms, for a study of how much they matter. */
    default VaryingEquations changed(Change change) {
        return new ChangedEquations(this, change);
    }

    /** Makes the terms of a variant. */
    interface Change {
        /** Takes the true rates at that time. */
        Terms terms(Instant exact, double time, double slow, double fast);
    }

    /** The rates at one time. It serves one thread. */
    interface Instant {
        /** NaN where a formula is no number. It never throws, since a solver may only be trying this state. */
        Terms terms(double slow, double fast);

        /** A bound on the rounding of each term, with that of crowding counted among the births. */
        Terms rounding(double slow, double fast);

        /** Numbers that change sign where a min or a max of the densities or levels has a corner. One that rounding decides is 0. */
        double[] cornerGaps(double slow, double fast);

        /** What is wrong with a rate, starting with its key, beyond what a relative error in the densities would explain. */
        Optional<String> breach(double slow, double fast, double accuracy);
    }

    /**
     * The equations at one time and state.
     *
     * @param slowFromFast the births of slow cells for each fast one that is ready to divide, before crowding; and so on
     * @param slowChange what switching and death add to dS/dt
     * @param slowLoss the rate at which slow cells leave their cycle undivided
     * @param isSound false if there may be a {@link Instant#breach}
     */
    record Terms(
            double slowFromSlow,
            double slowFromFast,
            double fastFromSlow,
            double fastFromFast,
            double slowCrowding,
            double fastCrowding,
            double slowChange,
            double fastChange,
            double slowLoss,
            double fastLoss,
            boolean isSound) {
        /** With more added to dS/dt and to dF/dt. */
        public Terms plus(double slow, double fast) {
            return new Terms(
                    slowFromSlow,
                    slowFromFast,
                    fastFromSlow,
                    fastFromFast,
                    slowCrowding,
                    fastCrowding,
                    slowChange + slow,
                    fastChange + fast,
                    slowLoss,
                    fastLoss,
                    isSound);
        }

        /** dS/dt. */
        public double slowRate(double delayedSlow, double delayedFast) {
            return slowFromSlow * slowCrowding * delayedSlow + slowFromFast * fastCrowding * delayedFast + slowChange;
        }

        /** dF/dt. */
        public double fastRate(double delayedSlow, double delayedFast) {
            return fastFromSlow * slowCrowding * delayedSlow + fastFromFast * fastCrowding * delayedFast + fastChange;
        }
    }
}
