package org.prolifera.verify.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.RecordedSolver;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * A solver from outside on one case.
 *
 * @param tested the scenario with their rows as its solution
 * @param grade empty if they gave no rows, or if we have no solution to set against them
 */
public record Examination(ScenarioUnderTest tested, Answer answer, Optional<Grade> grade, List<Verdict> verdicts) {

    public static final String COMPLETENESS = "completeness";

    private static final String ANSWERS = "The solver answers";

    public static Examination of(ScenarioFile file, Optional<Reference> reference, ResultSource source, Limits limits) {
        long start = System.nanoTime();
        Case asked = Case.of(file);
        Answer answer = source.answer(asked);
        Function<RecordedSolver, ScenarioUnderTest> tested =
                solver -> new ScenarioUnderTest(file, CodeUnderTest.of(solver), reference);
        if (!(answer instanceof Answer.Rows rows)) {
            Measurement none = answer instanceof Answer.Broken broken
                    ? Measurement.unmeasured(Status.ERROR, broken.reason())
                    : Measurement.notApplicable(
                            "declined" + ((Answer.Declined) answer).reason().replaceFirst("^(?=.)", ": "));
            String reason = none.detail().lines().findFirst().orElse("");
            ScenarioUnderTest unsolved = tested.apply(RecordedSolver.without(source.description(), reason));
            Verdict verdict = new Verdict(Grade.ACCURACY, file.id(), ANSWERS, none).startedAt(start);
            return new Examination(unsolved, answer, Optional.empty(), List.of(verdict));
        }
        int[] answering = asked.rowsAnswering(rows.trajectory().times());
        Trajectory all = withTimesAsAsked(rows.trajectory(), asked.times(), answering);
        int[] missing = IntStream.range(0, answering.length)
                .filter(i -> answering[i] < 0)
                .toArray();
        ScenarioUnderTest theirs = tested.apply(
                missing.length == 0
                        ? new RecordedSolver(source.description(), all.rows(answering), "")
                        : RecordedSolver.without(source.description(), "its rows are incomplete"));
        List<Verdict> verdicts = new ArrayList<>();
        Optional<Grade> grade = Optional.empty();
        try {
            grade = Optional.of(Grade.of(file, all, rows.unread(), limits));
            verdicts.addAll(grade.get().verdicts());
        } catch (RuntimeException e) {
            Measurement error = Measurement.error(e).prefixed("we have no solution to compare with: ");
            verdicts.add(new Verdict(Grade.ACCURACY, file.id(), Grade.WITHIN_TOLERANCE, error));
        }
        String detail = missing.length == 0
                ? "all " + answering.length + " are there"
                : "the first without one is t = " + file.scenario().describeTime(asked.times()[missing[0]]);
        Measurement gaps = Measurement.atMost(missing.length, 0, detail);
        verdicts.add(new Verdict(COMPLETENESS, file.id(), "Every time asked for has a row", gaps));
        verdicts.set(0, verdicts.get(0).startedAt(start));
        verdicts.addAll(Checks.run(List.of(Agreement.OBSERVATIONS), theirs));
        return new Examination(theirs, answer, grade, List.copyOf(verdicts));
    }

    /** A time that was printed to a few digits stands for the one that was asked. */
    private static Trajectory withTimesAsAsked(Trajectory rows, double[] asked, int[] answering) {
        double[] times = rows.times().clone();
        IntStream.range(0, asked.length).filter(i -> answering[i] >= 0).forEach(i -> times[answering[i]] = asked[i]);
        return new Trajectory(times, rows.slow(), rows.fast());
    }

    /** Unknown for an answer with gaps, which would look better and cheaper than it is. */
    public WorkPrecision workPrecision() {
        boolean isComplete =
                verdicts.stream().noneMatch(verdict -> verdict.claim().equals(COMPLETENESS) && verdict.isRed());
        return answer instanceof Answer.Rows rows && grade.isPresent() && isComplete
                ? grade.get().workPrecision(rows.work())
                : WorkPrecision.UNKNOWN;
    }

    public String id() {
        return tested.scenario().id();
    }

    public boolean isDeclined() {
        return answer instanceof Answer.Declined;
    }

    /** Whether the solver is at fault. A poor fit to observations is a fact about the model. */
    public boolean isWrong() {
        return verdicts.stream()
                .anyMatch(verdict -> verdict.isRed() && !verdict.claim().equals(Agreement.OBSERVATIONS.claim()));
    }

    public List<String> warnings() {
        return answer instanceof Answer.Rows rows ? rows.warnings() : List.of();
    }
}
