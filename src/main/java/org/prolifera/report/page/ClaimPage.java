package org.prolifera.report.page;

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
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.grade.Probe;

/** The page of one claim. */
public final class ClaimPage {
    private static final int MOST_CHARTED = 25;

    /** What the page shows, for the front page and the findings page to show again. */
    public record Shown(
            Claim claim,
            String href,
            List<Verdict> verdicts,
            List<Views.Figure> figures,
            List<Views.Table> tables,
            List<Views.CheckRow> checks) {
        public String titleHtml() {
            return Views.html(claim.title());
        }

        public Views.Badge badge() {
            return Views.Badge.of(verdicts);
        }

        public long evidenceCount() {
            return verdicts.stream().filter(Verdict::isEvidence).count();
        }

        public Views.Cell mostUsed() {
            double share = verdicts.stream()
                    .mapToDouble(Verdict::share)
                    .filter(value -> !Double.isNaN(value))
                    .max()
                    .orElse(Double.NaN);
            return Views.Cell.of(Views.shareText(share), share);
        }

        /** Its first picture of the mathematics. */
        Optional<Views.Figure> picture() {
            return figures.stream()
                    .filter(figure -> !figure.src().endsWith("/shares.svg"))
                    .findFirst();
        }

        public String statementHtml() {
            return Markdown.ofUser(claim.statement());
        }
    }

    public record FaultRow(String fault, List<Boolean> caught, int count) {}

    /** The planted faults against the claims that caught them. */
    public record FaultTable(List<Views.Link> columns, List<FaultRow> rows) {}

    /** The page. {@code about} heads the column of scenarios, and is empty if there is none. */
    public record View(Shown claim, String tally, String about, String bodyHtml, Optional<FaultTable> faults) {}

    private ClaimPage() {}

    public static Shown write(Site site, RunResult result, Addresses addresses, Claim claim) {
        Site.Page page = site.page(Addresses.claim(claim.id()), "claim", claim.title());
        List<Verdict> verdicts =
                result.verdictsOn(claim).stream().sorted(Verdict.WORST_FIRST).toList();
        List<Views.Figure> figures = new ArrayList<>();
        List<Views.Table> tables = new ArrayList<>();
        Optional<FaultTable> faults = Optional.empty();
        for (Evidence item : result.evidence().getOrDefault(claim.id(), List.of())) {
            if (item instanceof Evidence.Chart chart) {
                figures.add(page.figure(chart.plot()));

            } else if (item instanceof Evidence.Figures table) {
                tables.add(Views.Table.of(table.caption(), table.headers(), table.rows()));
            } else if (item instanceof Evidence.FaultMatrix matrix) {
                faults = Optional.of(faultTable(matrix, result.claims()));
            }
        }
        boolean hasOwnFigures = !figures.isEmpty();
        TheoremPlots.of(claim, result).ifPresent(plot -> figures.add(0, page.figure("theorem", plot)));
        if (!hasOwnFigures && !FindingsPage.isFinding(claim)) {
            shareChart(verdicts).ifPresent(drawing -> figures.add(page.figure("shares", drawing)));
        }
        List<Views.CheckRow> rows =
                verdicts.stream().map(verdict -> row(verdict, addresses)).toList();
        Shown summary = new Shown(claim, Addresses.claim(claim.id()), verdicts, figures, tables, rows);
        page.write(new View(
                summary,
                Status.tally(verdicts),
                verdicts.stream().anyMatch(verdict -> verdict.scenario() != null) ? "Scenario" : "",
                Markdown.ofUser(
                        claim.body(), result.claims().stream().map(Claim::id).collect(Collectors.toSet())),
                faults));
        return summary;
    }

    private static Views.CheckRow row(Verdict verdict, Addresses addresses) {
        String id = Objects.requireNonNullElse(verdict.scenario(), "");
        Views.Link scenario = new Views.Link(id, addresses.hasScenario(id) ? Addresses.scenario(id) : "");
        return Views.CheckRow.of(
                verdict, scenario, verdict.claim().equals(Probe.CLAIM) ? addresses.evidence(verdict) : "");
    }

    /** The verdicts come worst first, so each scenario keeps its worst. */
    private static Optional<Drawing> shareChart(List<Verdict> verdicts) {
        Map<String, Double> shares = new LinkedHashMap<>();
        verdicts.stream()
                .filter(verdict -> Double.isFinite(verdict.share()))
                .forEach(verdict -> shares.putIfAbsent(
                        Objects.requireNonNullElse(verdict.scenario(), verdict.finding()), verdict.share()));
        int all = shares.size();
        shares.keySet().retainAll(shares.keySet().stream().limit(MOST_CHARTED).toList());
        // One result, or a column of zeros, is plainer in the table than in a chart.
        if (shares.size() < 2 || Collections.max(shares.values()) == 0) {
            return Optional.empty();
        }
        String caption = (verdicts.get(0).scenario() == null ? "Each result" : "Each scenario's worst result")
                + " against its limit, the worst first."
                + (all > shares.size()
                        ? " The other " + (all - shares.size()) + " of the " + all + " are in the table."
                        : "")
                + " Left of the line passes. The worst uses "
                + Views.shareText(Collections.max(shares.values())) + " of its limit; anything below "
                + Numbers.brief(ShareChart.FLOOR) + " is drawn there.";
        return Optional.of(ShareChart.draw("Room to spare", caption, shares));
    }

    private static FaultTable faultTable(Evidence.FaultMatrix matrix, List<Claim> claims) {
        List<Claim> columns = claims.stream()
                .filter(claim ->
                        matrix.rows().stream().anyMatch(row -> row.claims().contains(claim.id())))
                .toList();
        List<FaultRow> rows = new ArrayList<>();
        for (Evidence.Catch row : matrix.rows()) {
            List<Boolean> caught =
                    columns.stream().map(Claim::id).map(row.claims()::contains).toList();
            rows.add(new FaultRow(row.fault(), caught, row.claims().size()));
        }
        return new FaultTable(columns.stream().map(Views.Link::toClaim).toList(), rows);
    }
}
