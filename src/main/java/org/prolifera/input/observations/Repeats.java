package org.prolifera.input.observations;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prolifera.input.InputException;
import org.prolifera.model.Observations.Point;
import org.prolifera.text.Numbers;

/** Looks in the tidy table for measurements that count twice, and so would narrow every interval. */
final class Repeats {
    /** Fewer readings than this, at different times, repeat by chance too often. */
    private static final int LEAST_PASTED = 3;

    private Repeats() {}

    /** The first that it finds among some arms, in words. */
    static Optional<String> in(Collection<List<Reading>> arms) {
        return arms.stream()
                .flatMap(arm -> sameWellAndTime(arm).stream())
                .findFirst()
                .or(() -> arms.stream().flatMap(arm -> pasted(arm).stream()).findFirst());
    }

    private static Optional<String> sameWellAndTime(List<Reading> arm) {
        Map<Point, Reading> seen = new HashMap<>();
        for (Reading one : arm) {
            Point point = one.point();
            Reading earlier = point.well().isEmpty()
                    ? null
                    : seen.put(new Point(point.quantity(), point.time(), 0, point.well()), one);
            if (earlier != null) {
                String advice = earlier.point().equals(point)
                        ? "delete rows that were pasted twice"
                        : "if wells of two plates share a name, list both columns, as in series: [plate, well]";
                return Optional.of("the well " + InputException.quote(one.well()) + " is measured twice at time "
                        + Numbers.exact(point.time()) + ", in " + earlier.source() + " and " + one.source() + "; "
                        + advice);
            }
        }
        return Optional.empty();
    }

    /** A run of changing values in one column that stands in it a second time, at the same times. */
    private static Optional<String> pasted(List<Reading> arm) {
        Map<List<Point>, Integer> starts = new HashMap<>();
        // A well with a name of its own has been looked at already.
        boolean mayHide =
                arm.stream().anyMatch(one -> one.well().isEmpty() || one.well().contains("#"));
        for (int i = 0; mayHide && i + LEAST_PASTED <= arm.size(); i++) {
            List<Reading> run = arm.subList(i, i + LEAST_PASTED);
            if (run.stream().map(one -> one.point().value()).distinct().count() == LEAST_PASTED) {
                Integer earlier = starts.putIfAbsent(
                        run.stream().map(Repeats::inWholeColumn).toList(), i);
                if (earlier != null) {
                    return Optional.of("the measurements from " + arm.get(i).source() + " on repeat those from "
                            + arm.get(earlier).source() + " on; delete rows that were pasted twice");
                }
            }
        }
        return Optional.empty();
    }

    private static Point inWholeColumn(Reading one) {
        Point point = one.point();
        return new Point(
                point.quantity(), point.time(), point.value(), one.well().replaceFirst("#\\d+$", ""));
    }
}
