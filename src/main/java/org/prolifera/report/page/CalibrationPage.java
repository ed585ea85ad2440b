package org.prolifera.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Diagnostic;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.output.Zip;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.plot.Plot;
import org.prolifera.report.console.CalibrationText;
import org.prolifera.report.export.CalibratedFiles;
import org.prolifera.report.export.CalibrationJson;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.report.text.AcceptAdvice;
import org.prolifera.run.CalibrationAnswer;
import org.prolifera.run.RunResult;
import org.prolifera.run.Workers;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.run.calibration.DoseResponse;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** The page of one calibration: the answer first, then the evidence for it. */
public final class CalibrationPage {
    /** With more arms or estimates than this, their charts are small. */
    private static final int MOST_LARGE = 4;

    /** A table of more rows is folded away, and no more estimates get a sentence or a profile's chart. */
    private static final int MOST_SHOWN = 12;

    /** A chart of one arm, with a verdict on its fit, its prediction or both. */
    public record ArmChart(Views.Figure figure, List<Views.Badge> badges) {}

    /** What only a calibration that was finished has. */
    public record Findings(
            List<String> answer,
            List<String> remarks,
            List<Views.MainChart> overview,
            List<Views.Figure> responses,
            Optional<Views.Table> comparison,
            List<String> variants,
            boolean areArmsMany,
            List<ArmChart> arms,
            Views.Table verdicts,
            List<String> reach,
            String fit,
            Views.Table estimates,
            boolean areEstimatesMany,
            List<String> lookedFor,
            Views.Figure residuals,
            List<Views.Figure> profiles,
            int profilesLeftOut,
            List<Views.Link> downloads) {}

    /** The page. {@code tone} is the class that colours its verdict, and {@code outcome} the words that follow that. */
    public record View(
            String id,
            String title,
            String tone,
            String verdict,
            String outcome,
            String descriptionHtml,
            Optional<Findings> findings,
            List<Views.CheckRow> checks,
            Optional<AcceptAdvice> advice) {}

    private CalibrationPage() {}

    public static void write(Site site, RunResult result, CalibrationRun run) {
        Site.Page page = site.page(
                Addresses.calibration(run.file().id()),
                "calibration",
                run.file().title());
        page.write(view(run, page, AcceptAdvice.of(result, run.name()), page::attach));
    }

    /** As a site of its own, whose folder is also a catalogue of the calibrated scenarios. Returns the page. */
    public static Path writeAlone(CalibrationRun run, SiteFolder folder, Workers workers) throws IOException {
        Site.Page page = Site.ofOnePage(folder)
                .page(IndexPage.ADDRESS, "calibration", run.file().title());
        workers.runAll(List.of(() -> page.write(view(run, page, Optional.empty(), (name, text) -> {
            folder.write(name, text);
            return name;
        }))));
        return folder.publish();
    }

    private static View view(
            CalibrationRun run, Site.Page page, Optional<AcceptAdvice> advice, BinaryOperator<String> store) {
        CalibrationFile file = run.file();
        String headline = CalibrationAnswer.headline(run);
        String lead = headline.split("(?<=[.:]) ", 2)[0];
        long red = run.verdicts().stream()
                .filter(verdict -> verdict.status().isRed())
                .count();
        return new View(
                file.id(),
                file.title(),
                CalibrationAnswer.tone(run).key(),
                lead,
                headline.substring(lead.length())
                        + (red == 0 ? "" : " " + Numbers.count(red, "check") + " below failed."),
                Markdown.ofUser(file.description()),
                run.result().map(result -> findings(run, result, page, store)),
                run.verdicts().stream()
                        .map(verdict -> Views.CheckRow.of(verdict, new Views.Link("", ""), ""))
                        .toList(),
                advice);
    }

    private static Findings findings(
            CalibrationRun run, CalibrationResult result, Site.Page page, BinaryOperator<String> store) {
        CalibrationFile file = run.file();
        CalibrationPlots plots = new CalibrationPlots(file, result);
        boolean areArmsMany = plots.panels.size() > MOST_LARGE;
        List<Plot> overview = plots.allArms();
        List<Plot> responses = Stream.concat(
                        DoseResponse.all(file, result).stream().map(plots::response), plots.slowShare().stream())
                .toList();
        List<Estimate> profiled = sharedFirst(result).stream().limit(MOST_SHOWN).toList();
        return new Findings(
                Stream.concat(Stream.of(estimatesInWords(result)), CalibrationAnswer.preference(run).stream())
                        .toList(),
                Stream.concat(result.remarks().stream(), CalibrationAnswer.limitsOfComparison(run).stream())
                        .toList(),
                each(overview, (i, plot) -> page.mainChart("all-arms-" + i, plot)),
                each(responses, (i, plot) -> page.figure("response-" + i, plot)),
                Optional.of(table(
                                "The same data under each model. The lower the AIC, the better the model for its number of unknowns.",
                                CalibrationText.comparison(run)))
                        .filter(any -> run.comparison().size() > 1),
                run.comparison().stream()
                        .skip(1)
                        .map(model -> model.name() + " sets " + model.changes())
                        .toList(),
                areArmsMany,
                each(
                        plots.panels,
                        (i, panel) -> new ArmChart(
                                areArmsMany
                                        ? page.smallFigure("arm-" + i, plots.arm(panel, true))
                                        : page.figure("arm-" + i, plots.arm(panel, false)),
                                badges(panel))),
                verdicts(plots),
                CalibrationText.reach(result.predictions()),
                CalibrationText.fit(file.calibration(), result) + " " + CalibrationText.search(result.search()),
                table(
                        result.estimates().stream().allMatch(Estimate::isDetermined)
                                ? "The best values"
                                : "The best values; one in brackets is not pinned down by the data",
                        CalibrationText.estimates(result)),
                result.estimates().size() > 2 * MOST_SHOWN,
                result.diagnostics().stream().map(Diagnostic::sentence).toList(),
                page.figure("residuals", plots.residuals()),
                each(profiled, (i, estimate) -> page.smallFigure("profile-" + i, ProfilePlot.of(estimate, result))),
                result.estimates().size() - profiled.size(),
                downloads(run, result, page, store));
    }

    /** Drawn side by side, and numbered from 1. */
    private static <A, B> List<B> each(List<A> items, BiFunction<Integer, A, B> draw) {
        return IntStream.range(0, items.size())
                .parallel()
                .mapToObj(i -> draw.apply(i + 1, items.get(i)))
                .toList();
    }

    private static Views.Table table(String caption, List<List<String>> rows) {
        return Views.Table.verbatim(caption, rows.get(0), rows.subList(1, rows.size()));
    }

    /** In their order, but those of an unknown that has very many values last. */
    private static List<Estimate> sharedFirst(CalibrationResult result) {
        return result.estimates().stream()
                .sorted(Comparator.comparing(
                        estimate -> values(result, estimate.unknown()).size() > MOST_LARGE))
                .toList();
    }

    private static List<Estimate> values(CalibrationResult result, Unknown unknown) {
        return result.estimates().stream()
                .filter(estimate -> estimate.unknown().equals(unknown))
                .toList();
    }

    /** With the interval that can be trusted. */
    private static String estimatesInWords(CalibrationResult result) {
        boolean isAcrossWells = CalibrationAnswer.leadsAcrossWells(result);
        Function<Estimate, String> figure = estimate -> !estimate.isDetermined()
                ? CalibrationText.interval(estimate) + (isAcrossWells ? ", by its profile alone" : "")
                : CalibrationText.value(estimate)
                        + (isAcrossWells
                                        ? CalibrationText.acrossWells(estimate)
                                        : Optional.of(CalibrationText.interval(estimate)))
                                .map(ends -> " (" + ends + ")")
                                .orElse("");
        List<String> parts = result.estimates().stream()
                .map(Estimate::unknown)
                .distinct()
                .map(unknown -> {
                    List<Estimate> own = values(result, unknown);
                    DoubleSummaryStatistics range =
                            own.stream().mapToDouble(Estimate::value).summaryStatistics();
                    return unknown.key().replace(WrittenScenario.PARAMETERS, "")
                            + (own.size() > MOST_LARGE
                                    ? " runs from " + Numbers.rounded(range.getMin(), 3) + " to "
                                            + Numbers.rounded(range.getMax(), 3) + " over its " + own.size() + " groups"
                                    : " is "
                                            + Words.listed(own.stream()
                                                    .map(one -> figure.apply(one)
                                                            + (own.size() == 1
                                                                    ? ""
                                                                    : " for "
                                                                            + (one.group()
                                                                                            .isEmpty()
                                                                                    ? one.scenario()
                                                                                            .orElse("")
                                                                                    : Words.pairs(one.group()))))
                                                    .toList()));
                })
                .toList();
        return "With 95% intervals" + (isAcrossWells ? " across wells" : "") + " in brackets: "
                + String.join("; ", parts) + ".";
    }

    private static List<Views.Badge> badges(CalibrationPlots.Panel panel) {
        return panel.curves()
                .map(curve -> {
                    Views.Badge plain = Views.Badge.of(CalibrationAnswer.tone(curve));
                    return new Views.Badge(
                            plain.key(),
                            plain.sign(),
                            (panel.fit().filter(curve::equals).isPresent() ? "fit: " : "held out: ")
                                    + CalibrationAnswer.word(curve));
                })
                .toList();
    }

    private static Views.Table verdicts(CalibrationPlots plots) {
        return Views.Table.verbatim(
                "The verdict on each arm",
                List.of("Arm", "Data", "Verdict", "Why"),
                plots.panels.stream()
                        .flatMap(panel -> panel.curves()
                                .map(curve -> List.of(
                                        plots.name(panel),
                                        panel.fit().filter(curve::equals).isPresent() ? "fitted" : "held out",
                                        CalibrationAnswer.word(curve),
                                        curve.judgement().reason())))
                        .toList());
    }

    private static List<Views.Link> downloads(
            CalibrationRun run, CalibrationResult result, Site.Page page, BinaryOperator<String> store) {
        Map<String, String> files = CalibratedFiles.of(run.file(), result);
        files.forEach(store::apply);
        return List.of(
                new Views.Link("The scenarios with their data (ZIP)", page.attach("calibrated.zip", Zip.of(files))),
                new Views.Link("The results (JSON)", store.apply("calibration.json", CalibrationJson.of(run))));
    }
}
