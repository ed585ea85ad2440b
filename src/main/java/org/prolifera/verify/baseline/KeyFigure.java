package org.prolifera.verify.baseline;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.Model;
import org.prolifera.stability.SpectrumException;
import org.prolifera.sweep.Measure;
import org.prolifera.verify.check.ScenarioUnderTest;

/** The figures that a baseline keeps beside its trajectory. */
public enum KeyFigure {
    GROWTH_RATE("growthRate", null),
    TIME_TO_CAPACITY("timeToCapacity", Measure.TIME_TO_CAPACITY),
    TAKEOVER_TIME("takeoverTime", Measure.TAKEOVER_TIME),
    END_SLOW("endSlow", Measure.SLOW),
    END_FAST("endFast", Measure.FAST),
    LOWEST_TOTAL("lowestTotal", Measure.LOWEST_TOTAL),
    REGROWTH_TIME("regrowthTime", Measure.REGROWTH_TIME);

    private final String key;

    /** Null for the one figure that comes from the spectrum, and not from the solution. */
    private final @Nullable Measure measure;

    KeyFigure(String key, @Nullable Measure measure) {
        this.key = key;
        this.measure = measure;
    }

    /** Its name in a baseline's file. */
    public String key() {
        return key;
    }

    public String label() {
        return measure == null ? "Dominant root at the origin" : measure.label();
    }

    /** Whether it can exist. A solver from outside has no spectrum, and an untreated tumour no response. */
    boolean concerns(ScenarioUnderTest tested) {
        return measure == null
                ? !tested.isRecorded()
                : Measure.of(tested.model()).contains(measure);
    }

    /** Empty for an event that never happens, or a root past the work limit. */
    OptionalDouble of(ScenarioUnderTest tested) {
        if (measure == null) {
            return tested.isRecorded() ? OptionalDouble.empty() : growthRate(tested);
        }
        double value = measure.of(tested.milestones());
        return (measure.isTime() || this == LOWEST_TOTAL) && Double.isNaN(value)
                ? OptionalDouble.empty()
                : OptionalDouble.of(value);
    }

    /** What the absolute tolerance is a fraction of. */
    double scale(ScenarioUnderTest tested, Baseline old, Tolerance tolerance) {
        Model model = tested.model();
        if (measure == null) {
            return Math.max(model.slow().growthRate(), model.fast().growthRate());
        }
        double[] totals = old.trajectory().total();
        double total = this == LOWEST_TOTAL ? old.figures().getOrDefault(this, 0.0) : totals[totals.length - 1];
        return measure.isTime() ? tested.end() : tolerance.scale(model, Math.abs(total));
    }

    private static OptionalDouble growthRate(ScenarioUnderTest tested) {
        try {
            return OptionalDouble.of(tested.dominantRoot().real());
        } catch (SpectrumException e) {
            return OptionalDouble.empty();
        }
    }
}
