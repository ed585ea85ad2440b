package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Says in words what the data cannot tell. */
final class Remarks {
    /** Two derivatives that agree to this share are the same; they are good to about 1e-6 where they matter. */
    private static final double SAME = 1e-3;

    private static final String NAME = "{}";

    private final Findings findings;
    private final Sensitivity sensitivity;
    private final List<Coordinate> coordinates;
    private final List<Estimate> estimates;
    private final List<String> remarks = new ArrayList<>();

    /** Sentences that hold for several estimates, such as the starts of many wells, are said once. */
    private final Map<String, List<Integer>> alike = new LinkedHashMap<>();

    Remarks(Findings findings, List<Estimate> estimates) {
        this.estimates = estimates;
        this.findings = findings;
        this.sensitivity = findings.sensitivity();
        this.coordinates = findings.objective().coordinates;
    }

    List<String> all(CalibrationResult.Search search) {
        confounded();
        IntStream.range(0, coordinates.size())
                .filter(i -> !sensitivity.isConfounded[i])
                .forEach(this::open);
        alike.forEach((template, members) -> remarks.add(
                template.replace(NAME, members.size() == 1 ? names(members) : "each of " + names(members))));
        remarks.replaceAll(remark -> remark.replaceFirst("^each", "Each"));
        List<Integer> stops = IntStream.range(0, coordinates.size())
                .filter(this::limitsAnother)
                .boxed()
                .toList();
        if (!stops.isEmpty()) {
            remarks.add("Other intervals end with " + names(stops) + " on the edge of "
                    + (stops.size() == 1 ? "its range" : "their ranges") + ". A wider range may widen them.");
        }
        if (search.reachedBest() <= 1 && search.starts() > 1) {
            remarks.add((search.reachedBest() == 0 ? "No start, only a profile," : "Only one start")
                    + " reached the best fit, so a better one may exist. Narrow the ranges, or use more starts.");
        }
        List<String> measured = findings.objective().arms.stream()
                .flatMap(arm -> MeasuredStart.paths(arm.experiment()).stream())
                .distinct()
                .map(path -> path.substring(WrittenScenario.PARAMETERS.length()))
                .toList();
        if (!measured.isEmpty()) {
            remarks.add("A start taken from the first measurements (" + Words.listed(measured)
                    + ") is treated as exact, so the profile intervals leave out its noise, and can be several times too narrow. "
                    + (estimates.stream()
                                    .anyMatch(estimate -> estimate.acrossWells().isPresent())
                            ? "Use those across wells, or estimate the start."
                            : "Estimate the start to include it."));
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
                double cosine =
                        sensitivity.curvature[one][other] / (sensitivity.length(one) * sensitivity.length(other));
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
        double[] best = findings.best().scaled();
        double ratio = sensitivity.length(one)
                / coordinates.get(one).slope(best[one])
                / (sensitivity.length(other) / coordinates.get(other).slope(best[other]));
        double relative = ratio
                * Math.abs(coordinates.get(one).value(best[one])
                        / coordinates.get(other).value(best[other]));
        return Math.abs(ratio - 1) < SAME
                ? (cosine < 0 ? "their difference" : "their sum")
                : Math.abs(relative - 1) < SAME ? (cosine < 0 ? "their ratio" : "their product") : "one combination";
    }

    private void open(int index) {
        Estimate estimate = estimates.get(index);
        Coordinate coordinate = coordinates.get(index);
        Consumer<String> say = template ->
                alike.computeIfAbsent(template, any -> new ArrayList<>()).add(index);
        if (estimate.lower().isEmpty() && estimate.upper().isEmpty()) {
            say.accept(
                    sensitivity.isIdle[index] && !coordinate.isWhole()
                            ? NAME + " has no effect on what was measured."
                            : NAME + " is not bounded by the data anywhere in its range.");
        } else if (!estimate.isDetermined()) {
            say.accept(NAME + " is only bounded from "
                    + (estimate.upper().isPresent()
                            ? "above: the data allow anything down to "
                                    + Numbers.exact(estimate.unknown().from())
                            : "below: the data allow anything up to "
                                    + Numbers.exact(estimate.unknown().to()))
                    + ", the edge of its range.");
        }
        if (estimate.isOnBound()
                && (estimate.lower().isPresent() || estimate.upper().isPresent())) {
            say.accept("The best " + NAME + " lies on the edge of its range, at " + Numbers.exact(estimate.value())
                    + (coordinate.isOnChosenEdge(findings.best().scaled()[index])
                            ? ". A better fit may lie beyond it."
                            : "."));
        }
        List<Profiler.Side> sides = findings.sides().subList(2 * index, 2 * index + 2);
        if (sides.stream().anyMatch(Profiler.Side::isCutShort)) {
            say.accept("The profile of " + NAME + " ran into values that cannot be solved, so that side is left open.");
        }
    }

    private boolean limitsAnother(int index) {
        return !sensitivity.isSingular(index)
                && IntStream.range(0, findings.sides().size())
                        .filter(side -> side / 2 != index)
                        .mapToObj(side -> findings.sides().get(side).end())
                        .flatMap(Optional::stream)
                        .anyMatch(end -> coordinates.get(index).isOnChosenEdge(end.scaled()[index]));
    }

    private String names(List<Integer> indices) {
        return Words.some(indices.stream().map(i -> coordinates.get(i).name()).toList());
    }
}
