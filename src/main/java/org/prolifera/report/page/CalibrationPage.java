package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Noise;
import org.prolifera.input.scenario.CalibrationFile;
import org.prolifera.report.console.CalibrationText;
import org.prolifera.report.export.CalibrationJson;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;

/** The page of one calibration. */
public final class CalibrationPage {
    /** What only a calibration that was finished has. */
    public record Findings(
            String fit,
            Views.Table estimates,
            List<String> remarks,
            List<Views.Figure> predictions,
            List<Views.Figure> fits,
            List<Views.Figure> residuals,
            List<Views.Figure> profiles,
            List<Views.Link> downloads) {}

    /** The page. {@code tone} is the class that colours its outcome. */
    public record View(
            String id,
            String title,
            String tone,
            String outcome,
            String descriptionHtml,
            Optional<Findings> findings,
            List<Views.CheckRow> checks) {}

    private CalibrationPage() {}

    public static void write(Site site, CalibrationRun run) {
        Site.Page page = site.page(
                Addresses.calibration(run.file().id()),
                "calibration",
                run.file().title());
        page.write(view(run, page, page::attach));
    }

    /** As a site of its own, with the calibrated scenarios under {@code scenarios/}. Returns the page. */
    public static Path writeAlone(CalibrationRun run, SiteFolder folder) throws IOException {
        Site.Page page = Site.ofOnePage(folder)
                .page(IndexPage.ADDRESS, "calibration", run.file().title());
        page.write(view(run, page, (name, text) -> {
            String address = (name.endsWith(".yaml") ? "scenarios/" : "") + name;
            folder.write(address, text);
            return address;
        }));
        return folder.publish();
    }

    static String outcome(CalibrationRun run) {
        return run.result().map(CalibrationText::outcome).orElse("The calibration could not be finished.");
    }

    /** A model that misses its data is no failed check unless a maxRmse says so, but must not look like a success. */
    static String tone(CalibrationRun run) {
        if (run.verdicts().stream().anyMatch(verdict -> verdict.status().isRed())) {
            return Status.FAILED.key();
        }
        return run.result()
                .map(result -> CalibrationText.misses(result)
                        ? Status.ERROR
                        : result.predictions().isEmpty() ? Status.NOT_APPLICABLE : Status.PASSED)
                .orElse(Status.ERROR)
                .key();
    }

    private static View view(CalibrationRun run, Site.Page page, BinaryOperator<String> store) {
        CalibrationFile file = run.file();
        long red = run.verdicts().stream()
                .filter(verdict -> verdict.status().isRed())
                .count();
        return new View(
                file.id(),
                file.title(),
                tone(run),
                outcome(run) + (red == 0 ? "" : " " + Numbers.count(red, "check") + " below failed."),
                Markdown.ofUser(file.description()),
                run.result().map(result -> findings(file, result, page, store)),
                run.verdicts().stream()
                        .map(verdict -> Views.CheckRow.of(verdict, new Views.Link("", ""), ""))
                        .toList());
    }

    private static Findings findings(
            CalibrationFile file, CalibrationResult result, Site.Page page, BinaryOperator<String> store) {
        Noise noise = file.calibration().noise();
        List<Double> values = result.estimates().stream().map(Estimate::value).toList();
        List<Views.Link> downloads = new ArrayList<>();
        file.scenarios()
                .forEach(scenario -> downloads.add(new Views.Link(
                        scenario.id() + " (YAML)",
                        store.apply(
                                Addresses.slug(scenario.id()) + ".yaml",
                                file.text(scenario.id(), result.estimates(), values)))));
        downloads.add(new Views.Link(
                "All figures (JSON)", store.apply("calibration.json", CalibrationJson.of(file, result))));
        return new Findings(
                CalibrationText.fit(file.calibration(), result) + " " + CalibrationText.search(result.search()),
                Views.Table.verbatim(
                        result.estimates().stream().allMatch(Estimate::isDetermined)
                                ? "The best values"
                                : "The best values; one in brackets is not pinned down by the data",
                        CalibrationText.COLUMNS,
                        CalibrationText.rows(result)),
                result.remarks(),
                result.predictions().stream()
                        .map(curve -> page.figure(CalibrationPlots.curve(curve, noise, true)))
                        .toList(),
                result.fits().stream()
                        .map(curve -> page.figure(CalibrationPlots.curve(curve, noise, false)))
                        .toList(),
                result.fits().stream()
                        .map(curve -> page.figure(CalibrationPlots.residuals(curve, noise)))
                        .toList(),
                result.estimates().stream()
                        .map(estimate -> page.figure(CalibrationPlots.profile(estimate, result)))
                        .toList(),
                downloads);
    }
}
