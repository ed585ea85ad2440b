package org.prolifera.verify.study.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;
import org.prolifera.verify.study.calibration.LogisticFit;

/** What {@code calibrate} prints for logistic growth, against a fit of the closed form. */
public final class CalibrateOutput {
    public static final Study STUDY = ScratchFolder.study("calibration-logistic", CalibrateOutput::run);

    /** Every time twice, as replicates. */
    private static final double[] TIMES =
            IntStream.range(0, 22).mapToDouble(i -> 8 * Math.floorDiv(i, 2)).toArray();

    private static final LogisticFit FITTED = LogisticFit.madeUp(TIMES, 2, ScenarioUnderTest.SEED);
    private static final LogisticFit HELD_OUT = LogisticFit.madeUp(TIMES, 2, ScenarioUnderTest.SEED + 1);

    /** In standard errors. An end is sought to 6e-4 of one, and the rest more finely. */
    private static final double LIMIT = 2e-3;

    /** The closed form's band is linear, and the profiles bend it by a few per cent. */
    private static final double BAND_LIMIT = 0.03;

    private CalibrateOutput() {}

    private static void run(ScratchFolder folder, StudyResult result) {
        write(folder, "fitted", FITTED);
        write(folder, "held-out", HELD_OUT);
        folder.write("calibrations/c.yaml", """
            fit: [fitted]
            predict: [held-out]
            starts: 4
            estimate:
              carryingCapacity: {from: 30, to: 1000}
              fast.growthRate: {from: 0, to: 1}
              fast.history.value: {from: 0.1, to: 25}
            """);
        double[] best = FITTED.best();
        RealMatrix covariance = FITTED.covariance(best);
        result.add(
                "calibrate gives the estimates, errors and intervals of the closed form",
                folder.judge(
                        "calibrate @calibrations/c.yaml --json",
                        0,
                        out -> figures(JsonParser.parseString(out), best, covariance)));
        result.add(
                "calibrate prints them in words too",
                folder.judge("calibrate @calibrations/c.yaml", 0, out -> words(out, best)));
        Curve predicted = new Calibration(
                        List.of(FITTED.experiment("fitted")),
                        List.of(HELD_OUT.experiment("held-out")),
                        IntStream.range(0, 3)
                                .mapToObj(i -> Unknown.shared(LogisticFit.KEYS.get(i), best[i] / 3, best[i] * 3))
                                .toList(),
                        Noise.NORMAL,
                        1)
                .run()
                .predictions()
                .get(0);
        result.add("The band is that of the closed form", band(predicted, best, covariance));
    }

    private static void write(ScratchFolder folder, String id, LogisticFit data) {
        folder.write(
                id + ".csv",
                "t,count\n"
                        + IntStream.range(0, TIMES.length)
                                .mapToObj(i -> TIMES[i] + "," + data.counts()[i] + "\n")
                                .collect(Collectors.joining()));
        folder.write(
                "scenarios/" + id + ".yaml",
                LogisticFit.SCENARIO + "observations: {file: ../" + id + ".csv, time: t, total: count}\n");
    }

    private static Measurement figures(JsonElement json, double[] best, RealMatrix covariance) {
        Map<String, Double> misses = new TreeMap<>();
        for (int i = 0; i < 3; i++) {
            double error = Math.sqrt(covariance.getEntry(i, i));
            String estimate = "estimates." + i + ".";
            Map.of("value", best[i], "standardError", error, "lower", FITTED.end(i, -1), "upper", FITTED.end(i, 1))
                    .forEach((key, right) -> misses.put(
                            estimate + key, Math.abs(ScratchFolder.number(json, estimate + key) - right) / error));
        }
        double[] counts = HELD_OUT.counts();
        double scatter = Math.sqrt(IntStream.range(0, counts.length / 2)
                .mapToDouble(i -> Math.pow(counts[2 * i] - counts[2 * i + 1], 2) / 2)
                .average()
                .orElseThrow());
        Map.of(
                        "rss",
                        FITTED.rss(best),
                        "observations",
                        (double) TIMES.length,
                        "predictions.0.rmse",
                        Math.sqrt(HELD_OUT.rss(best) / TIMES.length),
                        "predictions.0.replicateScatter",
                        scatter)
                .forEach((key, right) ->
                        misses.put(key, 100 * Distance.relative(ScratchFolder.number(json, key), right)));
        Map.Entry<String, Double> worst = Collections.max(misses.entrySet(), Map.Entry.comparingByValue());
        return Measurement.atMost(
                worst.getValue(), LIMIT, "worst of " + misses.size() + " figures is " + worst.getKey());
    }

    private static Measurement words(String out, double[] best) {
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Matcher row = Pattern.compile("(?m)^" + LogisticFit.KEYS.get(i) + " +(\\S+) +(\\S+) to (\\S+) ")
                    .matcher(out);
            double[] right = {best[i], FITTED.end(i, -1), FITTED.end(i, 1)};
            // Three digits are right to half of one per cent.
            if (!row.find()
                    || IntStream.range(0, 3)
                            .anyMatch(k ->
                                    !(Distance.relative(Double.parseDouble(row.group(k + 1)), right[k]) <= 0.006))) {
                wrong.add(LogisticFit.KEYS.get(i));
            }
        }
        if (!out.contains("The prediction of held-out meets its data: RMSE "
                + Numbers.rounded(Math.sqrt(HELD_OUT.rss(best) / TIMES.length), 3))) {
            wrong.add("the prediction");
        }
        return Measurement.atMost(
                wrong.size(),
                0,
                wrong.isEmpty() ? "three rows and the prediction" : "wrong: " + String.join(", ", wrong));
    }

    private static Measurement band(Curve curve, double[] best, RealMatrix covariance) {
        Maximum worst = new Maximum();
        double[] times = curve.solution().times();
        for (int i = 0; i < times.length; i++) {
            double[] gradient = LogisticFit.gradient(best, times[i]);
            double half = FITTED.quantile()
                    * Math.sqrt(FITTED.rss(best) / (TIMES.length - 3)
                            + MathArrays.linearCombination(gradient, covariance.operate(gradient)));
            double middle = LogisticFit.value(best, times[i]);
            worst.see(
                    Math.max(
                                    Math.abs(curve.bands().get(0).high()[i] - middle - half),
                                    Math.abs(
                                            middle - half - curve.bands().get(0).low()[i]))
                            / half,
                    times[i]);
        }
        return Measurement.atMost(
                worst.value(),
                BAND_LIMIT,
                "as a share of its half-width; worst at t = " + Numbers.brief(worst.place()) + " h");
    }
}
