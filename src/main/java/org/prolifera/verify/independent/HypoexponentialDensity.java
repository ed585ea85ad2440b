package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The density of the time to pass through exponential phases in turn. It is a divided difference of the exponential,
 * taken by its series where the rates lie close and by its recurrence where they lie far apart.
 */
final class HypoexponentialDensity {
    private final double[] rates;

    HypoexponentialDensity(double[] rates) {
        this.rates = Arrays.stream(rates).sorted().toArray();
    }

    double logDensity(double z) {
        return logDensity(0, rates.length - 1, z, new HashMap<>());
    }

    private double logDensity(int first, int last, double z, Map<Integer, Double> known) {
        Double found = known.get(first * rates.length + last);
        if (found != null) {
            return found;
        }
        double spread = rates[last] - rates[first];
        double value;
        // Past this spread the second term of the recurrence is well below the first, so no digit cancels.
        if (spread * z <= 30 + 3 * (last - first)) {
            value = bySeries(first, last, z);
        } else {
            double larger = logDensity(first, last - 1, z, known);
            double ratio = Math.exp(logDensity(first + 1, last, z, known) - larger);
            value = larger + Math.log((rates[last] - rates[first] * ratio) / spread);
        }
        known.put(first * rates.length + last, value);
        return value;
    }

    /** Measured from the fastest rate, so that every term is positive. */
    private double bySeries(int first, int last, double z) {
        int order = last - first;
        double[] partial = new double[order + 1];
        Arrays.fill(partial, 1);
        double sum = 1;
        double widest = (rates[last] - rates[first]) * z;
        for (int k = 1; k <= widest || partial[order] > 1e-18 * sum; k++) {
            double running = 0;
            for (int i = 0; i <= order; i++) {
                running += (rates[last] - rates[first + i]) * z * (partial[i] / (order + k));
                partial[i] = running;
            }
            sum += partial[order];
        }
        double log = Math.log(sum * rates[first]) - rates[last] * z;
        for (int i = 1; i <= order; i++) {
            log += Math.log(rates[first + i] * z / i);
        }
        return log;
    }
}
