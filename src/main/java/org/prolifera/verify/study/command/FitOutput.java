package org.prolifera.verify.study.command;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.special.Erf;
import org.prolifera.numeric.Grid;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.WrittenLifetime;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** What {@code fit} prints, against likelihoods computed by other code. */
public final class FitOutput {
    public static final Study STUDY = ScratchFolder.study("fit", (folder, result) -> {
        new FitOutput(folder, FitOutput.CYCLES, new double[0]).judge("complete cycles", result);
        new FitOutput(folder, FitOutput.CYCLES, FitOutput.CUT_SHORT).judge("censored cells", result);
        closedForm(folder, result);
        recovery(folder, result);
    });

    /** Made up, with ties among themselves and with the censored cells, as a film's frame rate gives. */
    private static final double[] CYCLES = {21, 12, 14, 14, 15, 16, 16, 16, 18, 19, 9, 24, 24, 29, 37, 11};

    private static final double[] CUT_SHORT = {16, 8, 24, 24, 30, 42};

    /** The simplex stops when its parameters agree to 1e-8, and the library's digamma is good to the same. */
    private static final double LIKELIHOOD_LIMIT = 1e-6;

    /** Two evaluations of special functions that are each good to about 1e-12. */
    private static final double FIGURE_LIMIT = 1e-9;

    /** Evenly spread quantiles have no sampling noise. What is left is their grid, of 1000 points. */
    private static final double RECOVERY_LIMIT = 0.01;

    private final ScratchFolder folder;
    private final double[] completed;
    private final double[] censored;

    private FitOutput(ScratchFolder folder, double[] completed, double[] censored) {
        this.folder = folder;
        this.completed = completed;
        this.censored = censored;
        StringBuilder table = new StringBuilder("line,hours,lost,divided\nB,1000,0,1\n");
        Arrays.stream(censored)
                .forEach(hours -> table.append("A,").append(hours).append(",1,0\n"));
        Arrays.stream(completed)
                .forEach(hours -> table.append("A,").append(hours).append(",0,1\n"));
        folder.write("cycles.csv", table.toString());
    }

    private String command(String options) {
        return "fit @cycles.csv --column hours --where line=A"
                + (censored.length == 0 ? "" : options.contains("gamma") ? " --divided divided" : " --censored lost")
                + options;
    }

    private static WrittenLifetime lifetime(JsonElement fit) {
        return new WrittenLifetime(new Gson().fromJson(fit.getAsJsonObject().get("kernel"), Map.class));
    }

    private void judge(String data, StudyResult result) {
        result.add("Each family's fit is a maximum, with " + data, folder.judge(command(" --json"), 0, out -> {
            JsonObject json = JsonParser.parseString(out).getAsJsonObject();
            List<JsonElement> fits = json.getAsJsonArray("fits").asList();
            result.add("The figures of each fit are right, with " + data, figures(json, fits));
            Maximum gain = new Maximum();
            for (int i = 0; i < fits.size(); i++) {
                WrittenLifetime fitted = lifetime(fits.get(i));
                double best = fitted.logLikelihood(completed, censored);
                for (WrittenLifetime neighbour : fitted.neighbours()) {
                    gain.see(Math.max(0, neighbour.logLikelihood(completed, censored) - best), i);
                }
            }
            return Measurement.atMost(
                    gain.value(),
                    LIKELIHOOD_LIMIT,
                    "the most that a neighbour gains in log-likelihood, over " + fits.size() + " families");
        }));
    }

    private Measurement figures(JsonObject json, List<JsonElement> fits) {
        Map<String, Double> misses = new TreeMap<>();
        double lastAic = ScratchFolder.number(json, "aic");
        for (JsonElement fit : fits) {
            WrittenLifetime fitted = lifetime(fit);
            double likelihood = fitted.logLikelihood(completed, censored);
            double aic = (fit.toString().contains("rates") ? 6 : 4) - 2 * likelihood;
            Map.of("logLikelihood", likelihood, "aic", aic, "mean", fitted.mean(), "ksDistance", distance(fitted))
                    .forEach((key, value) ->
                            misses.merge(key, Distance.relative(ScratchFolder.number(fit, key), value), Math::max));
            misses.merge("ranking", Math.max(0, lastAic - aic), Math::max);
            misses.merge("max", fitted.survival(fitted.max()) <= 1e-6 ? 0.0 : 1, Math::max);
            lastAic = aic;
        }
        misses.put(
                "counts",
                Math.abs(ScratchFolder.number(json, "completed") - completed.length)
                        + Math.abs(ScratchFolder.number(json, "censored") - censored.length)
                        + Math.abs(fits.size() - 4));
        Map.Entry<String, Double> worst = Collections.max(misses.entrySet(), Map.Entry.comparingByValue());
        return Measurement.atMost(worst.getValue(), FIGURE_LIMIT, "worst is " + worst.getKey());
    }

    /** Kolmogorov's distance from the Kaplan–Meier estimate. A cell censored at a division's time was still at risk. */
    private double distance(WrittenLifetime fitted) {
        double undivided = 1;
        double distance = 0;
        for (double time : Arrays.stream(completed).distinct().sorted().toArray()) {
            double before = undivided;
            long atRisk = DoubleStream.concat(Arrays.stream(completed), Arrays.stream(censored))
                    .filter(t -> t >= time)
                    .count();
            undivided *=
                    1 - (double) Arrays.stream(completed).filter(t -> t == time).count() / (double) atRisk;
            double survival = fitted.survival(time);
            distance = Math.max(distance, Math.max(Math.abs(survival - before), Math.abs(survival - undivided)));
        }
        return distance;
    }

    /** The logarithms are 1, 2, 2 and 3. */
    private static void closedForm(ScratchFolder folder, StudyResult result) {
        FitOutput sample = new FitOutput(folder, Grid.map(new double[] {1, 2, 2, 3}, Math::exp), new double[0]);
        result.add(
                "The line to paste has the log-normal's closed form",
                folder.judge(
                        sample.command(" --family lognormal"),
                        0,
                        text -> Measurement.atLeast(
                                text.contains("kernel: {type: lognormal, mu: 2, sigma: 0.7071068, max: ") ? 1 : 0,
                                1,
                                "mu = 2 and sigma = √½")));
    }

    private static void recovery(ScratchFolder folder, StudyResult result) {
        double[] shares = Grid.even(0.5 / 1000, 1 - 0.5 / 1000, 999);
        recover(
                "gamma",
                Grid.map(shares, new GammaDistribution(9, 1 / 0.45)::inverseCumulativeProbability),
                Map.of("shape", 9.0, "rate", 0.45),
                folder,
                result);
        recover(
                "lognormal",
                Grid.map(shares, share -> Math.exp(3 + 0.3 * Math.sqrt(2) * Erf.erfInv(2 * share - 1))),
                Map.of("mu", 3.0, "sigma", 0.3),
                folder,
                result);
    }

    private static void recover(
            String family, double[] cycles, Map<String, Double> truth, ScratchFolder folder, StudyResult result) {
        double filmEnd = 23;
        FitOutput sample = new FitOutput(
                folder,
                Arrays.stream(cycles).filter(cycle -> cycle < filmEnd).toArray(),
                Arrays.stream(cycles)
                        .filter(cycle -> cycle >= filmEnd)
                        .map(cycle -> filmEnd)
                        .toArray());
        result.add(
                "A known " + family + " is recovered from a film that ends early",
                folder.judge(
                        sample.command(" --json --family " + family),
                        0,
                        out -> Measurement.atMost(
                                truth.entrySet().stream()
                                        .mapToDouble(known -> Distance.relative(
                                                ScratchFolder.number(
                                                        JsonParser.parseString(out), "kernel." + known.getKey()),
                                                known.getValue()))
                                        .reduce(0, Math::max),
                                RECOVERY_LIMIT,
                                "relative error of its parameters, with " + sample.censored.length + " of "
                                        + cycles.length + " cells censored")));
    }
}
