package org.prolifera.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.prolifera.text.Numbers;

/** Straight lines through measured points. */
final class TabulatedHistory extends History {
    private final Polyline table;

    TabulatedHistory(Polyline table) {
        Require.that(table.last() >= 0, "file", "a table whose last time is 0", table.last());
        this.table = table;
    }

    @Override
    public double at(double time) {
        return table.at(time);
    }

    @Override
    public OptionalDouble exponentialRate() {
        return OptionalDouble.empty();
    }

    @Override
    public double[] corners(double reach) {
        return Arrays.stream(table.x())
                .filter(time -> time > -reach && time < 0)
                .distinct()
                .toArray();
    }

    @Override
    public double[] jumps(double reach) {
        return Arrays.stream(table.jumps())
                .filter(time -> time >= -reach && time <= 0)
                .toArray();
    }

    @Override
    public double[] cuts(double reach) {
        double[] corners = corners(reach);
        double[] cuts = new double[corners.length + 2];
        cuts[0] = -reach;
        System.arraycopy(corners, 0, cuts, 1, corners.length);
        return cuts;
    }

    @Override
    public History scaled(double timeFactor, double densityFactor) {
        return new TabulatedHistory(table.scaled(timeFactor, densityFactor));
    }

    @Override
    public Definition definition() {
        return table.definition();
    }

    @Override
    boolean isPositive(double reach) {
        return Arrays.stream(cuts(reach)).allMatch(time -> at(time) > 0);
    }

    @Override
    void requireReach(double reach) {
        // The slack admits a reach and a table that were rescaled by different roundings.
        if (table.first() > -reach * (1 - 1e-14)) {
            throw new ParameterException(
                    "history",
                    "starts at " + Numbers.exact(table.first()) + ", but the kernel looks back to "
                            + Numbers.exact(-reach));
        }
    }
}
