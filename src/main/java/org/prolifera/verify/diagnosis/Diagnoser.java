package org.prolifera.verify.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.grade.Grade;

/** Solves each known mistake on a solver's cases, and keeps those that explain nearly all of its error. */
public final class Diagnoser {
    /** "Nearly all": what a mistake leaves is at most this share of the error, as a root mean square over the cases. */
    private static final double MOST_LEFT = 0.1;

    /** One case counts as explained at twice that, since a solver's own error differs from case to case. */
    private static final double MOST_LEFT_IN_A_CASE = 0.2;

    /** For every so many cases explained, one may be put down to another cause. */
    private static final int EXPLAINED_PER_OUTLIER = 4;

    /** A parameter is fitted to the error, so a named mistake that leaves up to this many times as much comes first. */
    private static final double FITTING_ADVANTAGE = 2;

    private static final double TOLERANCE = 1e-9;

    private final List<GradedCase> cases;

    private record Attempt(GradedCase graded, Trajectory mistaken, double residual) {
        boolean explains() {
            return graded.fails() && residual <= MOST_LEFT_IN_A_CASE * graded.error();
        }

        Diagnosis.Example example() {
            return new Diagnosis.Example(
                    graded.scenario(), graded.isRelative(), graded.theirs(), graded.ours(), mistaken);
        }
    }

    private Diagnoser(List<GradedCase> cases) {
        this.cases = cases;
    }

    /** The best first. The known mistakes are those of constant rates. Probes add evidence, and are counted only if no scenario fails. */
    public static List<Diagnosis> diagnose(List<Grade> scenarios, List<Grade> probes) {
        if (Stream.concat(scenarios.stream(), probes.stream()).noneMatch(Grade::isInaccurate)) {
            return List.of();
        }
        return new Diagnoser(Stream.concat(graded(scenarios, false), graded(probes, true))
                        .toList())
                .diagnose();
    }

    private static Stream<GradedCase> graded(List<Grade> grades, boolean areProbes) {
        return grades.stream()
                .filter(grade ->
                        grade.theirs().size() > 1 && !grade.scenario().model().varies())
                .map(grade -> GradedCase.of(grade, areProbes));
    }

    private List<Diagnosis> diagnose() {
        List<Diagnosis> found = new ArrayList<>(Mistakes.ALL.parallelStream()
                .flatMap(mistake -> judge(mistake).stream())
                .toList());
        judge(
                        "columns-swapped",
                        "S and F in each other's columns",
                        Optional.empty(),
                        graded -> Optional.of(Grade.swapped(graded.ours())))
                .ifPresent(found::add);
        // Where a named mistake leaves next to nothing, no fitted factor could do better.
        if (found.stream().noneMatch(diagnosis -> diagnosis.leftOver() < MOST_LEFT / 10)) {
            FactorSearch.candidates(cases).forEach(scaling -> judge(scaling).ifPresent(found::add));
        }
        found.sort(Comparator.comparingDouble(Diagnoser::rank));
        Set<String> named = new HashSet<>();
        // One that leaves three times as much as the best is no rival to it.
        return found.stream()
                .filter(diagnosis -> rank(diagnosis) <= 3 * rank(found.get(0)) + TOLERANCE)
                .filter(diagnosis -> named.add(diagnosis.mistake()
                        + diagnosis.parameter().map(Diagnosis.Scaling::key).orElse("")))
                .toList();
    }

    private static double rank(Diagnosis diagnosis) {
        return diagnosis.leftOver() * (diagnosis.parameter().isPresent() ? FITTING_ADVANTAGE : 1);
    }

    private Optional<Diagnosis> judge(Mistake mistake) {
        Function<GradedCase, Optional<Trajectory>> solver =
                graded -> graded.solve(end -> mistake.problem(graded.scenario().model(), end), TOLERANCE);
        return judge(mistake.id(), mistake.words(), Optional.empty(), solver);
    }

    private Optional<Diagnosis> judge(Diagnosis.Scaling scaling) {
        boolean isOne = scaling.key().matches("(slow|fast|treatments)\\..*|carryingCapacity");
        String words = scaling.key() + (isOne ? "" : " of both populations") + " multiplied by "
                + Numbers.rounded(scaling.factor(), 3);
        return judge(
                "parameter", words, Optional.of(scaling), graded -> FactorSearch.solve(graded, scaling, TOLERANCE));
    }

    private Optional<Diagnosis> judge(
            String id,
            String words,
            Optional<Diagnosis.Scaling> parameter,
            Function<GradedCase, Optional<Trajectory>> solver) {
        List<Attempt> attempts = new ArrayList<>();
        for (GradedCase graded : cases) {
            // A mistake that cannot be solved on a case explains nothing there, and contradicts nothing.
            Trajectory mistaken = solver.apply(graded).orElse(graded.ours());
            attempts.add(new Attempt(graded, mistaken, graded.distanceTo(mistaken)));
        }
        List<Attempt> explained = attempts.stream().filter(Attempt::explains).toList();
        List<Attempt> counted = new ArrayList<>(explained);
        attempts.stream()
                .filter(attempt -> !attempt.explains() && !attempt.graded.hasBrokenDown())
                .sorted(Comparator.comparingDouble(attempt -> -attempt.residual))
                .skip(explained.size() / EXPLAINED_PER_OUTLIER)
                .forEachOrdered(counted::add);
        double leftOver = Math.sqrt(squares(counted, attempt -> attempt.residual / Math.max(1, attempt.graded.error()))
                / squares(counted, attempt -> Math.min(1, attempt.graded.error())));
        if (explained.isEmpty() || !(leftOver <= MOST_LEFT)) {
            return Optional.empty();
        }
        boolean byProbes = explained.stream().allMatch(attempt -> attempt.graded.isProbe());
        List<Attempt> shown = explained.stream()
                .filter(attempt -> attempt.graded.isProbe() == byProbes)
                .toList();
        Attempt clearest = Collections.max(
                shown,
                Comparator.comparingDouble(attempt -> attempt.graded.hasBrokenDown() ? 0 : attempt.graded.error()));
        return Optional.of(new Diagnosis(
                id,
                words,
                parameter,
                shown.stream().mapToDouble(Attempt::residual).max().orElseThrow(),
                shown.stream().anyMatch(attempt -> attempt.graded.isRelative()),
                leftOver,
                shown.size(),
                (int) cases.stream()
                        .filter(graded -> graded.fails() && graded.isProbe() == byProbes)
                        .count(),
                byProbes ? "probe" : "scenario",
                clearest.example()));
    }

    private static double squares(List<Attempt> attempts, ToDoubleFunction<Attempt> size) {
        return attempts.stream().mapToDouble(size).map(value -> value * value).sum();
    }
}
