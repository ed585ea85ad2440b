package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.model.Quantity;
import org.prolifera.statistics.Heteroscedasticity;

/**
 * How one experiment's samples lie against its curve, on the scale of the noise. Each array has a number for each sample.
 *
 * @param residuals the sample's mean less the curve
 * @param halfWidths the 95% half-width of the curve, on the side of the sample; zero for a fit, which has followed its data
 * @param leverages the share of the sample that the fit has spent on following it; zero for a prediction
 */
record Misfit(
        ObservationModel data,
        double[] residuals,
        double[] halfWidths,
        double[] leverages,
        List<MeasuredStart> starts) {
    /** For each fitted arm. */
    static List<Misfit> ofFits(Optimum optimum) {
        return IntStream.range(0, optimum.objective.arms.size())
                .mapToObj(i -> ofFit(optimum, i))
                .toList();
    }

    private static Misfit ofFit(Optimum optimum, int index) {
        Objective.Arm arm = optimum.objective.arms.get(index);
        double[] weighted = optimum.best.residuals()[index];
        double[] residuals = Vectors.of(weighted.length, i -> weighted[i] / arm.data().weights[i]);
        List<MeasuredStart> starts = MeasuredStart.of(
                optimum,
                arm,
                residuals,
                effect -> optimum.response(optimum.covariance, index, effect).left());
        return new Misfit(arm.data(), residuals, new double[residuals.length], optimum.leverages(index), starts);
    }

    static Misfit ofPrediction(Optimum optimum, Objective.Arm arm, double[] residuals, double[] halfWidths) {
        List<MeasuredStart> starts = MeasuredStart.of(optimum, arm, residuals, effect -> effect);
        return new Misfit(arm.data(), residuals, halfWidths, new double[residuals.length], starts);
    }

    /** One for each quantity that was measured, since S and F may scatter differently. */
    List<Series> series(double correlation, boolean scatterGrows) {
        return Arrays.stream(Quantity.values())
                .map(quantity -> data.rows(sample -> sample.quantity() == quantity))
                .filter(rows -> rows.length > 0)
                .map(rows -> new Series(this, rows, correlation, scatterGrows))
                .toList();
    }

    /** Of fits under normal noise. Replicates show the scatter whatever the model, so only where there are none are the residuals used. */
    static Heteroscedasticity heteroscedasticity(List<Misfit> fits) {
        boolean hasReplicates =
                fits.stream().mapToInt(fit -> fit.data.repeats()).sum() >= Heteroscedasticity.LEAST_DEGREES;
        double floor = 0;
        for (Misfit fit : fits) {
            floor = Math.max(floor, 1e-3 * Math.sqrt(fit.data.squaredSize() / fit.data.size()));
        }
        List<Heteroscedasticity.Scatter> scatters = new ArrayList<>();
        for (Misfit fit : fits) {
            for (int i = 0; i < fit.residuals.length && !fit.data.noise.isLogarithmic(); i++) {
                ObservationModel.Sample sample = fit.data.samples.get(i);
                double squares = hasReplicates
                        ? sample.pureError()
                        : sample.size() * Math.pow(fit.residuals[i], 2) / (1 - fit.leverages[i]);
                // Counts that were all set to one value, as at a normalised start, say nothing of the noise.
                if (squares > Math.pow(1e-4 * floor, 2) && (hasReplicates || fit.leverages[i] < 0.99)) {
                    double size = Math.max(floor, Math.abs(sample.mean() - (hasReplicates ? 0 : fit.residuals[i])));
                    scatters.add(new Heteroscedasticity.Scatter(size, squares, hasReplicates ? sample.size() - 1 : 1));
                }
            }
        }
        return Heteroscedasticity.of(scatters);
    }
}
