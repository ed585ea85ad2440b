package org.prolifera.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.input.scenario.CalibrationFile;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.calibration.CalibrationBaseline;
import org.prolifera.verify.calibration.CalibrationChecks;

/**
 * All that was learnt of one calibration.
 *
 * @param result empty if it could not be finished
 * @param verdicts that of its baseline included, if it is part of a report
 */
public record CalibrationRun(
        CalibrationFile file,
        Optional<CalibrationResult> result,
        List<Verdict> verdicts,
        Optional<Regression> regression) {

    /** By itself, with no checks but those of maxRmse. */
    public static CalibrationRun alone(CalibrationFile file, CalibrationResult result) {
        return new CalibrationRun(
                file, Optional.of(result), CalibrationChecks.predictions(file, result), Optional.empty());
    }

    static CalibrationRun of(Calibrations calibrations, CalibrationFile file, CodeUnderTest code, boolean strict) {
        String name = CalibrationFile.name(file.id());
        Optional<CalibrationBaseline> baseline =
                Optional.ofNullable(calibrations.baselines().get(file.id()));
        Optional<CalibrationResult> result = Optional.empty();
        List<Verdict> verdicts = new ArrayList<>();
        Optional<Regression> regression;
        try {
            CalibrationResult found = file.calibration().run(code.solver(), share -> {});
            result = Optional.of(found);
            verdicts.addAll(new CalibrationChecks(file, found, code).all());
            regression = baseline.map(old -> old.compare(name, file.calibration(), found));
        } catch (RuntimeException e) {
            verdicts.add(new Verdict(
                    CalibrationChecks.CLAIM, name, "The calibration runs to its end", Measurement.error(e)));
            regression = baseline.map(old -> Regression.ofMeasurement(name, Measurement.error(e)));
        }
        Regression compared = regression.orElseGet(() -> Regression.withoutBaseline(name, strict));
        verdicts.add(compared.verdict());
        return new CalibrationRun(file, result, List.copyOf(verdicts), Optional.of(compared));
    }

    public String name() {
        return CalibrationFile.name(file.id());
    }
}
