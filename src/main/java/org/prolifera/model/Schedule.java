package org.prolifera.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.prolifera.numeric.Grid;

/** The rates that a model's treatments put in force at each time. Immutable. */
public final class Schedule {
    private final double[] jumps;

    /** Those, and the times of the doses. */
    private final double[] allJumps;

    /** One more than there are jumps: the first is the untreated model. */
    private final List<Model> phases = new ArrayList<>();

    /** Lays out a model's treatments. */
    public Schedule(Model model) {
        Model untreated = model.withTreatments(List.of());
        Map<Model, Model> shared = new HashMap<>();
        DoubleStream.Builder times = DoubleStream.builder();
        phases.add(untreated);
        for (Windows.Stretch stretch : Windows.of(model.treatments())) {
            Model phase = untreated;
            for (Treatment treatment : stretch.on()) {
                phase = phase.under(treatment);
            }
            if (!phase.equals(phases.get(phases.size() - 1))) {
                times.add(stretch.start());
                phases.add(shared.computeIfAbsent(phase, first -> first));
            }
        }
        jumps = times.build().toArray();
        DoubleStream doses = model.doses().mapToDouble(dose -> dose[0]);
        allJumps = model.drugs().isEmpty()
                ? jumps
                : DoubleStream.concat(Arrays.stream(jumps), doses)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The times at which a treatment changes some rate, or a dose is given, in order. */
    public double[] jumps() {
        return allJumps.clone();
    }

    /** A model without treatments that has the rates in force at a time; at a jump, those after it. */
    public Model at(double time) {
        return phases.get(Grid.lastUpTo(jumps, time) + 1);
    }

    /** Each set of a model's treatments that is ever on together before a time, in the order in which they first are. */
    public static List<List<Treatment>> combinations(Model model, double end) {
        return Windows.of(model.treatments()).stream()
                .filter(stretch -> stretch.start() < end && !stretch.on().isEmpty())
                .map(Windows.Stretch::on)
                .distinct()
                .toList();
    }

    /** Each set of rates that is ever in force, the untreated first. */
    public List<Model> phases() {
        return phases.stream().distinct().toList();
    }
}
