package org.prolifera.calibrate;

import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Scenario;

/** A scenario, and what was measured under it. */
public record Experiment(Scenario scenario, Observations observations) {

    /** Refuses observations that are none, or lie outside the scenario's time, with a {@link ParameterException}. */
    public Experiment {
        double end = scenario.timeline().end();
        if (observations.points().isEmpty()
                || !observations.points().stream()
                        .allMatch(
                                point -> point.time() >= 0 && point.time() <= end && Double.isFinite(point.value()))) {
            throw new ParameterException(
                    "observations", "must be one finite value or more, at times from 0 to the scenario's end");
        }
    }

    /** The scenario's id. */
    public String id() {
        return scenario.id();
    }
}
