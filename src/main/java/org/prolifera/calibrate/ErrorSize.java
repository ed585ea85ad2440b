package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.prolifera.text.Numbers;

/** How large a misfit is, in the words that a verdict leads with. */
record ErrorSize(Misfit misfit) {
    /** From this factor on, an error is told in times and not in per cent. */
    private static final double FAR = 2;

    /** Past this share of the counts, "within" would sound like praise. */
    private static final double NEAR = 0.3;

    private boolean isLognormal() {
        return misfit.data().noise == Noise.LOGNORMAL;
    }

    /** The typical error as a share of the counts. */
    double relative() {
        return share(misfit.rootMeanSquare());
    }

    private double share(double spread) {
        return isLognormal() ? Math.expm1(spread) : spread / misfit.unit();
    }

    /** The root mean square of the counts themselves. */
    double counts() {
        return Math.sqrt(misfit.experiment().observations().points().stream()
                .mapToDouble(point -> point.value() * point.value())
                .average()
                .orElseThrow());
    }

    /** On the data's own scale. */
    double rmse() {
        Noise noise = misfit.data().noise;
        double squares = 0;
        for (int i = 0; i < misfit.residuals().length; i++) {
            ObservationModel.Sample sample = misfit.data().samples.get(i);
            double curve = noise.density(sample.mean() - misfit.residuals()[i]);
            squares += Arrays.stream(sample.levels())
                    .map(level -> Math.pow(noise.density(level) - curve, 2))
                    .sum();
        }
        return Math.sqrt(squares / misfit.data().size());
    }

    /** Takes the standard deviation of replicates, on the scale of the noise, and whether it is that of all arms. */
    String describe(OptionalDouble scatter, boolean isPooled) {
        return error()
                + scatter.stream()
                        .mapToObj(spread -> ", where replicates scatter by "
                                + (isLognormal() ? percent(share(spread)) : Numbers.rounded(spread, 2))
                                + (isPooled ? " over all arms" : ""))
                        .findAny()
                        .orElse("");
    }

    private String error() {
        List<ObservationModel.Sample> samples = misfit.data().samples;
        if (samples.isEmpty()) {
            return "no count is above zero";
        }
        double bias = IntStream.range(0, samples.size())
                        .mapToDouble(i -> misfit.residuals()[i] * samples.get(i).size())
                        .sum()
                / misfit.data().size();
        double mean = samples.stream()
                        .mapToDouble(sample -> sample.mean() * sample.size())
                        .sum()
                / misfit.data().size();
        double tooHigh = isLognormal() ? Math.exp(-bias) : (mean - bias) / mean;
        double spread = misfit.rootMeanSquare();
        if (tooHigh > 0 && Math.max(tooHigh, 1 / tooHigh) >= FAR && Math.abs(bias) > spread / 2) {
            return "typically " + times(Math.max(tooHigh, 1 / tooHigh)) + " times too "
                    + (tooHigh > 1 ? "high" : "low");
        }
        if (isLognormal()) {
            return Math.exp(spread) >= FAR
                    ? "typically off by a factor of " + times(Math.exp(spread))
                    : (relative() < NEAR ? "typically within " : "typically off by ") + percent(relative())
                            + " of the counts";
        }
        return "typically " + (relative() < NEAR ? "within " : "off by ") + Numbers.rounded(spread, 2)
                + (Double.isFinite(relative()) ? " (" + percent(relative()) + " of the counts' size)" : "");
    }

    private static String times(double factor) {
        return factor > 1e6 ? "over a million" : Numbers.rounded(factor, 2);
    }

    private static String percent(double share) {
        return share < 1e-4 ? "0.01%" : Numbers.rounded(100 * share, 2) + "%";
    }
}
