package org.prolifera.verify.baseline;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Digest;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * A result that someone accepted.
 *
 * @param inputs everything that the solution depended on
 * @param workPrecision unknown in the baseline of an earlier release
 * @param figures those of the key figures that exist
 */
public record Baseline(
        Map<String, String> inputs,
        String solver,
        String reason,
        WorkPrecision workPrecision,
        Map<KeyFigure, Double> figures,
        Trajectory trajectory) {

    private static final int INTERVALS = 200;

    /** Part of the stored format. They do not depend on the output step, so changing that moves nothing. */
    public static double[] times(double end) {
        return Grid.even(0, end, INTERVALS);
    }

    /** Today's result. */
    public static Baseline of(ScenarioUnderTest tested, String reason) {
        Map<KeyFigure, Double> figures = new EnumMap<>(KeyFigure.class);
        for (KeyFigure figure : KeyFigure.values()) {
            figure.of(tested).ifPresent(value -> figures.put(figure, value));
        }
        Trajectory rows = tested.solution().at(times(tested.end()));
        String solver = tested.code().solver().description();
        return new Baseline(tested.file().inputs(), solver, reason, WorkPrecision.UNKNOWN, figures, rows);
    }

    /** A result that has not moved keeps the values that were accepted, so that small moves cannot add up unseen. */
    public Baseline keepingValuesOf(Baseline old) {
        return new Baseline(inputs, solver, reason, workPrecision, old.figures, old.trajectory);
    }

    public Baseline with(WorkPrecision measured) {
        return new Baseline(inputs, solver, reason, measured, figures, trajectory);
    }

    public String fingerprint() {
        return fingerprintOf(inputs);
    }

    public static String fingerprintOf(Map<String, String> inputs) {
        return Digest.of(new TreeMap<>(inputs).toString());
    }
}
