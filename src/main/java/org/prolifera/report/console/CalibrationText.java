package org.prolifera.report.console;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Noise;
import org.prolifera.text.Numbers;

/** A calibration's result in words and rows, for a terminal and for a page. */
public final class CalibrationText {
    public static final List<String> COLUMNS =
            List.of("Unknown", "Estimate", "95% interval", "Standard error", "Range searched");

    private CalibrationText() {}

    public static String of(Calibration calibration, CalibrationResult result) {
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        rows.addAll(rows(result));
        int[] widths = IntStream.range(0, COLUMNS.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        StringBuilder text = new StringBuilder(fit(calibration, result) + "\n" + search(result.search()) + "\n\n");
        for (List<String> row : rows) {
            text.append(IntStream.range(0, row.size())
                            .mapToObj(column -> row.get(column)
                                    + " "
                                            .repeat(widths[column]
                                                    - row.get(column).length()))
                            .collect(Collectors.joining("  "))
                            .stripTrailing()
                    + "\n");
        }
        text.append('\n');
        result.remarks().forEach(remark -> text.append(remark + "\n"));
        result.fits().forEach(curve -> text.append(judgement(curve, false) + "\n"));
        result.predictions().forEach(curve -> text.append(judgement(curve, true) + "\n"));
        return text.toString();
    }

    public static String fit(Calibration calibration, CalibrationResult result) {
        return Numbers.count(result.estimates().size(), "unknown") + " fitted to "
                + Numbers.count(result.observations(), "observation") + ". The sum of squares"
                + (calibration.noise() == Noise.LOGNORMAL ? " of the logarithms" : "") + " is "
                + Numbers.rounded(result.rss(), 6) + ".";
    }

    public static String search(CalibrationResult.Search search) {
        return search.reachedBest() + " of " + Numbers.count(search.starts(), "start") + " reached the best fit"
                + (search.failed() == 0 ? "" : ", and " + search.failed() + " could not be solved") + "."
                + (search.restarts() == 0
                        ? ""
                        : " A profile found a better fit than the search had, and the work began again from there.");
    }

    /** A number that the data leave open gets no figure that could pass for a measurement. */
    public static List<List<String>> rows(CalibrationResult result) {
        return result.estimates().stream()
                .map(estimate -> {
                    int digits = digits(estimate);
                    String value = Numbers.rounded(estimate.value(), digits);
                    return List.of(
                            estimate.name(),
                            (estimate.isDetermined() ? value : "(" + value + ")")
                                    + (estimate.isOnBound() ? ", on its bound" : ""),
                            interval(estimate, digits),
                            estimate.isDetermined() && estimate.standardError().isPresent()
                                    ? Numbers.rounded(estimate.standardError().getAsDouble(), 2)
                                    : "none",
                            Numbers.exact(estimate.unknown().from()) + " to "
                                    + Numbers.exact(estimate.unknown().to()));
                })
                .toList();
    }

    /** Enough to tell the ends of its interval apart. */
    private static int digits(Estimate estimate) {
        double width = estimate.isDetermined()
                ? estimate.upper().getAsDouble() - estimate.lower().getAsDouble()
                : 0;
        return width > 0 ? (int) Math.max(3, Math.min(9, 2.5 + Math.log10(Math.abs(estimate.value()) / width))) : 3;
    }

    public static String interval(Estimate estimate) {
        return interval(estimate, digits(estimate));
    }

    private static String interval(Estimate estimate, int digits) {
        Function<OptionalDouble, String> end = value -> Numbers.rounded(value.orElseThrow(), digits);
        if (estimate.isConfounded()) {
            return "not determined";
        }
        if (estimate.isDetermined()) {
            return end.apply(estimate.lower()) + " to " + end.apply(estimate.upper());
        }
        return estimate.lower().isPresent()
                ? "at least " + end.apply(estimate.lower())
                : estimate.upper().isPresent() ? "at most " + end.apply(estimate.upper()) : "not bounded";
    }

    public static String judgement(Curve curve, boolean isPrediction) {
        return (isPrediction ? "The prediction of " : "The fit of ")
                + curve.experiment().id()
                + (curve.misses()
                        ? " MISSES its data: "
                        : curve.hasStreaks() ? " is near its data, but strays in streaks: " : " meets its data: ")
                + errors(curve);
    }

    public static String errors(Curve curve) {
        return "RMSE " + Numbers.rounded(curve.rmse(), 3)
                + curve.replicateScatter().stream()
                        .mapToObj(scatter -> ", where replicates scatter by " + Numbers.rounded(scatter, 3))
                        .findAny()
                        .orElse("")
                + "; " + Math.round(100 * curve.shareInBand()) + "% lie in the band.";
    }

    /** What came of the data that were held out, in a sentence. */
    public static String outcome(CalibrationResult result) {
        int all = result.predictions().size();
        long missed = result.predictions().stream().filter(Curve::misses).count();
        long unfitted = result.fits().stream().filter(Curve::misses).count();
        return (all == 0
                        ? "No data were held out, so nothing here tests whether the model can predict."
                        : missed == 0
                                ? "The model predicts the data that were held out, in " + all + " of "
                                        + Numbers.count(all, "scenario") + "."
                                : "The model fails to predict " + missed + " of " + Numbers.count(all, "scenario")
                                        + " held out.")
                + (unfitted == 0
                        ? ""
                        : " It misses " + unfitted + " of "
                                + Numbers.count(result.fits().size(), "scenario") + " that it was fitted to.");
    }

    public static boolean misses(CalibrationResult result) {
        return Stream.concat(result.fits().stream(), result.predictions().stream())
                .anyMatch(Curve::misses);
    }
}
