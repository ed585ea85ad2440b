package org.prolifera.calibrate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.prolifera.calibrate.Identifiability.Kind;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/**
 * The sentences that the released records carry: a judgement's reason, a diagnostic's sentence and a result's remarks. They
 * must be here, since the library cannot import {@code report.text}, which has all others. Nothing reads one back.
 */
final class Wording {
    static final String FEW_REACHED_BEST =
            "At most one start reached the best fit, so a better one may exist. Narrow the ranges, or use more starts.";

    private Wording() {}

    static String reason(Judgement.Basis basis, ErrorSize size, Misfit misfit) {
        double times = Math.max(size.bias(), 1 / size.bias());
        String limit = Numbers.brief(misfit.data().maxRmse.orElse(Double.NaN));
        return (misfit.residuals().length == 0 ? "no count is above zero" : "RMS error " + Numbers.error(size.error()))
                + (times >= 2 && times < 1e6
                        ? ", typically " + Numbers.rounded(times, 2) + " times too "
                                + (size.bias() > 1 ? "high" : "low")
                        : "")
                + (size.scatter().isPresent()
                        ? ", replicate SD " + Numbers.error(size.scatter().getAsDouble())
                        : "")
                + "; "
                + switch (basis) {
                    case LARGE_ERROR ->
                        size.scatter().isPresent()
                                ? "the error is over 15%, and over three times that SD"
                                : "the curve and the counts differ by over a factor of 2";
                    case OVER_MAX_RMSE -> "the RMSE is above its maxRmse of " + limit;
                    case LACK_OF_FIT -> "that is more than the replicates explain";
                    case COUNTS_LEFT_OUT ->
                        Numbers.count(misfit.data().leftOut, "count")
                                + " without a logarithm could not be judged, for want of a noiseOffset";
                    case BEYOND_SCATTER -> "no miss was shown, but the error is over 10%, and over twice the SD";
                    case AUTOCORRELATED -> "no miss was shown, but the residuals are autocorrelated";
                    case WIDE_BAND -> "the estimates leave this prediction so open that it tests little";
                    case TOO_FEW_TIMES -> "the unknowns can pass through these times, whatever the model";
                    case WITHIN_MAX_RMSE -> "the RMSE is within its maxRmse of " + limit;
                    case NO_REPLICATES -> "there are no replicates to judge that by";
                    case WRONG_NOISE ->
                        "the scatter grows with the count, so normal noise hides errors in the small counts";
                    case TOO_NOISY -> "with so few replicates and such scatter, a serious miss might not show";
                    case WITHIN_SCATTER -> "no misfit shows beyond that scatter";
                };
    }

    private static String arms(List<Curve> curves) {
        List<String> names =
                curves.stream().map(curve -> curve.experiment().name()).toList();
        return names.size() > 3 ? names.size() + " arms" : Words.listed(names);
    }

    static String autocorrelated(List<Curve> fits) {
        return "The residuals of " + arms(fits)
                + " are autocorrelated: they keep to one side for longer than noise would. The model may miss something there, and no interval allows for that.";
    }

    /** Takes how far they differ as a share of the counts, or 0 if that is not known. */
    static String wellsDiffer(double spread, List<Estimate> estimates) {
        List<String> bare = withoutWells(estimates);
        return "Wells differ" + (spread > 0 ? " by about " + Numbers.error(spread) : "")
                + ": some stay higher or grow faster than others. "
                + (bare.isEmpty()
                        ? "The intervals allow for that."
                        : "Too few known wells inform " + Words.some(bare)
                                + " to allow for that, so expect a wider interval than is given.");
    }

    private static List<String> withoutWells(List<Estimate> estimates) {
        return estimates.stream()
                .filter(one -> one.acrossWells().isEmpty()
                        && (one.lower().isPresent() || one.upper().isPresent()))
                .map(Estimate::name)
                .toList();
    }

    static String noiseGrows(double ratio) {
        return "The scatter grows with the count: it is about " + Numbers.rounded(ratio, 2)
                + " times as large for the largest counts as for the smallest. Normal noise takes it as fixed, so the intervals cannot be trusted. Use lognormal noise.";
    }

    static String typedIn(String path, List<Curve> predictions) {
        return "In the prediction of " + arms(predictions) + ", no estimate reached " + path
                + ", so it is as typed in its file.";
    }

    static String notFound(Diagnostic.Kind kind, boolean wasTested) {
        BinaryOperator<String> said = (what, need) -> what
                + (wasTested
                        ? " was not detected. A slight one would not show."
                        : " could not be tested: that needs " + need + ".");
        return switch (kind) {
            case STREAKS -> said.apply("Autocorrelation of the residuals", "six times in an arm");
            case WELLS_DIFFER -> said.apply("A lasting difference between wells", "two known wells of one arm");
            default -> said.apply("Growth of the scatter with the count", "more counts, of different sizes");
        };
    }

    static String of(Identifiability.Remark remark) {
        String names = Words.some(remark.names());
        String each = (remark.names().size() == 1 ? "" : "each of ") + names;
        String value = Numbers.brief(remark.value());
        boolean isLow = remark.kind() == Kind.OPEN_BELOW || remark.kind() == Kind.UNSOLVABLE_BELOW;
        String allowed = "The data allow " + each + " to be as " + (isLow ? "low" : "high") + " as " + value;
        return switch (remark.kind()) {
            case SUM, DIFFERENCE, PRODUCT, RATIO, COMBINATION ->
                "The data cannot tell " + names + " apart: they act only through their "
                        + remark.kind().name().toLowerCase(Locale.ROOT) + ". Fix one, and estimate the other.";
            case CONFOUNDED ->
                "The data cannot tell " + names
                        + " apart: they can undo each other's effects. Fix one of them, or measure more.";
            case NO_EFFECT -> "Nothing that was measured depends on " + names + ".";
            case UNBOUNDED -> "The data do not bound " + names + " anywhere in the range searched.";
            case OPEN_BELOW, OPEN_ABOVE -> allowed + ", the edge of its range.";
            case UNSOLVABLE_BELOW, UNSOLVABLE_ABOVE ->
                allowed + ". Past that the model could not be solved, as when a rate turns negative.";
            case ON_CHOSEN_EDGE ->
                "The best value of " + each + " is " + value
                        + ", on the edge of its range. A better fit may lie beyond it.";
        };
    }

    /** Empty if intervals across wells allow for the noise of a measured start. */
    static Optional<String> measuredStart(List<Estimate> estimates) {
        List<String> bare = withoutWells(estimates);
        return bare.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The first counts are taken as an exact start, so the interval of " + Words.some(bare)
                                + " can be several times too narrow. Estimate the start, or name two wells or more in each arm.");
    }
}
