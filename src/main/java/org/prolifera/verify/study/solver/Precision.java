package org.prolifera.verify.study.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** What the solvers deliver for what is asked, and for what they spend. */
public final class Precision {
    public static final Study TOLERANCE = new Study("tolerance", Precision::achievedAgainstAsked);
    public static final Study WORK = new Study("work-precision", Precision::workAgainstError);

    private static final double[] TOLERANCES = {1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12};
    private static final double[] PAPER_STEPS = {0.8, 0.4, 0.2, 0.1};

    /** Two solvers that are both wrong have about the same error, and neither leads by this much. */
    private static final double CLEAR_LEAD = 100;

    private Precision() {}

    private static void achievedAgainstAsked(StudyInputs inputs, StudyResult result) {
        Problem problem = Problem.of(ClosedForms.logistic().model(), 1);
        double overstated = Solver.adaptive().errorBound(problem) / 1e-9;
        for (double asked : TOLERANCES) {
            Solver solver = Solver.adaptive(asked);
            overstated = Math.max(overstated, Math.max(solver.errorBound(problem), solver.overshootBound()) / asked);
        }
        result.expectByConstruction(null, "The bounds that the adaptive solver states are its tolerance")
                .atMost(overstated, 1, "the bound over the tolerance asked for, or over the default of 1e-9");
        List<KnownSolution> closed = List.of(
                ClosedForms.logistic(),
                ClosedForms.methodOfSteps(),
                ClosedForms.exponential(200),
                LinearChain.KNOWN.get(0));
        sweep("Against closed forms and the chain", closed, inputs, result);
        Stream<String> stored = Stream.of("figure-3j", "uniform-kernels", "discrete-delays", "hard-truncation");
        sweep("Against stored references", stored.map(inputs::stored).toList(), inputs, result);
    }

    private static void sweep(String title, List<KnownSolution> problems, StudyInputs inputs, StudyResult result) {
        List<Plot.Series> series = new ArrayList<>();
        for (KnownSolution known : problems) {
            double[] errors = Grid.map(TOLERANCES, asked -> known.error(inputs.code(), Solver.adaptive(asked)));
            Maximum worst = Maximum.ofRows(TOLERANCES, i -> errors[i] / TOLERANCES[i]);
            result.expect(known.name() + ": the error is within each tolerance")
                    .atMost(worst.value(), 1, "error over tolerance, worst at " + Numbers.brief(worst.place()));
            series.add(new Plot.Series(
                    known.name(), Plot.Ink.numbered(series.size()), Plot.Mark.JOINED, TOLERANCES, errors));
        }
        series.add(new Plot.Series("Error = tolerance", Plot.Ink.GUIDE, Plot.Mark.LINE, TOLERANCES, TOLERANCES));
        result.show(new Plot(
                title,
                "The error achieved at each tolerance. Every point must lie below the diagonal.",
                Plot.Scale.log("Tolerance asked"),
                Plot.Scale.log("Error / K"),
                series));
    }

    private static void workAgainstError(StudyInputs inputs, StudyResult result) {
        for (String id : List.of("figure-3e", "figure-3j")) {
            KnownSolution known = inputs.stored(id);
            Stream<Solver> byTolerance = Arrays.stream(TOLERANCES).mapToObj(Solver::adaptive);
            Stream<Solver> byStep =
                    Arrays.stream(PAPER_STEPS).mapToObj(step -> Solver.paper(step, Solver.PAPER_INTERVALS));
            Plot.Series adaptive =
                    curve("Adaptive, tolerance 1e-4 to 1e-12", Plot.Ink.FIRST, known, inputs, byTolerance);
            Plot.Series paper = curve("Paper, step 0.8 to 0.1 h", Plot.Ink.SECOND, known, inputs, byStep);
            int finest = PAPER_STEPS.length - 1;
            double cheapest = IntStream.range(0, TOLERANCES.length)
                    .filter(i -> CLEAR_LEAD * adaptive.y()[i] <= paper.y()[finest])
                    .mapToDouble(i -> adaptive.x()[i])
                    .min()
                    .orElse(Double.NaN);
            String work = Numbers.brief(cheapest) + " operations against " + Numbers.brief(paper.x()[finest]);
            result.expect(id, "The adaptive solver is a hundred times as accurate for less work")
                    .atMost(cheapest / paper.x()[finest], 1, work);
            result.plot(
                    id,
                    "Error against counted work on " + id + ". Lower and further left is better.",
                    Plot.Scale.log("Evaluations and delay terms"),
                    Plot.Scale.log("Error / K"),
                    adaptive,
                    paper);
        }
    }

    private static Plot.Series curve(
            String name, Plot.Ink ink, KnownSolution known, StudyInputs inputs, Stream<Solver> solvers) {
        List<Solution> solutions =
                solvers.map(solver -> known.solve(inputs.code(), solver)).toList();
        DoubleStream work =
                solutions.stream().mapToDouble(run -> (double) run.work().total());
        DoubleStream errors = solutions.stream().map(known::error).mapToDouble(Maximum::value);
        return new Plot.Series(name, ink, Plot.Mark.JOINED, work.toArray(), errors.toArray());
    }
}
