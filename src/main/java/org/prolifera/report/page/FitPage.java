package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Fit;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.report.chart.LineChart;
import org.prolifera.report.console.FitText;
import org.prolifera.report.publish.SiteFolder;

/** Fitted kernels over their data, the best first. Both charts use the Kaplan–Meier estimate, so censored cells count rightly. */
public final class FitPage {
    private static final Scale DURATION = Scale.linear("Duration (the file's unit)");
    private static final int INTERVALS = 200;

    public record View(String title, String counts, List<Views.Figure> figures, Views.Table ranking, String lines) {}

    private FitPage() {}

    /** The fits over the data, as one chart. */
    public static String svg(Durations data, List<Fit> fits) {
        return LineChart.draw(divided(data, fits)).svg();
    }

    public static Path write(Durations data, List<Fit> fits, String fileName, SiteFolder folder) throws IOException {
        String title = "Kernels fitted to " + fileName;
        Site.Page page = Site.onlyPage(folder, "fit", title);
        page.write(new View(
                title,
                FitText.counts(data),
                List.of(page.figure("divided", divided(data, fits)), page.figure("density", density(data, fits))),
                Views.Table.of(
                        "Ranked by AIC: lower is better, and within 2 is as good", FitText.COLUMNS, FitText.rows(fits)),
                fits.stream().map(FitText::line).collect(Collectors.joining("\n"))));
        return folder.publish();
    }

    private static Plot divided(Durations data, List<Fit> fits) {
        double[] times = data.completed();
        double[] shares = data.dividedShares();
        double[] x = new double[2 * times.length + 1];
        double[] y = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            x[i] = times[(i - 1) / 2];
            y[i] = i < 2 ? 0 : shares[i / 2 - 1];
        }
        String caption =
                "The share of cells that have divided by each duration: the data as a pale band, and each fit as a line.";
        return over("Share divided", caption, x, y, fits, fit -> fit::dividedShare);
    }

    private static Plot density(Durations data, List<Fit> fits) {
        double[] times = data.completed();
        double[] shares = data.dividedShares();
        int bins = (int) Math.min(40, Math.ceil(2 * Math.cbrt(times.length)));
        double width = (times[times.length - 1] - times[0]) / bins;
        double[] x = new double[2 * bins + 2];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> times[0] + width * Math.floorDiv(i, 2));
        for (int i = 0; i < times.length; i++) {
            int bin = Math.min(bins - 1, (int) ((times[i] - times[0]) / width));
            y[2 * bin + 1] += (shares[i] - (i == 0 ? 0 : shares[i - 1])) / width;
            y[2 * bin + 2] = y[2 * bin + 1];
        }
        String caption = "A histogram of the durations as a pale band, and each fitted kernel as a line.";
        return over("Density", caption, x, y, fits, fit -> fit.kernel()::density);
    }

    private static Plot over(
            String title,
            String caption,
            double[] x,
            double[] y,
            List<Fit> fits,
            Function<Fit, DoubleUnaryOperator> curve) {
        double[] durations = Grid.even(0, 1.15 * x[x.length - 1], INTERVALS);
        List<Series> series = new ArrayList<>(List.of(new Series("Data", Ink.TOTAL, Mark.BAND, x, y)));
        for (Fit fit : fits) {
            Ink ink = Ink.numbered(series.size() - 1);
            series.add(Series.line(fit.family().key(), ink, durations, Grid.map(durations, curve.apply(fit))));
        }
        return new Plot(title, caption, DURATION, Scale.linear(title), series);
    }
}
