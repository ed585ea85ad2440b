package org.prolifera.verify.check;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.numeric.Grid;
import org.prolifera.output.Json;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.Modes;
import org.prolifera.verify.independent.Regime;
import org.prolifera.verify.independent.WrittenModel;

/** The equilibria that death and spontaneous switching bring about, against the equations as other code reads them. */
public final class MixedStates {
    public static final String CLAIM = "mixed-equilibrium";

    static final Check AT_REST = check(
            "Each listed equilibrium is at rest",
            (held, states) -> drift(held.tested().written(), held.regime(), states));

    static final Check SPECTRA = check(
            "Each is stable or not as a second count of its roots says",
            (held, states) -> spectra(held.tested().written(), held.regime(), states));

    static final Check NONE_MISSED = check(
            "No equilibrium is missing from the list",
            (held, states) ->
                    missed(held.tested().written(), held.regime(), states, SteadyState.formLine(held.model())));

    /** The share of cells that survive a cycle comes from two quadratures, each good to 1e-13 of the kernel's mass. */
    private static final double LIMIT = 1e-11;

    /** A flow below this share of the fastest rate has no sign that can be trusted. */
    private static final double ROUNDING = 1e-11;

    private static final int SHARES = 400;

    private MixedStates() {}

    private static Check check(String name, BiFunction<HeldRates, List<SteadyState>, Measurement> measure) {
        return HeldRates.check(CLAIM, name, held -> measure.apply(held, SteadyState.of(held.model())))
                .ofExtension();
    }

    /** The fastest change of any state, per cell and over the fastest rate. */
    public static Measurement drift(WrittenModel model, Regime regime, List<SteadyState> states) {
        Flow flow = new Flow(model, regime);
        double worst = 0;
        for (SteadyState state : states) {
            double[] rates = flow.perCell(state.slow(), state.fast());
            worst = Math.max(worst, Math.hypot(rates[0], rates[1]));
        }
        return Measurement.atMost(worst, LIMIT, Numbers.count(states.size(), "state") + " with cells");
    }

    public static Measurement spectra(WrittenModel model, Regime regime, List<SteadyState> states) {
        long wrong = states.stream()
                .filter(state -> !isOfKind(new Modes(model, regime, state.slow(), state.fast()), state.kind()))
                .count();
        String kinds = states.stream().map(state -> Json.word(state.kind())).collect(Collectors.joining(", "));
        return Measurement.atMost((double) wrong, 0, states.isEmpty() ? "only the empty state is at rest" : kinds);
    }

    private static boolean isOfKind(Modes modes, SteadyState.Kind kind) {
        double atZero = modes.residuals(new double[1], new double[1])[0];
        boolean hasZeroRoot = kind == SteadyState.Kind.STABLE ? atZero < ROUNDING / 1000 : atZero < ROUNDING;
        // The count cannot pass through a root, so it steps round one at zero.
        int unstable = modes.largestRate() == 0
                ? 0
                : modes.rootsRightOf(hasZeroRoot ? 10 * ROUNDING * modes.largestRate() : 0);
        SteadyState.Kind unlessUnstable = hasZeroRoot ? SteadyState.Kind.NEUTRAL : SteadyState.Kind.STABLE;
        return kind == (unstable > 0 ? SteadyState.Kind.UNSTABLE : unlessUnstable);
    }

    /**
     * Walks from all fast cells to all slow ones, along the sizes at which the total rests. Wherever the share of slow
     * cells turns from rising to falling or back, or rests at an end, an equilibrium must be listed.
     */
    public static Measurement missed(WrittenModel model, Regime regime, List<SteadyState> states, boolean hasLine) {
        Flow flow = new Flow(model, regime);
        BiPredicate<Double, Double> isListed = (from, to) -> states.stream()
                .mapToDouble(state -> state.slow() / (state.slow() + state.fast()))
                .anyMatch(share -> share >= from && share <= to);
        if (!model.hasSlowCells(regime)) {
            int expected = Double.isNaN(flow.turn(0)) ? 0 : 1;
            int wrong = hasLine ? 0 : Math.abs(states.size() - expected);
            return Measurement.atMost(wrong, 0, states.size() + " listed, of fast cells alone");
        }
        int missed = 0;
        boolean moves = false;
        int resting = 0;
        double lastShare = 0;
        double last = Double.NaN;
        for (double share : Grid.even(0, 1, SHARES)) {
            double turn = flow.turn(share);
            resting += Double.isNaN(turn) ? 0 : 1;
            if (Double.isNaN(turn) || Math.abs(turn) > ROUNDING) {
                moves |= !Double.isNaN(turn);
                missed += last * turn < 0 && !isListed.test(lastShare, share) ? 1 : 0;
                last = turn;
                lastShare = share;
            } else if (turn == 0 && share * (1 - share) == 0 && !isListed.test(share, share)) {
                missed++;
            }
        }
        if (!model.isCrowded()
                && flow.uncrowdedShare().stream().anyMatch(share -> !isListed.test(share - 1e-6, share + 1e-6))) {
            missed++;
        }
        boolean isLineWrong = hasLine ? moves && !flow.hasIdleCells() : resting > 2 && !moves;
        return isLineWrong
                ? Measurement.atMost(missed + 1, 0, "it is wrong about a line of equilibria")
                : Measurement.atMost(missed, 0, states.size() + " listed, " + missed + " more seen");
    }

    /** The written equations for a tumour that has long been of one size. */
    private record Flow(WrittenModel model, Regime regime, double[] survival, double fastest) {
        Flow(WrittenModel model, Regime regime) {
            this(
                    model,
                    regime,
                    new double[] {model.survival(0, regime), model.survival(1, regime)},
                    new Modes(model, regime, 0, 0).largestRate()
                            + Math.abs(regime.slow().induced() - regime.fast().induced())
                            + Double.MIN_NORMAL);
        }

        double[] perCell(double slow, double fast) {
            double[] state = {slow, fast};
            double[] delayed = {slow * survival[0], fast * survival[1]};
            double scale = (slow + fast) * fastest * Math.max(1, (slow + fast) / model.capacity());
            return new double[] {
                model.rate(0, regime, state, delayed) / scale, model.rate(1, regime, state, delayed) / scale
            };
        }

        private double[] at(double share, double fullness) {
            return perCell(share * fullness * model.capacity(), (1 - share) * fullness * model.capacity());
        }

        private double growth(double share, double fullness) {
            double[] rates = at(share, fullness);
            return rates[0] + rates[1];
        }

        private double turn(double share, double fullness) {
            double[] rates = at(share, fullness);
            return (1 - share) * rates[0] - share * rates[1];
        }

        /** How the slow share moves at the size at which the total rests; NaN if there is no such size. */
        double turn(double share) {
            // Growth per cell falls in a straight line with the size.
            double small = growth(share, 1e-20);
            double fullness = small / (small - growth(share, 1));
            return model.isCrowded() && small > ROUNDING ? turn(share, fullness) : Double.NaN;
        }

        /** Without crowding, growth per cell is a straight line in the share, and the share's motion one in the size. */
        OptionalDouble uncrowdedShare() {
            double share = growth(0, 1) / (growth(0, 1) - growth(1, 1));
            double small = turn(share, 1e-12);
            double change = small - turn(share, 1);
            boolean rests = share > 1e-6 && share < 1 - 1e-6 && Math.abs(change) > ROUNDING && small / change > 1e-6;
            return rests ? OptionalDouble.of(share) : OptionalDouble.empty();
        }

        /** Cells that neither divide, die nor switch are at rest in any number. */
        boolean hasIdleCells() {
            return Stream.of(regime.slow(), regime.fast())
                    .anyMatch(rates -> rates.growth() + rates.death() + rates.spontaneous() == 0);
        }
    }
}
