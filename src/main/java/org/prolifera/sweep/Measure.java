package org.prolifera.sweep;

import org.prolifera.solve.Milestones;

/** What a sweep reports of each point, under the names of its CSV columns. */
public enum Measure {
    SLOW("S", "S at the end"),
    FAST("F", "F at the end"),
    TOTAL("P", "P at the end"),
    SLOW_SHARE("slowShare", "Slow share at the end"),
    TIME_TO_CAPACITY("timeToCapacity", "Time to 99% of capacity"),
    TAKEOVER_TIME("takeoverTime", "Time of takeover");

    private final String key;
    private final String label;

    Measure(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public boolean isTime() {
        return this == TIME_TO_CAPACITY || this == TAKEOVER_TIME;
    }

    /** NaN for an event that never happens. */
    public double of(Milestones milestones) {
        return switch (this) {
            case SLOW -> milestones.endSlow();
            case FAST -> milestones.endFast();
            case TOTAL -> milestones.endSlow() + milestones.endFast();
            case SLOW_SHARE -> milestones.endSlowShare();
            case TIME_TO_CAPACITY -> milestones.timeToCapacity().orElse(Double.NaN);
            case TAKEOVER_TIME -> milestones.takeoverTime().orElse(Double.NaN);
        };
    }
}
