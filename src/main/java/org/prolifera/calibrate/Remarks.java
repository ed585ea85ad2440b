package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prolifera.parameter.Parameter;
import org.prolifera.text.Numbers;

/** Says in words what the data cannot tell. */
final class Remarks {
    /** Two derivatives that agree to this share are the same; they are good to about 1e-6 where they matter. */
    private static final double SAME = 1e-3;

    private final Findings findings;
    private final Sensitivity sensitivity;
    private final List<Coordinate> coordinates;
    private final List<String> remarks = new ArrayList<>();

    Remarks(Findings findings) {
        this.findings = findings;
        this.sensitivity = findings.sensitivity();
        this.coordinates = findings.objective().coordinates;
    }

    List<String> all(Calibration calibration, List<Curve> fits, CalibrationResult.Search search) {
        confounded();
        IntStream.range(0, coordinates.size())
                .filter(i -> !sensitivity.isConfounded[i])
                .forEach(this::open);
        List<Integer> stops = IntStream.range(0, coordinates.size())
                .filter(this::limitsAnother)
                .boxed()
                .toList();
        if (!stops.isEmpty()) {
            remarks.add("Other intervals end with " + names(stops) + " on the edge of "
                    + (stops.size() == 1 ? "its range" : "their ranges") + ". A wider range may widen them.");
        }
        List<String> streaky = fits.stream()
                .filter(Curve::hasStreaks)
                .map(fit -> fit.experiment().id())
                .toList();
        if (!streaky.isEmpty()) {
            remarks.add(
                    "The residuals of " + listed(streaky)
                            + " run in streaks. The model misses something there, or the errors are not independent, so the intervals are too narrow.");
        }
        if (search.reachedBest() <= 1 && search.starts() > 1) {
            remarks.add((search.reachedBest() == 0 ? "No start, only a profile," : "Only one start")
                    + " reached the best fit, so a better one may exist. Narrow the ranges, or use more starts.");
        }
        for (Unknown unknown : calibration.unknowns()) {
            List<String> own = calibration.predicted().stream()
                    .filter(one -> unknown.perScenario()
                            && Parameter.paths(one.scenario()).contains(unknown.key()))
                    .map(Experiment::id)
                    .toList();
            if (!own.isEmpty()) {
                remarks.add(unknown.key() + " is estimated for each fitted scenario, so the prediction of "
                        + listed(own) + " uses the value in its own file.");
            }
        }
        return List.copyOf(remarks);
    }

    private void confounded() {
        List<Integer> members = IntStream.range(0, coordinates.size())
                .filter(i -> sensitivity.isConfounded[i])
                .boxed()
                .toList();
        List<Integer> unpaired = new ArrayList<>(members);
        for (int one : members) {
            for (int other : members) {
                double cosine = Objective.dot(sensitivity.columns[one], sensitivity.columns[other])
                        / (sensitivity.length(one) * sensitivity.length(other));
                if (one < other && 1 - Math.abs(cosine) < SAME * SAME) {
                    remarks.add(names(List.of(one, other)) + " act only through " + combination(one, other, cosine)
                            + ", so the data cannot tell them apart. Fix one, and estimate the other.");
                    unpaired.removeAll(List.of(one, other));
                }
            }
        }
        if (!unpaired.isEmpty()) {
            remarks.add(
                    names(members)
                            + " can undo each other's effects, so the data cannot tell them apart. Fix one of them, or measure more.");
        }
    }

    private String combination(int one, int other, double cosine) {
        double[] places = findings.best().places();
        double ratio = sensitivity.length(one)
                / coordinates.get(one).slope(places[one])
                / (sensitivity.length(other) / coordinates.get(other).slope(places[other]));
        double relative = ratio
                * Math.abs(coordinates.get(one).value(places[one])
                        / coordinates.get(other).value(places[other]));
        return Math.abs(ratio - 1) < SAME
                ? (cosine < 0 ? "their difference" : "their sum")
                : Math.abs(relative - 1) < SAME ? (cosine < 0 ? "their ratio" : "their product") : "one combination";
    }

    private void open(int index) {
        Estimate estimate = findings.estimate(index);
        Coordinate coordinate = coordinates.get(index);
        String name = coordinate.name();
        if (estimate.lower().isEmpty() && estimate.upper().isEmpty()) {
            remarks.add(
                    sensitivity.isIdle[index] && !coordinate.isWhole()
                            ? name + " has no effect on what was measured."
                            : name + " is not bounded by the data anywhere in its range.");
        } else if (!estimate.isDetermined()) {
            remarks.add(name + " is only bounded from "
                    + (estimate.upper().isPresent()
                            ? "above: the data allow anything down to "
                                    + Numbers.exact(estimate.unknown().from())
                            : "below: the data allow anything up to "
                                    + Numbers.exact(estimate.unknown().to()))
                    + ", the edge of its range.");
        }
        if (estimate.isOnBound()
                && (estimate.lower().isPresent() || estimate.upper().isPresent())) {
            remarks.add("The best " + name + " lies on the edge of its range, at " + Numbers.exact(estimate.value())
                    + (coordinate.isChosenEdge(findings.best().places()[index])
                            ? ". A better fit may lie beyond it."
                            : "."));
        }
        List<Profiler.Side> sides = findings.sides().subList(2 * index, 2 * index + 2);
        if (sides.stream().anyMatch(Profiler.Side::isCutShort)) {
            remarks.add(
                    "The profile of " + name + " ran into values that cannot be solved, so that side is left open.");
        }
    }

    private boolean limitsAnother(int index) {
        return !sensitivity.isSingular(index)
                && IntStream.range(0, findings.sides().size())
                        .filter(side -> side / 2 != index)
                        .mapToObj(side -> findings.sides().get(side).end())
                        .flatMap(Optional::stream)
                        .anyMatch(end -> coordinates.get(index).isChosenEdge(end.places()[index]));
    }

    private String names(List<Integer> indices) {
        return listed(indices.stream().map(i -> coordinates.get(i).name()).toList());
    }

    private static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
