package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A drug's level as the sum over its doses, each by its own formula. */
record WrittenDrug(String name, List<double[]> doses, double elimination, double absorption) {
    /** After so many e-folds a dose is below any rounding. */
    private static final double SPENT = 745;

    /** Takes a section without formulas, whose doses are no table. */
    static WrittenDrug of(Section text) {
        List<double[]> doses = new ArrayList<>(text.rows("doses"));
        for (int k = 0; text.has("amount") && k < text.number("times", 1); k++) {
            doses.add(new double[] {text.number("start") + k * text.number("every", 0), text.number("amount")});
        }
        doses.sort(Comparator.comparingDouble(dose -> dose[0]));
        return new WrittenDrug(
                text.text("name"),
                doses,
                Math.log(2) / text.number("halfLife", Double.POSITIVE_INFINITY),
                Math.log(2) / text.number("absorptionHalfLife", 0));
    }

    /** From the doses that were given by some earlier time. */
    double level(double time, double givenBy) {
        double sum = 0;
        double slowest = Math.min(elimination, absorption);
        int last = Piece.firstOf(doses.size(), k -> doses.get(k)[0] > givenBy) - 1;
        for (int k = last; k >= 0 && slowest * (time - doses.get(k)[0]) < SPENT; k--) {
            double part = doses.get(k)[1] * left(Math.max(0, time - doses.get(k)[0]));
            sum += part;
            if (elimination == 0
                    || (slowest * (doses.get(last)[0] - doses.get(k)[0]) > 50 && part > 0 && part < 1e-22 * sum)) {
                break;
            }
        }
        return sum;
    }

    private double left(double elapsed) {
        if (Double.isInfinite(absorption)) {
            return Math.exp(-elimination * elapsed);
        }
        double half = (absorption - elimination) * elapsed / 2;
        if (Math.abs(half) > 1) {
            double difference = Math.exp(-elimination * elapsed) - Math.exp(-absorption * elapsed);
            return absorption / (absorption - elimination) * difference;
        }
        double decay = Math.exp(-(absorption + elimination) * elapsed / 2);
        return absorption * elapsed * decay * (half == 0 ? 1 : Math.sinh(half) / half);
    }
}
