package org.prolifera.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.prolifera.report.chart.Drawing;
import org.prolifera.report.chart.ShareChart;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Exhibit;
import org.prolifera.verify.Plot;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** The page of one claim. */
final class ClaimPage {
    private static final int MOST_CHARTED = 25;

    /** What the page shows, for the findings page to show again. */
    public record Evidence(
            Claim claim,
            String href,
            Views.Badge badge,
            List<Views.Figure> figures,
            List<Views.Table> tables,
            List<Views.CheckRow> checks) {
        public String titleHtml() {
            return Views.typeset(claim.title());
        }

        public String statementHtml() {
            return Markdown.ofUser(claim.statement());
        }
    }

    public record FaultRow(String fault, List<Boolean> caught, int count) {}

    private ClaimPage() {}

    static Evidence write(Site site, RunResult result, Addresses addresses, Claim claim) {
        Site.Page page = site.page(Addresses.claim(claim.id()), "claim", claim.title());
        List<Verdict> verdicts =
                result.verdictsOn(claim).stream().sorted(Verdict.WORST_FIRST).toList();
        List<Views.Figure> figures = new ArrayList<>();
        List<Views.Table> tables = new ArrayList<>();
        for (Exhibit exhibit : result.exhibits().getOrDefault(claim.id(), List.of())) {
            if (exhibit instanceof Plot plot) {
                figures.add(page.figure(plot));
            } else if (exhibit instanceof Exhibit.Figures table) {
                tables.add(Views.Table.of(table.caption(), table.headers(), table.rows()));
            } else if (exhibit instanceof Exhibit.FaultMatrix matrix) {
                addFaults(page, matrix, result.claims());
            }
        }
        if (figures.isEmpty() && !FindingsPage.isFinding(claim)) {
            shareChart(verdicts).ifPresent(drawing -> figures.add(page.figure("shares", drawing)));
        }
        Evidence evidence = new Evidence(
                claim,
                Addresses.claim(claim.id()),
                Views.Badge.of(Status.of(verdicts)),
                figures,
                tables,
                verdicts.stream()
                        .map(verdict -> Views.CheckRow.of(verdict, scenarioOf(verdict, addresses), ""))
                        .toList());
        page.with("evidence", evidence)
                .with("tally", Status.tally(verdicts))
                .with("about", verdicts.stream().anyMatch(verdict -> verdict.scenario() != null) ? "Scenario" : "")
                .with(
                        "bodyHtml",
                        Markdown.ofUser(
                                claim.body(),
                                result.claims().stream().map(Claim::id).collect(Collectors.toSet())))
                .write();
        return evidence;
    }

    private static Views.Link scenarioOf(Verdict verdict, Addresses addresses) {
        String id = Objects.requireNonNullElse(verdict.scenario(), "");
        return new Views.Link(id, addresses.hasScenario(id) ? Addresses.scenario(id) : "");
    }

    /** The verdicts come worst first, so each scenario keeps its worst. */
    private static Optional<Drawing> shareChart(List<Verdict> verdicts) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Verdict verdict : verdicts) {
            if (Double.isFinite(verdict.reading().share()) && shares.size() < MOST_CHARTED) {
                shares.putIfAbsent(
                        Objects.requireNonNullElse(verdict.scenario(), verdict.check()),
                        verdict.reading().share());
            }
        }
        // One result is plainer in the table than in a chart.
        if (shares.size() < 2) {
            return Optional.empty();
        }
        String caption = "Each result against its limit, the worst first. Left of the line passes. The worst uses "
                + Views.shareText(Collections.max(shares.values())) + " of its limit; anything below "
                + Numbers.brief(ShareChart.FLOOR) + " is drawn there.";
        return Optional.of(ShareChart.draw("Room to spare", caption, shares));
    }

    private static void addFaults(Site.Page page, Exhibit.FaultMatrix matrix, List<Claim> claims) {
        List<Claim> columns = claims.stream()
                .filter(claim ->
                        matrix.rows().stream().anyMatch(row -> row.claims().contains(claim.id())))
                .toList();
        page.with("faultColumns", columns.stream().map(Views.Link::toClaim).toList())
                .with(
                        "faults",
                        matrix.rows().stream()
                                .map(row -> new FaultRow(
                                        row.fault(),
                                        columns.stream()
                                                .map(Claim::id)
                                                .map(row.claims()::contains)
                                                .toList(),
                                        row.claims().size()))
                                .toList());
    }
}
