package org.prolifera.run;

import java.util.List;
import java.util.function.Predicate;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Bounds;

/** Which of the paper's results a run on a solver from outside has put to the test. */
final class Theorems {
    /** Each probe's check starts with the equilibrium that it is about. */
    private record Theorem(String name, Predicate<Verdict> isEvidence) {}

    private static final List<Theorem> ALL = List.of(
            new Theorem("Theorem 2 (non-negativity)", verdict -> verdict.claim().equals(Bounds.NON_NEGATIVITY.claim())),
            new Theorem(
                    "Theorem 2 and Lemma 3 (boundedness)",
                    verdict -> verdict.claim().equals(Bounds.BOUNDEDNESS.claim())),
            new Theorem("Theorem 4 (uniqueness)", verdict -> false),
            new Theorem("Theorem 5 (where runs end)", verdict -> false),
            new Theorem(
                    "Propositions 6 and 7 (the origin)",
                    verdict -> verdict.check().startsWith("Near the origin")),
            new Theorem(
                    "Proposition 8 (all cells slow)", verdict -> verdict.check().startsWith("Near (1, 0)")),
            new Theorem(
                    "Proposition 9 (all cells fast)", verdict -> verdict.check().startsWith("Near (0, 1)")),
            new Theorem("Proposition 10 (the line of equilibria)", verdict -> false));

    private Theorems() {}

    /** Those on which nothing was measured. Three always are, since no case asks for what would show them. */
    static List<String> unchecked(List<Verdict> verdicts) {
        return ALL.stream()
                .filter(theorem -> verdicts.stream()
                        .filter(theorem.isEvidence)
                        .noneMatch(verdict -> verdict.status() == Status.PASSED || verdict.status() == Status.FAILED))
                .map(Theorem::name)
                .toList();
    }
}
