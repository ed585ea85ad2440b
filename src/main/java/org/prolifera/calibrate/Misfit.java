package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.statistics.Heteroscedasticity;

/**
 * How one experiment's samples lie against its curve, on the scale of the noise. Each array has a number for each sample.
 *
 * @param residuals the sample's mean less the curve
 * @param halfWidths the 95% half-width of the curve, on the side of the sample; zero for a fit, which has followed its data
 * @param leverages the share of the sample that the fit has spent on following it; zero for a prediction
 * @param startEffects how the residuals would change with each {@link MeasuredStart}, once a fit has followed it
 */
record Misfit(
        Experiment experiment,
        ObservationModel data,
        boolean isPrediction,
        double[] residuals,
        double[] halfWidths,
        double[] leverages,
        List<double[]> startEffects) {
    /** Less of a start's effect than this is left only by the error of the derivatives. */
    private static final double LEAST_LEFT = 1e-3;

    /** Takes the measured starts of each fitted arm. */
    static List<Misfit> ofFits(Optimum optimum, List<List<MeasuredStart>> starts) {
        List<Misfit> fits = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            List<double[]> effects = new ArrayList<>();
            for (MeasuredStart start : starts.get(i)) {
                double[] left =
                        optimum.response(optimum.covariance, i, start.effect()).left();
                if (Vectors.length(left) > LEAST_LEFT * Vectors.length(start.effect())) {
                    effects.add(left);
                }
            }
            Objective.Arm arm = optimum.objective.arms.get(i);
            double[] residuals = optimum.meanResiduals(i);
            double[] none = new double[residuals.length];
            fits.add(new Misfit(arm.experiment(), arm.data(), false, residuals, none, optimum.leverages(i), effects));
        }
        return fits;
    }

    /** One for each quantity that was measured, since S and F may scatter differently. */
    List<Series> series() {
        return data.samples.stream()
                .map(ObservationModel.Sample::quantity)
                .distinct()
                .map(quantity -> new Series(
                        this,
                        IntStream.range(0, residuals.length)
                                .filter(i -> data.samples.get(i).quantity() == quantity)
                                .toArray()))
                .toList();
    }

    /** Of fits under normal noise. Replicates show the scatter whatever the model, so only where there are none are the residuals used. */
    static Heteroscedasticity heteroscedasticity(List<Misfit> fits) {
        boolean hasReplicates =
                fits.stream().mapToInt(fit -> fit.data.repeats()).sum() >= Heteroscedasticity.LEAST_DEGREES;
        double floor = 1e-3
                * fits.stream()
                        .mapToDouble(fit -> Math.sqrt(fit.data.squaredSize() / fit.data.size()))
                        .max()
                        .orElseThrow();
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
