package org.prolifera.verify.baseline;

import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Digest;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * A result that someone accepted.
 *
 * @param inputs everything that the solution depended on
 * @param figures those of the key figures that exist
 */
public record Baseline(
        Map<String, String> inputs,
        String solver,
        String reason,
        Map<KeyFigure, Double> figures,
        Trajectory trajectory) {

    private static final int INTERVALS = 200;

    /** Part of the stored format. They do not depend on the output step, so changing that moves nothing. */
    public static double[] times(double end) {
        return Grid.even(0, end, INTERVALS);
    }

    /** Today's result. */
    public static Baseline of(ScenarioUnderTest tested, String reason) {
        Milestones milestones = Milestones.of(tested.solution(), tested.model());
        Map<KeyFigure, Double> figures = new EnumMap<>(KeyFigure.class);
        for (KeyFigure figure : KeyFigure.values()) {
            figure.of(tested, milestones).ifPresent(value -> figures.put(figure, value));
        }
        return new Baseline(
                tested.file().inputs(),
                tested.code().solver().description(),
                reason,
                figures,
                tested.solution().at(times(tested.end())));
    }

    public String fingerprint() {
        return Digest.of(new TreeMap<>(inputs).toString());
    }
}
