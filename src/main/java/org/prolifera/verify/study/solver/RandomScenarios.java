package org.prolifera.verify.study.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.model.Hypothesis;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.StepBudget;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Check;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** The theorems, the certificate and both solvers on many seeded scenario files. */
public final class RandomScenarios {
    public static final int COUNT = 1000;

    /** The solutions are the adaptive solver's: no fixed step could suit units that span so many decades. */
    public static final Study STUDY = new Study(
            "random-scenarios", (inputs, result) -> run(inputs.code().with(Solver.adaptive()), COUNT, result));

    /** One scenario in so many gets the slower checks too. It shares no factor with the generator's own period. */
    private static final int THOROUGH_EVERY = 25;

    /** So many more for each are written in the short form, and those get the slower checks more often. */
    private static final double SHORTHAND_SHARE = 0.06;

    private static final int SHORTHAND_THOROUGH_EVERY = 6;

    /** And so many more have rates that vary. Each takes as long as twenty others, so they are every fourth of those that a unit test draws. */
    private static final double VARYING_SHARE = 0.01;

    /** Only a scenario outside the hypotheses may be refused, and the generator keeps even those short. */
    private static final double MOST_REFUSED = 0.005;

    /** About ten times what the hardest of these scenarios takes. */
    private static final int MOST_STEPS = 2000;

    private static final int BATCH = 100;
    private static final int ENOUGH_FAILURES = 5;

    private RandomScenarios() {}

    public static void run(CodeUnderTest unlimited, int longhand, StudyResult result) {
        int[] varying = new int[(int) Math.ceil(VARYING_SHARE * longhand)];
        Arrays.setAll(varying, i -> 4 * i + 1);
        run(unlimited, longhand, varying, result);
    }

    static void run(CodeUnderTest unlimited, int longhand, int[] varyingNumbers, StudyResult result) {
        int shorthand = (int) Math.ceil(SHORTHAND_SHARE * longhand);
        IntStream varying = Arrays.stream(varyingNumbers).map(number -> RandomScenarioWriter.VARYING + number);
        int[] numbers =
                IntStream.concat(varying, IntStream.range(-shorthand, longhand)).toArray();
        UnaryOperator<Solver> budgeted =
                solver -> new StepBudget(unlimited.wrapper().apply(solver), MOST_STEPS);
        CodeUnderTest code = new CodeUnderTest(unlimited.equations(), unlimited.chosen(), budgeted);
        List<List<Verdict>> results = new ArrayList<>();
        // A fault that fails many scenarios often slows them too, and the rest would tell nothing new.
        while (results.size() < numbers.length
                && results.stream().map(Status::of).filter(Status::isRed).count() < ENOUGH_FAILURES) {
            results.addAll(Arrays.stream(numbers, results.size(), Math.min(numbers.length, results.size() + BATCH))
                    .parallel()
                    .mapToObj(number -> check(number, code))
                    .toList());
        }
        List<List<String>> rows = new ArrayList<>();
        for (Check check :
                Stream.concat(Checks.QUICK.stream(), Checks.THOROUGH.stream()).toList()) {
            List<Verdict> verdicts = results.stream()
                    .flatMap(List::stream)
                    .filter(verdict ->
                            verdict.check().equals(check.name()) && verdict.status() != Status.NOT_APPLICABLE)
                    .toList();
            result.expect(check.name()).by(summary(verdicts));
            long failed = verdicts.stream().filter(Verdict::isRed).count();
            rows.add(List.of(check.name(), String.valueOf(verdicts.size()), String.valueOf(failed)));
        }
        long refused = results.stream().filter(List::isEmpty).count();
        String how = refused + " blew up, stalled or were too sensitive";
        result.expect("Few scenarios outside the hypotheses are refused")
                .atMost((double) refused / results.size(), MOST_REFUSED, how);
        String caption = "The " + results.size() + " scenarios drawn from seed " + ScenarioUnderTest.SEED;
        result.table(caption, rows, "Check", "Applied to", "Failed on");
    }

    /** Empty for a scenario that the solver may refuse, and does. */
    private static List<Verdict> check(int number, CodeUnderTest code) {
        ScenarioUnderTest tested = ScenarioUnderTest.of(RandomScenarioWriter.write(number), code);
        try {
            tested.solution();
        } catch (SolverException e) {
            if (!Hypothesis.SELF_RENEWAL.holds(tested.model()) || !Hypothesis.BELOW_CAPACITY.holds(tested.model())) {
                return List.of();
            }
        }
        List<Verdict> verdicts = new ArrayList<>(Checks.run(Checks.QUICK, tested));
        boolean isLonghand = number >= 0 && number < RandomScenarioWriter.VARYING;
        if (number % (isLonghand ? THOROUGH_EVERY : SHORTHAND_THOROUGH_EVERY) == 0) {
            verdicts.addAll(Checks.run(Checks.THOROUGH, tested));
        }
        return verdicts;
    }

    private static Measurement summary(List<Verdict> verdicts) {
        if (verdicts.isEmpty()) {
            return Measurement.failed("it applied to no scenario");
        }
        Verdict worst = Verdict.worst(verdicts);
        Measurement found =
                worst.measurement().prefixed("worst of " + verdicts.size() + " is " + worst.scenario() + ": ");
        int number = Integer.parseInt(worst.about().substring("random-".length()));
        return worst.isRed()
                ? found.suffixed("\n# This scenario file reproduces it.\n"
                        + RandomScenarioWriter.write(number).source())
                : found;
    }
}
