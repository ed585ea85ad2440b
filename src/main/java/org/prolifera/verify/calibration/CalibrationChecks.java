package org.prolifera.verify.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Residuals;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.ScenarioUnderTest;

/** A calibration's result against the scenarios' files, edited to its values and solved afresh. */
public final class CalibrationChecks {
    public static final String CLAIM = "calibration";
    public static final String PREDICTION = "prediction";

    /** The same solver on the same numbers, but to another end time, which moves its steps. */
    private static final double SAME_FIGURE = 1e-6;

    /** Below this share of the data, a residual is partly the solver's own error. */
    private static final double LEAST_NOISE = 1e-5;

    /** An estimate is moved by this share of its standard error, to see whether the sum of squares falls. */
    private static final double NUDGE = 1e-4;

    /** Half of this slope is the distance from the minimum, in standard errors. */
    private static final double MOST_SLOPE = 0.02;

    /** Ends are found to 0.06% of the rise to the threshold. This much would move one by 0.5% of its distance. */
    private static final double END_MISS = 0.01;

    private final CalibrationFile file;
    private final CalibrationResult result;
    private final CodeUnderTest code;
    private final List<Double> best;

    /** Each arm's sum of squares by its name and its values, since most changes leave most arms alone. */
    private final Map<List<Object>, Double> sums = new HashMap<>();

    /** The sum of the squares of the data, on the scale of the residuals. */
    private final double size;

    private final int degreesOfFreedom;
    private final double variance;

    public CalibrationChecks(CalibrationFile file, CalibrationResult result, CodeUnderTest code) {
        this.file = file;
        this.result = result;
        this.code = code;
        best = result.estimates().stream().map(Estimate::value).toList();
        List<Observations.Point> points = file.calibration().fitted().stream()
                .flatMap(one -> one.observations().points().stream())
                .toList();
        size = points.stream()
                .mapToDouble(point -> isLognormal() ? 1 : point.value() * point.value())
                .sum();
        degreesOfFreedom = points.size() - best.size();
        variance = Math.max(result.rss(), LEAST_NOISE * LEAST_NOISE * size) / degreesOfFreedom;
    }

    public List<Verdict> all() {
        List<Verdict> verdicts = new ArrayList<>(List.of(
                verdict("The errors given are those of the calibrated files", this::errors),
                verdict("No small change of an estimate fits better", this::minimum),
                verdict("Each interval ends where its profile meets the threshold", this::ends),
                verdict("The calibrated scenarios are solved rightly", this::certified)));
        verdicts.addAll(predictions(file, result));
        return verdicts;
    }

    /** One for each arm that sets a maxRmse, and a notice for each predicted scenario that does not. */
    public static List<Verdict> predictions(CalibrationFile file, CalibrationResult result) {
        List<Verdict> verdicts = new ArrayList<>();
        Set<String> noticed = new HashSet<>();
        for (Curve curve : Stream.concat(result.predictions().stream(), result.fits().stream())
                .toList()) {
            boolean isFit = result.fits().contains(curve);
            Experiment experiment = curve.experiment();
            OptionalDouble most = experiment.observations().maxRmse();
            if (most.isPresent() || (!isFit && noticed.add(experiment.id()))) {
                String name = (isFit ? "The fit of " : "The prediction of ")
                        + (most.isPresent() ? experiment.name() : experiment.id()) + " is within its maxRmse";
                String rmse = experiment.arm().isEmpty() ? "; the RMSE is " + Numbers.brief(curve.rmse()) : "";
                String count = Numbers.count(curve.residuals().length, "observation");
                Measurement measurement = most.isEmpty()
                        ? Measurement.notApplicable("no maxRmse is set" + rmse)
                        : Measurement.atMost(curve.rmse(), most.getAsDouble(), "RMSE of " + count);
                verdicts.add(new Verdict(PREDICTION, CalibrationFile.name(file.id()), name, measurement));
            }
        }
        return verdicts;
    }

    private Verdict verdict(String check, Supplier<Measurement> measure) {
        return new Verdict(CLAIM, CalibrationFile.name(file.id()), check, Measurement.orError(measure));
    }

    private boolean isLognormal() {
        return file.calibration().noise() == Noise.LOGNORMAL;
    }

    /** Which estimates an arm gets is worked out again here, from their own scenarios and groups. */
    private Map<String, Double> reaching(Experiment experiment, List<Double> values) {
        Map<String, Double> own = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            Estimate estimate = result.estimates().get(i);
            if (estimate.scenario().orElse(experiment.id()).equals(experiment.id())
                    && experiment.arm().entrySet().containsAll(estimate.group().entrySet())) {
                own.put(estimate.unknown().key(), values.get(i));
            }
        }
        return own;
    }

    private ScenarioUnderTest edited(Experiment experiment, List<Double> values) {
        return ScenarioUnderTest.of(file.scenario(experiment).withEstimates(reaching(experiment, values)), code);
    }

    private double rss(List<Double> values) {
        return file.calibration().fitted().stream()
                .mapToDouble(experiment -> sums.computeIfAbsent(
                        List.of(experiment.name(), reaching(experiment, values)), any -> rss(experiment, values)))
                .sum();
    }

    private double rss(Experiment experiment, List<Double> values) {
        List<Observations.Point> points = experiment.observations().points();
        Solution solution = edited(experiment, values).solution();
        double[] residuals = Residuals.of(experiment.observations(), solution).values();
        double offset = file.calibration().noiseOffset();
        return IntStream.range(0, residuals.length)
                .mapToDouble(i -> isLognormal()
                        ? Math.log1p(-residuals[i] / (points.get(i).value() + offset))
                        : residuals[i])
                .map(residual -> Math.pow(residual, 2))
                .sum();
    }

    private Measurement errors() {
        double worst = Math.abs(rss(best) - result.rss())
                        / (variance * degreesOfFreedom + 1e-3 * Math.sqrt(result.rss() * size))
                + Math.abs(result.observations() - best.size() - degreesOfFreedom);
        for (Curve curve : curves(result).toList()) {
            Observations observed = curve.experiment().observations();
            ScenarioUnderTest tested = edited(curve.experiment(), best);
            Scenario given = curve.experiment().scenario();
            boolean isSame = tested.scenario().inputs().equals(given.inputs());
            double gap = Math.abs(Residuals.of(observed, tested.solution()).rmse() - curve.rmse());
            worst = Math.max(worst, Math.max(isSame ? 0 : 1, gap / (curve.rmse() + LEAST_NOISE * tested.capacity())));
        }
        String rmses = Numbers.count(curves(result).count(), "RMSE");
        return Measurement.atMost(worst, SAME_FIGURE, "the sum of squares, and " + rmses);
    }

    /** The fits, and then the predictions. */
    public static Stream<Curve> curves(CalibrationResult result) {
        return Stream.concat(result.fits().stream(), result.predictions().stream());
    }

    private Measurement minimum() {
        double least = rss(best);
        Maximum steepest = new Maximum();
        steepest.see(0, 0);
        for (int i = 0; i < best.size(); i++) {
            Estimate estimate = result.estimates().get(i);
            Unknown range = estimate.unknown();
            double spread = Math.min(
                    (range.to() - range.from()) / 100, estimate.standardError().orElse(Double.POSITIVE_INFINITY));
            double nudge = range.key().endsWith(".times") ? 1 : NUDGE * spread;
            for (double value : new double[] {best.get(i) - nudge, best.get(i) + nudge}) {
                List<Double> nudged = new ArrayList<>(best);
                nudged.set(i, value);
                try {
                    boolean isOutside = value < range.from() || value > range.to();
                    steepest.see(isOutside ? 0 : (least - rss(nudged)) / (NUDGE * variance), i);
                } catch (ParameterException meansNothing) {
                    // As when a window that touches the next is made longer. That is no better fit.
                }
            }
        }
        String along = result.estimates().get((int) steepest.place()).name();
        return Measurement.atMost(steepest.value(), MOST_SLOPE, "the steepest way down is along " + along);
    }

    private Measurement ends() {
        double quantile = new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975);
        double rise = quantile * quantile * result.rss() / degreesOfFreedom;
        double scale = quantile * quantile * variance;
        DoubleUnaryOperator excess = rss -> (rss - result.rss() - rise) / scale;
        double worst = Math.abs(excess.applyAsDouble(result.threshold()));
        int count = 0;
        for (Estimate estimate : result.estimates()) {
            double[] ends = DoubleStream.concat(estimate.lower().stream(), estimate.upper().stream())
                    .distinct()
                    .toArray();
            count -= ends.length;
            List<Estimate.ProfilePoint> profile = estimate.profile();
            for (Estimate.ProfilePoint point : profile) {
                if (Arrays.stream(ends).anyMatch(end -> end == point.value())) {
                    double miss = excess.applyAsDouble(rss(point.values()));
                    // A whole number's interval ends at the last value that fits.
                    worst = Math.max(worst, estimate.unknown().key().endsWith(".times") ? miss : Math.abs(miss));
                    count++;
                } else if (point.value() < estimate.lower().orElse(Double.NEGATIVE_INFINITY)
                        || point.value() > estimate.upper().orElse(Double.POSITIVE_INFINITY)) {
                    worst = Math.max(worst, -excess.applyAsDouble(point.rss()));
                }
            }
            // A side that is called open must not have crossed.
            for (boolean isLower : new boolean[] {true, false}) {
                if (!estimate.isConfounded() && (isLower ? estimate.lower() : estimate.upper()).isEmpty()) {
                    Estimate.ProfilePoint outermost = profile.get(isLower ? 0 : profile.size() - 1);
                    worst = Math.max(worst, excess.applyAsDouble(outermost.rss()));
                }
            }
        }
        return Measurement.atMost(
                count < 0 ? Double.NaN : worst, END_MISS, "as a share of the rise from the best fit to the threshold");
    }

    private Measurement certified() {
        Verdict worst = curves(result)
                .flatMap(curve -> Checks.run(Checks.CERTIFYING, edited(curve.experiment(), best)).stream()
                        .map(verdict ->
                                new Verdict(CLAIM, curve.experiment().name(), verdict.check(), verdict.measurement())))
                .min(Verdict.WORST_FIRST)
                .orElseThrow();
        return worst.measurement().prefixed(worst.about() + ": " + worst.finding() + "; ");
    }
}
