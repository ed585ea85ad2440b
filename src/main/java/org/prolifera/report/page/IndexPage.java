package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.prolifera.output.Groups;
import org.prolifera.plot.Plot;
import org.prolifera.report.console.Summary;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.text.AcceptAdvice;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.report.text.ChangesTable;
import org.prolifera.report.text.ChangesText;
import org.prolifera.report.text.RunSummary;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/** The front page: did it pass, what failed, what moved, and what was run. */
public record IndexPage(RunResult result, Addresses addresses) {
    public static final String ADDRESS = "index.html";

    /** As many as fit on the first screen. */
    private static final int HEADLINES = 4;

    private static final int MOST_FAILURES = 60;

    public record ClaimGroup(
            String label, String tally, Views.Badge badge, boolean isOpen, List<ClaimPage.Shown> claims) {}

    /** The first few of a list, and how many more there are. */
    public record Excerpt(List<Views.Headline> first, int more) {}

    public record Fact(String name, String value) {}

    /** Why a solver from outside is wrong, as far as is known. */
    public record Explanation(List<String> findingsHtml, List<Views.Figure> figures) {
        static Explanation of(Site.Page page, OutsideRun run) {
            return new Explanation(
                    run.findings().stream().map(Views::html).toList(),
                    run.diagnoses().isEmpty()
                            ? List.of()
                            : Comparison.ofDiagnosis(page, run.diagnoses().get(0)));
        }
    }

    public record CalibrationEntry(Views.Link link, String tone, String outcome) {
        static CalibrationEntry of(CalibrationRun run) {
            Views.Link link = Views.Link.toCalibration(run.file().title(), run);
            return new CalibrationEntry(link, CalibrationAnswer.tone(run).key(), CalibrationAnswer.headline(run));
        }
    }

    public record View(
            boolean passed,
            String headline,
            String lead,
            String tally,
            Optional<String> unchecked,
            Optional<String> unproven,
            Optional<Explanation> explanation,
            Excerpt failed,
            String baselineTally,
            String baselineHref,
            Excerpt notices,
            Optional<AcceptAdvice> advice,
            List<Fact> ran,
            ChangesView changes,
            List<CalibrationEntry> calibrations,
            List<Views.CheckRow> failures,
            int failuresLeftOut,
            List<TheoremCards.Card> theorems,
            ScenarioList.Overview scenarios,
            List<ClaimGroup> groups,
            List<String> sections) {}

    public void write(Site site, List<ScenarioList.Row> scenarios, List<ClaimPage.Shown> claims) {
        Site.Page page = site.page(ADDRESS, "index", RunSummary.title(result));
        page.write(view(page, claims, new ScenarioList(site, result, addresses).write(scenarios)));
    }

    /** After the verdict: whatever went wrong, and then what the report is for, which in a user's own is their results. */
    private List<String> sections(boolean hasFailures) {
        List<String> sections = new ArrayList<>(
                result.hasOwnClaims()
                        ? List.of("theorems", "claims", "scenarios", "calibrations", "changes", "answers")
                        : List.of("calibrations", "scenarios", "theorems", "claims", "changes", "answers"));
        Consumer<String> first = section -> {
            sections.remove(section);
            sections.add(0, section);
        };
        first.accept("failures");
        if (ChangesText.hasNews(result.changes()) || (!result.passed() && !hasFailures)) {
            first.accept("changes");
        }
        if (hasFailures) {
            first.accept("answers");
        }
        return sections;
    }

    /** A pass must not be taken for a verdict on a fit that has not earned one. */
    private Optional<String> unproven() {
        long count = result.calibrations().stream()
                .filter(run -> CalibrationAnswer.tone(run) != Status.PASSED)
                .count();
        int all = result.calibrations().size();
        String which = all == 1
                ? "The calibration has"
                : count + " of the " + all + " calibrations " + (count == 1 ? "has" : "have");
        return Optional.of("That says that the model was solved rightly, and not that it fits. " + which
                        + " a miss, an arm that cannot tell, or a caution.")
                .filter(any -> count > 0 && result.passed());
    }

    private View view(Site.Page page, List<ClaimPage.Shown> claims, ScenarioList.Overview scenarios) {
        List<Verdict> failures = result.failures().stream()
                .filter(verdict -> !ChangesTable.shows(result.changes(), verdict.claim(), verdict.about()))
                .toList();
        Optional<Plot> order = ChangePlots.order(result.scenarios(), result.expectedOrder());
        Optional<OutsideRun> outside = result.outside();
        return new View(
                result.passed(),
                RunSummary.title(result),
                RunSummary.lead(result),
                RunSummary.checks(result)
                        + outside.map(run -> " " + run.tally() + ".").orElse(""),
                outside.map(OutsideRun::uncheckedSentence),
                unproven(),
                outside.filter(run -> !run.findings().isEmpty()).map(run -> Explanation.of(page, run)),
                excerpt(failures, one -> one.about() + ": " + one.finding()),
                result.baselineTally(),
                Addresses.claim(Regression.CLAIM),
                excerpt(Summary.notices(result), Verdict::about),
                AcceptAdvice.of(result),
                whatWasRun(),
                ChangesView.of(page, result.changes(), addresses::hasScenario, order, false),
                result.calibrations().stream().map(CalibrationEntry::of).toList(),
                failures.stream().limit(MOST_FAILURES).map(this::row).toList(),
                Math.max(0, failures.size() - MOST_FAILURES),
                TheoremCards.of(result, claims),
                scenarios,
                groups(claims),
                sections(!failures.isEmpty()));
    }

    private List<Fact> whatWasRun() {
        Provenance origin = result.provenance();
        long files = result.scenarios().stream()
                .map(scenario -> scenario.file().fileId())
                .distinct()
                .count();
        String only = result.invocation().only();
        int arms = result.scenarios().size();
        String scope = Numbers.count(files, "scenario") + (files < arms ? " with " + arms + " arms" : "") + ", "
                + Numbers.count(result.claims().size(), "claim") + (only.isEmpty() ? "" : "; only " + only);
        String build =
                origin.build().digest().map(digest -> "; build " + digest).orElse("");
        return List.of(
                new Fact("Scope", scope),
                new Fact("Solver", origin.solver() + build),
                new Fact("Commit", origin.git().describe()),
                new Fact("Version", "Prolifera " + origin.version() + ", Java " + origin.java()),
                new Fact("Seed", String.valueOf(origin.seed())),
                new Fact("Time", origin.readableTime()));
    }

    private Views.CheckRow row(Verdict verdict) {
        return Views.CheckRow.of(verdict, new Views.Link(verdict.about(), ""), addresses.evidence(verdict));
    }

    /** The first few of some verdicts, with each crash told once. */
    private Excerpt excerpt(List<Verdict> verdicts, Function<Verdict, String> text) {
        List<Views.Headline> first = Verdict.withoutRepeatedErrors(verdicts).stream()
                .limit(HEADLINES)
                .map(one -> Views.Headline.of(one, text.apply(one), addresses.evidence(one)))
                .toList();
        return new Excerpt(first, verdicts.size() - first.size());
    }

    private static List<ClaimGroup> groups(List<ClaimPage.Shown> claims) {
        List<ClaimGroup> groups = new ArrayList<>();
        Groups.of(claims.stream(), shown -> shown.claim().group()).forEach((group, members) -> {
            Status status = Status.of(
                    members.stream().flatMap(shown -> shown.verdicts().stream()).toList());
            String tally = Numbers.count(members.size(), "claim");
            groups.add(new ClaimGroup(group.label(), tally, Views.Badge.of(status), status.isRed(), members));
        });
        return groups;
    }
}
