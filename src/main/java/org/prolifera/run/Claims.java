package org.prolifera.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.Gates;
import org.prolifera.verify.grade.Convergence;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Probe;

/**
 * The claims of a catalogue. The jar supplies any that it lacks, so a copy of an earlier release's stays green.
 *
 * @param own those in its folder {@code claims/}, by id
 */
public record Claims(Map<String, Claim> own) {
    private static final String COVERAGE = "coverage";

    /** These are checked only with a solver from outside, or with a limit that the user sets. */
    private static final Set<String> ON_REQUEST =
            Set.of(Probe.CLAIM, Examination.COMPLETENESS, Convergence.CLAIM, Gates.CLAIM);

    /** An earlier release shipped these, and unit tests have taken over their checks. */
    private static final Set<String> RETIRED = Set.of("calibration-logistic", "diagnosis", "judgements", "refusals");

    static Claims read(Path catalogue) {
        return new Claims(CatalogueFiles.read(
                CatalogueFiles.byId(catalogue.resolve("claims"), "md", id -> true), (file, id) -> Claim.read(file)));
    }

    private Optional<Claim> find(String id) {
        return Optional.ofNullable(own.get(id))
                .or(() -> Optional.of(Catalogue.bundled().resolve("claims/" + id + ".md"))
                        .filter(Files::exists)
                        .map(Claim::read));
    }

    /** Those that some verdicts are about, in the order in which they are shown. */
    List<Claim> of(List<Verdict> verdicts) {
        return verdicts.stream()
                .map(Verdict::claim)
                .distinct()
                .map(id -> find(id).orElseGet(() -> Claim.unstated(id)))
                .sorted(Comparator.comparing(Claim::group)
                        .thenComparingDouble(Claim::order)
                        .thenComparing(Claim::id))
                .toList();
    }

    /** Claims and checks must answer to each other, both ways, in a whole run of our own solver. */
    List<Verdict> coverage(List<Verdict> verdicts) {
        Set<String> checked = new TreeSet<>(Set.of(COVERAGE));
        Set<String> unchecked = new TreeSet<>(own.keySet());
        unchecked.removeIf(id -> id.equals(COVERAGE) || ON_REQUEST.contains(id) || RETIRED.contains(id));
        for (Verdict verdict : verdicts) {
            checked.add(verdict.claim());
            // Missing baselines have their own notice, and must not stand in the way of accepting them.
            if (verdict.status() != Status.NOT_APPLICABLE || verdict.claim().equals(Regression.CLAIM)) {
                unchecked.remove(verdict.claim());
            }
        }
        List<String> unstated =
                checked.stream().filter(id -> find(id).isEmpty()).toList();
        return List.of(
                none("Every claim has a check that ran", unchecked, checked.size()),
                none("Every check has a claim", unstated, checked.size()));
    }

    private static Verdict none(String check, Collection<String> strays, int claims) {
        String detail = strays.isEmpty()
                ? "across " + Numbers.count(claims, "claim")
                : "not so for " + String.join(", ", strays);
        return new Verdict(COVERAGE, null, check, Measurement.atMost(strays.size(), 0, detail));
    }
}
