package org.prolifera.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Judgement;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.text.Numbers;

/** The verdict on each arm: the worst first, and among equals the largest error. */
public record ArmsTable(List<Row> rows) {
    public static final List<String> HEADERS = List.of("Arm", "Data", "RMS error", "Replicate SD", "Verdict", "Why");
    private static final String COLUMNS =
            "RMS error: the typical distance of the counts from the curve. Replicate SD: that of replicates from each other.";

    /** Its cells are those of the headers. */
    public record Row(Curve curve, List<String> cells) {}

    /** A few words for a row, and what they stand for. */
    private record Why(String mark, String meaning) {}

    public static ArmsTable of(CalibrationFile file, CalibrationResult result) {
        return new ArmsTable(Stream.concat(
                        result.fits().stream().map(curve -> row(file, curve, "fitted")),
                        result.predictions().stream().map(curve -> row(file, curve, "held out")))
                .sorted(Comparator.comparing((Row row) -> row.curve.judgement().verdict())
                        .thenComparingDouble(row -> -row.curve.judgement().relativeError()))
                .toList());
    }

    private static Row row(CalibrationFile file, Curve curve, String data) {
        Judgement judgement = curve.judgement();
        String name = CalibrationAnswer.name(file, curve.experiment());
        String error = size(judgement.relativeError());
        String scatter = size(judgement.relativeScatter().orElse(Double.NaN));
        String verdict = CalibrationAnswer.word(judgement.verdict());
        return new Row(curve, List.of(name, data, error, scatter, verdict, why(judgement.basis()).mark));
    }

    private static String size(double share) {
        return Double.isNaN(share) ? "none" : Numbers.error(share);
    }

    /** What the columns mean, and then each mark that the rows have. */
    public List<String> key() {
        Stream<String> marks = rows.stream()
                .map(row -> why(row.curve.judgement().basis()))
                .distinct()
                .filter(why -> !why.mark.isEmpty())
                .map(why ->
                        Character.toUpperCase(why.mark.charAt(0)) + why.mark.substring(1) + ": " + why.meaning + ".");
        return Stream.concat(Stream.of(COLUMNS), marks).toList();
    }

    private static Why why(Judgement.Basis basis) {
        return switch (basis) {
            case LARGE_ERROR ->
                new Why(
                        "large error",
                        "over 15% and three times the replicate SD, or without replicates over a factor of 2");
            case OVER_MAX_RMSE -> new Why("over maxRmse", "past the limit that its scenario sets");
            case LACK_OF_FIT -> new Why("lack of fit", "a test finds more misfit than the replicates explain");
            case COUNTS_LEFT_OUT ->
                new Why("zero counts", "they have no logarithm, and were not judged; give a noiseOffset");
            case BEYOND_SCATTER ->
                new Why(
                        "beyond scatter",
                        "the error is over 10% and twice the replicate SD, though no test shows a miss");
            case AUTOCORRELATED ->
                new Why("autocorrelated", "the residuals keep to one side for longer than noise would");
            case WIDE_BAND -> new Why("wide band", "the estimates leave the prediction open by over a factor of 2");
            case TOO_FEW_TIMES ->
                new Why("few times", "the unknowns can pass through these counts, whatever the model");
            case WITHIN_MAX_RMSE ->
                new Why("within maxRmse", "within 10%, and within the limit that its scenario sets");
            case NO_REPLICATES ->
                new Why("no replicates", "nothing measures the noise; add replicates, or set a maxRmse");
            case WRONG_NOISE ->
                new Why("wrong noise", "the scatter grows with the count, so errors in the small counts are hidden");
            case TOO_NOISY -> new Why("noisy", "the replicates leave their mean open by over a factor of 1.5");
            case WITHIN_SCATTER -> new Why("", "");
        };
    }
}
