package org.prolifera.calibrate;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.prolifera.model.ParameterException;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/**
 * Which numbers to estimate from which data. The values that the scenarios have for those numbers play no part.
 *
 * @param fitted the experiments whose squared residuals are made least
 * @param predicted those that are solved with the estimates, and never fitted
 * @param starts from how many spread points to search
 * @param noiseOffset under lognormal noise, residuals are those of ln(count + noiseOffset)
 */
public record Calibration(
        List<Experiment> fitted,
        List<Experiment> predicted,
        List<Unknown> unknowns,
        Noise noise,
        int starts,
        double noiseOffset) {
    /** The most unknowns. */
    public static final int MOST_ESTIMATES = 30;

    /** The most values that they may have together, counting each group's own: enough for a start in each of 384 wells. */
    public static final int MOST_VALUES = 400;

    /** The most experiments, fitted and predicted together. */
    public static final int MOST_ARMS = 2000;

    /** The most starts. */
    public static final int MOST_STARTS = 1000;

    /** Enough for a handful of rates. */
    public static final int USUAL_STARTS = 16;

    /** Refuses what means nothing with a {@link ParameterException}, whose key is that of a calibration file. */
    public Calibration {
        fitted = List.copyOf(fitted);
        predicted = List.copyOf(predicted);
        unknowns = List.copyOf(unknowns);
        Soundness.require(fitted, predicted, unknowns, new NoiseScale(noise, noiseOffset), starts);
    }

    /** Without an offset. */
    public Calibration(
            List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns, Noise noise, int starts) {
        this(fitted, predicted, unknowns, noise, starts, 0);
    }

    /** With the usual number of starts. */
    public Calibration(List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns, Noise noise) {
        this(fitted, predicted, unknowns, noise, USUAL_STARTS);
    }

    /** Runs it with the default solver. */
    public CalibrationResult run() {
        return run(Solver.adaptive(), share -> {});
    }

    /**
     * Searches, profiles and predicts. It uses parallel streams, and its result does not depend on their threads. It
     * throws {@link SolverException} if no start can be solved, or past a limit of 50 million steps in all.
     *
     * @param solver gives every figure in the result; the first rough search is always the adaptive solver's
     * @param progress is told the share of the work that is done, from any thread
     */
    public CalibrationResult run(Solver solver, DoubleConsumer progress) {
        return new Inference(this, progress).result(solver);
    }

    NoiseScale scale() {
        return new NoiseScale(noise, noiseOffset);
    }
}
