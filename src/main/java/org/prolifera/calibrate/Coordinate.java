package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.prolifera.model.ParameterException;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.Parameter;
import org.prolifera.text.Numbers;

/**
 * One number that is estimated, and the place from 0 to 1 by which the search knows it. A rate's places are spread
 * evenly over its logarithm, since its range may span decades.
 *
 * @param scenario empty if all scenarios share it
 */
record Coordinate(Unknown unknown, Optional<String> scenario, Key key) {
    /** A range from 0 is logarithmic down to this share of its top, and even below. */
    private static final double KNEE = 1e-3;

    private static final double KNEE_SPAN = FastMath.asinh(1 / KNEE);

    static List<Coordinate> all(List<Unknown> unknowns, List<Experiment> fitted) {
        List<Coordinate> all = new ArrayList<>();
        for (Unknown unknown : unknowns) {
            int before = all.size();
            for (Experiment experiment : fitted) {
                Parameter.of(Objective.withFreeShapes(experiment, unknowns).scenario()).stream()
                        .filter(number ->
                                number.path().equals(unknown.key()) && (unknown.perScenario() || all.size() == before))
                        .forEach(number -> all.add(checked(
                                unknown,
                                Optional.of(experiment.id()).filter(any -> unknown.perScenario()),
                                number.key())));
            }
            if (all.size() == before) {
                throw new ParameterException(unknown.key(), "is a number that no fitted scenario has");
            }
        }
        return all;
    }

    private static Coordinate checked(Unknown unknown, Optional<String> scenario, Key key) {
        if (key.equals(Key.END)) {
            throw new ParameterException(unknown.key(), "has no effect on the solution, so it cannot be estimated");
        }
        if (key.range() != Key.Range.ANY && unknown.from() < 0) {
            throw new ParameterException(
                    unknown.key(), "cannot be negative, but its range starts at " + Numbers.exact(unknown.from()));
        }
        if (key.range() == Key.Range.SHARE && unknown.to() > 1) {
            throw new ParameterException(
                    unknown.key(), "cannot be above 1, but its range ends at " + Numbers.exact(unknown.to()));
        }
        if (key.range() == Key.Range.WHOLE && (unknown.from() % 1 != 0 || unknown.to() % 1 != 0)) {
            throw new ParameterException(unknown.key(), "is a whole number, and so must the ends of its range be");
        }
        return new Coordinate(unknown, scenario, key);
    }

    String name() {
        return unknown.key() + scenario.map(id -> " of " + id).orElse("");
    }

    boolean belongsTo(Experiment experiment) {
        return scenario.map(experiment.id()::equals).orElse(true);
    }

    boolean isWhole() {
        return key.range() == Key.Range.WHOLE;
    }

    private boolean isEven() {
        return isWhole() || unknown.from() < 0 || key.range() == Key.Range.SHARE || key.unit() == Key.Unit.TIME;
    }

    double value(double place) {
        double from = unknown.from();
        double to = unknown.to();
        if (place <= 0 || place >= 1) {
            return place <= 0 ? from : to;
        }
        double value = isEven()
                ? from + place * (to - from)
                : from == 0 ? KNEE * to * Math.sinh(place * KNEE_SPAN) : from * Math.exp(place * logSpan());
        return isWhole() ? Math.rint(value) : Math.max(from, Math.min(to, value));
    }

    /** The derivative of the value with respect to the place. */
    double slope(double place) {
        return isEven()
                ? unknown.to() - unknown.from()
                : unknown.from() == 0
                        ? KNEE * unknown.to() * KNEE_SPAN * Math.cosh(place * KNEE_SPAN)
                        : value(place) * logSpan();
    }

    private double logSpan() {
        return Math.log(unknown.to()) - Math.log(unknown.from());
    }

    /** The least change of place that means anything. */
    double finest() {
        return isWhole() ? 1 / (unknown.to() - unknown.from()) : 1e-13;
    }

    /** The nearest place within the range, and for a whole number that of its value. */
    double nearest(double place) {
        double inside = Math.max(0, Math.min(1, place));
        return isWhole() ? (value(inside) - unknown.from()) / (unknown.to() - unknown.from()) : inside;
    }

    /** Whether a place is an edge that the user chose, and not a limit of what the number can mean. */
    boolean isChosenEdge(double place) {
        return (place <= 0 && (unknown.from() != 0 || key.range() == Key.Range.ANY))
                || (place >= 1 && !(key.range() == Key.Range.SHARE && unknown.to() == 1));
    }
}
