package org.prolifera.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Diagnostic;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Judgement;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Status;
import org.prolifera.verify.calibration.Compared;

/** What a calibration comes to, in the few sentences that a reader takes away. Every page and file that speaks of one uses these. */
public final class CalibrationAnswer {
    /** A model that misses by no more than this share of the counts is still of use. */
    private static final double CLOSE = 0.15;

    /** An error of this share of the counts is the news, whatever a test can show. */
    private static final double FAR = 0.5;

    /** Differences of AIC below the first say little, and above the second a lot: Burnham and Anderson's rule of thumb. */
    private static final double WEAK = 2;

    private static final double STRONG = 10;

    private static final Map<String, String> CAUTIONS = Map.of(
            "streaks", "the residuals run in streaks",
            "wells-differ", "wells differ",
            "noise-grows", "the scatter grows with the count",
            "not-estimated", "a prediction uses numbers that were not estimated");

    private CalibrationAnswer() {}

    /** Passed only if every arm meets its data and nothing gives cause for doubt. A near miss, or a doubt, is an error's amber. */
    public static Status tone(CalibrationRun run) {
        if (run.verdicts().stream().anyMatch(verdict -> verdict.status().isRed())
                || run.result().isEmpty()) {
            return Status.FAILED;
        }
        CalibrationResult result = run.result().get();
        Status worst = curves(result)
                .map(CalibrationAnswer::tone)
                .min(Comparator.comparingInt(
                        List.of(Status.FAILED, Status.ERROR, Status.NOT_APPLICABLE, Status.PASSED)::indexOf))
                .orElseThrow();
        boolean hasDoubts = !cautions(result).isEmpty()
                || (worst == Status.PASSED && !result.estimates().stream().allMatch(Estimate::isDetermined));
        return worst != Status.FAILED && hasDoubts ? Status.ERROR : worst;
    }

    public static Status tone(Curve curve) {
        boolean isClose = curve.judgement().relativeError() <= CLOSE;
        return switch (curve.judgement().verdict()) {
            case MEETS -> Status.PASSED;
            case MISSES -> isClose ? Status.ERROR : Status.FAILED;
            case CANNOT_TELL -> isClose ? Status.NOT_APPLICABLE : Status.ERROR;
        };
    }

    public static String word(Curve curve) {
        return curve.misses() && tone(curve) == Status.ERROR
                ? "misses narrowly"
                : word(curve.judgement().verdict());
    }

    public static String word(Judgement.Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Stream<Curve> curves(CalibrationResult result) {
        return Stream.concat(result.fits().stream(), result.predictions().stream());
    }

    /** The worst verdict first, and among equals the largest error. */
    public static List<Curve> worstFirst(List<Curve> curves) {
        return curves.stream()
                .sorted(Comparator.comparing((Curve curve) -> curve.judgement().verdict())
                        .thenComparingDouble(curve -> -curve.judgement().relativeError()))
                .toList();
    }

    /** The verdict, with the worse news first. */
    public static String headline(CalibrationRun run) {
        return String.join(" ", headlines(run));
    }

    /** The same, a point at a time. */
    public static List<String> headlines(CalibrationRun run) {
        if (run.result().isEmpty()) {
            return List.of("The calibration could not be finished.");
        }
        CalibrationResult result = run.result().get();
        List<String> sentences = new ArrayList<>(List.of(sentence(result.fits(), false)));
        boolean isPredictionWorse = result.predictions()
                        .contains(worstFirst(curves(result).toList()).get(0))
                && result.predictions().stream().anyMatch(curve -> tone(curve) != Status.PASSED);
        sentences.add(
                isPredictionWorse ? 0 : 1,
                result.predictions().isEmpty()
                        ? "No data were held out, so nothing here tests whether it can predict."
                        : sentence(result.predictions(), true));
        List<String> cautions = cautions(result);
        boolean isTooNarrow = hasCaution(result, "streaks") || hasCaution(result, "wells-differ");
        if (!cautions.isEmpty()) {
            sentences.add("Caution: " + String.join("; ", cautions)
                    + (isTooNarrow ? ". The profile intervals are too narrow." : "."));
        }
        if (!isTooNarrow && hasMeasuredStart(result)) {
            sentences.add("The first counts are taken as exact, so the profile intervals may be far too narrow.");
        }
        long open = result.estimates().stream()
                .filter(estimate -> !estimate.isDetermined())
                .count();
        if (open > 0) {
            sentences.add("The data do not pin down " + open + " of "
                    + Numbers.count(result.estimates().size(), "unknown") + ".");
        }
        return sentences;
    }

    private static boolean hasCaution(CalibrationResult result, String kind) {
        return result.diagnostics().stream()
                .anyMatch(one -> one.isCaution() && one.kind().equals(kind));
    }

    private static boolean hasMeasuredStart(CalibrationResult result) {
        return result.fits().stream()
                .map(Curve::experiment)
                .anyMatch(fitted -> !FirstMeasurements.takenFrom(
                                fitted.observations(), fitted.template().numbers())
                        .isEmpty());
    }

    /** Whether there are intervals across wells, and a reason to trust them over the profile's. */
    public static boolean leadsAcrossWells(CalibrationResult result) {
        return (hasCaution(result, "wells-differ") || hasMeasuredStart(result))
                && result.estimates().stream()
                        .anyMatch(estimate -> estimate.acrossWells().isPresent());
    }

    private static List<String> cautions(CalibrationResult result) {
        return result.diagnostics().stream()
                .filter(Diagnostic::isCaution)
                .map(one -> CAUTIONS.getOrDefault(one.kind(), one.kind()))
                .distinct()
                .toList();
    }

    private static String sentence(List<Curve> curves, boolean isHeldOut) {
        Curve worst = worstFirst(curves).get(0);
        Judgement.Verdict verdict = worst.judgement().verdict();
        long alike = curves.stream()
                .filter(curve -> curve.judgement().verdict() == verdict)
                .count();
        String where = curves.size() == 1
                ? ""
                : " in "
                        + (alike < curves.size()
                                ? alike + " of " + curves.size()
                                : alike == 2 ? "both" : "all " + alike)
                        + " arms";
        String data = isHeldOut ? "the data that were held out" : "the data that it was fitted to";
        String opening = switch (verdict) {
            case MEETS -> "The model " + (isHeldOut ? "predicts " : "meets ") + data + where;
            case MISSES ->
                tone(worst) == Status.ERROR
                        ? "The model comes close to " + data + ", but misses them narrowly" + where
                        : "The model " + (isHeldOut ? "fails to predict " : "misses ") + data + where;
            case CANNOT_TELL ->
                worst.judgement().relativeError() > FAR
                        ? "The model is far from " + data + ", though they cannot show it wrong" + where
                        : "The " + (isHeldOut ? "held-out" : "fitted") + " data cannot tell whether the model "
                                + (isHeldOut ? "predicts them" : "is right")
                                + where.replace("both arms", "either arm").replace("all ", "any of the ");
        };
        long met = curves.stream()
                .filter(curve -> curve.judgement().verdict() == Judgement.Verdict.MEETS)
                .count();
        String reason = worst.judgement().reason();
        return opening
                + (curves.size() == 1
                        ? ": it is "
                        : ". At worst, in " + worst.experiment().name() + ", it is ")
                + (verdict == Judgement.Verdict.CANNOT_TELL ? reason : reason.substring(0, reason.indexOf(';'))) + "."
                + (verdict == Judgement.Verdict.MEETS || met == 0
                        ? ""
                        : " It meets them in " + Numbers.count(met, "other arm") + ".");
    }

    /** Why a band from this fit may be too narrow. Intervals across wells have widened it already. */
    public static List<String> doubtsOfBands(CalibrationResult result) {
        List<String> doubts = new ArrayList<>();
        if (curves(result).anyMatch(Curve::misses)) {
            doubts.add("the model missed some of its data");
        }
        Stream.of("streaks", "noise-grows")
                .filter(kind -> hasCaution(result, kind))
                .forEach(kind -> doubts.add("in its fit, " + CAUTIONS.get(kind)));
        if (hasMeasuredStart(result) && !leadsAcrossWells(result)) {
            doubts.add("its fit took the first counts as exact");
        }
        return doubts;
    }

    /** The lowest AIC first. */
    public static List<Compared> ranked(CalibrationRun run) {
        return run.comparison().stream()
                .sorted(Comparator.comparingDouble(model -> model.fit().aic()))
                .toList();
    }

    /** Empty if there is nothing to compare. */
    public static Optional<String> preference(CalibrationRun run) {
        List<Compared> ranked = ranked(run);
        if (ranked.size() < 2) {
            return Optional.empty();
        }
        double gap = ranked.get(1).fit().aic() - ranked.get(0).fit().aic();
        String best = name(ranked.get(0));
        String next = name(ranked.get(1));
        String by = Numbers.rounded(gap, gap < 10 ? 2 : 4);
        int spared = ranked.get(1).fit().unknowns() - ranked.get(0).fit().unknowns();
        if (spared > 0 && gap >= WEAK / 2 && gap < STRONG) {
            return Optional.of("The data do not call for " + next + ": " + best + " fits about as well with "
                    + Numbers.count(spared, "unknown") + " fewer, so its AIC is " + by + " lower.");
        }
        return Optional.of(
                !(gap >= WEAK)
                        ? "The data cannot choose between " + best + " and " + next + ": their AICs differ by only "
                                + by + "."
                        : "The data " + (gap >= STRONG ? "prefer " : "lean towards ") + best + ": its AIC is " + by
                                + " below that of the next, " + next + ".");
    }

    private static String name(Compared model) {
        return model.changes().isEmpty() ? "the full model" : "the variant " + model.name();
    }

    /** What the comparison cannot tell. */
    public static List<String> limitsOfComparison(CalibrationRun run) {
        List<Compared> ranked = ranked(run);
        List<String> limits = new ArrayList<>();
        if (ranked.size() < 2) {
            return limits;
        }
        if (ranked.get(0).fit().verdict() != Judgement.Verdict.MEETS) {
            limits.add((ranked.get(0).fit().verdict() == Judgement.Verdict.MISSES
                            ? "The best of these models misses its data too."
                            : "The data cannot tell whether the best of these models is right.")
                    + " AIC only ranks them, and cannot show that any has the right mechanism."
                    + (ranked.stream()
                                    .anyMatch(model -> model.fit()
                                                    .verdict()
                                                    .compareTo(
                                                            ranked.get(0).fit().verdict())
                                            > 0)
                            ? " A milder verdict on one of the others does not make it the safer model."
                            : ""));
        }
        CalibrationResult result = run.result().orElseThrow();
        if (hasMeasuredStart(result)
                || result.diagnostics().stream()
                        .anyMatch(one -> one.isCaution() && !one.kind().equals("not-estimated"))) {
            limits.add(
                    "AIC takes every reading as an independent draw of the same noise. They are not so here, so its differences overstate the evidence, perhaps many times over.");
        }
        ranked.stream()
                .filter(model -> !model.fit().idle().isEmpty())
                .forEach(model -> limits.add("In " + name(model) + ", "
                        + Words.some(model.fit().idle())
                        + " had no effect, yet each such unknown adds 2 to its AIC. Set it in the variant too."));
        return limits;
    }
}
