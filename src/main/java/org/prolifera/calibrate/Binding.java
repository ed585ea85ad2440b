package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.prolifera.model.ParameterException;
import org.prolifera.text.Words;

/**
 * Which estimates there are, and which of them reach each experiment. Shared, per scenario and per group are cases of that.
 *
 * @param coordinates in the order of the unknowns, and then of the fitted experiments
 */
record Binding(
        List<Coordinate> coordinates, List<Unknown> unknowns, Map<List<Object>, Integer> indices, UsualSizes usual) {
    static Binding of(List<Unknown> unknowns, List<Experiment> fitted) {
        UsualSizes usual = UsualSizes.of(fitted);
        List<Set<String>> paths =
                fitted.stream().map(one -> one.template().numbers().keySet()).toList();
        List<Coordinate> coordinates = new ArrayList<>();
        Map<List<Object>, Integer> indices = new HashMap<>();
        for (Unknown unknown : unknowns) {
            int before = coordinates.size();
            for (int e = 0; e < fitted.size(); e++) {
                Experiment one = fitted.get(e);
                if (paths.get(e).contains(unknown.key())
                        && indices.putIfAbsent(identity(unknown, one), coordinates.size()) == null) {
                    coordinates.add(Coordinate.of(unknown, scenario(unknown, one), group(unknown, one), usual));
                }
            }
            if (coordinates.size() == before) {
                throw new ParameterException(unknown.key(), "is a number that no fitted scenario has");
            }
        }
        return new Binding(List.copyOf(coordinates), unknowns, indices, usual);
    }

    private static List<Object> identity(Unknown unknown, Experiment experiment) {
        return List.of(unknown.key(), scenario(unknown, experiment), group(unknown, experiment));
    }

    private static Optional<String> scenario(Unknown unknown, Experiment experiment) {
        return Optional.of(experiment.id()).filter(any -> unknown.perScenario());
    }

    private static Map<String, String> group(Unknown unknown, Experiment experiment) {
        Map<String, String> group = new LinkedHashMap<>();
        for (String column : unknown.per()) {
            String value = experiment.arm().get(column);
            if (value == null) {
                throw new ParameterException(
                        unknown.key(),
                        "is estimated per " + column + ", but that is none of the by columns of " + experiment.id());
            }
            group.put(column, value);
        }
        return Collections.unmodifiableMap(group);
    }

    /** The same estimates on other scales. */
    Binding rescaled(List<Coordinate> others) {
        return new Binding(others, unknowns, indices, usual);
    }

    /** The indices of the coordinates. A scenario that is not fitted keeps its own value of what is estimated per scenario. */
    int[] reaching(Experiment experiment) {
        Set<String> paths = experiment.template().numbers().keySet();
        IntStream.Builder reaching = IntStream.builder();
        for (Unknown unknown :
                unknowns.stream().filter(one -> paths.contains(one.key())).toList()) {
            Integer index = indices.get(identity(unknown, experiment));
            if (index != null) {
                reaching.add(index);
            } else if (!unknown.per().isEmpty()) {
                throw new ParameterException(
                        unknown.key(),
                        "has a value for each " + Words.listed(unknown.per()) + ", but no fitted arm has "
                                + Words.pairs(group(unknown, experiment)) + ", so " + experiment.name()
                                + " cannot be predicted; hold out its later times with after, or let more arms share this number");
            }
        }
        return reaching.build().toArray();
    }

    /** The values of some coordinates, by their paths. */
    Map<String, Double> values(int[] reaching, double[] scaled) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int index : reaching) {
            Coordinate coordinate = coordinates.get(index);
            values.put(coordinate.unknown().key(), coordinate.value(scaled[index]));
        }
        return values;
    }
}
