package org.prolifera.verify.study.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Findings about the paper's simulations. */
public final class SimulationFindings {
    public static final Study PARAMETERS = new Study("finding-parameters", SimulationFindings::parameters);
    public static final Study INTERPOLATION = new Study("finding-interpolation", SimulationFindings::interpolation);
    public static final Study GRID = new Study("finding-grid", SimulationFindings::grid);

    /** About the width of a line in a printed chart, as a fraction of the capacity. */
    private static final double VISIBLE = 0.01;

    private SimulationFindings() {}

    private static void parameters(StudyInputs inputs, StudyResult result) {
        double[] rates = {0.008, 0.016, 0.024, 0.032};
        double[] shares = Grid.map(rates, rate -> {
            Model model = inputs.model("figure-3i").withFast(cells -> cells.withSwitchingRate(rate));
            Solution run = inputs.code().solvePrecisely(model, 1000);
            return run.slow(1000) / run.total(1000);
        });
        String caveat = "this records our choice, and is no evidence about the paper";
        result.expectByConstruction("figure-3i", "β_F = 0.024 completes the takeover by 1000 h")
                .atLeast(shares[2], 1 - VISIBLE, "slow share at 1000 h; " + caveat);
        result.expectByConstruction("figure-3i", "β_F = 0.016 leaves it unfinished")
                .atMost(shares[1], 1 - VISIBLE, "slow share at 1000 h");
        List<List<String>> byRate = IntStream.range(0, rates.length)
                .mapToObj(i -> List.of(Numbers.brief(rates[i]), Numbers.percent(shares[i])))
                .toList();
        result.table(
                "Panel (i) at multiples of the switching rate in (e)", byRate, "β_F (per h)", "Slow share at 1000 h");

        List<List<String>> byAlpha = DoubleStream.of(1, 0.75, 0.6)
                .mapToObj(alpha -> List.of(Numbers.brief(alpha), Numbers.brief(timeToFill(inputs, alpha))))
                .toList();
        result.table(
                "When panel (e) fills up, which the paper puts at about 200 h",
                byAlpha,
                "α_F",
                "P reaches 99% of K (h)");

        List<List<String>> rows = new ArrayList<>();
        for (char panel = 'b'; panel <= 'j'; panel++) {
            String id = "figure-3" + panel;
            Model halved = inputs.model(id).withSlow(cells -> cells.withSymmetricDivision(0.5));
            Solution run = inputs.code().solve(Solver.adaptive(), halved, 1000);
            double change = Distance.between(run, inputs.stored(id).truth(), 1).value();
            rows.add(List.of("(" + panel + ")", Numbers.rounded(change, 2)));
        }
        result.table(
                "How much our choice of α_S matters: ½ in place of 1",
                rows,
                "Panel",
                "Largest change, as a share of the total");
    }

    private static double timeToFill(StudyInputs inputs, double fastAlpha) {
        Model model = inputs.model("figure-3e").withFast(cells -> cells.withSymmetricDivision(fastAlpha));
        return Milestones.of(inputs.code().solvePrecisely(model, 1000), model.carryingCapacity())
                .timeToCapacity()
                .orElse(Double.NaN);
    }

    private static void interpolation(StudyInputs inputs, StudyResult result) {
        Model model = inputs.model("figure-3j");
        Maximum offset = new Maximum();
        List<List<String>> rows = new ArrayList<>();
        for (Population cells : List.of(model.slow(), model.fast())) {
            double spacing = cells.kernel().max() / Solver.PAPER_INTERVALS;
            for (int node = 0; node <= Solver.PAPER_INTERVALS; node++) {
                double steps = node * spacing / Solver.PAPER_STEP;
                offset.see(Math.abs(steps - Math.rint(steps)), node * spacing);
            }
            String kind = rows.isEmpty() ? "Slow" : "Fast";
            rows.add(List.of(kind, Numbers.brief(spacing), Numbers.brief(spacing / Solver.PAPER_STEP)));
        }
        String where = "largest distance from a grid point, in steps, at z = " + Numbers.brief(offset.place()) + " h";
        result.expect("Every quadrature node falls on the time grid").atMost(offset.value(), 1e-9, where);
        double onGrid = effectOfOffGridValues(inputs, model, Solver.PAPER_INTERVALS);
        result.expect("figure-3j", "What lies between grid points has no effect")
                .atMost(onGrid, 1e-12, "change in the result when the history is doubled between grid points");
        double offGrid = effectOfOffGridValues(inputs, model, Solver.PAPER_INTERVALS - 1);
        result.expect("figure-3j", "With nodes off the grid it has one")
                .atLeast(offGrid, VISIBLE, "the same with 499 subintervals");
        result.table("The trapezoid nodes of Figure 3", rows, "Kernel", "Spacing (h)", "In steps of 0.1 h");
    }

    /** Two fast histories that agree at every grid point stand for any two ways of interpolating between them. */
    private static double effectOfOffGridValues(StudyInputs inputs, Model model, int intervals) {
        double reach = model.fast().kernel().max();
        double[] times = Grid.even(-reach, 0, (int) Math.round(2 * reach / Solver.PAPER_STEP));
        Solver solver = Solver.paper(Solver.PAPER_STEP, intervals);
        double[] ends = new double[2];
        for (int doubled = 0; doubled < 2; doubled++) {
            double[] densities = Grid.map(times, model.fast().history()::at);
            for (int i = 1; i < times.length; i += 2) {
                densities[i] *= 1 + doubled;
            }
            Model varied = model.withFast(cells -> cells.withHistory(History.tabulated(times, densities)));
            ends[doubled] = inputs.code().solve(solver, varied, 20).fast(20);
        }
        return Distance.relative(ends[1], ends[0]);
    }

    private static void grid(StudyInputs inputs, StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (String id : List.of("figure-3e", "figure-3j")) {
            KnownSolution known = inputs.stored(id);
            double capacity = known.model().carryingCapacity();
            double[] errors = known.paperErrors(inputs.code(), Solver.PAPER_STEP, Solver.PAPER_STEP / 2);
            double factor = errors[0] / errors[1];
            result.expect(id, "At a step of 0.1 h the error is too small to see")
                    .atMost(errors[0], VISIBLE, Numbers.rounded(errors[0] * capacity, 2) + " cells");
            result.expect(id, "The error halves with the step")
                    .atMost(Math.abs(factor - 2), 0.05, "it falls by a factor of " + Numbers.brief(factor));
            rows.add(List.of(id, Numbers.rounded(errors[0] * capacity, 3), Numbers.rounded(errors[1] * capacity, 3)));
        }
        result.table(
                "The largest error of the paper's scheme, in cells", rows, "Scenario", "Step 0.1 h", "Step 0.05 h");
    }
}
