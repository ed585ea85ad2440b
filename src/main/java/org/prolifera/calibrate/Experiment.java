package org.prolifera.calibrate;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Scenario;
import org.prolifera.model.ScenarioTemplate;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Words;

/**
 * A scenario, and what was measured under it.
 *
 * @param arm the values that tell it from the other arms of its scenario, such as its dose; empty if there are none
 * @param template what the scenario follows from, and so what can be estimated
 */
public record Experiment(
        Scenario scenario, Observations observations, Map<String, String> arm, ScenarioTemplate template) {
    /** Refuses observations that are none, or lie outside the scenario's time, with a {@link ParameterException}. */
    public Experiment {
        double end = scenario.timeline().end();
        List<Observations.Point> points = observations.points();
        if (points.isEmpty()
                || !points.stream()
                        .allMatch(one -> one.time() >= 0 && one.time() <= end && Double.isFinite(one.value()))) {
            throw new ParameterException(
                    "observations", "must be one finite value or more, at times from 0 to the scenario's end");
        }
        arm = Collections.unmodifiableMap(new LinkedHashMap<>(arm));
    }

    /** One whose scenario's own numbers can be estimated. */
    public Experiment(Scenario scenario, Observations observations) {
        this(scenario, observations, Map.of(), WrittenScenario.of(scenario));
    }

    /** The scenario's id. */
    public String id() {
        return scenario.id();
    }

    /** Its id and its arm, for a reader. */
    public String name() {
        return arm.isEmpty() ? id() : id() + " (" + Words.pairs(arm) + ")";
    }

    Experiment withFreeShapes(List<Unknown> unknowns) {
        List<String> paths = unknowns.stream().map(Unknown::key).toList();
        return template instanceof WrittenScenario written
                ? new Experiment(scenario, observations, arm, written.withFreeShapes(paths))
                : this;
    }

    List<Observations.Point> points() {
        return observations.points();
    }

    DoubleSummaryStatistics times() {
        return points().stream().mapToDouble(Observations.Point::time).summaryStatistics();
    }
}
