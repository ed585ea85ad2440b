package org.prolifera.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Fit;
import org.prolifera.report.chart.LineChart;
import org.prolifera.text.Numbers;

/**
 * Fitted kernels, for a terminal, a program or a browser.
 *
 * @param fits the best first
 */
public record FitReport(Durations data, List<Fit> fits) {
    private static final List<String> COLUMNS =
            List.of("Family", "AIC", "Above best", "Log-likelihood", "KS distance", "Mean");

    /** Far finer than any data can fix a parameter. */
    private static final int PASTED_DIGITS = 7;

    public String text() {
        StringBuilder text = new StringBuilder(counts() + "\n\n");
        Stream.concat(Stream.of(COLUMNS), rows().stream())
                .forEach(row -> text.append(String.format(Locale.ROOT, "%-16s%12s%12s%16s%13s%10s\n", row.toArray())));
        return text.append("\nPaste this under slow: or fast: in a scenario.\n\n  " + block(fits.get(0)) + "\n")
                .toString();
    }

    public String json() {
        JsonObject json = entry(fits.get(0));
        json.addProperty("completed", data.completed().length);
        json.addProperty("censored", data.censored().length);
        JsonArray all = new JsonArray();
        fits.forEach(fit -> all.add(entry(fit)));
        json.add("fits", all);
        return Json.print(json);
    }

    /** The fits over the data, as one chart. */
    public String svg() {
        return LineChart.draw(FitPlots.divided(data, fits)).svg();
    }

    public Path writePage(String fileName, SiteFolder folder) throws IOException {
        Site.Page page = Site.ofOnePage(folder).page(IndexPage.ADDRESS, "fit", "Kernels fitted to " + fileName);
        page.with("counts", counts())
                .with(
                        "figures",
                        List.of(
                                page.figure("divided", FitPlots.divided(data, fits)),
                                page.figure("density", FitPlots.density(data, fits))))
                .with(
                        "ranking",
                        Views.Table.of("Ranked by AIC: lower is better, and within 2 is as good", COLUMNS, rows()))
                .with("blocks", fits.stream().map(FitReport::block).collect(Collectors.joining("\n")))
                .write();
        return folder.publish();
    }

    private String counts() {
        return Numbers.count(data.completed().length, "division") + " and "
                + Numbers.count(data.censored().length, "censored cell") + ".";
    }

    private List<List<String>> rows() {
        DoubleFunction<String> twoPlaces = value -> String.format(Locale.ROOT, "%.2f", value);
        return fits.stream()
                .map(fit -> List.of(
                        fit.family().key(),
                        twoPlaces.apply(fit.aic()),
                        twoPlaces.apply(fit.aic() - fits.get(0).aic()),
                        twoPlaces.apply(fit.logLikelihood()),
                        Numbers.rounded(fit.distance(), 3),
                        Numbers.brief(fit.mean())))
                .toList();
    }

    private static String block(Fit fit) {
        return "kernel: "
                + Pattern.compile("\\d+\\.\\d+(e-?\\d+)?")
                        .matcher(fit.kernel().toString())
                        .replaceAll(number -> Numbers.rounded(Double.parseDouble(number.group()), PASTED_DIGITS));
    }

    private static JsonObject entry(Fit fit) {
        JsonObject kernel = new JsonObject();
        // A kernel's values are a word, numbers, or a list of numbers, and so already JSON.
        fit.kernel().parameters().forEach((key, value) -> kernel.add(key, JsonParser.parseString(value)));
        JsonObject entry = new JsonObject();
        entry.addProperty("family", fit.family().key());
        entry.add("kernel", kernel);
        entry.add("mean", Json.number(fit.mean()));
        entry.add("logLikelihood", Json.number(fit.logLikelihood()));
        entry.add("aic", Json.number(fit.aic()));
        entry.add("ksDistance", Json.number(fit.distance()));
        return entry;
    }
}
