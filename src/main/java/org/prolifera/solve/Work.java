package org.prolifera.solve;

/**
 * What a solve cost, in counts that are the same on every run.
 *
 * @param steps accepted steps
 * @param evaluations evaluations of the right-hand side
 * @param delayTerms terms summed in the delay integrals
 */
public record Work(long steps, long evaluations, long delayTerms) {
    /** Evaluations and delay terms together: a measure of cost that is fair between solvers. */
    public long total() {
        return evaluations + delayTerms;
    }
}
