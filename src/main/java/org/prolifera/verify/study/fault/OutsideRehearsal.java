package org.prolifera.verify.study.fault;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.diagnosis.Diagnoser;
import org.prolifera.verify.diagnosis.Diagnosis;
import org.prolifera.verify.diagnosis.Mistake;
import org.prolifera.verify.diagnosis.Mistakes;
import org.prolifera.verify.diagnosis.Term;
import org.prolifera.verify.grade.Answer;
import org.prolifera.verify.grade.Case;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Probe;
import org.prolifera.verify.grade.ResultSource;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** The checks and the diagnosis of a solver from outside, tried on our own solvers with mistakes put in. */
public final class OutsideRehearsal {
    public static final Study PROBES = new Study(Probe.CLAIM, (inputs, result) -> probes(result));
    public static final Study COMPLETENESS =
            new Study(Examination.COMPLETENESS, (inputs, result) -> completeness(result));
    public static final Study DIAGNOSIS = new Study("diagnosis", (inputs, result) -> diagnosis(result));

    /** Every known mistake changes this scenario by several per cent. */
    private static final String SCENARIO = """
            carryingCapacity: 500
            slow:
              growthRate: 0.03
              symmetricDivision: 0.7
              switchingRate: 0.004
              kernel: {type: erlang, shape: 2, rate: 0.04, max: 60}
              history: {type: exponential, value: 60, rate: 0.06}
            fast:
              growthRate: 0.08
              symmetricDivision: 0.8
              switchingRate: 0.015
              kernel: {type: erlang, shape: 1, rate: 0.04, max: 40}
              history: {type: exponential, value: 20, rate: 0.1}
            time: {end: 120}
            """;

    /** The same for the mistakes that need a treatment. */
    private static final String TREATED = SCENARIO + """
    treatments:
      - {name: drug, start: 10, duration: 12, every: 30, times: 3, slow: {deathRate: 0.04}, fast: {deathRate: 0.06}}
    """;

    private static final Set<String> NEED_TREATMENT =
            Set.of("no-survival", "treatments-ignored", "skipped-pulse", "window-off-by-one");

    /** First order, with an error of about 1e-3 of the capacity on that scenario. */
    private static final Solver EULER = Solver.paper(0.15, 100);

    private record Source(Function<Case, Trajectory> rows) implements ResultSource {
        @Override
        public String description() {
            return "a rehearsal";
        }

        @Override
        public Answer answer(Case asked) {
            return new Answer.Rows(rows.apply(asked), 0, List.of());
        }
    }

    private OutsideRehearsal() {}

    private static Examination examine(ScenarioFile file, Function<Case, Trajectory> rows) {
        return Examination.of(file, Optional.empty(), new Source(rows), Examination.DEFAULT_MAX_ERROR);
    }

    private static Function<Case, Trajectory> solving(Solver solver, BiFunction<Model, Double, Problem> problem) {
        return asked -> solver.sample(
                problem.apply(
                        asked.file().scenario().model(),
                        asked.file().scenario().timeline().end()),
                asked.times());
    }

    private static void probes(StudyResult result) {
        for (Probe probe : Probe.all()) {
            Function<Double, Measurement> withRatesTimes = factor -> probe.judge(
                            examine(
                                    probe.file(),
                                    solving(
                                            Solver.adaptive(),
                                            (model, end) -> Problem.of(
                                                    model.withBoth(
                                                            cells -> cells.withGrowthRate(cells.growthRate() * factor)
                                                                    .withSwitchingRate(cells.switchingRate() * factor)),
                                                    end))),
                            Examination.DEFAULT_MAX_ERROR)
                    .get(0)
                    .measurement();
            result.add(probe.name(), withRatesTimes.apply(1.0));
            result.add(
                    probe.file().id() + " notices rates that are a tenth too low",
                    withRatesTimes.apply(0.9).expectedToBreak());
        }
    }

    private static void completeness(StudyResult result) {
        ScenarioFile file = ScenarioFile.parse(Path.of("rehearsal.yaml"), SCENARIO);
        Function<Case, Trajectory> right = solving(Solver.adaptive(), Problem::of);
        ToDoubleFunction<Function<Case, Trajectory>> red = rows -> (double) examine(file, rows).verdicts().stream()
                .filter(verdict -> verdict.status().isRed())
                .count();
        result.add("A whole answer passes", Measurement.atMost(red.applyAsDouble(right), 0, "checks that fail"));
        result.add(
                "An answer that leaves out one row fails",
                Measurement.atLeast(
                        red.applyAsDouble(right.andThen(rows -> rows.rows(IntStream.range(0, rows.size())
                                .filter(row -> row != 77)
                                .toArray()))),
                        1,
                        "checks that fail"));
    }

    private static void diagnosis(StudyResult result) {
        ScenarioFile file = ScenarioFile.parse(Path.of("rehearsal.yaml"), SCENARIO);
        Function<Function<Case, Trajectory>, List<Diagnosis>> diagnose = rows -> diagnose(file, rows);
        Map<String, Mistake> byId = new LinkedHashMap<>();
        // The paper's scheme overflows on switching that is K times too fast.
        Mistakes.ALL.stream()
                .filter(mistake -> !mistake.equals(Mistakes.SWITCHING_UNSCALED))
                .forEach(mistake -> byId.putIfAbsent(mistake.id(), mistake));
        ScenarioFile treated = ScenarioFile.parse(Path.of("rehearsal.yaml"), TREATED);
        byId.forEach((id, mistake) -> result.add(
                "Named: " + id,
                names(id, diagnose(NEED_TREATMENT.contains(id) ? treated : file, solving(EULER, mistake::problem)))));
        result.add(
                "Named: " + Mistakes.SWITCHING_UNSCALED.id(),
                names(
                        Mistakes.SWITCHING_UNSCALED.id(),
                        diagnose.apply(solving(Solver.adaptive(1e-4), Mistakes.SWITCHING_UNSCALED::problem))));
        result.add(
                "Named: columns-swapped",
                names(
                        "columns-swapped",
                        diagnose.apply(solving(EULER, Problem::of)
                                .andThen(rows -> new Trajectory(
                                        rows.times(), /* slow= */ rows.fast(), /* fast= */ rows.slow())))));

        List<Diagnosis> scaled = diagnose.apply(solving(
                EULER,
                (model, end) ->
                        Problem.of(model.withFast(cells -> cells.withGrowthRate(2 * cells.growthRate())), end)));
        result.add(
                "A doubled parameter is found, with its factor",
                Measurement.atMost(
                        scaled.stream()
                                .limit(1)
                                .flatMap(best -> best.parameter().stream())
                                .filter(scaling -> scaling.key().equals("fast.growthRate"))
                                .mapToDouble(scaling -> Math.abs(scaling.factor() / 2 - 1))
                                .findAny()
                                .orElse(Double.NaN),
                        0.02,
                        "relative error of the factor"));
        result.add(
                "A solver's own error is put down to no mistake",
                names("", diagnose.apply(solving(EULER, Problem::of))));
        result.add(
                "An invented mistake is put down to none",
                names(
                        "",
                        diagnose.apply(solving(
                                EULER,
                                (model, end) -> new Problem(
                                        model,
                                        Term.equations(model, rates -> {
                                            Term right = Term.right(rates);
                                            return (slow, s, f, ds, df) -> right.of(slow, s, f, ds, df)
                                                    + (slow ? 1 : -1) * 0.01 * f * Math.cos(s / 30);
                                        }),
                                        end)))));
    }

    private static List<Diagnosis> diagnose(ScenarioFile file, Function<Case, Trajectory> rows) {
        return Diagnoser.diagnose(List.of(examine(file, rows).grade().orElseThrow()), List.of());
    }

    private static Measurement names(String id, List<Diagnosis> found) {
        String best = found.isEmpty() ? "" : found.get(0).mistake();
        return Measurement.atMost(
                best.equals(id) ? 0 : 1,
                0,
                found.isEmpty() ? "no mistake is named" : found.get(0).describe());
    }
}
