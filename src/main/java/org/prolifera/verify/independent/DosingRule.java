package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A rule of adaptive dosing as the text states it.
 *
 * @param windows those that the code under test says it comes to, in order
 */
public record DosingRule(
        String name, double start, double every, double stopBelow, double resumeAbove, List<double[]> windows) {
    /**
     * The decisions of one run.
     *
     * @param wrong the times at which the windows are not as the rule has them
     * @param unsure the visits at which the total is too near its threshold to tell
     */
    public record Audit(int visits, List<Double> wrong, List<Double> unsure) {}

    /** Goes through the visits with a solution's total, which is good to some share of itself. */
    public Audit audit(DoubleUnaryOperator total, double end, double accuracy) {
        List<Double> wrong = new ArrayList<>();
        List<Double> unsure = new ArrayList<>();
        int visits = 0;
        for (double[] window : windows) {
            Arrays.stream(window)
                    .filter(edge -> edge < end * (1 - 1e-12)
                            && (edge < start || Math.abs(Math.IEEEremainder(edge - start, every)) > 1e-12 * edge))
                    .forEach(wrong::add);
        }
        for (double visit = start; visit < end * (1 - 1e-12); visit = start + ++visits * every) {
            boolean isOn = isOn((visit + Math.min(end, visit + every)) / 2);
            boolean wasOn = visits == 0 || isOn(visit - every / 2);
            double size = total.applyAsDouble(visit);
            double threshold = (wasOn ? stopBelow : resumeAbove) * total.applyAsDouble(start);
            if (visits > 0 && Math.abs(size - threshold) <= accuracy * threshold) {
                unsure.add(visit);
            } else if (Double.isNaN(size) || isOn != (visits == 0 || (wasOn ? size > threshold : size >= threshold))) {
                wrong.add(visit);
            }
        }
        return new Audit(visits, wrong, unsure);
    }

    private boolean isOn(double time) {
        int last = Piece.firstOf(windows.size(), i -> windows.get(i)[0] > time) - 1;
        return last >= 0 && time < windows.get(last)[1];
    }
}
