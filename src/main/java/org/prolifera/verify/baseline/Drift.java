package org.prolifera.verify.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * How a result lies against its baseline.
 *
 * @param now today's result, on the baseline's times
 * @param shares the share of the tolerance used at each of those times
 * @param closeness empty if nothing moved, or there is nothing to judge by
 */
public record Drift(Baseline old, Baseline now, double[] shares, List<Change> figures, Optional<Closeness> closeness) {
    /** Fewer shared times than this say too little about a whole run. */
    private static final int LEAST_SHARED_TIMES = 10;

    /** A key figure, then and now. Appearing or vanishing uses an infinite share. */
    public record Change(KeyFigure figure, OptionalDouble old, OptionalDouble now, double share) {}

    /**
     * The errors of the old and the new result.
     *
     * @param reference what they were measured against
     */
    public record Closeness(String reference, boolean isRelative, double oldError, double newError) {
        public String describe() {
            String trend = newError < oldError ? "closer to" : newError == oldError ? "as far from" : "further from";
            return trend + " " + reference + (isRelative ? " (relative error " : " (error ")
                    + Numbers.rounded(oldError, 2) + " before, " + Numbers.rounded(newError, 2) + " now)";
        }
    }

    static Drift of(Baseline old, ScenarioUnderTest tested, Tolerance tolerance) {
        Trajectory before = old.trajectory();
        Baseline now = Baseline.of(tested, "");
        double[] shares = new double[before.size()];
        for (int i = 0; i < shares.length; i++) {
            double scale = tolerance.scale(tested.model(), Math.abs(before.slow()[i]) + Math.abs(before.fast()[i]));
            shares[i] = Math.max(
                    tolerance.share(before.slow()[i], now.trajectory().slow()[i], scale),
                    tolerance.share(before.fast()[i], now.trajectory().fast()[i], scale));
        }
        List<Change> figures = Arrays.stream(KeyFigure.values())
                .filter(figure -> figure.concerns(tested))
                .map(figure -> change(figure, old, now, figure.scale(tested, old, tolerance), tolerance))
                .toList();
        Drift drift = new Drift(old, now, shares, figures, Optional.empty());
        if (drift.measurement(tested.scenario()).status() == Status.PASSED) {
            return drift;
        }
        return new Drift(old, now, shares, figures, closeness(before, tested, drift.isOfSmallTumour(tested.model())));
    }

    /** The row of the largest change, among those beyond the tolerance if there are any. */
    public int worstRow() {
        boolean moved = !(largestShare() <= 1);
        IntToDoubleFunction size =
                row -> Math.max(Math.abs(change(Trajectory::slow, row)), Math.abs(change(Trajectory::fast, row)));
        return Maximum.rowOf(shares.length, row -> moved && shares[row] <= 1 ? 0 : size.applyAsDouble(row));
    }

    /** Whether the tumour is small where it moved most, so that an error in shares of the capacity would tell nothing. */
    public boolean isOfSmallTumour(Model model) {
        return ErrorScale.SMALL * old.trajectory().total()[worstRow()] < model.carryingCapacity();
    }

    private double largestShare() {
        return Arrays.stream(shares).max().orElse(Double.NaN);
    }

    private double change(Function<Trajectory, double[]> density, int row) {
        return density.apply(now.trajectory())[row] - density.apply(old.trajectory())[row];
    }

    Measurement measurement(Scenario scenario) {
        int row = worstRow();
        double share = largestShare();
        double slowChange = change(Trajectory::slow, row);
        double fastChange = change(Trajectory::fast, row);
        boolean isSlow = Math.abs(slowChange) >= Math.abs(fastChange);
        String where = (isSlow ? "S by " : "F by ") + Numbers.rounded(isSlow ? slowChange : fastChange, 3) + " at t = "
                + scenario.describeTime(old.trajectory().times()[row]);
        for (Change change : figures) {
            // The trajectory names the place more usefully, so a figure speaks only when it alone has moved.
            if (share <= 1 && !(change.share() <= share)) {
                share = change.share();
                where = change.figure().key() + " from " + shown(change.old()) + " to " + shown(change.now());
            }
        }
        double worst = figures.stream()
                .mapToDouble(Change::share)
                .filter(Double::isFinite)
                .reduce(share, Math::max);
        String trend = closeness.map(known -> "; " + known.describe()).orElse("");
        return Regression.judge(worst, where).suffixed(trend);
    }

    public static String shown(OptionalDouble figure) {
        return figure.isPresent() ? Numbers.rounded(figure.getAsDouble(), 9) : "none";
    }

    private static OptionalDouble figure(Baseline baseline, KeyFigure figure) {
        Double value = baseline.figures().get(figure);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static Change change(KeyFigure figure, Baseline old, Baseline now, double scale, Tolerance tolerance) {
        OptionalDouble before = figure(old, figure);
        OptionalDouble after = figure(now, figure);
        double share = before.isPresent() && after.isPresent()
                ? tolerance.share(before.getAsDouble(), after.getAsDouble(), scale)
                : before.equals(after) ? 0 : Double.POSITIVE_INFINITY;
        return new Change(figure, before, after, share);
    }

    private static Optional<Closeness> closeness(Trajectory before, ScenarioUnderTest tested, boolean isRelative) {
        ErrorScale scale = isRelative ? ErrorScale.ofTumour(tested.model()) : ErrorScale.ofCapacity(tested.capacity());
        Optional<Trajectory> stored = tested.reference()
                .map(reference -> onlyAt(before.times(), reference.trajectory()))
                .filter(shared -> shared.size() >= LEAST_SHARED_TIMES);
        try {
            Trajectory truth =
                    stored.orElseGet(() -> tested.precise().solution().at(before.times()));
            Maximum oldError = Distance.between(onlyAt(truth.times(), before), truth, scale);
            Maximum newError = Distance.between(tested.solution().at(truth.times()), truth, scale);
            String name = stored.isPresent() ? "the independent reference" : "a tight solve by today's adaptive solver";
            return Optional.of(new Closeness(name, isRelative, oldError.value(), newError.value()));
        } catch (RuntimeException noTightSolve) {
            // The accuracy check reports why.
            return Optional.empty();
        }
    }

    private static Trajectory onlyAt(double[] times, Trajectory whole) {
        return whole.rows(IntStream.range(0, whole.size())
                .filter(row -> Arrays.binarySearch(times, whole.times()[row]) >= 0)
                .toArray());
    }
}
