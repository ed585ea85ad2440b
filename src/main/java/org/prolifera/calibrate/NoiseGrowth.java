package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.prolifera.numeric.Grid;

/** Whether the scatter grows with the count, by a likelihood ratio test of a spread that goes as a power of the curve. */
final class NoiseGrowth {
    /** The root of the likelihood ratio statistic that noise alone passes about once in 150 times. */
    private static final double CRITICAL = 2.6;

    /** A spread that differs less than this between small and large counts does the intervals no harm. */
    private static final double NOTABLE = 2;

    private static final int LEAST_DEVIATIONS = 5;

    private final List<Double> logSizes = new ArrayList<>();
    private final List<Double> squares = new ArrayList<>();
    private final List<Integer> freedoms = new ArrayList<>();
    private double power;
    private double statistic;

    /** Replicates show the scatter whatever the model. Only where there are none are the residuals used. */
    NoiseGrowth(List<Misfit> fits) {
        boolean hasReplicates =
                fits.stream().mapToInt(fit -> fit.data().repeats()).sum() >= LEAST_DEVIATIONS;
        double floor = 1e-3 * fits.stream().mapToDouble(Misfit::unit).max().orElseThrow();
        for (Misfit fit :
                fits.stream().filter(one -> one.data().noise == Noise.NORMAL).toList()) {
            for (int i = 0; i < fit.residuals().length; i++) {
                ObservationModel.Sample sample = fit.data().samples.get(i);
                double square = hasReplicates
                        ? sample.pureError()
                        : sample.size() * Math.pow(fit.residuals()[i], 2) / (1 - fit.leverages()[i]);
                // Counts that were all set to one value, as at a normalised start, say nothing of the noise.
                if (square > Math.pow(1e-4 * floor, 2) && (hasReplicates || fit.leverages()[i] < 0.99)) {
                    logSizes.add(Math.log(
                            Math.max(floor, Math.abs(sample.mean() - (hasReplicates ? 0 : fit.residuals()[i])))));
                    squares.add(square);
                    freedoms.add(hasReplicates ? sample.size() - 1 : 1);
                }
            }
        }
        double even = deviance(0);
        for (double candidate : Grid.even(0, 1.2, 12)) {
            if (even - deviance(candidate) > statistic) {
                statistic = even - deviance(candidate);
                power = candidate;
            }
        }
    }

    private double deviance(double exponent) {
        double sum = 0;
        double logs = 0;
        for (int i = 0; i < squares.size(); i++) {
            sum += squares.get(i) * Math.exp(-2 * exponent * logSizes.get(i));
            logs += 2 * exponent * freedoms.get(i) * logSizes.get(i);
        }
        return deviations() * Math.log(sum) + logs;
    }

    private int deviations() {
        return freedoms.stream().mapToInt(count -> count).sum();
    }

    private double logRange() {
        return Collections.max(logSizes) - Collections.min(logSizes);
    }

    boolean isTestable() {
        return deviations() >= LEAST_DEVIATIONS && logRange() > Math.log(NOTABLE);
    }

    /** How many times the scatter of the largest counts is that of the smallest. */
    double ratio() {
        return Math.exp(power * logRange());
    }

    boolean isFound() {
        return isTestable() && statistic > CRITICAL * CRITICAL && ratio() > NOTABLE;
    }
}
