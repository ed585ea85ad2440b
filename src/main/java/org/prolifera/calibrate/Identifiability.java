package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    private final Optimum optimum;
    private final List<Remark> remarks = new ArrayList<>();

    private Identifiability(Findings findings) {
        this.findings = findings;
        optimum = findings.optimum();
    }

    static List<Remark> of(Findings findings, List<Estimate> estimates) {
        Identifiability found = new Identifiability(findings);
        found.confounded();
        IntStream.range(0, estimates.size())
                .filter(i -> !found.optimum.isConfounded[i])
                .forEach(i -> found.open(i, estimates.get(i)));
        return found.remarks;
    }

    /** What holds for several estimates, such as the starts of many wells, is one remark. */
    private void add(Kind kind, double value, int index) {
        String name = optimum.coordinate(index).name();
        remarks.stream()
                .filter(one -> one.kind == kind && one.value == value)
                .findAny()
                .ifPresentOrElse(
                        one -> one.names.add(name),
                        () -> remarks.add(new Remark(kind, value, new ArrayList<>(List.of(name)))));
    }

    private void confounded() {
        List<Integer> members = IntStream.range(0, optimum.isConfounded.length)
                .filter(i -> optimum.isConfounded[i])
                .boxed()
                .toList();
        Set<Integer> paired = new HashSet<>();
        for (int one : members) {
            for (int other : members) {
                double cosine = optimum.quadratic.curvature[one][other] / (optimum.length(one) * optimum.length(other));
                if (one < other && 1 - Math.abs(cosine) < SAME * SAME) {
                    List<String> names = List.of(
                            optimum.coordinate(one).name(),
                            optimum.coordinate(other).name());
                    remarks.add(new Remark(combination(one, other, cosine < 0), 0, names));
                    paired.addAll(List.of(one, other));
                }
            }
        }
        if (paired.size() < members.size()) {
            members.forEach(i -> add(Kind.CONFOUNDED, 0, i));
        }
    }

    private Kind combination(int one, int other, boolean areOpposed) {
        double ratio = (optimum.length(one) / optimum.slope(one)) / (optimum.length(other) / optimum.slope(other));
        double relative = ratio * Math.abs(optimum.value(one) / optimum.value(other));
        if (Math.abs(ratio - 1) < SAME) {
            return areOpposed ? Kind.DIFFERENCE : Kind.SUM;
        }
        return Math.abs(relative - 1) < SAME ? (areOpposed ? Kind.RATIO : Kind.PRODUCT) : Kind.COMBINATION;
    }

    private void open(int index, Estimate estimate) {
        Estimate.Ends ends = estimate.interval();
        boolean stopsBelow = findings.below(index).isCutShort();
        boolean stopsAbove = findings.above(index).isCutShort();
        if (ends.lower().isEmpty() && ends.upper().isEmpty() && !stopsBelow && !stopsAbove) {
            add(optimum.hasNoEffect(index) ? Kind.NO_EFFECT : Kind.UNBOUNDED, 0, index);
            return;
        }
        List<Estimate.ProfilePoint> profile = estimate.profile();
        Unknown range = estimate.unknown();
        if (ends.lower().isEmpty()) {
            double last = stopsBelow ? profile.get(0).value() : range.from();
            add(stopsBelow ? Kind.UNSOLVABLE_BELOW : Kind.OPEN_BELOW, last, index);
        }
        if (ends.upper().isEmpty()) {
            double last = stopsAbove ? profile.get(profile.size() - 1).value() : range.to();
            add(stopsAbove ? Kind.UNSOLVABLE_ABOVE : Kind.OPEN_ABOVE, last, index);
        }
        if (optimum.coordinate(index).isOnChosenEdge(optimum.best.scaled()[index])) {
            add(Kind.ON_CHOSEN_EDGE, estimate.value(), index);
        }
    }
}
