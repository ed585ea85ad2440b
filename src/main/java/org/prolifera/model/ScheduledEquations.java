package org.prolifera.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Dynamics that are given by a function of time. */
record ScheduledEquations(double[] times, DoubleFunction<Equations> inForce) implements Dynamics {
    /** Follows a model's schedule. Takes what makes the right-hand side at each time from the rates of one phase. */
    static Dynamics of(Model model, Function<Model, DoubleFunction<Equations>> ofPhase) {
        Schedule schedule = new Schedule(model);
        Map<Model, DoubleFunction<Equations>> byPhase = new HashMap<>();
        schedule.phases().forEach(phase -> byPhase.put(phase, ofPhase.apply(phase)));
        return new ScheduledEquations(
                schedule.jumps(),
                time -> Objects.requireNonNull(byPhase.get(schedule.at(time))).apply(time));
    }

    @Override
    public Equations at(double time) {
        return inForce.apply(time);
    }

    @Override
    public double[] jumps() {
        return times.clone();
    }
}
