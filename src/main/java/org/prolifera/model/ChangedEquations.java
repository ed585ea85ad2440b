package org.prolifera.model;

import java.time.Instant;
import java.util.Optional;

/** Equations whose terms are changed, and nothing else. */
record ChangedEquations(VaryingEquations exact, VaryingEquations.Change change) implements VaryingEquations {
    @Override
    public double nextLandmark(double from, double to) {
        return exact.nextLandmark(from, to);
    }

    @Override
    public Instant at(double time) {
        Instant instant = exact.at(time);
        return new Instant() {
            @Override
            public Terms terms(double slow, double fast) {
                return change.terms(instant, time, slow, fast);
            }

            @Override
            public Terms rounding(double slow, double fast) {
                return instant.rounding(slow, fast);
            }

            @Override
            public double[] cornerGaps(double slow, double fast) {
                return instant.cornerGaps(slow, fast);
            }

            @Override
            public Optional<String> breach(double slow, double fast, double accuracy) {
                return instant.breach(slow, fast, accuracy);
            }
        };
    }
}
