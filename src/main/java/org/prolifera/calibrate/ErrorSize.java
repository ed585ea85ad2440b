package org.prolifera.calibrate;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * How far a curve lies from some samples. The error and the scatter are shares of the counts.
 *
 * @param rms the root mean square residual of the measurements, on the scale of the noise
 * @param rmse the same on the data's own scale
 * @param scatter the pooled standard deviation of replicates; empty if there are none
 * @param factor how many times the larger of the curve and the counts typically is the smaller
 * @param bias the mean of the curve over that of the counts
 */
record ErrorSize(double rms, double rmse, double error, OptionalDouble scatter, double factor, double bias) {
    static ErrorSize of(Misfit misfit, int[] rows) {
        double squares = 0;
        double pureError = 0;
        double counts = 0;
        double curve = 0;
        double level = 0;
        double excess = 0;
        double plainSquares = 0;
        NoiseScale noise = misfit.data().noise;
        int size = 0;
        for (int row : rows) {
            ObservationModel.Sample sample = misfit.data().samples.get(row);
            squares += sample.size() * Math.pow(misfit.residuals()[row], 2) + sample.pureError();
            pureError += sample.pureError();
            counts += Vectors.dot(sample.levels(), sample.levels());
            curve += sample.size() * Math.pow(sample.mean() - misfit.residuals()[row], 2);
            level += sample.size() * sample.mean();
            excess -= sample.size() * misfit.residuals()[row];
            for (double one : sample.levels()) {
                plainSquares += Math.pow(noise.count(one) - noise.count(sample.mean() - misfit.residuals()[row]), 2);
            }
            size += sample.size();
        }
        boolean isLogarithmic = noise.isLogarithmic();
        double unit = Math.sqrt(counts / size);
        double rms = Math.sqrt(squares / size);
        DoubleUnaryOperator share = spread -> spread == 0 ? 0 : isLogarithmic ? Math.expm1(spread) : spread / unit;
        double scatter = share.applyAsDouble(Math.sqrt(pureError / (size - rows.length)));
        return new ErrorSize(
                rms,
                Math.sqrt(plainSquares / size),
                share.applyAsDouble(rms),
                // Replicates that agree to every digit are copies.
                size > rows.length && scatter > 1e-12 ? OptionalDouble.of(scatter) : OptionalDouble.empty(),
                isLogarithmic ? Math.exp(rms) : 1 + Math.sqrt(squares / Math.min(counts, curve)),
                isLogarithmic ? Math.exp(excess / size) : 1 + excess / level);
    }

    /** Whether it is over a share of the counts, and over so many times any scatter. */
    boolean exceeds(double share, double scatters) {
        return error > share && error > scatters * scatter.orElse(0);
    }
}
