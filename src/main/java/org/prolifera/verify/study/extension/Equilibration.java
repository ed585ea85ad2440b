package org.prolifera.verify.study.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.numeric.Grid;
import org.prolifera.output.Json;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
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
                boolean isListed = listed.size() == 1 && listed.get(0).kind() == SteadyState.Kind.STABLE;
                DoubleBinaryOperator gap = (s, f) -> Math.max(Math.abs(s - known[0]), Math.abs(f - known[1]));
                double ofRun = gap.applyAsDouble(run.slow(END), run.fast(END));
                double ofList = isListed
                        ? gap.applyAsDouble(listed.get(0).slow(), listed.get(0).fast())
                        : Double.NaN;
                String rates = "δ = " + Numbers.brief(death) + " and β = " + Numbers.brief(beta);
                String state = "S = " + Numbers.rounded(known[0], 6) + " and F = " + Numbers.rounded(known[1], 6);
                result.expect("A long run and the listed state meet the closed form, at " + rates)
                        .atMost(Math.max(ofRun, ofList) / CAPACITY, LIMIT, state);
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
            double root = code.origin(model).dominantRoot().real();
            double left = run.total(END) / CAPACITY;
            boolean persists = share < 1;
            String fate = persists ? "positive and the tumour persists" : "negative and the tumour dies out";
            int wrong = (root > 0 == persists ? 0 : 1) + ((persists ? left > 1e-2 : left < 1e-8) ? 0 : 1);
            String found =
                    "the root is " + Numbers.brief(root) + " per h, and " + Numbers.brief(left) + " of K is left";
            result.expect("At " + Numbers.brief(share) + " of the critical death rate, the root is " + fate)
                    .atMost(wrong, 0, found);
            double[] times = Grid.even(0, 5000, 250);
            Plot.Ink ink = Plot.Ink.numbered(series.size());
            series.add(Plot.Series.line("δ × " + Numbers.brief(share), ink, times, Grid.map(times, run::total)));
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
        DoubleUnaryOperator left = start -> {
            Model started = model.withHistories(History.constant(0), History.constant(start));
            return code.solvePrecisely(started, 3000).total(3000) / CAPACITY;
        };
        double root = code.origin(model).dominantRoot().real();
        List<SteadyState.Kind> kinds =
                SteadyState.of(model).stream().map(SteadyState::kind).toList();
        boolean divides = kinds.equals(List.of(SteadyState.Kind.UNSTABLE, SteadyState.Kind.STABLE));
        String states =
                "the states with cells are " + kinds.stream().map(Json::word).toList();
        result.expect("An unstable state divides the tumours that die out from those that persist")
                .atMost(divides ? 0 : 1, 0, states);
        double ofLarge = root < 0 && left.applyAsDouble(1) < 1e-8 ? left.applyAsDouble(300) : Double.NaN;
        String fates =
                "the root is " + Numbers.brief(root) + " per h; a start of 1 cell dies out, and one of 300 does not";
        result.expect("With induced switching a large tumour can outlive a negative root")
                .by(Measurement.atMost(ofLarge, 1e-8, fates).expectedToBreak());
    }
}
