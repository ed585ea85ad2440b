package org.prolifera.sweep;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import org.prolifera.model.Model;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Response;

/** What a sweep reports of each point, under the names of its CSV columns. */
public enum Measure {
    SLOW("S", "S at the end"),
    FAST("F", "F at the end"),
    TOTAL("P", "P at the end"),
    SLOW_SHARE("slowShare", "Slow share at the end"),
    TIME_TO_CAPACITY("timeToCapacity", "Time to 99% of capacity"),
    TAKEOVER_TIME("takeoverTime", "Time of takeover"),
    LOWEST_TOTAL("lowestTotal", "Lowest P after the first dose"),
    LOWEST_TIME("lowestTime", "Time of the lowest P"),
    REGROWTH_TIME("regrowthTime", "Time of regrowth"),
    TIME_ON_DRUG("timeOnDrug", "Time on drug"),
    TIME_TO_PROGRESSION("timeToProgression", "Time to progression");

    /** Stands in where no dose is given. */
    private static final Response NO_RESPONSE =
            new Response(Double.NaN, Double.NaN, Double.NaN, Double.NaN, OptionalDouble.empty());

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

    /** Those of the response to treatment come only with a treatment or a drug. */
    public static List<Measure> of(Model model) {
        return Arrays.stream(values())
                .filter(measure -> measure.compareTo(LOWEST_TOTAL) < 0
                        || !model.treatments().isEmpty()
                        || (!model.drugs().isEmpty() && measure != TIME_ON_DRUG))
                .toList();
    }

    /** Columns are only ever added at the end of a row, so the later ones stand after its status. */
    public boolean followsStatus() {
        return compareTo(TIME_ON_DRUG) >= 0;
    }

    public boolean isTime() {
        return EnumSet.of(
                        TIME_TO_CAPACITY, TAKEOVER_TIME, LOWEST_TIME, REGROWTH_TIME, TIME_ON_DRUG, TIME_TO_PROGRESSION)
                .contains(this);
    }

    /** NaN for an event that never happens. */
    public double of(Milestones milestones) {
        Response response = milestones.response().orElse(NO_RESPONSE);
        return switch (this) {
            case SLOW -> milestones.endSlow();
            case FAST -> milestones.endFast();
            case TOTAL -> milestones.endSlow() + milestones.endFast();
            case SLOW_SHARE -> milestones.endSlowShare();
            case TIME_TO_CAPACITY -> milestones.timeToCapacity().orElse(Double.NaN);
            case TAKEOVER_TIME -> milestones.takeoverTime().orElse(Double.NaN);
            case LOWEST_TOTAL -> response.lowestTotal();
            case LOWEST_TIME -> response.lowestTime();
            case REGROWTH_TIME -> response.regrowthTime().orElse(Double.NaN);
            case TIME_ON_DRUG -> response.timeOnDrug();
            case TIME_TO_PROGRESSION -> response.timeToProgression().orElse(Double.NaN);
        };
    }
}
