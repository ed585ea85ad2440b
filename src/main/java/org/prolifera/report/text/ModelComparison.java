package org.prolifera.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Diagnostic;
import org.prolifera.calibrate.Judgement;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.calibration.Compared;

/** Which of a calibration's models the data prefer, by AIC. */
public final class ModelComparison {
    /** Differences of AIC below the first say little, and above the second a lot: Burnham and Anderson's rule of thumb. */
    private static final double WEAK = 2;

    private static final double STRONG = 10;

    private ModelComparison() {}

    private static List<Compared> ranked(CalibrationRun run) {
        return run.comparison().stream()
                .sorted(Comparator.comparingDouble(model -> model.fit().aic()))
                .toList();
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static String name(Compared model) {
        return model.changes().isEmpty() ? "the full model" : "the variant “" + model.title() + "”";
    }

    /** The header, and then a row for each model, the best first. */
    public static List<List<String>> table(CalibrationRun run) {
        List<Compared> ranked = ranked(run);
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Model", "Unknowns", "Sum of squares", "AIC", "Above the best", "Worst arm")));
        ranked.forEach(model -> rows.add(List.of(
                model.title(),
                String.valueOf(model.fit().unknowns()),
                Numbers.rounded(model.fit().rss(), 5),
                tenths(model.fit().aic()),
                tenths(model.fit().aic() - ranked.get(0).fit().aic()),
                CalibrationAnswer.word(model.fit().verdict()))));
        return rows;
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
        int spared = ranked.get(1).fit().unknowns() - ranked.get(0).fit().unknowns();
        if (spared > 0 && gap >= WEAK / 2 && gap < STRONG) {
            return Optional.of("The data do not call for " + next + ": " + best + " fits about as well with "
                    + Numbers.count(spared, "unknown") + " fewer, so its AIC is " + tenths(gap) + " lower.");
        }
        if (gap >= WEAK) {
            return Optional.of("The data " + (gap >= STRONG ? "prefer " : "lean towards ") + best + ": its AIC is "
                    + tenths(gap) + " below that of the next, " + next + ".");
        }
        return Optional.of("The data cannot choose between " + best + " and " + next + ": their AICs differ by only "
                + tenths(gap) + ".");
    }

    /** What the comparison cannot tell. */
    static List<String> limits(CalibrationRun run) {
        List<Compared> ranked = ranked(run);
        List<String> limits = new ArrayList<>();
        if (ranked.size() < 2) {
            return limits;
        }
        if (ranked.get(0).fit().verdict() != Judgement.Verdict.MEETS) {
            limits.add("AIC only ranks the models. "
                    + (ranked.get(0).fit().verdict() == Judgement.Verdict.MISSES
                            ? "The best of them misses its data too."
                            : "The data cannot tell whether the best of them is right."));
        }
        CalibrationResult result = run.result().orElseThrow();
        if (CalibrationAnswer.hasMeasuredStart(result)
                || result.cautions().stream().anyMatch(kind -> kind != Diagnostic.Kind.NOT_ESTIMATED)) {
            limits.add(
                    "AIC takes the readings as independent and equally noisy. These are not, so its differences overstate the evidence.");
        }
        ranked.stream()
                .filter(model -> !model.fit().idle().isEmpty())
                .forEach(model -> limits.add("In " + name(model) + ", "
                        + Words.some(model.fit().idle())
                        + " had no effect, yet each such unknown adds 2 to its AIC. Set it in the variant too."));
        return limits;
    }
}
