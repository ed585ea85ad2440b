package org.prolifera.solve;

import java.util.Arrays;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.numeric.Rounding;

/** One population's state through an adaptive run, and the error that it can bear. */
final class PopulationState {
    /** In the paper's model a population that has fallen this far below its own peak is followed in absolute terms only. */
    private static final double EXTINCT = 1e-30;

    /** One that may grow back is followed down to here, where its products with small weights underflow. Then it is zero. */
    private static final double LEAST = 1e-292;

    /** The rounding of numbers too small to have all their digits. Without it an empty population allows 0 / 0. */
    private static final double UNDERFLOW = 1024 * Double.MIN_VALUE;

    private static final double SLOWEST_DECAY = 0.7;

    /** Past this ratio a kernel's tails themselves underflow. */
    private static final double LARGEST_TAIL_RATIO = 1e250;

    final double[] slopes = new double[Radau.STAGES];
    /** The right-hand side at the nodes of the step being tried. */
    final double[] rates = new double[Radau.STAGES];

    final double[] corrections = new double[Radau.STAGES];
    final VaryingLoss varyingLoss = new VaryingLoss();

    double density;
    double delayedDensity;
    double rate;
    /** The part of the density that rounding elsewhere leaves undetermined. */
    double noise;

    /** The rate at which cells are lost from their cycle, in the present regime; where it varies, a typical one for this step. */
    double lossRate;

    /** The delay integral within the step being tried. */
    StageIntegrals stages = StageIntegrals.NONE;

    boolean fellBelowRounding;
    boolean hasUnderflowed;

    /** Whether a formula ever made its births negative. That feedback through a delay can oscillate. */
    boolean hadNegativeBirths;

    private final Population population;
    private final double capacity;
    private final Past past;
    private final double stepTolerance;
    private final boolean mayShrink;
    private final double underflow;
    private DelayIntegral delayed;
    private double tailRatio = 1;
    private double peak;

    PopulationState(Model model, Population population, double stepTolerance) {
        this.population = population;
        capacity = model.carryingCapacity();
        this.stepTolerance = stepTolerance;
        mayShrink = model.isExtended();
        lossRate = model.cycleLossRate(population);
        underflow = mayShrink ? LEAST / 10 : UNDERFLOW;
        past = new Past(population, lossRate, stepTolerance);
        delayed = DelayIntegral.of(population, past, capacity);
        density = population.history().at(0);
        delayedDensity = delayed.atStart();
        peak = density;
    }

    /** Starts a step with level slopes. */
    void begin(double time, double length) {
        Arrays.fill(slopes, 0);
        varyingLoss.begin();
        stages = delayed.over(time, length, density, lossRate);
    }

    double at(int node) {
        return density + Radau.row(Radau.RISE, node, slopes);
    }

    double delayedAt(int node) {
        return varyingLoss.isActive
                ? stages.at(node, varyingLoss.slopes) * varyingLoss.survival(node)
                : stages.at(node, slopes);
    }

    /** Takes the true rate of loss at a node. Without a delay it does not matter. */
    void lose(int node, double rate) {
        varyingLoss.excessRates[node] = population.kernel().max() == 0 ? 0 : rate - lossRate;
    }

    /** The size against which errors count: that at the smaller end of the step, unless it is near zero. */
    double size() {
        double start = Math.abs(density);
        double end = Math.abs(density + 2 * slopes[0]);
        return Math.max(Math.min(start, end), Math.max(start, end) / 16)
                + (mayShrink ? 0 : EXTINCT * peak)
                + Double.MIN_NORMAL;
    }

    double allowed(double tolerance) {
        return tolerance * size() + noise + underflow;
    }

    void computeResiduals(double halfStep) {
        for (int k = 0; k < Radau.STAGES; k++) {
            corrections[k] = halfStep * Radau.row(Radau.PROJECTION, k, rates) - slopes[k];
        }
    }

    /** Applies the corrections, and returns their size relative to what a tolerance allows. */
    double correct(double tolerance) {
        double change = Math.abs(corrections[0]);
        double rest = 0;
        slopes[0] += corrections[0];
        for (int k = 1; k < Radau.STAGES; k++) {
            slopes[k] += corrections[k];
            rest += Math.abs(corrections[k]);
        }
        return (2 * change + rest / 4)
                / (allowed(tolerance) + 8 * Rounding.EPSILON * (Math.abs(density) + Math.abs(slopes[0])));
    }

    /** How far the polynomial's derivative at the start, where it was not collocated, misses the true one. */
    double defect(double halfStep) {
        double derivative = 0;
        for (int k = Radau.STAGES - 1; k >= 0; k--) {
            derivative = slopes[k] - derivative;
        }
        return halfStep * rate - derivative;
    }

    double truncationShare(double tolerance) {
        double own = truncationShare(slopes, size(), 1, tolerance);
        if (!varyingLoss.isActive) {
            return own;
        }
        // These slopes come from values and not from derivatives, which magnifies their rounding.
        double size = size() * Math.min(1, 1 / varyingLoss.survival(Radau.STAGES - 1));
        return Math.max(own, truncationShare(varyingLoss.slopes, size, 16, tolerance));
    }

    /** The Legendre terms left out, summed as a geometric series at the rate at which the last ones fall. */
    private double truncationShare(double[] slopes, double size, int roundings, double tolerance) {
        double last = Math.abs(slopes[Radau.STAGES - 1]);
        double beforeLast = Math.abs(slopes[Radau.STAGES - 2]);
        double earlier = Math.abs(slopes[Radau.STAGES - 3]) + Math.abs(slopes[Radau.STAGES - 4]);
        double ratio = Math.min(SLOWEST_DECAY, Math.sqrt((last + beforeLast) / (earlier + Double.MIN_NORMAL)));
        // Rounding does not fall off at all, and would be taken for a long tail.
        double rounding = 32 * roundings * (noise + Rounding.EPSILON * size) + underflow;
        return (last + ratio * beforeLast) * ratio / (1 - ratio) / 8 / (tolerance * size + rounding);
    }

    /** Moves to the end of the step, and returns its polynomial. */
    double[] finish(double start, double end) {
        double[] powers = Radau.powers(density, slopes);

        double startDensity = density;
        fellBelowRounding |= noise > Math.max(stepTolerance, 1e3 * Rounding.EPSILON) * size();
        density += 2 * slopes[0];
        hasUnderflowed |= peak > 0 && Math.abs(density) < RoundingLoss.UNDERFLOW;
        peak = Math.max(peak, Math.abs(density));
        if (mayShrink && Math.abs(density) < LEAST) {
            density = 0;
            powers = Math.abs(Radau.value(powers, -1)) < LEAST ? new double[Radau.TERMS] : powers;
        }
        double[] weighed = varyingLoss.isActive ? varyingLoss.slopes : slopes;
        Panel step = new Panel(start, end, varyingLoss.isActive ? Radau.powers(startDensity, weighed) : powers);
        past.extend(step, lossRate, mayShrink ? population.kernel().max() : past.covered);
        delayedDensity = delayed.advance(step, startDensity, weighed, lossRate, stages);
        if (varyingLoss.isActive) {
            double survival = varyingLoss.survival(Radau.STAGES - 1);
            past.thin(survival);
            delayed.thin(survival);
            delayedDensity *= survival;
        }
        return powers;
    }

    /** Cells that switched and then died stay in this past, and can come to dwarf all that live. */
    void keepDigitsOf(double total) {
        double ordinary = DelayIntegral.ORDINARY_TAIL_RATIO;
        double ratio = past.largest() / total;
        if (ratio > tailRatio * ordinary && tailRatio < LARGEST_TAIL_RATIO) {
            // The kernel's cut, which a closed form has not, may now matter too.
            tailRatio = ratio * ordinary;
            delayed = new PanelQuadrature(population, past, capacity, tailRatio);
        }
        past.trusted = ratio > ordinary ? total * ordinary : Double.POSITIVE_INFINITY;
    }
}
