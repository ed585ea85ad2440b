package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Diagnostic;
import org.prolifera.calibrate.Estimate;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.output.Zip;
import org.prolifera.plot.Plot;
import org.prolifera.report.export.CalibratedFiles;
import org.prolifera.report.export.CalibrationJson;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.report.text.AcceptAdvice;
import org.prolifera.report.text.ArmsTable;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.report.text.EstimatesTable;
import org.prolifera.report.text.ModelComparison;
import org.prolifera.run.RunResult;
import org.prolifera.run.Workers;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.run.calibration.DoseResponse;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Verdict;

/** The page of one calibration: the answer first, then the evidence for it. */
public final class CalibrationPage {
    /** With more arms than this, their charts are small. */
    private static final int MOST_LARGE = 4;

    /** No more estimates get a profile's chart. */
    private static final int MOST_SHOWN = 12;

    /** A chart of one arm, with a verdict on its fit, its prediction or both. */
    public record ArmChart(Views.Figure figure, List<Views.Badge> badges) {}

    /** A row of the table of arms, which leads to its chart. */
    public record ArmRow(String anchor, Views.Badge badge, List<String> cells) {}

    /** What only a calibration that was finished has. */
    public record Findings(
            Optional<String> preference,
            List<String> remarks,
            List<Views.MainChart> overview,
            List<Views.Figure> responses,
            Views.Table comparison,
            List<String> variants,
            boolean areArmsMany,
            List<ArmChart> arms,
            List<ArmRow> rows,
            List<String> key,
            boolean allowsForWells,
            String fit,
            Views.Table estimates,
            Views.Table estimatesInDetail,
            List<String> lookedFor,
            Views.Figure residuals,
            List<Views.Figure> profiles,
            int profilesLeftOut,
            List<Views.Link> downloads) {}

    /** The page. {@code tone} is the class that colours its verdict, and {@code outcome} the sentences that follow that. */
    public record View(
            String id,
            String title,
            String tone,
            String verdict,
            List<String> outcome,
            String descriptionHtml,
            Optional<Findings> findings,
            List<Views.CheckRow> checks,
            Optional<AcceptAdvice> advice) {}

    private CalibrationPage() {}

    public static void write(Site site, RunResult result, CalibrationRun run) {
        CalibrationFile file = run.file();
        Site.Page page = site.page(Addresses.calibration(file.id()), "calibration", file.title());
        page.write(view(run, page, AcceptAdvice.of(result, run.name())));
    }

    /** As a site of its own, whose folder is also a catalogue of the calibrated scenarios. Returns the page. */
    public static Path writeAlone(CalibrationRun run, SiteFolder folder, Workers workers) throws IOException {
        Site.Page page = Site.onlyPage(folder, "calibration", run.file().title());
        workers.runAll(List.of(() -> page.write(view(run, page, Optional.empty()))));
        return folder.publish();
    }

    private static View view(CalibrationRun run, Site.Page page, Optional<AcceptAdvice> advice) {
        CalibrationFile file = run.file();
        List<String> headlines = new ArrayList<>(CalibrationAnswer.headlines(run));
        long red = run.verdicts().stream().filter(Verdict::isRed).count();
        if (red > 0) {
            headlines.add(Numbers.count(red, "check") + " below failed.");
        }
        return new View(
                file.id(),
                file.title(),
                CalibrationAnswer.tone(run).key(),
                headlines.get(0),
                headlines.subList(1, headlines.size()),
                Markdown.ofUser(file.description()),
                run.result().map(result -> findings(run, result, page)),
                Views.CheckRow.of(run.verdicts()),
                advice);
    }

    private static Findings findings(CalibrationRun run, CalibrationResult result, Site.Page page) {
        CalibrationFile file = run.file();
        CalibrationPlots plots = new CalibrationPlots(file, result);
        boolean areArmsMany = plots.panels.size() > MOST_LARGE;
        List<Plot> overview = plots.allArms();
        List<Plot> responses = Stream.concat(
                        DoseResponse.all(file, result).stream().map(plots::response), plots.slowShare().stream())
                .toList();
        List<Estimate> profiled = result.estimates().stream()
                .sorted(Comparator.comparing(one -> one.group().size()))
                .limit(MOST_SHOWN)
                .toList();
        ArmsTable table = ArmsTable.of(file, result);
        List<ArmChart> arms = each(plots.panels, (i, panel) -> {
            Plot plot = plots.arm(panel, areArmsMany);
            return new ArmChart(
                    areArmsMany ? page.smallFigure("arm-" + i, plot) : page.figure("arm-" + i, plot), badges(panel));
        });
        return new Findings(
                ModelComparison.preference(run),
                CalibrationAnswer.remarks(run),
                each(overview, (i, plot) -> page.mainChart("all-arms-" + i, plot)),
                each(responses, (i, plot) -> page.figure("response-" + i, plot)),
                Views.Table.headed(
                        "The same data under each model; the lowest AIC is best", ModelComparison.table(run)),
                run.comparison().stream()
                        .skip(1)
                        .map(model -> model.title() + " sets " + model.changes())
                        .toList(),
                areArmsMany,
                arms,
                table.rows().stream()
                        .map(row -> new ArmRow(plots.anchorOf(row.curve()), badge(row.curve(), ""), row.cells()))
                        .toList(),
                table.key(),
                CalibrationAnswer.allowsForWells(result),
                CalibrationAnswer.fit(file.calibration(), result),
                Views.Table.headed(EstimatesTable.caption(result), EstimatesTable.of(file, result)),
                Views.Table.headed("What each 95% interval is made of", EstimatesTable.inDetail(result)),
                result.diagnostics().stream().map(Diagnostic::sentence).toList(),
                page.figure("residuals", plots.residuals()),
                each(profiled, (i, estimate) -> page.smallFigure("profile-" + i, plots.profile(estimate))),
                result.estimates().size() - profiled.size(),
                downloads(run, result, page));
    }

    /** Drawn side by side, and numbered from 1. */
    private static <A, B> List<B> each(List<A> items, BiFunction<Integer, A, B> draw) {
        return IntStream.range(0, items.size())
                .parallel()
                .mapToObj(i -> draw.apply(i + 1, items.get(i)))
                .toList();
    }

    private static Views.Badge badge(Curve curve, String before) {
        String word = CalibrationAnswer.word(curve.judgement().verdict());
        return Views.Badge.of(CalibrationAnswer.tone(curve)).saying(before + word);
    }

    private static List<Views.Badge> badges(CalibrationPlots.Panel panel) {
        return Stream.concat(
                        panel.fit().stream().map(curve -> badge(curve, "fitted: ")),
                        panel.prediction().stream().map(curve -> badge(curve, "held out: ")))
                .toList();
    }

    private static List<Views.Link> downloads(CalibrationRun run, CalibrationResult result, Site.Page page) {
        Map<String, String> files = CalibratedFiles.of(run.file(), result);
        files.forEach(page::store);
        return List.of(
                new Views.Link("The scenarios with their data (ZIP)", page.attach("calibrated.zip", Zip.of(files))),
                new Views.Link("The results (JSON)", page.store("calibration.json", CalibrationJson.of(run))));
    }
}
