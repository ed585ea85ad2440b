package org.prolifera.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.prolifera.report.export.JunitXml;
import org.prolifera.report.export.ResultsJson;
import org.prolifera.report.export.SummaryMarkdown;
import org.prolifera.report.page.CalibrationPage;
import org.prolifera.report.page.ClaimPage;
import org.prolifera.report.page.ExplorePage;
import org.prolifera.report.page.Figure3Page;
import org.prolifera.report.page.FindingsPage;
import org.prolifera.report.page.GradePage;
import org.prolifera.report.page.IndexPage;
import org.prolifera.report.page.ManualPages;
import org.prolifera.report.page.ScenarioList;
import org.prolifera.report.page.ScenarioPage;
import org.prolifera.report.page.SearchIndex;
import org.prolifera.report.page.Site;
import org.prolifera.report.page.Views;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.Workers;
import org.prolifera.verify.study.extension.Outlook;

/** The whole site of a run. */
public final class Report {
    private final Workers workers;
    private final Supplier<ManualPages> manual;

    /** Starts on what needs no result, since a core is idle while the catalogue is read. */
    public Report(Workers workers) {
        this.workers = workers;
        manual = workers.start(() -> {
            Site.warmUp();
            return new ManualPages();
        });
    }

    /** Returns the front page. */
    public Path write(RunResult result, SiteFolder folder) throws IOException {
        Addresses addresses = new Addresses(result);
        Provenance origin = result.provenance();
        List<Views.Link> navigation = navigation(result);
        Site site = new Site(
                folder, navigation, "Made by Prolifera " + origin.version() + " on " + origin.readableTime() + ".");

        ManualPages pages = manual.get();
        Supplier<List<ScenarioList.Row>> scenarios =
                workers.startAll(result.scenarios(), scenario -> ScenarioPage.write(site, result, scenario));
        Supplier<List<ClaimPage.Shown>> evidence =
                workers.startAll(result.claims(), claim -> ClaimPage.write(site, result, addresses, claim));
        workers.runAll(List.of(
                () -> new IndexPage(result, addresses).write(site, scenarios.get(), evidence.get()),
                () -> FindingsPage.write(site, evidence.get()),
                () -> Figure3Page.write(site, result),
                () -> result.calibrations().forEach(calibration -> CalibrationPage.write(site, result, calibration)),
                site::copyAssets,
                () -> pages.write(site),
                () -> folder.write("assets/search-index.js", SearchIndex.of(result, navigation, pages.sections())),
                () -> result.outside()
                        .ifPresent(run -> run.probes().forEach(probe -> GradePage.write(site, result, probe))),
                () -> ExplorePage.write(site, result),
                () -> folder.write(Addresses.RESULTS, ResultsJson.of(result, addresses)),
                () -> folder.write("junit.xml", JunitXml.of(result)),
                () -> folder.write("summary.md", SummaryMarkdown.of(result))));
        return folder.publish();
    }

    private static List<Views.Link> navigation(RunResult result) {
        List<Views.Link> links = new ArrayList<>(List.of(
                new Views.Link("Results", IndexPage.ADDRESS),
                new Views.Link("Explore", ExplorePage.ADDRESS),
                new Views.Link("Model", ManualPages.MODEL)));
        if (!Figure3Page.panels(result).isEmpty()) {
            links.add(new Views.Link("Figure 3", Figure3Page.ADDRESS));
        }
        if (result.claims().stream().anyMatch(claim -> claim.id().equals(Outlook.STUDY.claim()))) {
            links.add(new Views.Link("Outlook", Addresses.claim(Outlook.STUDY.claim())));
        }
        if (result.claims().stream().anyMatch(FindingsPage::isFinding)) {
            links.add(new Views.Link("Findings", FindingsPage.ADDRESS));
        }
        links.add(new Views.Link("Manual", ManualPages.CONTENTS));
        return links;
    }
}
