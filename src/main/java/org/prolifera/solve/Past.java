package org.prolifera.solve;

import java.util.ArrayList;
import java.util.List;
import org.prolifera.model.History;
import org.prolifera.model.Population;

/** One population's history and solution as panels, each thinned by the cells lost from their cycle since. */
final class Past {
    /** Thinning a panel may add this share of a step's tolerance to its error, or else some roundings. */
    private static final double THINNING_SHARE = 0.005;

    private static final double THINNING_ROUNDING = 1e-14;

    /** In order. They are thinned up to time 0; {@link #survivalSinceStart} gives the rest. */
    final List<Panel> history = new ArrayList<>();

    /** In order. Those before {@link #oldest} are out of reach. */
    final List<Panel> solution = new ArrayList<>();

    int oldest;
    double survivalSinceStart = 1;

    /** How far back a quadrature looks, and so how much must be kept. A closed form needs none of it. */
    double covered;

    /** The most that a density counts for in a rounding error, once the tumour has shrunk far below its own past. */
    double trusted = Double.POSITIVE_INFINITY;

    /** The rate at which cells were lost from their cycle before time 0. */
    final double historyLossRate;

    private final Population population;
    private final double thinningError;

    Past(Population population, double historyLossRate, double stepTolerance) {
        this.historyLossRate = historyLossRate;
        this.population = population;
        thinningError = Math.max(THINNING_ROUNDING, THINNING_SHARE * stepTolerance);
    }

    /** Lays out the history as far back as a kernel looks. */
    void coverHistory(double reach) {
        History given = population.history();
        double[] cuts = given.cuts(reach);
        covered = reach;
        history.clear();
        for (int i = 1; i < cuts.length; i++) {
            double from = cuts[i - 1];
            double width = cuts[i] - from;
            if (width > 0) {
                Panel panel = Panel.through(u -> given.at(from + width * (1 + u) / 2), from, cuts[i]);
                panel.survival = Math.exp(historyLossRate * cuts[i]);
                panel.addSurvivors(panel.survival > 0 ? historyLossRate : 0, THINNING_ROUNDING, history);
            }
        }
    }

    /** Adds a finished step, and lets go of what lies further back than a reach. */
    void extend(Panel step, double lossRate, double reach) {
        if (lossRate > 0) {
            thin(Math.exp(-lossRate * (step.end - step.start)));
        }
        step.addSurvivors(lossRate, thinningError, solution);
        while (oldest < solution.size() - 1 && step.end - solution.get(oldest).end > reach) {
            oldest++;
        }
        if (oldest > 64 && 2 * oldest > solution.size()) {
            solution.subList(0, oldest).clear();
            oldest = 0;
        }
    }

    void thin(double survival) {
        survivalSinceStart *= survival;
        for (int p = oldest; p < solution.size(); p++) {
            solution.get(p).survival *= survival;
        }
    }

    /** A bound on the living cells of any time that the kernel can still reach. */
    double largest() {
        double now = solution.get(solution.size() - 1).end;
        double reach = population.kernel().max();
        double largest = now < reach ? survivalSinceStart * population.history().largest(now - reach, 0) : 0;
        for (int p = oldest; p < solution.size(); p++) {
            largest = Math.max(largest, solution.get(p).size * solution.get(p).survival);
        }
        return largest;
    }
}
