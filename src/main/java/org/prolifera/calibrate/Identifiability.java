package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds what the data leave open about the estimates. */
final class Identifiability {
    /** Two derivatives that agree to this share are the same; they are good to about 1e-6 where they matter. */
    private static final double SAME = 1e-3;

    enum Kind {
        SUM,
        DIFFERENCE,
        PRODUCT,
        RATIO,
        COMBINATION,
        CONFOUNDED,
        NO_EFFECT,
        UNBOUNDED,
        OPEN_BELOW,
        OPEN_ABOVE,
        UNSOLVABLE_BELOW,
        UNSOLVABLE_ABOVE,
        ON_CHOSEN_EDGE
    }

    /** What holds for some estimates, by their names. The value is where an open side ends, or else 0. */
    record Remark(Kind kind, double value, List<String> names) {}

    private final Findings findings;
    private final Sensitivity sensitivity;
    private final List<Coordinate> coordinates;
    private final List<Remark> remarks = new ArrayList<>();

    private Identifiability(Findings findings) {
        this.findings = findings;
        sensitivity = findings.sensitivity();
        coordinates = findings.objective().coordinates;
    }

    static List<Remark> of(Findings findings, List<Estimate> estimates) {
        Identifiability found = new Identifiability(findings);
        found.confounded();
        IntStream.range(0, estimates.size())
                .filter(i -> !found.sensitivity.isConfounded[i])
                .forEach(i -> found.open(i, estimates.get(i)));

        return found.remarks;
    }

    /** What holds for several estimates, such as the starts of many wells, is one remark. */
    private void add(Kind kind, double value, int index) {
        if (remarks.stream().noneMatch(one -> one.kind == kind && one.value == value)) {
            remarks.add(new Remark(kind, value, new ArrayList<>()));
        }
        remarks.stream()
                .filter(one -> one.kind == kind && one.value == value)
                .forEach(one -> one.names.add(coordinates.get(index).name()));
    }

    private void confounded() {
        List<Integer> members = IntStream.range(0, coordinates.size())
                .filter(i -> sensitivity.isConfounded[i])
                .boxed()
                .toList();
        Set<Integer> paired = new HashSet<>();
        for (int one : members) {
            for (int other : members) {
                double cosine =
                        sensitivity.curvature[one][other] / (sensitivity.length(one) * sensitivity.length(other));
                if (one < other && 1 - Math.abs(cosine) < SAME * SAME) {
                    remarks.add(new Remark(
                            combination(one, other, cosine < 0),
                            0,
                            List.of(
                                    coordinates.get(one).name(),
                                    coordinates.get(other).name())));
                    paired.addAll(List.of(one, other));
                }
            }
        }
        if (paired.size() < members.size()) {
            members.forEach(i -> add(Kind.CONFOUNDED, 0, i));
        }
    }

    private Kind combination(int one, int other, boolean areOpposed) {
        double[] best = findings.best().scaled();
        IntToDoubleFunction effect =
                i -> sensitivity.length(i) / coordinates.get(i).slope(best[i]);
        double ratio = effect.applyAsDouble(one) / effect.applyAsDouble(other);
        double relative = ratio
                * Math.abs(coordinates.get(one).value(best[one])
                        / coordinates.get(other).value(best[other]));
        if (Math.abs(ratio - 1) < SAME) {
            return areOpposed ? Kind.DIFFERENCE : Kind.SUM;
        }
        return Math.abs(relative - 1) < SAME ? (areOpposed ? Kind.RATIO : Kind.PRODUCT) : Kind.COMBINATION;
    }

    private void open(int index, Estimate estimate) {
        Coordinate coordinate = coordinates.get(index);
        Estimate.Ends ends = estimate.interval();
        boolean stopsBelow = findings.sides().get(2 * index).isCutShort();
        boolean stopsAbove = findings.sides().get(2 * index + 1).isCutShort();
        if (ends.lower().isEmpty() && ends.upper().isEmpty() && !stopsBelow && !stopsAbove) {
            add((sensitivity.isIdle[index] && !coordinate.isWhole()) ? Kind.NO_EFFECT : Kind.UNBOUNDED, 0, index);
            return;
        }
        List<Estimate.ProfilePoint> profile = estimate.profile();
        if (ends.lower().isEmpty()) {
            add(
                    stopsBelow ? Kind.UNSOLVABLE_BELOW : Kind.OPEN_BELOW,
                    stopsBelow ? profile.get(0).value() : estimate.unknown().from(),
                    index);
        }
        if (ends.upper().isEmpty()) {
            add(
                    stopsAbove ? Kind.UNSOLVABLE_ABOVE : Kind.OPEN_ABOVE,
                    stopsAbove
                            ? profile.get(profile.size() - 1).value()
                            : estimate.unknown().to(),
                    index);
        }
        if (coordinate.isOnChosenEdge(findings.best().scaled()[index])) {
            add(Kind.ON_CHOSEN_EDGE, estimate.value(), index);
        }
    }
}
