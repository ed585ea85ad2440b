package org.prolifera.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.prolifera.model.Treatment;

/** Finds the response to treatment as the steps go by. */
final class ResponseWatcher {
    private static final int LOOKS_PER_STEP = 8;

    /** Sizes that differ by less than this share are the same, so that rounding cannot stage a dip or hide a return. */
    private static final double TIE = 1e-7;

    /** A tumour has progressed when it is a fifth larger. */
    private static final double PROGRESSION = 1.2;

    private final List<Treatment> treatments;
    private final double firstDose;
    private double end;
    private double first = Double.NaN;
    private double lowest;
    private double lowestTime;
    private OptionalDouble regrowth = OptionalDouble.empty();
    private OptionalDouble progression = OptionalDouble.empty();

    ResponseWatcher(List<Treatment> treatments, double firstDose) {
        this.treatments = treatments;
        this.firstDose = firstDose;
    }

    void accept(Step step) {
        end = step.end();
        if (step.end() <= firstDose) {
            return;
        }
        DoubleUnaryOperator total = time -> step.slow(time) + step.fast(time);
        double nudge = 1e-5 * (step.end() - step.start());
        DoubleUnaryOperator rise = time -> total.applyAsDouble(Math.min(step.end(), time + nudge))
                - total.applyAsDouble(Math.max(step.start(), time - nudge));
        double start = Math.max(firstDose, step.start());
        if (Double.isNaN(first)) {
            first = total.applyAsDouble(start);
            lowest = first;
            lowestTime = firstDose;
        }
        double before = start;
        for (int i = 1; i <= LOOKS_PER_STEP; i++) {
            double time = i == LOOKS_PER_STEP ? step.end() : start + (step.end() - start) * i / LOOKS_PER_STEP;
            // Between the turning points the total runs one way, so its ends tell all.
            double turn = Crossing.of(rise, before, time);
            look(total, before, turn);
            look(total, turn, time);
            before = time;
        }
    }

    private void look(DoubleUnaryOperator total, double before, double time) {
        double size = total.applyAsDouble(time);
        double back = first * (1 - TIE);
        if (progression.isEmpty() && size > PROGRESSION * first) {
            progression = OptionalDouble.of(
                    Crossing.of(t -> total.applyAsDouble(t) - PROGRESSION * first, before, time) - firstDose);
        }
        if (size < Math.min(lowest, back)) {
            lowest = size;
            lowestTime = time;
            regrowth = OptionalDouble.empty();
        } else if (lowestTime > firstDose && regrowth.isEmpty() && size >= back) {
            regrowth = OptionalDouble.of(Crossing.of(t -> total.applyAsDouble(t) - back, before, time));
        }
    }

    /** Empty if no dose is given before the end. */
    Optional<Response> response() {
        return Double.isNaN(first)
                ? Optional.empty()
                : Optional.of(new Response(firstDose, first, lowest, lowestTime, regrowth, timeOnDrug(), progression));
    }

    /** Windows that overlap count once. */
    private double timeOnDrug() {
        List<double[]> windows = new ArrayList<>();
        for (Treatment treatment : treatments) {
            for (int k = 0; k < treatment.times(); k++) {
                windows.add(new double[] {treatment.startOf(k), treatment.startOf(k) + treatment.duration()});
            }
        }
        windows.sort(Comparator.comparingDouble(window -> window[0]));
        double sum = 0;
        double counted = 0;
        for (double[] window : windows) {
            sum += Math.max(0, Math.min(end, window[1]) - Math.max(counted, window[0]));
            counted = Math.max(counted, window[1]);
        }
        return sum;
    }
}
