package org.prolifera.verify.study.calibration;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        rarely(
                "A right model is rarely told that it misses",
                right,
                0.05,
                found -> curves(found).anyMatch(Curve::misses),
                result);
        rarely(
                "A right model rarely gets a caution",
                right,
                0.05,
                found -> found.diagnostics().stream().anyMatch(Diagnostic::isCaution),
                result);
        // Otherwise a method that could never tell would pass.
        rarely(
                "With replicates, a right model usually meets all its data",
                IntStream.range(0, plates)
                        .filter(number -> new MadeUpPlate(number, 1, 0).wells() > 1)
                        .mapToObj(right::get)
                        .toList(),
                0.1,
                found -> !curves(found).allMatch(VerdictRates::meets),
                result);

        List<CalibrationResult> uneven = each(plates, number -> new MadeUpPlate(number, 2, 0.1).calibrated(solver));
        for (int i = 0; i < LogisticFit.KEYS.size(); i++) {
            int index = i;
            double truth = LogisticFit.truth()[i];
            rarely(
                    "Where wells differ, the interval across wells rarely misses the true " + LogisticFit.KEYS.get(i),
                    uneven,
                    0.1,
                    found -> found.estimates()
                            .get(index)
                            .acrossWells()
                            .filter(ends -> ends.lower() <= truth && truth <= ends.upper())
                            .isEmpty(),
                    result);
        }

        long met = each(plates, number -> {
                    // Five has no factor in common with the number of designs, so each
                    // design meets each distortion in turn.
                    int arm = 1 + number / 5 % 2;
                    return curves(new MadeUpPlate(number, 1, 0)
                                    .calibrated(solver, arm, DISTORTIONS.get(number % 5 % DISTORTIONS.size())))
                            .toList()
                            .get(arm);
                })
                .stream()
                .filter(VerdictRates::meets)
                .count();
        result.add(
                "A plainly wrong model never meets its data",
                Measurement.atMost((double) met, 0, "of " + plates + " arms whose counts were distorted"));
    }

    private static <T> List<T> each(int plates, IntFunction<T> calibrate) {
        return IntStream.range(0, plates).parallel().mapToObj(calibrate).toList();
    }

    private static Stream<Curve> curves(CalibrationResult result) {
        return Stream.concat(result.fits().stream(), result.predictions().stream());
    }

    private static boolean meets(Curve curve) {
        return curve.judgement().verdict() == Judgement.Verdict.MEETS;
    }

    private static void rarely(
            String check,
            List<CalibrationResult> found,
            double rate,
            Predicate<CalibrationResult> isWrong,
            StudyResult result) {
        long wrong = found.stream().filter(isWrong).count();
        result.add(
                check,
                Measurement.atMost(
                        (double) wrong,
                        Math.floor(rate * found.size()),
                        wrong + " of " + found.size() + " plates are exceptions, where up to " + Numbers.percent(rate)
                                + " may be"));
    }
}
