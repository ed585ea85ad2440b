package org.prolifera.verify.study.calibration;

import static org.prolifera.verify.calibration.CalibrationChecks.curves;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Diagnostic;
import org.prolifera.calibrate.Judgement;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** How often a calibration's verdicts and cautions are wrong, over made-up plates. */
public final class VerdictRates {
    /** Every design once. The unit tests hold the same rates over many more. */
    private static final int PLATES = 24;

    public static final Study STUDY = new Study(
            "calibration-verdicts",
            (inputs, result) -> run(inputs.code().with(Solver.adaptive()).solver(), PLATES, result));

    private static final List<DoubleUnaryOperator> DISTORTIONS = List.of(
            time -> Math.exp(0.7 * Math.sin(time / 9)),
            time -> Math.exp(-0.05 * Math.max(0, time - 30)),
            time -> 1 / (1 + 2 * time / 80));

    private VerdictRates() {}

    public static void run(Solver solver, int plates, StudyResult result) {
        List<CalibrationResult> right = each(plates, number -> new MadeUpPlate(number, 1, 0).calibrated(solver));
        result.expect("A right model is rarely told that it misses")
                .by(rarely(right, 0.05, found -> curves(found).anyMatch(Curve::misses)));
        result.expect("A right model rarely gets a caution")
                .by(rarely(right, 0.05, found -> found.diagnostics().stream().anyMatch(Diagnostic::isCaution)));
        List<CalibrationResult> replicated = IntStream.range(0, plates)
                .filter(number -> new MadeUpPlate(number, 1, 0).wells() > 1)
                .mapToObj(right::get)
                .toList();
        // Otherwise a method that could never tell would pass.
        result.expect("With replicates, a right model usually meets all its data")
                .by(rarely(replicated, 0.1, found -> !curves(found).allMatch(VerdictRates::meets)));

        List<CalibrationResult> uneven = each(plates, number -> new MadeUpPlate(number, 2, 0.1).calibrated(solver));
        for (int i = 0; i < LogisticCounts.KEYS.size(); i++) {
            int index = i;
            double truth = LogisticCounts.truth()[i];
            Predicate<CalibrationResult> holds = found -> found.estimates().get(index).acrossWells().stream()
                    .anyMatch(ends -> ends.lower() <= truth && truth <= ends.upper());
            String key = LogisticCounts.KEYS.get(i);
            result.expect("Where wells differ, the interval across wells rarely misses the true " + key)
                    .by(rarely(uneven, 0.1, holds.negate()));
        }

        List<Curve> distorted = each(plates, number -> {
            // Five has no factor in common with the number of designs, so each design meets each distortion in turn.
            int arm = 1 + number / 5 % 2;
            DoubleUnaryOperator distortion = DISTORTIONS.get(number % 5 % DISTORTIONS.size());
            CalibrationResult found = new MadeUpPlate(number, 1, 0).calibrated(solver, arm, distortion);
            return curves(found).toList().get(arm);
        });
        long met = distorted.stream().filter(VerdictRates::meets).count();
        result.expect("A plainly wrong model never meets its data")
                .atMost((double) met, 0, "of " + plates + " arms whose counts were distorted");
    }

    private static <T> List<T> each(int plates, IntFunction<T> calibrate) {
        return IntStream.range(0, plates).parallel().mapToObj(calibrate).toList();
    }

    private static boolean meets(Curve curve) {
        return curve.judgement().verdict() == Judgement.Verdict.MEETS;
    }

    private static Measurement rarely(
            List<CalibrationResult> found, double rate, Predicate<CalibrationResult> isWrong) {
        long wrong = found.stream().filter(isWrong).count();
        String detail = wrong + " of " + found.size() + " plates are exceptions, where up to " + Numbers.percent(rate)
                + " may be";
        return Measurement.atMost((double) wrong, Math.floor(rate * found.size()), detail);
    }
}
