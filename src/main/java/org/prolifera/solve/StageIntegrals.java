package org.prolifera.solve;

/**
 * A delay integral at the nodes of one step. The part that falls inside the step is linear in the step's slopes.
 *
 * @param level the integral at each node if the population stayed level through the step
 * @param slopeWeights row i gives what the slopes add to that at node i
 * @param firstReachingStep the first node that looks into the step itself
 * @param massInsideStep roughly the share of the kernel that does so
 * @param largestSeen the size of the largest density that was looked back on
 * @param terms how many were summed
 */
record StageIntegrals(
        double[] level,
        double[] slopeWeights,
        int firstReachingStep,
        double massInsideStep,
        double largestSeen,
        long terms) {
    /** The node at which {@link #massInsideStep} is taken. */
    static final int TYPICAL_NODE = Radau.STAGES / 2 - 1;

    static final StageIntegrals NONE = new StageIntegrals(new double[0], new double[0], 0, 0, 0, 0);

    double at(int node, double[] slopes) {
        return node < firstReachingStep ? level[node] : level[node] + Radau.row(slopeWeights, node, slopes);
    }

    double atEnd(double[] slopes) {
        return at(Radau.STAGES - 1, slopes);
    }
}
