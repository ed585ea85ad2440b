package org.prolifera.verify.baseline;

import java.util.OptionalDouble;
import org.prolifera.model.Model;
import org.prolifera.solve.Milestones;
import org.prolifera.stability.SpectrumException;
import org.prolifera.verify.check.Trial;

/** The figures that a baseline keeps beside its trajectory. */
public enum KeyFigure {
    GROWTH_RATE("growthRate", "Dominant root at the origin"),
    TIME_TO_CAPACITY("timeToCapacity", "Time to 99% of capacity"),
    TAKEOVER_TIME("takeoverTime", "Time of takeover"),
    END_SLOW("endSlow", "S at the end"),
    END_FAST("endFast", "F at the end");

    private final String key;
    private final String label;

    KeyFigure(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Empty for an event that never happens, or a root past the work limit. */
    OptionalDouble of(Trial trial, Milestones milestones) {
        return switch (this) {
            case GROWTH_RATE -> growthRate(trial);
            case TIME_TO_CAPACITY -> milestones.timeToCapacity();
            case TAKEOVER_TIME -> milestones.takeoverTime();
            case END_SLOW -> OptionalDouble.of(milestones.endSlow());
            case END_FAST -> OptionalDouble.of(milestones.endFast());
        };
    }

    /** What the absolute tolerance is a fraction of. */
    double scale(Trial trial) {
        Model model = trial.model();
        return switch (this) {
            case GROWTH_RATE -> Math.max(model.slow().growthRate(), model.fast().growthRate());
            case TIME_TO_CAPACITY, TAKEOVER_TIME -> trial.end();
            case END_SLOW, END_FAST -> trial.capacity();
        };
    }

    private static OptionalDouble growthRate(Trial trial) {
        try {
            return OptionalDouble.of(trial.dominantRoot().real());
        } catch (SpectrumException e) {
            return OptionalDouble.empty();
        }
    }
}
