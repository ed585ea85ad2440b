package org.prolifera.verify.study.command;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.KeyFigure;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.baseline.Tolerance;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** The commands and checks that judge a result, shown a right one and each kind of wrong one. */
public final class Judgements {
    public static final Study STUDY = ScratchFolder.study("judgements", (folder, result) -> {
        grade(folder, result);
        accept(folder, result);
        inputs(folder, result);
        observations(folder, result);
        cases(folder, result);
    });

    private Judgements() {}

    private static Function<String, Measurement> says(String words) {
        return text -> Measurement.atLeast(text.contains(words) ? 1 : 0, 1, "it must say “" + words + "”");
    }

    private static void grade(ScratchFolder folder, StudyResult result) {
        double[] times = Grid.even(0, 300.5, 40);
        SecondMethod.Answer truth =
                SecondMethod.solve(folder.scenario(ScratchFolder.SCENARIO).written(), times);
        IntFunction<String> right = i -> times[i] + "," + truth.slow()[i] + "," + truth.fast()[i] + "\n";
        Consumer<IntFunction<String>> write = row -> folder.write(
                "run.csv",
                IntStream.range(0, times.length).mapToObj(row).collect(Collectors.joining("", "t,S,F\n", "")));
        String command = "grade @s.yaml @run.csv";
        write.accept(right);
        result.add("grade passes a right answer", folder.judge(command + " --tolerance 1e-9", 0, says("Passed")));

        Map<String, IntFunction<String>> wrong = new LinkedHashMap<>();
        Function<String, IntFunction<String>> withRow =
                text -> i -> i == 7 ? times[7] + "," + text + "\n" : right.apply(i);
        // 0.06 cells are 0.00012 of the capacity, just past the default tolerance.
        wrong.put(
                "a wrong S|The error is within the tolerance: measured 0.00012,",
                withRow.apply(truth.slow()[7] - 0.06 + "," + truth.fast()[7]));
        wrong.put(
                "a wrong F|The error is within the tolerance: measured 0.00012,",
                withRow.apply(truth.slow()[7] + "," + (truth.fast()[7] + 0.06)));
        wrong.put("a NaN|Every row holds numbers", withRow.apply("NaN,1"));
        wrong.put("a negative density|S and F stay at or above zero", withRow.apply("1,-0.001"));
        wrong.put("a total above K|The total stays at or below K", withRow.apply("250,250.1"));
        wrong.put("a run that stops early|The run reaches the end", i -> i < 40 ? right.apply(i) : "");
        wrong.put("too few points|There are enough points", i -> i % 5 == 0 ? right.apply(i) : "");
        wrong.put("a long gap|No long stretch", i -> i < 19 || i == 40 ? right.apply(i) : "");
        wrong.forEach((names, row) -> {
            write.accept(row);
            String[] parts = names.split("\\|", -1);
            result.add(
                    "grade fails " + parts[0],
                    folder.judge(command, 1, text -> says("failed " + parts[1]).apply(text.replaceAll(" +", " "))));
        });
    }

    private static void accept(ScratchFolder folder, StudyResult result) {
        folder.write("lab/scenarios/a.yaml", ScratchFolder.SCENARIO);
        String accept = "accept @lab --reason test --threads 1";
        folder.run(accept);
        String stored = folder.read("lab/baselines/a.yaml");
        result.add("A baseline that was just accepted is unchanged", folder.judge(accept, 0, says("1 unchanged")));
        // The default tolerance allows 7e-6 cells here.
        folder.write("lab/baselines/a.yaml", stored.replace("  - 0 30 20", "  - 0 30 20.00001"));
        result.add(
                "A change just past the tolerance has moved",
                folder.judge(accept, 0, says("moved: F by -1e-5 at t = 0 h")));
        result.add(
                "accept refuses a solution whose error is past the ceiling",
                folder.judge(accept + " --solver paper --step 12", 1, says("1 refused")));
    }

    /** A solver from outside is judged fairly only if it is asked the scenario itself. */
    private static void cases(ScratchFolder folder, StudyResult result) {
        Scenario written = ScenarioFile.read(folder.write("asked/scenarios/a.yaml", ScratchFolder.TREATED))
                .scenario();
        result.add(
                "A case says what its scenario says", folder.judge("cases @asked --only a --out @cases", 0, printed -> {
                    JsonObject asked =
                            JsonParser.parseString(folder.read("cases/a.json")).getAsJsonObject();
                    List.of("formatVersion", "id", "times").forEach(asked::remove);
                    try {
                        return Measurement.atMost(
                                ScenarioFile.parse(Path.of("a.yaml"), asked.toString())
                                                .scenario()
                                                .inputs()
                                                .equals(written.inputs())
                                        ? 0
                                        : 1,
                                0,
                                "read back as a scenario");
                    } catch (InputException e) {
                        return Measurement.unmeasured(Status.FAILED, String.valueOf(e.getMessage()));
                    }
                }));
    }

    /** Each stored number in turn is changed alone. */
    private static void inputs(ScratchFolder folder, StudyResult result) {
        Tolerance usual = Tolerance.of(OptionalDouble.empty(), OptionalDouble.empty());
        List<String> unnoticed = new ArrayList<>();
        BiPredicate<ScenarioUnderTest, Baseline> isMoved = (tested, old) ->
                Regression.of(tested, Optional.of(old), usual, true).outcome() == Regression.Outcome.MOVED;
        new TreeMap<>(SweepOutput.KEYS).forEach((text, changes) -> {
            ScenarioUnderTest tested = folder.scenario(text);
            Baseline old = Baseline.of(tested, "");
            for (String change : changes.split(" ", -1)) {
                String[] parts = change.split("=", -1);
                ScenarioUnderTest edited = ScenarioUnderTest.of(
                        tested.file().edited(Map.of(parts[0], Double.valueOf(parts[1]))), tested.code());
                if (Regression.of(edited, Optional.of(old), usual, true).outcome()
                        != Regression.Outcome.NOT_COMPARABLE) {
                    unnoticed.add(parts[0]);
                }
            }
            old.figures().forEach((figure, value) -> {
                Map<KeyFigure, Double> figures = new EnumMap<>(old.figures());
                figures.put(figure, value * (1 + 1e-5));
                if (!isMoved.test(tested, new Baseline(old.inputs(), old.solver(), "", figures, old.trajectory()))) {
                    unnoticed.add(figure.key());
                }
            });
        });
        result.add(
                "A baseline notices a change in any one input or key figure",
                Measurement.atMost(
                        unnoticed.size(),
                        0,
                        unnoticed.isEmpty() ? "each was changed in turn" : "not " + String.join(", ", unnoticed)));
    }

    /** At time 0, S is 30 and F is 20. The residuals are 2, −4, 10, 0, 12 and −4. */
    private static void observations(ScratchFolder folder, StudyResult result) {
        folder.write("counts.csv", "t,s,f1,f2,all\n0,16,5,10,31\n0,13,4,6,23\n");
        Measurement measurement = Agreement.OBSERVATIONS
                .run(
                        folder.scenario(
                                ScratchFolder.SCENARIO
                                        + "observations: {file: counts.csv, time: t, slow: s, fast: [f1, f2], total: all, scale: 2, maxRmse: 6.8}"))
                .measurement();
        folder.write("long.csv", "line,dose,min,a,b\nA,0.0,0,52,46\nA,5,0,1,1\nB,0,0,1,1\nA,0,6000,NA,0\n");
        ScenarioUnderTest tidy = folder.scenario(
                ScratchFolder.SCENARIO
                        + "observations: {file: long.csv, time: min, timeScale: 0.01, where: {line: A, dose: 0}, total: {replicates: [a, b]}, maxRmse: 1}");
        result.add(
                "Selected rows, replicates and scaled times give the RMSE of a worked example",
                Measurement.atMost(
                        Distance.relative(
                                Agreement.OBSERVATIONS.run(tidy).measurement().measured(),
                                Math.sqrt((4 + 16 + Math.pow(tidy.solution().total(60), 2)) / 3)),
                        1e-12,
                        "relative difference"));
        result.add(
                "The RMSE is that of a worked example, and fails a limit just below it",
                Measurement.atMost(
                        measurement.status() == Status.FAILED
                                ? Distance.relative(measurement.measured(), Math.sqrt(280.0 / 6))
                                : 1,
                        1e-12,
                        "relative difference from √(280 / 6)"));
    }
}
