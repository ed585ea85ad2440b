package org.prolifera.report.console;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Fit;
import org.prolifera.model.Definition;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.Form;
import org.prolifera.text.Numbers;

/** Fitted kernels in words. The best fit comes first. */
public final class FitText {
    public static final List<String> COLUMNS =
            List.of("Family", "AIC", "Above best", "Log-likelihood", "KS distance", "Mean");

    /** Far finer than any data can fix a parameter. */
    private static final int PASTED_DIGITS = 7;

    private FitText() {}

    public static String of(Durations data, List<Fit> fits) {
        StringBuilder text = new StringBuilder(counts(data) + "\n\n");
        Stream.concat(Stream.of(COLUMNS), rows(fits).stream())
                .forEach(row -> text.append(String.format(Locale.ROOT, "%-16s%12s%12s%16s%13s%10s\n", row.toArray())));
        return text + "\nPaste this under slow: or fast: in a scenario.\n\n  " + line(fits.get(0)) + "\n";
    }

    public static String counts(Durations data) {
        return Numbers.count(data.completed().length, "division") + " and "
                + Numbers.count(data.censored().length, "censored cell") + ".";
    }

    public static List<List<String>> rows(List<Fit> fits) {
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

    /** The line of a scenario that gives this kernel. */
    public static String line(Fit fit) {
        Definition kernel = fit.kernel().definition();
        for (String key : kernel.numbers().keySet()) {
            kernel = kernel.with(key, Grid.map(kernel.all(key), FitText::pasted));
        }
        return "kernel: " + Form.make(Form.KERNELS, kernel);
    }

    private static double pasted(double value) {
        return value == Math.rint(value) ? value : Double.parseDouble(Numbers.rounded(value, PASTED_DIGITS));
    }
}
