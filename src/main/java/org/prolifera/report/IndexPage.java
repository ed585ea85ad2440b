package org.prolifera.report;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prolifera.run.Claim;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** The front page: did it pass, what failed, what moved, and what was run. */
final class IndexPage {
    static final String ADDRESS = "index.html";

    /** As many as fit on the first screen. */
    private static final int HEADLINES = 4;

    public record MatrixCell(Views.Badge badge, String href, String label) {}

    public record ScenarioEntry(
            String id,
            String title,
            String href,
            Views.Badge badge,
            String tags,
            Views.@Nullable Figure thumbnail,
            List<MatrixCell> cells) {}

    public record ClaimEntry(
            String titleHtml, String source, String href, Views.Badge badge, int checks, Views.Cell share) {}

    public record ClaimGroup(String label, List<ClaimEntry> claims) {}

    private final RunResult result;
    private final Addresses addresses;

    private IndexPage(RunResult result, Addresses addresses) {
        this.result = result;
        this.addresses = addresses;
    }

    static void write(Site site, RunResult result, Addresses addresses, List<Optional<Views.Figure>> thumbnails) {
        new IndexPage(result, addresses)
                .fill(site.page(ADDRESS, "index", result.passed() ? "Passed" : "Failed"), thumbnails)
                .write();
    }

    private Site.Page fill(Site.Page page, List<Optional<Views.Figure>> thumbnails) {
        List<Verdict> failures = result.failures();
        List<Verdict> failedChecks = failures.stream()
                .filter(verdict -> !verdict.claim().equals(Regression.CLAIM))
                .toList();
        List<Verdict> leading = Verdict.withoutRepeatedErrors(failedChecks).stream()
                .limit(HEADLINES)
                .toList();
        List<Verdict> moved = result.regressions().stream()
                .map(Regression::verdict)
                .filter(verdict -> verdict.status() != Status.PASSED)
                .sorted(Verdict.WORST_FIRST)
                .toList();
        Set<String> perScenario = result.scenarios().stream()
                .flatMap(scenario -> scenario.verdicts().stream())
                .map(Verdict::claim)
                .collect(Collectors.toSet());
        List<Claim> columns = result.claims().stream()
                .filter(claim -> perScenario.contains(claim.id()))
                .toList();
        return page.with("passed", result.passed())
                .with("headline", Summary.headline(result))
                .with("tally", result.tally())
                .with("failed", headlines(leading))
                .with(
                        "nearest",
                        headlines(result.scenarios().stream()
                                .flatMap(scenario -> scenario.verdicts().stream())
                                .filter(verdict -> failedChecks.isEmpty() && verdict.status() == Status.PASSED)
                                .sorted(Verdict.WORST_FIRST)
                                .limit(1)
                                .toList()))
                .with("moreFailed", failedChecks.size() - leading.size())
                .with("baselineTally", result.baselineTally())
                .with(
                        "moved",
                        moved.stream()
                                .limit(HEADLINES)
                                .map(verdict -> headline(verdict, verdict.subject()))
                                .toList())
                .with("moreMoved", Math.max(0, moved.size() - HEADLINES))
                .with("baselineHref", Addresses.claim(Regression.CLAIM))
                .with("ran", whatWasRun())
                .with(
                        "failures",
                        failures.stream()
                                .map(verdict ->
                                        Views.CheckRow.of(verdict, context(verdict), addresses.evidence(verdict)))
                                .toList())
                .with(
                        "newlyFailing",
                        result.trend()
                                .map(trend -> headlines(trend.newlyFailing()))
                                .orElse(null))
                .with(
                        "newlyFixed",
                        result.trend()
                                .map(trend -> headlines(trend.newlyFixed()))
                                .orElse(null))
                .with(
                        "trend",
                        result.trend()
                                .map(trend -> page.figure("trend", RunHistory.plot(result.runs())))
                                .orElse(null))
                .with("runs", RunHistory.table(result.runs()))
                .with(
                        "tags",
                        result.scenarios().stream()
                                .flatMap(scenario -> scenario.file().tags().stream())
                                .distinct()
                                .sorted()
                                .toList())
                .with("columns", columns.stream().map(Views.Link::toClaim).toList())
                .with(
                        "scenarios",
                        IntStream.range(0, thumbnails.size())
                                .mapToObj(i -> entry(result.scenarios().get(i), columns, thumbnails.get(i)))
                                .toList())
                .with("groups", groups());
    }

    private List<List<String>> whatWasRun() {
        Provenance origin = result.provenance();
        return List.of(
                List.of(
                        "Scope",
                        Numbers.count(result.scenarios().size(), "scenario") + ", "
                                + Numbers.count(result.claims().size(), "claim")
                                + (result.invocation().only().isEmpty()
                                        ? ""
                                        : "; only " + result.invocation().only())),
                List.of("Solver", Numbers.typeset(origin.solver())),
                List.of(
                        "Commit",
                        origin.commit().map(Provenance.Commit::describe).orElse("not in a git repository")),
                List.of("Version", "Prolifera " + origin.version() + ", Java " + origin.java()),
                List.of("Seed", String.valueOf(origin.seed())),
                List.of("Time", origin.readableTime()));
    }

    private Views.Link context(Verdict verdict) {
        return new Views.Link(verdict.subject(), "");
    }

    private List<Views.Headline> headlines(List<Verdict> verdicts) {
        return verdicts.stream()
                .map(verdict -> headline(verdict, verdict.subject() + ": " + verdict.check()))
                .toList();
    }

    private Views.Headline headline(Verdict verdict, String text) {
        return Views.Headline.of(verdict, new Views.Link(text, addresses.evidence(verdict)));
    }

    private ScenarioEntry entry(ScenarioResult scenario, List<Claim> columns, Optional<Views.Figure> thumbnail) {
        List<MatrixCell> cells = columns.stream()
                .map(claim -> scenario.verdicts().stream()
                        .filter(verdict -> verdict.claim().equals(claim.id()))
                        .min(Verdict.WORST_FIRST)
                        .map(worst -> new MatrixCell(
                                Views.Badge.of(worst.status()),
                                addresses.evidence(worst),
                                claim.title() + ": " + worst.status().label()))
                        .orElse(new MatrixCell(Views.Badge.of(Status.NOT_APPLICABLE), "", "")))
                .toList();
        return new ScenarioEntry(
                scenario.id(),
                scenario.file().title(),
                Addresses.scenario(scenario.id()),
                Views.Badge.of(Status.of(scenario.verdicts())),
                new Gson().toJson(scenario.file().tags()),
                thumbnail.orElse(null),
                cells);
    }

    private List<ClaimGroup> groups() {
        return Arrays.stream(Claim.Group.values())
                .map(group -> new ClaimGroup(
                        group.label(),
                        result.claims().stream()
                                .filter(claim -> claim.group() == group)
                                .map(this::entry)
                                .toList()))
                .filter(group -> !group.claims().isEmpty())
                .toList();
    }

    private ClaimEntry entry(Claim claim) {
        List<Verdict> verdicts = result.verdictsOn(claim);
        double share = verdicts.stream()
                .mapToDouble(verdict -> verdict.reading().share())
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(Double.NaN);
        return new ClaimEntry(
                Views.typeset(claim.title()),
                claim.source(),
                Addresses.claim(claim.id()),
                Views.Badge.of(Status.of(verdicts)),
                verdicts.size(),
                Views.Cell.of(Views.shareText(share), share));
    }
}
