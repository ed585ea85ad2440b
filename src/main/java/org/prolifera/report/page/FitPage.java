package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Fit;
import org.prolifera.report.chart.LineChart;
import org.prolifera.report.console.FitText;
import org.prolifera.report.publish.SiteFolder;

/** Fitted kernels over their data. The best fit comes first. */
public final class FitPage {
    public record View(String title, String counts, List<Views.Figure> figures, Views.Table ranking, String lines) {}

    private FitPage() {}

    /** The fits over the data, as one chart. */
    public static String svg(Durations data, List<Fit> fits) {
        return LineChart.draw(FitPlots.divided(data, fits)).svg();
    }

    public static Path write(Durations data, List<Fit> fits, String fileName, SiteFolder folder) throws IOException {
        String title = "Kernels fitted to " + fileName;
        Site.Page page = Site.ofOnePage(folder).page(IndexPage.ADDRESS, "fit", title);
        page.write(new View(
                title,
                FitText.counts(data),
                List.of(
                        page.figure("divided", FitPlots.divided(data, fits)),
                        page.figure("density", FitPlots.density(data, fits))),
                Views.Table.of(
                        "Ranked by AIC: lower is better, and within 2 is as good", FitText.COLUMNS, FitText.rows(fits)),
                fits.stream().map(FitText::line).collect(Collectors.joining("\n"))));
        return folder.publish();
    }
}
