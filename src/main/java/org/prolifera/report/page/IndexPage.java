package org.prolifera.report.page;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.report.publish.Addresses;
import org.prolifera.run.CalibrationAnswer;
import org.prolifera.run.Claim;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** The front page: did it pass, what failed, what moved, and what was run. */
public final class IndexPage {
    public static final String ADDRESS = "index.html";

    /** As many as fit on the first screen. */
    private static final int HEADLINES = 4;

    /** A larger catalogue gets a page of its own, and the front page stays quick to load and to take in. */
    private static final int MOST_SCENARIOS = 40;

    private static final int MOST_FAILURES = 60;

    /** Claims against scenarios. */
    public record Matrix(List<String> tags, List<Views.Link> columns, List<ScenarioEntry> scenarios) {}

    public record MatrixCell(Views.Badge badge, String href, String label) {}

    public record ScenarioEntry(
            String id,
            String title,
            String href,
            Views.Badge badge,
            String tags,
            Optional<Views.Figure> thumbnail,
            List<MatrixCell> cells) {}

    public record ClaimEntry(
            String titleHtml, String source, String href, Views.Badge badge, int checks, Views.Cell share) {}

    public record ClaimGroup(String label, List<ClaimEntry> claims) {}

    /** The first few of a list, and how many more there are. */
    public record Excerpt(List<Views.Headline> first, int more) {
        public int size() {
            return first.size() + more;
        }
    }

    public record Fact(String name, String value) {}

    /** This run against the one before it. */
    public record Changes(Excerpt newlyFailing, Excerpt newlyFixed, Views.Figure trend, Views.Table runs) {}

    /** Why a solver from outside is wrong, as far as is known. */
    public record Explanation(List<String> findingsHtml, List<Views.Figure> figures) {}

    public record CalibrationEntry(Views.Link link, String tone, String outcome) {}

    public record View(
            boolean passed,
            String headline,
            String tally,
            Optional<String> unchecked,
            Optional<Explanation> explanation,
            Excerpt failed,
            List<Views.Headline> nearest,
            String baselineTally,
            String baselineHref,
            Excerpt moved,
            List<Fact> ran,
            Optional<Changes> changes,
            List<CalibrationEntry> calibrations,
            List<Views.CheckRow> failures,
            int failuresLeftOut,
            Matrix matrix,
            int scenariosLeftOut,
            List<ClaimGroup> groups) {}

    private final RunResult result;
    private final Addresses addresses;

    private IndexPage(RunResult result, Addresses addresses) {
        this.result = result;
        this.addresses = addresses;
    }

    public static void write(
            Site site, RunResult result, Addresses addresses, List<Optional<Views.Figure>> thumbnails) {
        Site.Page page = site.page(ADDRESS, "index", result.headline());
        IndexPage index = new IndexPage(result, addresses);
        List<Integer> shown = IntStream.range(0, thumbnails.size()).boxed().toList();
        if (shown.size() > MOST_SCENARIOS) {
            site.page("all-scenarios.html", "all-scenarios", "All scenarios").write(index.matrix(shown, thumbnails));
            shown = shown.stream()
                    .sorted(Comparator.comparing(i ->
                            !Status.of(result.scenarios().get(i).verdicts()).isRed()))
                    .limit(MOST_SCENARIOS)
                    .toList();
        }
        page.write(index.view(page, index.matrix(shown, thumbnails)));
    }

    private Matrix matrix(List<Integer> shown, List<Optional<Views.Figure>> thumbnails) {
        List<ScenarioResult> scenarios =
                shown.stream().map(result.scenarios()::get).toList();
        Set<String> perScenario = scenarios.stream()
                .flatMap(scenario -> scenario.verdicts().stream())
                .map(Verdict::claim)
                .collect(Collectors.toSet());
        List<Claim> columns = result.claims().stream()
                .filter(claim -> perScenario.contains(claim.id()))
                .toList();
        return new Matrix(
                scenarios.stream()
                        .flatMap(scenario -> scenario.file().tags().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                columns.stream().map(Views.Link::toClaim).toList(),
                shown.stream()
                        .map(i -> entry(result.scenarios().get(i), columns, thumbnails.get(i)))
                        .toList());
    }

    private Excerpt excerpt(List<Verdict> verdicts) {
        return new Excerpt(
                headlines(verdicts.stream().limit(HEADLINES).toList()), Math.max(0, verdicts.size() - HEADLINES));
    }

    private View view(Site.Page page, Matrix matrix) {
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
        return new View(
                result.passed(),
                result.headline(),
                result.tally()
                        + result.outside()
                                .map(outside -> ". " + outside.tally())
                                .orElse(""),
                result.outside().map(OutsideRun::uncheckedSentence),
                result.outside()
                        .filter(outside -> !outside.findings().isEmpty())
                        .map(outside -> new Explanation(
                                outside.findings().stream().map(Views::typeset).toList(),
                                outside.diagnoses().isEmpty()
                                        ? List.of()
                                        : Comparison.ofDiagnosis(
                                                page, outside.diagnoses().get(0)))),
                new Excerpt(headlines(leading), failedChecks.size() - leading.size()),
                headlines(result.scenarios().stream()
                        .flatMap(scenario -> scenario.verdicts().stream())
                        .filter(verdict -> failedChecks.isEmpty() && verdict.status() == Status.PASSED)
                        .sorted(Verdict.WORST_FIRST)
                        .limit(1)
                        .toList()),
                result.baselineTally(),
                Addresses.claim(Regression.CLAIM),
                new Excerpt(
                        moved.stream()
                                .limit(HEADLINES)
                                .map(verdict -> headline(verdict, verdict.about()))
                                .toList(),
                        Math.max(0, moved.size() - HEADLINES)),
                whatWasRun(),
                result.trend()
                        .map(trend -> new Changes(
                                excerpt(trend.newlyFailing()),
                                excerpt(trend.newlyFixed()),
                                page.figure("trend", RunHistory.plot(result.runs())),
                                RunHistory.table(result.runs()))),
                result.calibrations().stream()
                        .map(run -> new CalibrationEntry(
                                new Views.Link(
                                        run.file().title(),
                                        Addresses.calibration(run.file().id())),
                                CalibrationAnswer.tone(run).key(),
                                CalibrationAnswer.headline(run)))
                        .toList(),
                failures.stream()
                        .limit(MOST_FAILURES)
                        .map(verdict -> Views.CheckRow.of(verdict, context(verdict), addresses.evidence(verdict)))
                        .toList(),
                Math.max(0, failures.size() - MOST_FAILURES),
                matrix,
                result.scenarios().size() - matrix.scenarios().size(),
                groups());
    }

    private List<Fact> whatWasRun() {
        Provenance origin = result.provenance();
        return List.of(
                new Fact(
                        "Scope",
                        Numbers.count(result.scenarios().size(), "scenario") + ", "
                                + Numbers.count(result.claims().size(), "claim")
                                + (result.invocation().only().isEmpty()
                                        ? ""
                                        : "; only " + result.invocation().only())),
                new Fact("Solver", result.outside().isPresent() ? origin.solver() : Numbers.typeset(origin.solver())),
                new Fact("Commit", origin.git().describe()),
                new Fact("Version", "Prolifera " + origin.version() + ", Java " + origin.java()),
                new Fact("Seed", String.valueOf(origin.seed())),
                new Fact("Time", origin.readableTime()));
    }

    private Views.Link context(Verdict verdict) {
        return new Views.Link(verdict.about(), "");
    }

    private List<Views.Headline> headlines(List<Verdict> verdicts) {
        return verdicts.stream()
                .map(verdict -> headline(verdict, verdict.about() + ": " + verdict.check()))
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
                thumbnail,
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
                .mapToDouble(verdict -> verdict.measurement().share())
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
