package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.prolifera.report.publish.Addresses;
import org.prolifera.report.text.RunSummary;
import org.prolifera.run.RunResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.grade.Probe;

/** The front page's cards: one for each of the paper's main results, which sums up every claim that tests it. */
public final class TheoremCards {
    /** The link leads to a claim that failed, if any did. */
    public record Card(Result result, String href, Views.Badge badge, String tally, Optional<Views.Figure> picture) {
        public boolean applies() {
            return !badge.key().equals(Status.NOT_APPLICABLE.key());
        }
    }

    /**
     * A result of the paper.
     *
     * @param claims those that test nothing else; the first with a picture lends it
     * @param rates of the claims that measure rates near several equilibria, words that the names of the checks near its own have
     */
    public record Result(String name, String source, String statement, List<String> claims, String... rates) {
        boolean isTestedBy(Verdict verdict) {
            return List.of(Probe.CLAIM, LINEAR_RATES).contains(verdict.claim())
                    ? Arrays.stream(rates).anyMatch(verdict.check()::contains)
                    : claims.contains(verdict.claim());
        }
    }

    private static final String LINEAR_RATES = "linear-rates";
    private static final List<Result> RESULTS = List.of(
            new Result(
                    "The authors' own numbers",
                    "Figure 3(j)",
                    "With the paper's scheme, we print what the authors' script prints.",
                    List.of("authors-script")),
            new Result(
                    "Within bounds",
                    "Theorem 2",
                    "Neither kind of cell falls below zero, and the total never passes the capacity K.",
                    List.of("non-negativity", "boundedness")),
            new Result(
                    "One solution",
                    "Theorem 4",
                    "A history has just one solution, so different methods close in on it.",
                    List.of("one-solution", "continuous-dependence", "lipschitz")),
            new Result(
                    "Which end is stable",
                    "Theorem 5",
                    "A full tumour of slow cells is stable if β is negative, and one of fast cells if β is positive.",
                    List.of("bifurcation", "long-run", "equilibria")),
            new Result(
                    "A small tumour grows",
                    "Propositions 6, 7",
                    "The characteristic function G of the empty state has a positive root.",
                    List.of("origin-root", "dominant-root", "root-count"),
                    "dominant root",
                    "the origin"),
            new Result(
                    "A full tumour",
                    "Propositions 8 to 10",
                    "Its eigenvalues are −r and β if all cells are slow, and −1 and −β if all are fast.",
                    List.of(LINEAR_RATES, "slow-corner", "fast-corner", "line"),
                    "(K, 0)",
                    "(0, K)",
                    "(1, 0)",
                    "(0, 1)"));

    private TheoremCards() {}

    static List<Card> of(RunResult result, List<ClaimPage.Shown> pages) {
        List<Card> cards = new ArrayList<>();
        for (Result paper : RESULTS) {
            List<Verdict> all =
                    result.verdicts().stream().filter(paper::isTestedBy).toList();
            List<Verdict> evidence = all.stream().filter(Verdict::isEvidence).toList();
            List<ClaimPage.Shown> shown = paper.claims.stream()
                    .flatMap(id ->
                            pages.stream().filter(page -> page.claim().id().equals(id)))
                    .toList();
            if (!all.isEmpty()) {
                Verdict worst = Verdict.worst(all);
                String usual = shown.isEmpty()
                        ? all.get(0).claim()
                        : shown.get(0).claim().id();
                String href = Addresses.claim(worst.isRed() ? worst.claim() : usual);
                Optional<Views.Figure> picture =
                        shown.stream().flatMap(page -> page.picture().stream()).findFirst();
                cards.add(new Card(paper, href, Views.Badge.of(all), tally(evidence), picture));
            }
        }
        return cards;
    }

    private static String tally(List<Verdict> evidence) {
        long red = RunSummary.differentChecks(evidence.stream().filter(Verdict::isRed));
        long scenarios = evidence.stream()
                .map(Verdict::scenario)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return (red == 0 ? "" : red + " of ")
                + Numbers.count(RunSummary.differentChecks(evidence.stream()), "check")
                + (scenarios == 0 ? "" : ", on " + Numbers.count(scenarios, "scenario"));
    }
}
