package org.prolifera.run.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.calibration.CalibrationBaseline;
import org.prolifera.verify.calibration.CalibrationChecks;
import org.prolifera.verify.calibration.Compared;

/**
 * All that was learnt of one calibration.
 *
 * @param result empty if it could not be finished
 * @param comparison the file's own model, and then each of its variants
 * @param verdicts that of its baseline included, if it is part of a report
 */
public record CalibrationRun(
        CalibrationFile file,
        Optional<CalibrationResult> result,
        List<Compared> comparison,
        List<Verdict> verdicts,
        Optional<Regression> regression) {

    /** By itself, with no checks but those of maxRmse. */
    public static CalibrationRun alone(CalibrationFile file, DoubleConsumer progress) {
        CalibrationResult result = file.calibration().run(Solver.adaptive(), progress);
        List<Compared> comparison = Compared.all(file, result, Solver.adaptive());
        List<Verdict> verdicts = CalibrationChecks.predictions(file, result);
        return new CalibrationRun(file, Optional.of(result), comparison, verdicts, Optional.empty());
    }

    /** As part of a report, with all its checks. */
    public static CalibrationRun of(
            CalibrationFile file, Optional<CalibrationBaseline> baseline, CodeUnderTest code, boolean strict) {
        String name = CalibrationFile.name(file.id());
        Optional<CalibrationResult> result = Optional.empty();
        List<Compared> comparison = List.of();
        List<Verdict> verdicts = new ArrayList<>();
        Optional<Regression> regression;
        long start = System.nanoTime();
        try {
            CalibrationResult found = file.calibration().run(code.solver(), share -> {});
            List<Compared> compared = Compared.all(file, found, code.solver());
            result = Optional.of(found);
            comparison = compared;
            verdicts.addAll(new CalibrationChecks(file, found, code).all());
            regression = baseline.map(old -> old.compare(name, file, found, compared));
        } catch (RuntimeException e) {
            Measurement crash = Measurement.error(e);
            verdicts.add(new Verdict(CalibrationChecks.CLAIM, name, "The calibration runs to its end", crash));
            regression = baseline.map(old -> Regression.ofMeasurement(name, crash));
        }
        Regression outcome = regression.orElseGet(() -> Regression.withoutBaseline(name, strict));
        verdicts.add(outcome.verdict());
        verdicts.set(0, verdicts.get(0).startedAt(start));
        return new CalibrationRun(file, result, comparison, List.copyOf(verdicts), Optional.of(outcome));
    }

    public String name() {
        return CalibrationFile.name(file.id());
    }
}
