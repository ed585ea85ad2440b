package org.prolifera.report.text;

import static org.prolifera.verify.calibration.CalibrationChecks.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Diagnostic.Kind;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Judgement.Verdict;
import org.prolifera.calibrate.Noise;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;

/** What a calibration comes to, in the few sentences that a reader takes away. Every page and file that speaks of one uses these. */
public final class CalibrationAnswer {
    /** A model that misses by no more than this share of the counts is still of use. */
    private static final double CLOSE = 0.15;

    private CalibrationAnswer() {}

    /** Passed only if every arm is consistent and nothing gives cause for doubt. A narrow miss, or a doubt, is an error's amber. */
    public static Status tone(CalibrationRun run) {
        if (Status.of(run.verdicts()).isRed() || run.result().isEmpty()) {
            return Status.FAILED;
        }
        CalibrationResult result = run.result().get();
        List<Status> worstFirst = List.of(Status.FAILED, Status.ERROR, Status.NOT_APPLICABLE, Status.PASSED);
        List<Status> tones = curves(result).map(CalibrationAnswer::tone).toList();
        Status worst = Collections.min(tones, Comparator.comparingInt(worstFirst::indexOf));
        boolean hasDoubts = !result.cautions().isEmpty() || (worst == Status.PASSED && openEstimates(result) > 0);
        return (worst != Status.FAILED && hasDoubts) ? Status.ERROR : worst;
    }

    public static Status tone(Curve curve) {
        boolean isClose = error(curve) <= CLOSE;
        return switch (curve.judgement().verdict()) {
            case MEETS -> Status.PASSED;
            case MISSES -> isClose ? Status.ERROR : Status.FAILED;
            case CANNOT_TELL -> isClose ? Status.NOT_APPLICABLE : Status.ERROR;
        };
    }

    private static double error(Curve curve) {
        return curve.judgement().relativeError();
    }

    public static String word(Verdict verdict) {
        return verdict == Verdict.MEETS ? "consistent" : verdict == Verdict.MISSES ? "misses" : "cannot tell";
    }

    /** With its units, and without the scenario's id where there is only one. */
    public static String name(CalibrationFile file, Experiment arm) {
        String values = file.units(arm).pairs(arm.arm());
        return values.isEmpty() ? arm.id() : file.scenarios().size() == 1 ? values : arm.id() + " (" + values + ")";
    }

    static long openEstimates(CalibrationResult result) {
        return result.estimates().stream()
                .filter(estimate -> !estimate.interval().isClosed())
                .count();
    }

    public static String headline(CalibrationRun run) {
        return String.join(" ", headlines(run));
    }

    /** The verdict, and then the counts and the size that it rests on. */
    public static List<String> headlines(CalibrationRun run) {
        if (run.result().isEmpty()) {
            return List.of("The calibration could not be finished.");
        }
        CalibrationResult result = run.result().get();
        List<String> sentences =
                new ArrayList<>(List.of(verdict(result), "Fitted arms: " + tally(result.fits()) + "."));
        sentences.add("Held-out arms: " + heldOut(run.file(), result.predictions()) + ".");
        curves(result)
                .filter(curve -> error(curve) >= 0)
                .max(Comparator.comparingDouble(CalibrationAnswer::error))
                .ifPresent(curve -> sentences.add(largestError(run.file(), result, curve)));
        if (!result.cautions().isEmpty()) {
            Stream<String> cautions = result.cautions().stream().map(CalibrationAnswer::caution);
            sentences.add(cautions.collect(Collectors.joining("; ", "Caution: ", ".")));
        }
        if (openEstimates(result) > 0) {
            sentences.add("The data do not pin down " + openEstimates(result) + " of "
                    + Numbers.count(result.estimates().size(), "unknown") + ".");
        }
        return sentences;
    }

    private static String heldOut(CalibrationFile file, List<Curve> curves) {
        if (curves.isEmpty()) {
            return "none, so nothing tests whether the model predicts";
        }
        Stream<String> names = curves.stream().limit(4).map(curve -> name(file, curve.experiment()));
        String more = curves.size() > 4 ? "; and more" : "";
        return tally(curves) + names.collect(Collectors.joining("; ", ". Held out: ", more));
    }

    private static String largestError(CalibrationFile file, CalibrationResult result, Curve curve) {
        OptionalDouble sd = curve.judgement().relativeScatter();
        return "The largest RMS error is " + Numbers.error(error(curve)) + ", in "
                + name(file, curve.experiment()) + (result.predictions().contains(curve) ? ", held out" : "")
                + (sd.isPresent() ? ", where the replicate SD is " + Numbers.error(sd.getAsDouble()) : "") + ".";
    }

    private static String verdict(CalibrationResult result) {
        Set<Verdict> found =
                curves(result).map(curve -> curve.judgement().verdict()).collect(Collectors.toSet());
        if (found.contains(Verdict.MISSES)) {
            boolean isNarrow = curves(result).allMatch(curve -> error(curve) <= CLOSE);
            return (isNarrow ? "The model comes close, but misses " : "The model misses ")
                    + (found.size() == 1 ? "its data." : "some of its data.");
        }
        return !found.contains(Verdict.CANNOT_TELL)
                ? "The model is consistent with its data."
                : found.size() == 1
                        ? "The data cannot tell whether the model is right."
                        : "No miss was shown, but for some arms the data cannot tell.";
    }

    private static String tally(List<Curve> curves) {
        List<Verdict> found =
                curves.stream().map(curve -> curve.judgement().verdict()).toList();
        return Collections.frequency(found, Verdict.MEETS) + " consistent, "
                + Collections.frequency(found, Verdict.MISSES) + " missed, "
                + Collections.frequency(found, Verdict.CANNOT_TELL) + " cannot tell";
    }

    private static String caution(Kind kind) {
        return switch (kind) {
            case STREAKS -> "the residuals are autocorrelated";
            case WELLS_DIFFER -> "wells differ";
            case NOISE_GROWS -> "the scatter grows with the count";
            case NOT_ESTIMATED -> "a prediction uses numbers that were not estimated";
        };
    }

    static boolean hasMeasuredStart(CalibrationResult result) {
        return result.fits().stream()
                .map(Curve::experiment)
                .anyMatch(fitted -> !FirstMeasurements.takenFrom(
                                fitted.observations(), fitted.template().numbers())
                        .isEmpty());
    }

    /** Whether its intervals and bands allow for wells that differ. */
    public static boolean allowsForWells(CalibrationResult result) {
        return result.estimates().stream()
                .anyMatch(estimate -> estimate.acrossWells().isPresent());
    }

    /** Why a band from this fit may be too narrow. */
    public static List<String> doubtsOfBands(CalibrationResult result) {
        List<String> doubts = new ArrayList<>();
        if (curves(result).anyMatch(Curve::misses)) {
            doubts.add("the model missed some of its data");
        }
        for (Kind kind : result.cautions()) {
            if (kind != Kind.NOT_ESTIMATED && !(kind == Kind.WELLS_DIFFER && allowsForWells(result))) {
                doubts.add("in its fit, " + caution(kind));
            }
        }
        if (hasMeasuredStart(result) && !allowsForWells(result)) {
            doubts.add("its fit took the first counts as exact");
        }
        return doubts;
    }

    /** All that a reader should weigh before using the numbers. */
    public static List<String> remarks(CalibrationRun run) {
        return Stream.concat(run.result().orElseThrow().remarks().stream(), ModelComparison.limits(run).stream())
                .toList();
    }

    /** The size of the fit, and how the search went. */
    public static String fit(Calibration calibration, CalibrationResult result) {
        CalibrationResult.Search search = result.search();
        double aic = result.modelFit().aic();
        return Numbers.count(result.estimates().size(), "unknown") + " fitted to "
                + Numbers.count(result.observations(), "observation")
                + ". The sum of squares" + (calibration.noise() == Noise.LOGNORMAL ? " of the logarithms" : "") + " is "
                + Numbers.rounded(result.rss(), 6)
                + String.format(
                        Locale.ROOT, ", the log-likelihood %.2f and the AIC %.2f. ", result.logLikelihood(), aic)
                + search.reachedBest() + " of " + Numbers.count(search.starts(), "start") + " reached the best fit"
                + (search.failed() == 0 ? "" : ", and " + search.failed() + " could not be solved") + ".";
    }
}
