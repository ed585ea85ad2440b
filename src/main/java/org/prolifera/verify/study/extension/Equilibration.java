package org.prolifera.verify.study.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
import org.prolifera.stability.Origin;
import org.prolifera.stability.SteadyState;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.check.MixedStates;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** Where long runs end, against the closed forms of the mixed equilibrium and the threshold of extinction. */
public final class Equilibration {
    public static final Study MIXED = new Study(MixedStates.CLAIM, (inputs, result) -> mixed(inputs.code(), result));
    public static final Study EXTINCTION =
            new Study("extinction", (inputs, result) -> extinction(inputs.code(), result));

    private static final double CAPACITY = 500;
    private static final int SHAPE = 6;
    private static final double PHASE_RATE = 0.3;

    /** Under 1e-25 of this kernel's mass is cut. */
    private static final Population CELLS =
            new Population(0.08, 1, 0, Kernel.erlang(SHAPE, PHASE_RATE, 0, 260), History.constant(30));

    /** The runs last until under 1e-13 of the distance is left, so what remains is the solver's and the quadrature's. */
    private static final double LIMIT = 2 * CodeUnderTest.PRECISE;

    private static final double END = 40_000;

    private Equilibration() {}

    private static double survival(double death) {
        return Math.pow(PHASE_RATE / (PHASE_RATE + death), SHAPE);
    }

    private static void mixed(CodeUnderTest code, StudyResult result) {
        double toFast = 0.002;
        double toSlow = 0.005;
        for (double death : new double[] {0, 0.01}) {
            for (double beta : new double[] {0, 0.02}) {
                double fullness = 1 - death / (CELLS.growthRate() * survival(death));
                // The smaller root of βp s(1 − s) + γ_S s = γ_F (1 − s), in the form that holds at β = 0 too.
                double sum = beta * fullness + toFast + toSlow;
                double share = 2 * toSlow / (sum + Math.sqrt(sum * sum - 4 * beta * fullness * toSlow));
                double[] known = {CAPACITY * fullness * share, CAPACITY * fullness * (1 - share)};
                Population dying = CELLS.with(Rate.DEATH, death);
                Model model = new Model(
                        CAPACITY,
                        true,
                        dying.withSwitchingRate(beta).with(Rate.SPONTANEOUS_SWITCHING, toFast),
                        dying.with(Rate.SPONTANEOUS_SWITCHING, toSlow));
                Solution run = code.solvePrecisely(model, END);
                List<SteadyState> listed = SteadyState.of(model);
                double miss = listed.size() == 1 && listed.get(0).kind() == SteadyState.Kind.STABLE
                        ? DoubleStream.of(
                                        run.slow(END) - known[0],
                                        run.fast(END) - known[1],
                                        listed.get(0).slow() - known[0],
                                        listed.get(0).fast() - known[1])
                                .map(Math::abs)
                                .reduce(0, Math::max)
                        : Double.NaN;
                result.add(
                        "A long run and the listed state meet the closed form, at δ = " + Numbers.brief(death)
                                + " and β = " + Numbers.brief(beta),
                        Measurement.atMost(
                                miss / CAPACITY,
                                LIMIT,
                                "S = " + Numbers.rounded(known[0], 6) + " and F = " + Numbers.rounded(known[1], 6)));
                if (beta > 0) {
                    result.show(Plot.densities(
                            death == 0 ? "A mixed tumour persists" : "Death holds it below capacity",
                            "With β = 0.02 and δ = " + Numbers.brief(death) + " per h, the run settles at S = "
                                    + Numbers.brief(known[0]) + " and F = " + Numbers.brief(known[1]) + ".",
                            "h",
                            run.at(Grid.even(0, 600, 200))));
                }
            }
        }
    }

    private static void extinction(CodeUnderTest code, StudyResult result) {
        double threshold =
                new BrentSolver(1e-15, 0, 0).solve(200, death -> CELLS.growthRate() * survival(death) - death, 0, 1);
        List<Plot.Series> series = new ArrayList<>();
        for (double share : new double[] {0.9, 0.98, 1.02, 1.1}) {
            Population fast = CELLS.with(Rate.DEATH, share * threshold).withHistory(History.constant(400));
            Model model = new Model(CAPACITY, true, fast.withGrowthRate(0.03).withHistory(History.constant(90)), fast);
            Solution run = code.solvePrecisely(model, END);
            double root = Origin.of(model, code.equations().apply(model))
                    .dominantRoot()
                    .real();
            double left = run.total(END) / CAPACITY;
            result.add(
                    "At " + Numbers.brief(share) + " of the critical death rate, the root is "
                            + (share < 1 ? "positive and the tumour persists" : "negative and the tumour dies out"),
                    Measurement.atMost(
                            (root > 0 == share < 1 ? 0 : 1)
                                    + (share < 1 ? (left > 1e-2 ? 0 : 1) : (left < 1e-8 ? 0 : 1)),
                            0,
                            "the root is " + Numbers.brief(root) + " per h, and " + Numbers.brief(left)
                                    + " of K is left"));
            double[] times = Grid.even(0, 5000, 250);
            series.add(new Plot.Series(
                    "δ × " + Numbers.brief(share),
                    Plot.Ink.numbered(series.size()),
                    Plot.Mark.LINE,
                    times,
                    Grid.map(times, run::total)));
        }
        result.show(new Plot(
                "Either side of the critical death rate",
                "The total at four multiples of δ = " + Numbers.brief(threshold)
                        + " per h, where the dominant root is zero.",
                Plot.Scale.time("h"),
                Plot.Scale.log("Density (cells)").within(1e-3, Double.NaN),
                series));
        rescue(code, result);
    }

    /** Fast cells turn slow and die, unless enough other fast cells are there to turn them back. */
    private static void rescue(CodeUnderTest code, StudyResult result) {
        Model model = new Model(
                CAPACITY,
                true,
                CELLS.withGrowthRate(0.01).withSwitchingRate(2).with(Rate.DEATH, 0.2),
                CELLS.with(Rate.SPONTANEOUS_SWITCHING, 0.1));
        DoubleUnaryOperator left =
                start -> code.solvePrecisely(model.withHistories(History.constant(0), History.constant(start)), 3000)
                                .total(3000)
                        / CAPACITY;
        double root =
                Origin.of(model, code.equations().apply(model)).dominantRoot().real();
        List<SteadyState.Kind> kinds =
                SteadyState.of(model).stream().map(SteadyState::kind).toList();
        result.add(
                "An unstable state divides the tumours that die out from those that persist",
                Measurement.atMost(
                        kinds.equals(List.of(SteadyState.Kind.UNSTABLE, SteadyState.Kind.STABLE)) ? 0 : 1,
                        0,
                        "the states with cells are " + kinds.toString().toLowerCase(Locale.ROOT)));
        result.add(
                "With induced switching a large tumour can outlive a negative root",
                Measurement.atMost(
                                root < 0 && left.applyAsDouble(1) < 1e-8 ? left.applyAsDouble(300) : Double.NaN,
                                1e-8,
                                "the root is " + Numbers.brief(root)
                                        + " per h; a start of 1 cell dies out, and one of 300 does not")
                        .expectedToBreak());
    }
}
