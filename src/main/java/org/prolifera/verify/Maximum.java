package org.prolifera.verify;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.prolifera.model.Scenario;
import org.prolifera.text.Numbers;

/** Keeps the largest of some values, and where it was. NaN outranks every number, and so does having seen none. */
public final class Maximum {
    private double value = Double.NaN;
    private double place = Double.NaN;
    private boolean seen;

    /** Of a function at some places. */
    public static Maximum over(double[] places, DoubleUnaryOperator value) {
        return ofRows(places, row -> value.applyAsDouble(places[row]));
    }

    /** Of a value for each row, where each row has a place. */
    public static Maximum ofRows(double[] places, IntToDoubleFunction value) {
        Maximum worst = new Maximum();
        for (int row = 0; row < places.length; row++) {
            worst.see(value.applyAsDouble(row), places[row]);
        }
        return worst;
    }

    /** Which of so many rows has the worst value. */
    public static int rowOf(int rows, IntToDoubleFunction value) {
        return (int) ofRows(IntStream.range(0, rows).asDoubleStream().toArray(), value).place;
    }

    public void see(double candidate, double at) {
        if (!seen || (!Double.isNaN(value) && !(candidate <= value))) {
            value = candidate;
            place = at;
            seen = true;
        }
    }

    public double value() {
        return value;
    }

    public double place() {
        return place;
    }

    /** The measurement of values that were seen at times of a scenario. */
    public Measurement atMost(double limit, Scenario scenario) {
        return Measurement.atMost(
                value, limit, seen ? "worst at t = " + scenario.describeTime(place) : "nothing to compare");
    }

    /** The same of times in hours, which a study chose. */
    public Measurement atMost(double limit) {
        return Measurement.atMost(value, limit, "worst at t = " + Numbers.brief(place) + " h");
    }
}
