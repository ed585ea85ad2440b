package org.prolifera.report.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Judgement;
import org.prolifera.calibrate.Noise;
import org.prolifera.run.CalibrationAnswer;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Status;
import org.prolifera.verify.calibration.Compared;

/** A calibration's result in words and rows, for a terminal and for a page. */
public final class CalibrationText {
    /** Past this many arms, only the worst get a line on the console. */
    private static final int MOST_LISTED = 12;

    private static final int WORST_LISTED = 5;

    private CalibrationText() {}

    /** The result first. */
    public static String of(CalibrationRun run) {
        CalibrationResult result = run.result().orElseThrow();
        List<String> paragraphs = new ArrayList<>(
                List.of(String.join("\n", CalibrationAnswer.headlines(run)), aligned(estimates(result))));
        CalibrationAnswer.preference(run)
                .ifPresent(sentence -> paragraphs.add(sentence + "\n" + aligned(comparison(run))));
        paragraphs.add(Stream.concat(result.remarks().stream(), CalibrationAnswer.limitsOfComparison(run).stream())
                .collect(Collectors.joining("\n")));
        paragraphs.add(Stream.concat(verdicts(result.fits(), "fit"), verdicts(result.predictions(), "prediction"))
                .collect(Collectors.joining("\n")));
        paragraphs.add(fit(run.file().calibration(), result) + "\n" + search(result.search()));
        return paragraphs.stream()
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> verdicts(List<Curve> curves, String kind) {
        List<Curve> shown = curves.size() <= MOST_LISTED
                ? curves
                : CalibrationAnswer.worstFirst(curves).subList(0, WORST_LISTED);
        List<String> lines = new ArrayList<>();
        if (shown.size() < curves.size()) {
            lines.add("Of " + Numbers.count(curves.size(), kind) + ", " + tally(curves)
                    + ". The worst follow; --out and --json give all.");
        }
        shown.forEach(curve ->
                lines.add("The " + kind + " of " + curve.experiment().name()
                        + (curve.judgement().verdict() == Judgement.Verdict.CANNOT_TELL
                                ? " cannot be judged"
                                : curve.misses()
                                        ? " MISSES its data"
                                                + (CalibrationAnswer.tone(curve) == Status.ERROR ? " narrowly" : "")
                                        : " meets its data")
                        + ": " + curve.judgement().reason() + "."));
        if (kind.equals("prediction")) {
            lines.addAll(reach(curves));
        }
        return lines.stream();
    }

    /** As in {@code 3 miss, 1 cannot be judged and 40 meet}. */
    public static String tally(List<Curve> curves) {
        List<String> counts = new ArrayList<>();
        for (Judgement.Verdict verdict : Judgement.Verdict.values()) {
            long count = curves.stream()
                    .filter(curve -> curve.judgement().verdict() == verdict)
                    .count();
            if (count > 0) {
                counts.add(count
                        + (verdict == Judgement.Verdict.CANNOT_TELL
                                ? " cannot be judged"
                                : verdict == Judgement.Verdict.MEETS
                                        ? (count == 1 ? " meets" : " meet")
                                        : count == 1 ? " misses" : " miss"));
            }
        }
        return Words.listed(counts);
    }

    /** Which estimates reached each prediction, once for all that share them. */
    public static List<String> reach(List<Curve> predictions) {
        return predictions.stream()
                .collect(Collectors.groupingBy(
                        Curve::reachedBy,
                        LinkedHashMap::new,
                        Collectors.mapping(curve -> curve.experiment().name(), Collectors.toList())))
                .entrySet()
                .stream()
                .map(alike -> "The prediction of " + Words.some(alike.getValue()) + " uses "
                        + (alike.getKey().isEmpty()
                                ? "none of the estimates"
                                : "the estimate" + (alike.getKey().size() == 1 ? "" : "s") + " of "
                                        + Words.listed(alike.getKey()))
                        + ".")
                .toList();
    }

    /** The header, and then a row for each model, the best first. */
    public static List<List<String>> comparison(CalibrationRun run) {
        List<Compared> ranked = CalibrationAnswer.ranked(run);
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Model", "Unknowns", "Sum of squares", "AIC", "Above the best", "Worst arm")));
        ranked.forEach(model -> rows.add(List.of(
                model.name(),
                String.valueOf(model.fit().unknowns()),
                Numbers.rounded(model.fit().rss(), 5),
                String.format(Locale.ROOT, "%.1f", model.fit().aic()),
                String.format(
                        Locale.ROOT,
                        "%.1f",
                        model.fit().aic() - ranked.get(0).fit().aic()),
                CalibrationAnswer.word(model.fit().verdict()))));
        return rows;
    }

    public static String fit(Calibration calibration, CalibrationResult result) {
        return Numbers.count(result.estimates().size(), "unknown") + " fitted to "
                + Numbers.count(result.observations(), "observation") + ". The sum of squares"
                + (calibration.noise() == Noise.LOGNORMAL ? " of the logarithms" : "") + " is "
                + Numbers.rounded(result.rss(), 6) + "."
                + String.format(
                        Locale.ROOT,
                        " The log-likelihood is %.2f, and the AIC %.2f.",
                        result.logLikelihood(),
                        result.modelFit().aic());
    }

    public static String search(CalibrationResult.Search search) {
        return search.reachedBest() + " of " + Numbers.count(search.starts(), "start") + " reached the best fit"
                + (search.failed() == 0 ? "" : ", and " + search.failed() + " could not be solved") + "."
                + (search.restarts() == 0
                        ? ""
                        : " A profile found a better fit than the search had, and the work began again from there.");
    }

    /** The header, and then a row for each. A number that the data leave open gets no figure that could pass for a measurement. */
    public static List<List<String>> estimates(CalibrationResult result) {
        boolean hasWells = result.estimates().stream()
                .anyMatch(estimate -> estimate.acrossWells().isPresent());
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Unknown", "Estimate", "95% interval", "Across wells", "Standard error", "Range searched")));
        for (Estimate estimate : result.estimates()) {
            rows.add(List.of(
                    estimate.name(),
                    (estimate.isDetermined() ? value(estimate) : "(" + value(estimate) + ")")
                            + (estimate.isOnBound() ? ", on its bound" : ""),
                    interval(estimate),
                    acrossWells(estimate).orElse("none"),
                    estimate.isDetermined() && estimate.standardError().isPresent()
                            ? Numbers.rounded(estimate.standardError().getAsDouble(), 2)
                            : "none",
                    Numbers.exact(estimate.unknown().from()) + " to "
                            + Numbers.exact(estimate.unknown().to())));
        }
        return hasWells
                ? rows
                : rows.stream()
                        .map(row -> Stream.concat(
                                        row.stream().limit(3), row.stream().skip(4))
                                .toList())
                        .toList();
    }

    public static String value(Estimate estimate) {
        return Numbers.rounded(estimate.value(), digits(estimate));
    }

    public static Optional<String> acrossWells(Estimate estimate) {
        return estimate.acrossWells()
                .filter(any -> estimate.isDetermined())
                .map(ends -> Numbers.rounded(ends.lower(), digits(estimate)) + " to "
                        + Numbers.rounded(ends.upper(), digits(estimate)));
    }

    /** Enough to tell the ends of its interval apart. */
    private static int digits(Estimate estimate) {
        double width = estimate.isDetermined()
                ? estimate.upper().getAsDouble() - estimate.lower().getAsDouble()
                : 0;
        return width > 0 ? (int) Math.max(3, Math.min(9, 2.5 + Math.log10(Math.abs(estimate.value()) / width))) : 3;
    }

    public static String interval(Estimate estimate) {

        Function<OptionalDouble, String> end = value -> Numbers.rounded(value.orElseThrow(), digits(estimate));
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
}
